"""The examination of an application: what a proposed station does, and what it may radiate."""

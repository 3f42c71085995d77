"""The examination of applications."""

"""The parameters that several algorithms share, and their values."""

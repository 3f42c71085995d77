"""The desktop interface. Only plugin.py imports it."""

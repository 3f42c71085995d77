"""The import with a preview."""

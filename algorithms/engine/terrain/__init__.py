"""Elevation rasters, radials and effective antenna heights."""

"""Directional antennas: their patterns, and the files that hold them."""

"""Geodesics, polygons, cells and coasts. No radio."""

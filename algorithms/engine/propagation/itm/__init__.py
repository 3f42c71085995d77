"""Longley-Rice: the Irregular Terrain Model, point to point."""

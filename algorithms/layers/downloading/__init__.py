"""Terrain tiles from a server."""

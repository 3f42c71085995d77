"""Cautions that need the layers, or the world map of QGIS."""

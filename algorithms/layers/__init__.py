"""QGIS features to engine values, and back."""

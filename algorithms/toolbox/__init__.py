"""One Processing class a file. The engine is imported on the first run, so QGIS starts fast."""

"""The files that make up one data set."""

from __future__ import annotations

from pathlib import Path

DATABASE_SUFFIXES = (".gpkg", ".sqlite", ".db")
# QGIS finds these by a file's stem, so `zones.csv` and `zones.tif` share them.
LEGEND, METADATA = ".qml", ".qmd"

_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx")
_BY_STEM = {
    ".shp": _SHAPEFILE,
    ".dbf": _SHAPEFILE,
    ".tab": (".dat", ".id", ".map", ".ind"),
    ".mif": (".mid",),
    ".gml": (".xsd", ".gfs"),
    ".csv": (".csvt",),
}
_BY_NAME = (".aux.xml", ".ovr", ".msk", "-wal", "-shm", "-journal")
# These place a grid or a table, but may as well belong to a neighbour of the same stem.
_GEOREFERENCE = (".prj", ".hdr", ".tfw", ".wld")
_WITH_GEOREFERENCE = (".csv", ".asc", ".bil", ".bip", ".bsq", ".flt", ".xyz", ".tif", ".tiff")


def is_database(path: Path) -> bool:
    return path.suffix.lower() in DATABASE_SUFFIXES


def parts_of(path: Path) -> list[Path]:
    """The file and its possible sidecars. Left from an earlier file, one would spoil a new one."""
    by_stem = map(path.with_suffix, _BY_STEM.get(path.suffix.lower(), ()))
    by_name = (path.with_name(path.name + ending) for ending in _BY_NAME)
    return list(dict.fromkeys([path, *by_stem, *by_name]))


def parts_read_with(path: Path) -> list[Path]:
    """The existing files that a reader of this one may use."""
    parts = parts_of(path)
    if path.suffix.lower() in _WITH_GEOREFERENCE:
        parts += map(path.with_suffix, _GEOREFERENCE)
    parts += [part.with_suffix(part.suffix.upper()) for part in parts]
    return [part for part in dict.fromkeys(parts) if part.exists()]

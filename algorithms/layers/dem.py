"""Raster layers as the engine's terrain."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import QgsMapLayer, QgsRasterLayer

from ..engine.errors import RadioZonesError
from ..engine.i18n import tr
from ..engine.progress import Progress
from ..engine.sea import Sea
from ..engine.terrain.reader import Terrain
from ..engine.terrain.tile import FOOT_M, DemSource
from . import compat
from .run import Run

_UNITS_M = (None, 1.0, FOOT_M)  # in the order of the DEM_UNIT parameter


def _source(layer: QgsMapLayer, unit_m: float | None) -> DemSource:
    """The CRS and the extra no-data values in the layer's properties win over the file's."""
    if not isinstance(layer, QgsRasterLayer) or layer.providerType() != "gdal":
        raise DemSource("", layer.name()).error(
            tr("it is not a raster file. Export it as a GeoTIFF of heights, and use that.")
        )
    provider: Any = layer.dataProvider()
    ranges = tuple(
        (
            -math.inf if math.isnan(span.min()) else span.min(),
            math.inf if math.isnan(span.max()) else span.max(),
        )
        for span in provider.userNoDataValues(1)
    )
    wkt = layer.crs().toWkt(compat.WKT_FOR_GDAL)
    return DemSource(layer.source().split("|")[0], layer.name(), wkt, ranges, unit_m)


def _layers(run: Run, progress: Progress) -> Iterator[QgsMapLayer]:
    """One at a time, since QGIS drops from a list, without a word, what it cannot open."""
    given = run.raw("DEM")
    entries = given if isinstance(given, (list, tuple)) else [given]
    for entry in progress.each(entries, len(entries)):
        layers = run.algorithm.parameterAsLayerList({"DEM": entry}, "DEM", run.context)
        if not layers:
            raise RadioZonesError(
                tr("Terrain '{name}' cannot be opened. Check its path.", name=entry or "")
            )
        yield from layers


@contextmanager
def open_terrain(run: Run, sea: Sea | None, progress: Progress) -> Iterator[Terrain]:
    sources = [_source(layer, _UNITS_M[run.choice("DEM_UNIT")]) for layer in _layers(run, progress)]
    raise_sea_floor = run.flag("RAISE_SEA_FLOOR")
    with Terrain(sources, raise_sea_floor=raise_sea_floor, sea=sea, progress=progress) as terrain:
        yield terrain
        for warning in terrain.warnings:
            run.warn(warning)

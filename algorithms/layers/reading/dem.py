"""Raster layers as the engine's terrain."""

from __future__ import annotations

import math
from collections.abc import Container, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingUtils, QgsRasterLayer

from ...engine import raster_contents
from ...engine.errors import RadioZonesError
from ...engine.field.environment import PathEnvironment
from ...engine.formats.archives import disk_path
from ...engine.geometry.region import Region
from ...engine.i18n import tr
from ...engine.progress import Progress
from ...engine.provenance import HISTORY_TAG
from ...engine.terrain.number_raster import NumberRaster
from ...engine.terrain.reader import Terrain
from ...engine.terrain.tile import FOOT_M, DemSource
from ...runs.prediction import path_environment
from .. import compat
from ..run import Run

_UNITS_M = (None, 1.0, FOOT_M)  # in the order of the DEM_UNIT parameter


def raster_source(layer: QgsMapLayer) -> DemSource:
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
    return DemSource(layer.source().split("|")[0], layer.name(), wkt, ranges)


def _file_source(run: Run, entry: Any) -> DemSource | None:
    """A file that is not in the project is not made a layer, which would read all of it."""
    if not (isinstance(entry, str) and (file := disk_path(entry)) and file.is_file()):
        return None
    loaded = QgsProcessingUtils.mapLayerFromString(entry, run.context, False)
    return DemSource(entry) if loaded is None else raster_source(loaded)


def _note_inputs(run: Run, files: Iterable[Path]) -> None:
    run.inputs.update((file.resolve(), "") for file in files)


def _sources(run: Run, entry: Any) -> list[DemSource]:
    if isinstance(entry, DemSource):
        return [entry]
    if source := _file_source(run, entry):
        return [source]
    # One at a time, since QGIS drops from a list, without a word, what it cannot open.
    layers = run.algorithm.parameterAsLayerList({"DEM": entry}, "DEM", run.context)
    if not layers:
        raise RadioZonesError(tr("Terrain '{name}' cannot be opened. Check its path.", name=entry))
    return list(map(raster_source, layers))


@contextmanager
def open_terrain(run: Run, sea: Region | None, progress: Progress) -> Iterator[Terrain]:
    if run.terrain is not None:
        yield run.terrain
        return
    given, unit_m = run.raw("DEM"), _UNITS_M[run.choice("DEM_UNIT")]
    entries = given if isinstance(given, (list, tuple)) else [given]
    sources = [replace(s, unit_m=unit_m) for entry in entries for s in _sources(run, entry)]
    raise_sea_floor = run.flag("RAISE_SEA_FLOOR")
    with Terrain(sources, raise_sea_floor=raise_sea_floor, sea=sea, progress=progress) as terrain:
        _note_inputs(run, terrain.files())
        yield terrain
        for warning in terrain.warnings:
            run.warn(warning)


def open_raster_of(run: Run, parameter: str, accepted: Container[str] = ()) -> NumberRaster:
    """Until the run ends. Of RadioZones' own rasters, only the `accepted` kinds serve."""
    layer = run.algorithm.parameterAsRasterLayer(run.parameters, parameter, run.context)
    if layer is None or layer.providerType() != "gdal":
        raise RadioZonesError(
            tr(
                "'{value}' for {parameter} cannot be opened as a raster file. Check its path.",
                value=run.raw(parameter),
                parameter=parameter,
            )
        )
    raster = run.opened.enter_context(NumberRaster(raster_source(layer)))
    if cause := raster_contents.misuse(raster.info.tags, accepted):
        raise raster.error(cause)
    _note_inputs(run, raster.files())
    run.history += raster.info.tags.get(HISTORY_TAG, "").splitlines()
    return raster


def open_environment(run: Run, sea: Region | None, *, with_clutter: bool) -> PathEnvironment | None:
    """Until the run ends; None with no DEM."""
    if run.raw("DEM") is None:
        return None
    run.terrain = run.opened.enter_context(open_terrain(run, sea, run.progress(0, 1).quiet()))
    land_cover = partial(open_raster_of, run, "CLUTTER")
    return path_environment(run, run.terrain, land_cover, with_clutter=with_clutter)

"""What RadioZones' own rasters hold, and the level at which a map of the field strength serves."""

from __future__ import annotations

import math

import numpy as np

from ..engine.arrays import Floats
from ..engine.coverage.maps import FieldMap, field_map, plan_canvas
from ..engine.errors import RadioZonesError
from ..engine.field.settings import PredictionSettings
from ..engine.formats.numbers import parse_number
from ..engine.i18n import tr
from ..engine.progress import Progress
from ..engine.stations import Stations
from ..engine.terrain.number_raster import NumberRaster
from ..engine.zones.levels import levels_dbu
from .sea_caution import caution_within
from .station_cells import StationCells
from .values import RunValues

# The least and the greatest minimum field strength of a map's stations; how many were left out.
_LOWEST, _HIGHEST, _LEFT_OUT = "RADIOZONES_EMIN_LOW", "RADIOZONES_EMIN_HIGH", "RADIOZONES_LEFT_OUT"
_CAUTIONED = "RADIOZONES_CAUTIONED"
_FM_STEREO_DBU, _ALIKE_DB = 54.0, 0.05


def map_tags(emin_dbu: Floats, left_out: int, cautioned: int) -> dict[str, str]:
    """`emin_dbu` is NaN for a station that has none."""
    tags = {_LEFT_OUT: str(left_out), _CAUTIONED: str(cautioned)}
    if len(emin_dbu) and not np.isnan(emin_dbu).any():
        tags |= {_LOWEST: f"{emin_dbu.min():.10g}", _HIGHEST: f"{emin_dbu.max():.10g}"}
    return tags


def served_level_dbu(run: RunValues, raster: NumberRaster) -> tuple[float, list[str]]:
    """The one typed, else that of the map's stations; and the cautions that go with the map."""
    lowest_dbu, highest_dbu, left_out, cautioned = (
        parse_number(raster.info.tags.get(name), name)
        for name in (_LOWEST, _HIGHEST, _LEFT_OUT, _CAUTIONED)
    )
    cautions = []
    if left_out > 0 or cautioned > 0:
        text = tr(
            "the map leaves out {failed:g} stations, and {cautioned:g} more have a caution. "
            "See the map's metadata.",
            failed=left_out,
            cautioned=cautioned,
        )
        cautions.append(text)
    if not math.isnan(typed_dbu := run.number("EMIN_DBU")):
        return typed_dbu, cautions
    if raster.info.unit == "dB":
        return 0.0, cautions
    if math.isnan(highest_dbu):
        text = tr(
            "the map does not record its minimum field strength, so the FM value of 54 dB(µV/m) "
            "was used. Type the minimum field strength of its service."
        )
        return _FM_STEREO_DBU, [*cautions, text]
    if highest_dbu - lowest_dbu > _ALIKE_DB:
        text = tr(
            "the minimum field strengths of the map's stations range from {low:.1f} to {high:.1f} "
            "dB(µV/m), and the highest was used. Type another value, or make a separate map for "
            "each service and band.",
            low=lowest_dbu,
            high=highest_dbu,
        )
        cautions.append(text)
    return highest_dbu, cautions


def tagged_field_map(
    table: StationCells,
    stations: Stations,
    settings: PredictionSettings,
    crs_wkt: str,
    progress: Progress,
) -> tuple[FieldMap, dict[str, str]]:
    run, statuses = table.run, table.statuses
    radius_km, cell_km = run.number("RADIUS_KM"), run.number("CELL_M") / 1000
    grid = plan_canvas(stations[np.flatnonzero(~statuses.failed)], radius_km, cell_km, crs_wkt)
    found = field_map(stations, settings, radius_km, grid, statuses, progress)
    uses_sea = settings.models.uses_sea(stations.service)
    caution_within(table, stations, np.full(len(stations), radius_km), statuses, uses_sea)
    if statuses.failed.all() or found.server.max() < 0:
        table.log_statuses()
        raise RadioZonesError(
            tr(
                "Terrain is missing for every cell of the map. Add terrain tiles around the "
                "stations."
            )
        )
    emin_dbu = levels_dbu(stations, settings)[~statuses.failed]
    cautioned = len(statuses.cautions.keys() - statuses.failures.keys())
    return found, map_tags(emin_dbu, len(statuses.failures), cautioned)

"""The stations of a run that predicts field strengths, with all that they radiate by."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from ..engine import station_fields as fields
from ..engine.arrays import Bools
from ..engine.field.settings import PredictionSettings
from ..engine.field.sources import follows_paths
from ..engine.progress import Progress
from ..engine.station_fields import StationField
from ..engine.stations import Stations
from ..engine.terrain import methods
from ..engine.terrain.effective_height import HeightSettings
from .station_cells import StationCells
from .station_heights import read_stations_with_heights
from .values import RunValues


def everyone(stations: Stations) -> Bools:
    return np.ones(len(stations), dtype=bool)


def antenna_height_fields(run: RunValues) -> Sequence[StationField]:
    ignores_site = run.flag("SITE_FROM_DEM") and run.raw("DEM") is not None
    return [f for f in fields.ANTENNA_HEIGHT if not (ignores_site and f is fields.SITE_M)]


def height_settings(run: RunValues, method_parameter: str = "") -> HeightSettings:
    standard = (methods.ITU, methods.FOUR_DIRECTIONS, methods.FCC_HAAT)
    if (choice := run.choice(method_parameter) if method_parameter else 0) < len(standard):
        method = standard[choice]
    else:
        reach_km = map(run.number, ("FROM_KM", "TO_KM", "STEP_KM"))
        method = methods.HeightMethod(int(run.number("RADIAL_COUNT")), *reach_km)
    return HeightSettings(
        method,
        missing_is_sea=run.choice("MISSING") == 1,
        min_samples_pct=run.number("MIN_SAMPLES_PCT"),
        min_radials_pct=run.number("MIN_RADIALS_PCT"),
    )


def read_radiating(
    table: StationCells,
    more_fields: Sequence[StationField],
    needs_heights: Callable[[Stations], Bools],
    settings: PredictionSettings,
    progress: Progress,
    *,
    interferes: bool = False,
) -> Stations:
    return read_stations_with_heights(
        table,
        (*fields.RADIO, *more_fields, *antenna_height_fields(table.run)),
        needs_heights,
        height_settings(table.run, "HEIGHT_METHOD"),
        settings.sea,
        progress,
        partial(follows_paths, settings),
        interferes=interferes,
    )

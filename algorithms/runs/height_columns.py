"""Effective heights as the columns that store them."""

from __future__ import annotations

import numpy as np

from ..engine import station_fields
from ..engine.arrays import Floats
from ..engine.stations import Stations
from ..engine.terrain.effective_height import EffectiveHeights
from ..engine.terrain.height_basis import HeightBasis
from .station_cells import StationCells

DECIMALS = 2


def height_columns(
    table: StationCells, stations: Stations, heights: EffectiveHeights
) -> tuple[list[str], Floats, list[str]]:
    """Their names, a row of values for each station, and each station's heff_from."""
    heff_m = heights.heff_m
    names = ["site_m", "heff_m", "heff_min", "heff_max"]
    names += [f"heff_{azimuth:03.0f}" for azimuth in heff_m.azimuths_deg]
    sources = HeightBasis.of(
        heights.applied_to(stations),
        site_is_dem=~table.site_is_given,
        mast_is_typed=np.isnan(table.numbers(station_fields.MAST_M)),
        has_old_site=table.basis.has_old_site(stations),
    ).texts()
    extremes = [reduce(heff_m.values, axis=1) for reduce in (np.fmin.reduce, np.fmax.reduce)]
    results = np.column_stack([heights.site_m, heff_m.mean(), *extremes, heff_m.values])
    return names, results.round(DECIMALS), sources

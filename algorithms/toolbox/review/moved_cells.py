"""A move as cells: what belongs to the site follows the station."""

from __future__ import annotations

import math

import numpy as np

from ...engine import station_fields as fields
from ...engine.arrays import first_known
from ...engine.stations import Stations
from ...engine.terrain.height_basis import HeightBasis
from ...layers.projection import Projection
from ...layers.writing.changes import COORDINATE_AXES
from ...runs.station_changes import SEARCH_RESULTS, earlier_results
from .cells import NewCells


def put_site(cells: NewCells, station: Stations, *, has_failed: bool) -> None:
    """The heights of a station that was carried there, and the record of them."""
    table, heff_m = cells.table, station.heff_by_azimuth_m
    known_m = heff_m.values[0] if heff_m.values.size else np.array([np.nan])
    above_sea_m = first_known(station.ant_amsl_m, station.site_m + station.mast_m)[0]
    heights_m = {
        table.index_of(fields.MAST_M): station.mast_m[0],
        table.index_of(fields.SITE_M): station.site_m[0],
        table.index_of(fields.ANT_AMSL_M): above_sea_m,
        table.index_of(fields.HEFF_M): station.heff_m[0],
        table.find("heff_min"): np.fmin.reduce(known_m),
        table.find("heff_max"): np.fmax.reduce(known_m),
    }
    for azimuth_deg, index in table.azimuth_fields(fields.HEFF_BY_AZIMUTH).items():
        heights_m[index] = heff_m.at(np.array([float(azimuth_deg)]))[0, 0]
    for column, height_m in heights_m.items():
        if column is not None:
            cells.put(column, None if math.isnan(height_m) else round(float(height_m), 3))
    if math.isnan(above_sea_m) and not math.isnan(station.mast_m[0]):
        # On unknown ground, only this column can keep the antenna's height.
        cells.put(fields.MAST_M, round(float(station.mast_m[0]), 3))
    if (basis_at := table.find(fields.HEFF_FROM.name)) is not None:
        basis = HeightBasis.of(station, site_is_dem=True)
        # One that never had effective heights has not failed to get them.
        is_plain = basis.has_failed[0] and not has_failed
        cells.put(basis_at, None if is_plain else basis.texts()[0])


def put_status(cells: NewCells, status: str) -> None:
    """In a layer whose status tells of its effective heights."""
    table = cells.table
    has_heights = table.find("heff_min", fields.HEFF_FROM.name) is not None
    if (index := table.find(fields.STATUS.name)) is not None and has_heights:
        cells.put(index, status[: table.fields.at(index).length() or None])


def put_coordinates(
    cells: NewCells, old_deg: tuple[float, float], new_deg: tuple[float, float]
) -> None:
    """Columns that repeated the position go on repeating it."""
    table = cells.table
    was = table.geometry(cells.row).vertexAt(0)
    now = Projection(table.crs, table.run.context).point(*new_deg)
    old, new = (*old_deg, was.x(), was.y()), (*new_deg, now.x(), now.y())
    for name, axis in COORDINATE_AXES.items():
        index = table.find(name)
        if index is not None and isinstance(cell := table.rows[cells.row][index], (int, float)):
            for kind in (axis, axis + 2):
                if math.isclose(cell, old[kind], rel_tol=1e-6, abs_tol=1e-4):
                    cells.put(index, round(new[kind], 7))


def clear_results(cells: NewCells, *, keeps_equipment: bool) -> None:
    """What a search found for the station as it was."""
    table = cells.table
    stale = earlier_results([name.lower() for name in table.fields.names()])
    if table.find("r_mean_km") is not None:
        stale += ["r_mean_km", *(name for names in SEARCH_RESULTS for name in names)]
    elif keeps_equipment:
        stale = [name for name in stale if name != "cost"]  # a design's is that of the equipment
    for name in stale:
        cells.clear(table.find(name))

"""The caution on a path over the sea that was taken as land."""

from __future__ import annotations

import numpy as np

from ..engine.advice import advised
from ..engine.arrays import Bools, Floats
from ..engine.geometry.geodesy import destination
from ..engine.i18n import tr
from ..engine.stations import Stations
from ..engine.statuses import Statuses
from .station_cells import StationCells

_RADIALS = 36


def sea_caution() -> str:
    return advised(
        tr(
            "a path crosses the sea on QGIS's world map and was taken as land, "
            "so the field strength "
            "over it is too low. Compute it with a sea layer that covers the path."
        ),
        "SEA_SOURCE",
    )


def caution_within(
    table: StationCells, stations: Stations, radius_km: Floats, statuses: Statuses, where: Bools
) -> None:
    """`radius_km` runs by station, and by evenly spaced azimuths if it has a second axis."""
    if (sea := table.unmodelled_sea()) is None:
        return
    radius_km = radius_km.reshape(len(stations), -1)
    turns = np.arange(_RADIALS) / _RADIALS
    columns = (turns * radius_km.shape[1]).astype(int)
    for row in table.run.progress(0, 1).checked(np.flatnonzero(where & ~statuses.failed).tolist()):
        place = float(stations.lon_deg[row]), float(stations.lat_deg[row])
        ends_deg = np.column_stack(destination(*place, 360 * turns, radius_km[row, columns]))
        if sea.is_crossed(*place, ends_deg):
            statuses.caution(row, sea_caution())

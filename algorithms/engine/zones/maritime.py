"""Ships and coast stations, from Pavliouk's table of radii for 36 dB(µV/m) and 6 dB antennas."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ..antennas import transmitter
from ..arrays import Floats, any_by_row, first_known
from ..field.settings import PredictionSettings
from ..formats.tables import RESOURCES, read_table
from ..geometry.geodesy import destination, wrap_deg
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG, outlines
from ..geometry.region import Region
from ..geometry.shapes import from_shapely, to_shapely
from ..i18n import tr
from ..progress import Progress
from ..propagation.model import caution_outside, refuse_outside
from ..stations import Stations
from ..statuses import Statuses
from .reach import Reach, all_round
from .sectors import service_sector_deg

_NAME = "maritime table"
_LAND, _SEA = 0, 1
# The paper prints 47 km at sea for 40 W and 37.5 m, which is more than it gives for 50 W.
_MISPRINT, _CORRECTED_KM = (40, 37.5), 44.0
_ECONOMIC_ZONE_KM = 200 * 1.852


@lru_cache(maxsize=1)
def _table() -> tuple[Floats, Floats, Floats]:
    """Powers, heights, and the radii by those and by ground."""
    columns = ("power_w", "heff_m", "land_km", "sea_km")
    rows = read_table(RESOURCES / "tables" / "maritime_vhf_radius.csv", columns)
    cells = np.array(sorted([row.number(column) for column in columns] for row in rows))
    cells[(cells[:, :2] == _MISPRINT).all(axis=1), 3] = _CORRECTED_KM
    powers_w, heights_m = np.unique(cells[:, 0]), np.unique(cells[:, 1])
    return powers_w, heights_m, cells[:, 2:].reshape(len(powers_w), len(heights_m), 2)


def _radius_km(power_w: Floats, height_m: Floats, ground: int, statuses: Statuses) -> Floats:
    """By station and azimuth, linear in the power and the height."""
    powers_w, heights_m, radii_km = _table()
    is_outside = (power_w < powers_w[0] - 0.01) | (power_w > powers_w[-1] + 0.01)
    statuses.caution_where(
        is_outside | any_by_row((height_m < heights_m[0]) | (height_m > heights_m[-1])),
        tr(
            "its power or antenna height was limited to the maritime table's range of 10 to 50 W "
            "and 9.5 to 300 m."
        ),
    )
    weights = [np.interp(power_w, powers_w, only) for only in np.eye(len(powers_w))]
    by_power_km = [np.interp(height_m, heights_m, table_km[:, ground]) for table_km in radii_km]
    return np.einsum("ps,psa->sa", weights, by_power_km)


def _over_sea(
    stations: Stations, settings: PredictionSettings, statuses: Statuses
) -> tuple[Floats, Floats]:
    """The transmitter's power as the table counts it, and the radii at sea."""
    refuse_outside(statuses, _NAME, "freq_mhz", stations.freq_mhz, 30, 250)
    caution_outside(statuses, _NAME, "freq_mhz", stations.freq_mhz, 156, 174)
    erp_dbw = transmitter.erp_dbw(stations, settings.presets, statuses)
    power_w = 10 ** ((erp_dbw - transmitter.MARITIME_GAIN_DB) / 10)
    height_m = transmitter.require_height(stations.above_sea_m, statuses)
    return power_w, _radius_km(power_w, all_round(height_m), _SEA, statuses)


def ship_reach(
    stations: Stations, settings: PredictionSettings, statuses: Statuses, _: Progress
) -> Reach:
    return Reach(
        _over_sea(stations, settings, statuses)[1], _NAME, service_sector_deg(stations, statuses)
    )


def maritime_hf_reach(
    stations: Stations, _settings: PredictionSettings, statuses: Statuses, _: Progress
) -> Reach:
    length_km = np.fmin(stations.link_km, _ECONOMIC_ZONE_KM)
    return Reach(all_round(length_km), "200-mile zone", service_sector_deg(stations, statuses))


def coast_reach(
    stations: Stations, settings: PredictionSettings, statuses: Statuses, _: Progress
) -> Reach:
    power_w, sea_km = _over_sea(stations, settings, statuses)
    transmitter.screen_heights(stations, statuses)
    heff_m = transmitter.heff_m(stations, OUTLINE_AZIMUTHS_DEG, mean_only=settings.circle)
    land_km = _radius_km(power_w, heff_m, _LAND, statuses)
    on_river = np.char.lower(stations.system.astype(str)) == "river"
    sea_km[on_river] = land_km[on_river]
    sector_deg = service_sector_deg(stations, statuses)
    if settings.sea is not None:
        return _on_the_real_shore(stations, sea_km, land_km, sector_deg, settings.sea, statuses)
    seaward_deg = first_known(sector_deg[0], 0.0)
    statuses.caution_where(
        np.isnan(sector_deg[0]) & ~on_river,
        tr(
            "the sea was taken to lie to the north. Give a sea layer, or put the direction of the "
            "sea in the column azimuth."
        ),
    )
    off_deg = wrap_deg(OUTLINE_AZIMUTHS_DEG - seaward_deg[:, None] + 1e-9)
    return Reach(np.where(np.abs(off_deg) < 90, sea_km, land_km), _NAME, sector_deg)


def _on_the_real_shore(
    stations: Stations,
    sea_km: Floats,
    land_km: Floats,
    sector_deg: tuple[Floats, Floats],
    sea: Region,
    statuses: Statuses,
) -> Reach:
    """The sea within the sea radius, and the land within the land radius."""
    radius_km, shapes = land_km.copy(), {}
    for row in np.flatnonzero(~statuses.failed).tolist():
        lon_deg, lat_deg, middle_deg, width_deg = (
            np.full(2, values[row]) for values in (stations.lon_deg, stations.lat_deg, *sector_deg)
        )
        both_km = np.array([sea_km[row], land_km[row]])
        far, near = map(to_shapely, outlines(lon_deg, lat_deg, both_km, (middle_deg, width_deg)))
        water = sea.within(far.union(near).envelope)
        # A station that cannot reach the shore over land is on a river or a lake.
        if water.intersects(near):
            shapes[row] = from_shapely(far.intersection(water).union(near.difference(water)))
            ends = destination(lon_deg[0], lat_deg[0], OUTLINE_AZIMUTHS_DEG, sea_km[row])
            radius_km[row] = np.where(sea.contains(*ends), sea_km[row], land_km[row])
    return Reach(radius_km, _NAME, sector_deg, shapes)

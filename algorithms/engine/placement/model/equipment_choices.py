"""Each station with every power and mast of a price list."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Bools, Floats, Ints, first_known
from ...errors import RadioZonesError
from ...field.settings import PredictionSettings
from ...i18n import tr
from ...prices import Prices
from ...progress import Progress
from ...services import SERVICES
from ...stations import ByAzimuth, Stations
from ...statuses import Statuses
from .candidate_sites import Relief
from .radii import exact_radii_km, is_modelled, screen_on_terrain

MAX_CHOICES_ON_TERRAIN = 600  # of stations with a required radius


def without_masts(
    stations: Stations, relief: Relief | None, statuses: Statuses, progress: Progress
) -> Stations:
    """Each free station as it would be with no mast, so that any mast can be added."""
    is_free = stations.fixed != 1
    statuses.caution_where(
        is_free & ~np.isnan(stations.radius_km),
        tr("its radius_km was taken as the required radius, and is now in min_r_km."),
    )
    mast_m = stations.above_ground_m
    # A station that states both powers has stated its net gain.
    net_db = stations.erp_dbw - 10 * np.log10(stations.power_w) + np.nan_to_num(stations.loss_db)
    bare = replace(
        stations,
        min_r_km=np.where(is_free, np.fmax(stations.min_r_km, stations.radius_km), np.nan),
        radius_km=np.where(is_free, np.nan, stations.radius_km),
        gain_dbd=first_known(net_db, stations.gain_dbd),
        mast_m=np.where(is_free, 0, stations.mast_m),
        ant_amsl_m=np.where(is_free, np.nan, stations.ant_amsl_m),
    )
    statuses.fail_where(
        is_free & ~is_modelled(bare) & np.isin(bare.service, SERVICES),
        tr(
            "its zone is not a field strength contour, so it does not depend on power and antenna "
            "height. Set fixed to 1."
        ),
    )
    if relief is not None:
        heights = relief.heights(bare, progress)
        statuses.absorb_where(is_modelled(bare), heights.statuses)
        return heights.applied_to(bare)
    statuses.fail_where(
        is_free & np.isnan(mast_m) & ~np.isnan(stations.mean_heff_m),
        tr(
            "it has no mast_m, so its effective antenna height cannot be recomputed for a new "
            "mast. Fill in mast_m."
        ),
    )
    return _taller(bare, -np.where(is_free, np.nan_to_num(mast_m), 0))


def _taller(stations: Stations, by_m: Floats) -> Stations:
    own = stations.heff_by_azimuth_m
    by_azimuth = ByAzimuth(own.azimuths_deg, own.values + by_m[:, None])
    return replace(stations, heff_m=stations.heff_m + by_m, heff_by_azimuth_m=by_azimuth)


def all_choices(stations: Stations, owner: Ints, item: Ints, prices: Prices) -> Stations:
    own = stations[owner]
    is_free = own.fixed != 1
    mast_m = np.where(is_free, prices.mast_m[item], own.mast_m)
    return replace(
        _taller(own, np.where(is_free, mast_m, 0)),
        mast_m=mast_m,
        power_w=np.where(is_free, prices.power_w[item], own.power_w),
        erp_dbw=np.where(is_free, np.nan, own.erp_dbw),
    )


def eligible(owner: Ints, mean_km: Floats, needed_km: Floats, is_usable: Bools) -> Ints:
    """The choices that reach the required radius; for a station that has none, its widest."""
    widest_km = np.zeros(len(needed_km))
    np.maximum.at(widest_km, owner[is_usable], mean_km[is_usable])
    least_km = np.minimum(np.nan_to_num(needed_km), widest_km)
    return np.flatnonzero(is_usable & (mean_km >= least_km[owner]))


def mean_radii_on_terrain_km(
    choices: Stations, settings: PredictionSettings, statuses: Statuses, progress: Progress
) -> Floats:
    """0 where no radius is required, since each takes a zone."""
    mean_km = np.zeros(len(choices))
    screen_on_terrain(choices, settings, statuses, progress)
    at = np.flatnonzero(~np.isnan(choices.min_r_km) & ~statuses.failed)
    if len(at) > MAX_CHOICES_ON_TERRAIN:
        raise RadioZonesError(
            tr(
                "With a model that uses terrain profiles, a required radius needs a zone for each "
                "choice of power and mast. There are {count} choices, and the limit is {limit}. "
                "Shorten the price list, or clear min_r_km.",
                count=len(at),
                limit=MAX_CHOICES_ON_TERRAIN,
            )
        )
    mean_km[at] = exact_radii_km(choices[at], settings, found := Statuses(len(at)), progress).mean(
        1
    )
    statuses.absorb(at, found)
    return mean_km

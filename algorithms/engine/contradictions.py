"""Values of a station that say the same thing twice, and disagree."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import combinations
from typing import Any

import numpy as np

from .arrays import Bools, Floats, first_known
from .i18n import tr
from .stations import ByAzimuth, Stations
from .statuses import Statuses

# A 90 m cell understates a sharp summit by tens of metres; more than this points to a mistake.
DEM_ERROR_M = 100.0
# Registers round each height to a metre, and each power to a decibel.
_ROUNDING_M, _ROUNDING_DB = 3.0, 0.6
# What a feeder and a combiner may take where no loss is stated.
_MOST_UNSTATED_LOSS_DB = 6.0
# A register's mean may be of other radials than those that it lists.
_OTHER_RADIALS_M, _OTHER_RADIALS_SHARE = 5.0, 0.1
_BELOW_ANY_POLDER_M = 10.0


def caution_on_antenna_height(stations: Stations, is_rough: Bools, statuses: Statuses) -> None:
    """A site height `is_rough` if it was read from the terrain."""
    by_mast_m = stations.site_m + stations.mast_m
    statuses.caution_where(
        np.abs(stations.ant_amsl_m - by_mast_m) > np.where(is_rough, DEM_ERROR_M, _ROUNDING_M),
        lambda row: tr(
            "ant_amsl_m is {antenna:.0f} m, but the site altitude and mast_m add up to "
            "{total:.0f} m. ant_amsl_m was used. Correct or clear the wrong value, and check its "
            "unit.",
            antenna=stations.ant_amsl_m[row],
            total=by_mast_m[row],
        ),
    )


def caution_on_effective_height(
    stations: Stations, statuses: Statuses, is_edited: Bools | bool = False
) -> None:
    """Where the mean alone `is_edited`, any difference counts."""
    by_azimuth_m = stations.heff_by_azimuth_m.mean()
    allowed_m = np.fmax(_OTHER_RADIALS_M, _OTHER_RADIALS_SHARE * np.abs(by_azimuth_m))
    statuses.caution_where(
        np.abs(stations.heff_m - by_azimuth_m) > np.where(is_edited, 0.5, allowed_m),
        lambda row: tr(
            "heff_m is {mean:.0f} m, but its effective antenna heights by azimuth average "
            "{average:.0f} m. The heights by azimuth are used, except for a circular zone. "
            "Correct heff_m, or clear heff_000 and the other azimuth columns.",
            mean=stations.heff_m[row],
            average=by_azimuth_m[row],
        ),
    )
    above_sea_m = first_known(stations.ant_amsl_m, stations.site_m + stations.mast_m)
    statuses.caution_where(
        stations.mean_heff_m > above_sea_m - np.fmin(stations.site_m, 0) + _BELOW_ANY_POLDER_M,
        lambda row: tr(
            "its effective antenna height of {heff:.0f} m exceeds its antenna height above sea "
            "level, {antenna:.0f} m. Check both values and their unit.",
            heff=stations.mean_heff_m[row],
            antenna=above_sea_m[row],
        ),
    )


def caution_on_erp(given_dbw: Mapping[str, Floats], statuses: Statuses) -> None:
    """The fields that state the ERP, by name, in the order in which they win."""
    for (name, used_dbw), (other, other_dbw) in combinations(given_dbw.items(), 2):
        apart_db = np.abs(used_dbw - other_dbw)
        for row in np.flatnonzero(apart_db > _ROUNDING_DB).tolist():
            text = tr(
                "{name} and {other} differ by {difference:.1f} dB, and {name} was used. Correct "
                "or clear the wrong value.",
                name=name,
                other=other,
                difference=apart_db[row],
            )
            statuses.caution(row, text)


def caution_on_power(stations: Stations, statuses: Statuses) -> None:
    fed_dbw = 10 * np.log10(stations.power_w) + stations.gain_dbd - np.nan_to_num(stations.loss_db)
    excess_db = stations.erp_dbw - fed_dbw
    unstated_db = np.where(np.isnan(stations.loss_db), _MOST_UNSTATED_LOSS_DB, 0.0)
    statuses.caution_where(
        (excess_db > 2 * _ROUNDING_DB) | (excess_db < -2 * _ROUNDING_DB - unstated_db),
        lambda row: tr(
            "its ERP is {erp:.1f} dBW, but power_w, gain_dbd and loss_db give {fed:.1f} dBW. The "
            "ERP was used. Correct or clear the wrong value.",
            erp=stations.erp_dbw[row],
            fed=fed_dbw[row],
        ),
    )


def examples() -> list[str]:
    """A caution of each kind, from a station that has them all."""
    heights = {"mast_m": 1, "site_m": 1, "ant_amsl_m": 50, "heff_m": 500}
    powers = {"erp_dbw": 50, "power_w": 1, "gain_dbd": 0}
    level = ByAzimuth(np.zeros(1), np.zeros((1, 1)))
    values: dict[str, Any] = {**heights, **powers, "heff_by_azimuth_m": level}
    station, statuses = Stations(np.zeros(1), **values), Statuses(1)
    caution_on_antenna_height(station, np.zeros(1, dtype=bool), statuses)
    caution_on_effective_height(station, statuses)
    caution_on_erp({"erp_dbw": station.erp_dbw, "erp_kw": station.gain_dbd}, statuses)
    caution_on_power(station, statuses)
    return statuses.cautions[0]

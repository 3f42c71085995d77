"""A station's power and effective height, from whichever of its fields tell them."""

from __future__ import annotations

import numpy as np

from ..advice import advised
from ..arrays import Bools, Floats, first_known
from ..i18n import tr
from ..services import MARITIME
from ..services.presets import Presets
from ..stations import Stations
from ..statuses import Statuses
from .pattern import Gain

MARITIME_GAIN_DB = 6.0


def _file_gain_caution(gain: Gain, usual_dbd: float) -> str:
    if gain.assumed_unit:
        return tr(
            "it has no gain_dbd, and the gain in its pattern file has no unit. It was read as "
            "{unit}, so {gain:g} dBd was used instead of {usual:g} dBd. Fill in gain_dbd from the "
            "data sheet.",
            unit=gain.assumed_unit,
            gain=gain.dbd,
            usual=usual_dbd,
        )
    return tr(
        "it has no gain_dbd, so its pattern file's {gain:g} dBd was taken instead of "
        "{usual:g} dBd. Fill in gain_dbd to confirm or change it.",
        gain=gain.dbd,
        usual=usual_dbd,
    )


def _file_gains_dbd(stations: Stations, where: Bools) -> Floats:
    gains_dbd = np.full(len(stations), np.nan)
    for row in np.flatnonzero(where).tolist():
        if (pattern := stations.pattern[row]) and pattern.gain is not None:
            gains_dbd[row] = pattern.gain.dbd
    return gains_dbd


def needs_gain(stations: Stations) -> Bools:
    """Whose ERP is to come from power_w, with no gain_dbd to go with it."""
    return np.isnan(stations.erp_dbw) & ~np.isnan(stations.power_w) & np.isnan(stations.gain_dbd)


def erp_dbw(stations: Stations, presets: Presets, statuses: Statuses) -> Floats:
    """Its own; else from its power and gain; else, for a receiver, a typical one."""
    system_dbd, _, _, is_range = presets.system_values(stations.system)
    usual_dbd = np.where(np.isin(stations.service, MARITIME), MARITIME_GAIN_DB, system_dbd)
    lacks_gain = needs_gain(stations)
    file_dbd = _file_gains_dbd(stations, lacks_gain)
    gain_dbd = first_known(stations.gain_dbd, file_dbd, usual_dbd, 0.0)
    fed_dbw = 10 * np.log10(stations.power_w) + gain_dbd - np.nan_to_num(stations.loss_db)
    statuses.caution_where(
        ~np.isnan(file_dbd),
        lambda row: _file_gain_caution(stations.pattern[row].gain, np.nan_to_num(usual_dbd[row])),
    )
    statuses.caution_where(
        lacks_gain & np.isnan(file_dbd) & (np.isnan(usual_dbd) | (is_range > 0)),
        lambda row: tr("it has no gain_dbd, so {gain:g} dBd was taken.", gain=gain_dbd[row]),
    )
    known_dbw = first_known(stations.erp_dbw, fed_dbw)
    typical_dbw = np.array([presets.typical_erp_dbw.get(name, np.nan) for name in stations.service])
    stands_in = np.isnan(known_dbw) & (stations.receive == 1) & ~np.isnan(typical_dbw)
    statuses.caution_where(
        stands_in,
        lambda row: tr(
            "it only receives, and is drawn as a typical transmitter of {erp:.1f} dBW.",
            erp=typical_dbw[row],
        ),
    )
    statuses.fail_where(
        np.isnan(known_dbw) & ~stands_in,
        advised(tr("it has no power. Fill in erp_kw, erp_w, erp_dbw or power_w."), "ERP_KW"),
    )
    return np.where(stands_in, typical_dbw, known_dbw)


def mast_caution() -> str:
    text = tr(
        "it has no effective antenna height, so its antenna height above ground was used. Run "
        "'Effective antenna height' first."
    )
    return advised(text, "DEM")


def require_frequency(stations: Stations, statuses: Statuses) -> None:
    statuses.fail_where(
        np.isnan(stations.freq_mhz),
        advised(tr("it has no frequency. Fill in freq_mhz."), "FREQ_MHZ"),
    )


def require_height(height_m: Floats, statuses: Statuses) -> Floats:
    statuses.fail_where(
        np.isnan(height_m),
        advised(tr("it has no antenna height. Fill in heff_m or mast_m."), "MAST_M"),
    )
    return height_m


def require_mast(stations: Stations, statuses: Statuses, needs_one: Bools | bool = True) -> None:
    statuses.fail_where(
        needs_one & np.isnan(stations.above_ground_m),
        tr(
            "it has no antenna height above ground. Fill in mast_m, or an ant_amsl_m that is "
            "above the terrain."
        ),
    )


def screen_heights(stations: Stations, statuses: Statuses) -> None:
    by_azimuth = stations.heff_by_azimuth_m
    known, total = by_azimuth.known, len(by_azimuth.azimuths_deg)
    require_height(first_known(stations.mean_heff_m, stations.above_ground_m), statuses)
    statuses.caution_where(
        np.isnan(stations.mean_heff_m),
        mast_caution(),
    )
    statuses.caution_where(
        (known > 0) & (known < total),
        lambda row: tr(
            "{count} of {total} effective heights were estimated from the others.",
            count=total - known[row],
            total=total,
        ),
    )
    statuses.caution_where(
        (known == total) & (by_azimuth.widest_gap_deg > 90),
        tr("its effective heights are more than 90° apart, and were interpolated."),
    )


def heff_m(stations: Stations, azimuths_deg: Floats, *, mean_only: bool) -> Floats:
    """By station and azimuth where that is known, else the mean, else the mast."""
    mean_m = first_known(stations.mean_heff_m, stations.above_ground_m)[:, None]
    if mean_only:
        return np.repeat(mean_m, len(azimuths_deg), axis=1)
    return first_known(stations.heff_by_azimuth_m.at(azimuths_deg), mean_m)

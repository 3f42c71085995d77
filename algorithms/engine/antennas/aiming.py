"""A station's antenna as it is mounted: 36 attenuations, else a pattern, else a beamwidth."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats
from ..geometry.geodesy import wrap_deg
from ..i18n import tr
from ..stations import Stations
from ..statuses import Statuses

_FRONT_TO_BACK_DB = 25.0
_HALF_POWER_DB = 3.0
_FINE_DEG = np.arange(0, 360, 0.1)


def has_pattern(stations: Stations) -> Bools:
    is_given = np.array([bool(pattern) for pattern in stations.pattern], dtype=bool)
    return is_given & (stations.attenuation_db.known == 0)


def has_beam(stations: Stations) -> Bools:
    return (stations.beam_deg < 360) & (stations.attenuation_db.known == 0) & ~has_pattern(stations)


def screen(stations: Stations, statuses: Statuses) -> None:
    is_unaimed = np.isnan(stations.azimuth)
    statuses.fail_where(
        has_beam(stations) & is_unaimed,
        tr("it has a beamwidth but no azimuth. Fill in the column azimuth."),
    )
    for row in np.flatnonzero(has_pattern(stations)).tolist():
        pattern = stations.pattern[row]
        is_round = np.ptp(pattern.horizontal.attenuation_db) < 1
        if is_unaimed[row] and pattern.azimuth_deg is None and not is_round:
            statuses.caution(row, tr("it has no azimuth, so its pattern points north."))
        if abs(stations.tilt[row]) > 0 and pattern.vertical is None:
            statuses.caution(row, tr("its pattern has no vertical plane, so tilt has no effect."))


def mounting_deg(stations: Stations, row: int) -> tuple[float, float]:
    """The azimuth and the tilt of a pattern. A station's values replace its file's."""
    pattern, azimuth_deg, tilt_deg = (
        stations.pattern[row],
        stations.azimuth[row],
        stations.tilt[row],
    )
    return (
        float((pattern.azimuth_deg or 0.0) if np.isnan(azimuth_deg) else azimuth_deg),
        float(pattern.tilt_deg if np.isnan(tilt_deg) else tilt_deg),
    )


def attenuation_db(stations: Stations, azimuths_deg: Floats) -> Floats:
    """In the horizontal plane, by station and azimuth. The 36 values are from true north."""
    result = np.nan_to_num(stations.attenuation_db.at(azimuths_deg))
    beamed = has_beam(stations)
    off_deg = wrap_deg(azimuths_deg - np.nan_to_num(stations.azimuth[beamed, None]))
    parabola_db = 4 * _HALF_POWER_DB * (off_deg / stations.beam_deg[beamed, None]) ** 2
    result[beamed] = np.minimum(parabola_db, _FRONT_TO_BACK_DB)
    for row in np.flatnonzero(has_pattern(stations)).tolist():
        azimuth_deg, tilt_deg = mounting_deg(stations, row)
        result[row] = stations.pattern[row].attenuation_db(azimuths_deg - azimuth_deg, tilt_deg)
    return result


def main_beam_deg(stations: Stations) -> tuple[Floats, Floats]:
    """The middle and width of the least arc that holds all within 3 dB of the maximum."""
    middle_deg, width_deg = stations.azimuth.copy(), np.nan_to_num(stations.beam_deg, nan=360)
    is_shaped = has_pattern(stations) | (stations.attenuation_db.known > 0)
    for row in np.flatnonzero(is_shaped & np.isnan(stations.beam_deg + stations.azimuth)).tolist():
        own_db = attenuation_db(stations[row : row + 1], _FINE_DEG)[0]
        strong_deg = _FINE_DEG[own_db <= own_db.min() + _HALF_POWER_DB + 1e-9]
        gaps_deg = np.diff(strong_deg, append=strong_deg[0] + 360) - _FINE_DEG[1]
        widest = gaps_deg.argmax()
        if gaps_deg[widest] > _FINE_DEG[1] / 2:
            width_deg[row] = 360 - gaps_deg[widest]
            middle_deg[row] = strong_deg[widest] + (_FINE_DEG[1] - width_deg[row]) / 2
    return middle_deg, width_deg

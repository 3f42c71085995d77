"""The countries and the stations that one trial concerns."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..field.settings import PredictionSettings
from ..geometry.geodesy import WGS84
from ..interference.doubts import NEGLIGIBLE_DB
from ..progress import Progress
from ..propagation.model import Surroundings
from ..services import FIXED_RX_M
from ..statuses import Statuses
from ..zones.coordination import Coordination, CoordinationZone, coordination_zones
from .case import Option, Party
from .examiner import Examiner

_TRIGGER_TIME_PCT = 1.0


def for_triggers(zones: PredictionSettings) -> PredictionSettings:
    """The neighbours' receivers are those of the triggers, whatever the register's are."""
    models = zones.models
    if models.calibration is None:
        models = replace(models, surroundings=Surroundings.RURAL, rx_clutter_m=math.nan)
    return replace(
        zones,
        models=models,
        time_pct=_TRIGGER_TIME_PCT,
        rx_height_m=FIXED_RX_M,
        mobile_rx_m=math.nan,
    )


def add_parties(
    option: Option,
    trial: tuple[Examiner, int],
    coordination: Coordination,
    labels: Sequence[str],
    statuses: Statuses,
    progress: Progress,
) -> None:
    """`labels` and the `others` of the coordination are the register's.

    `statuses`, of one row, are those of the coordination zone.
    """
    examiner, number = trial
    network, register, place = examiner.network, examiner.register, examiner.place_of(number)
    station = examiner.trials.stations[number : number + 1]
    (zone,) = coordination_zones(station, coordination, statuses, progress)
    reached: dict[int, float] = {}
    if zone is not None:
        option.coordination_zone = zone.zone.lonlat
        option.countries = _countries(zone, coordination)
        reached = {
            a.party: a.field_dbu
            for a in zone.affected
            if not a.is_country and examiner.on_air[a.party]
        }
    for row in (
        *examiner.rows[examiner.statuses.failed[: len(examiner.rows)]],
        examiner.trials.replaces[number],
    ):
        reached.pop(row, None)
    if option.finding is None or option.details is None:
        return
    harms, reception = option.finding.harms, option.finding.reception
    effects = {effect.row: effect for effect in option.details.effects}
    suffered = dict(zip(reception.interferers.tolist(), reception.nuisance_dbu.tolist()))
    felt = (row for row, dbu in suffered.items() if dbu > network.level_dbu[place] - NEGLIGIBLE_DB)
    for row in {*reached, *effects, *felt, *option.unjudged}:
        ends = station.lon_deg[0], station.lat_deg[0], register.lon_deg[row], register.lat_deg[row]
        azimuth_deg, _, length_m = WGS84.inv(*ends) if np.isfinite(ends).all() else [math.nan] * 3
        is_open, field_dbu = row in option.unjudged, reached.get(row, math.nan)
        party = Party(
            name=labels[row],
            dist_km=length_m / 1000,
            azimuth_deg=azimuth_deg % 360,
            field_dbu=field_dbu,
            margin_db=field_dbu - zone.level_dbu if zone else math.nan,
            row=row,
            offset_mhz=register.freq_mhz[row] - option.freq_mhz,
            suffered_dbu=suffered.get(row, math.nan),
            rise_db=harms[row].rise.db if row in harms else math.nan if is_open else 0.0,
            is_accepted=None if is_open else not (row in harms and harms[row].is_refused),
            effect=effects.get(row),
        )
        option.stations.append(party)
    option.stations.sort(key=_gravest_first)


def _gravest_first(party: Party) -> tuple[float, ...]:
    return (
        (False, None, True).index(party.is_accepted),
        -round(np.nan_to_num(party.rise_db), 3),
        np.nan_to_num(party.dist_km),
        party.row or 0,
    )


def _countries(zone: CoordinationZone, coordination: Coordination) -> list[Party]:
    names = coordination.countries.names if coordination.countries else []
    found = [
        Party(names[a.party], a.dist_km, a.azimuth_deg, a.field_dbu, a.field_dbu - zone.level_dbu)
        for a in zone.affected
        if a.is_country
    ]
    return sorted(found, key=lambda party: party.dist_km)

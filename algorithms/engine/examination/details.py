"""One trial in full: its zone, its permissible ERP by azimuth, and what each station loses."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from .. import station_fields
from ..antennas import aiming
from ..arrays import Floats
from ..geometry.geodesy import WGS84, destination
from ..geometry.shapes import Shape, area_km2, from_shapely, valid_geometry
from ..interference.compatibility import EDGE_AZIMUTHS_DEG
from ..interference.rise import Rise
from ..progress import Progress
from ..stations import ByAzimuth
from .examiner import Examiner, Finding
from .harm import existing_pairs, harms_at
from .pattern_limits import AZIMUTHS_DEG, STEPS_PER_DB, at_azimuths, reductions_db

# A smaller rise is not followed up.
NOTICED_DB = 0.01
# A nuisance field strength below this is an SFN's signal that adds to the wanted one.
_NO_NUISANCE_DBU = -200.0


class Limits(NamedTuple):
    """The ERP on AZIMUTHS_DEG. The permissible one is NaN where no antenna would do."""

    requested_dbw: Floats
    permissible_dbw: Floats

    @property
    def exists(self) -> bool:
        return not np.isnan(self.permissible_dbw).any()

    @property
    def reduction_db(self) -> Floats:
        return np.round(self.requested_dbw - self.permissible_dbw, 6)


class Points(NamedTuple):
    """Test points of one station: that of its greatest rise, and then every 10° of its edge."""

    lon_deg: Floats
    lat_deg: Floats
    azimuth_deg: Floats
    distance_km: Floats
    wanted_dbu: Floats
    nuisance_dbu: Floats
    old_dbu: Floats
    new_dbu: Floats


@dataclass(frozen=True)
class Effect:
    """On the station in this `row` of the register. `old_zone` is what it served before."""

    row: int
    rise: Rise
    is_refused: bool
    is_inside: bool
    points: Points
    old_zone: Shape
    lost: Shape
    old_km2: float
    lost_km2: float
    lost_people: float


@dataclass(frozen=True)
class Details:
    """`effects` begin with the greatest rise."""

    zone: Shape
    noise_limited_zone: Shape
    limits: Limits
    effects: list[Effect]


def _limits(examiner: Examiner, trial: int, progress: Progress) -> Limits:
    """They are found for the station that they describe, whose antenna is 36 attenuations."""
    one = examiner.trials[np.array([trial])]
    given_db = aiming.attenuation_db(one.stations, np.arange(360.0))[0]
    attenuation_db = np.round(given_db[AZIMUTHS_DEG.astype(int)] * STEPS_PER_DB) / STEPS_PER_DB
    requested_dbw = examiner.erp_dbw[trial] - attenuation_db
    is_same = np.allclose(
        at_azimuths(attenuation_db, np.arange(360.0)), given_db, rtol=0, atol=1e-6
    )
    if not is_same or aiming.has_pattern(one.stations).any():
        plain = replace(one.stations, attenuation_db=ByAzimuth(AZIMUTHS_DEG, attenuation_db[None]))
        one, trial = replace(one, stations=plain), 0
        examiner = Examiner(
            examiner.register, one, examiner.settings, progress.span(0, 0.3), examiner.on_air
        )
    points: list[Floats] = [np.zeros((4, 0))]
    for row, harm in examiner.harms_in_full(trial, progress.span(0.3, 1)).items():
        seen = harm.points[:, harm.points[2] < 0]
        lon_deg, lat_deg = destination(
            examiner.register.lon_deg[row], examiner.register.lat_deg[row], *seen[:2]
        )
        site_lon_deg, site_lat_deg = (
            np.full(len(lon_deg), deg[0]) for deg in (one.stations.lon_deg, one.stations.lat_deg)
        )
        # From here on, the azimuth is that from the proposal.
        seen[0] = np.asarray(WGS84.inv(site_lon_deg, site_lat_deg, lon_deg, lat_deg)[0]) % 360
        points.append(seen)
    permissible_dbw = requested_dbw - _harmless_reductions_db(np.hstack(points))
    is_possible = permissible_dbw.max() >= station_fields.ERP_DBW.low
    is_possible &= np.ptp(permissible_dbw) <= station_fields.ATTENUATION.high
    return Limits(
        requested_dbw, permissible_dbw if is_possible else np.full(len(AZIMUTHS_DEG), np.nan)
    )


def _harmless_reductions_db(points: Floats) -> Floats:
    """In an SFN, the reduction for some points can bring harm to others."""
    found_db: Floats = np.zeros(len(AZIMUTHS_DEG))
    is_binding = np.zeros(points.shape[1], dtype=bool)
    while (is_harmed := harms_at(points, -at_azimuths(found_db, points[0])) & ~is_binding).any():
        is_binding |= is_harmed
        if np.isinf(points[2, is_binding]).any():
            return np.full(len(AZIMUTHS_DEG), np.nan)
        found_db = reductions_db(points[0, is_binding], -points[2, is_binding])
    return found_db


def _effect(
    examiner: Examiner, trial: int, finding: Finding, row: int, progress: Progress
) -> Effect:
    network, place, harm = (
        examiner.network,
        int(examiner.rows.searchsorted(row)),
        finding.harms[row],
    )
    proposal, pairs, old = (
        examiner.place_of(trial),
        network.pairs_of(place),
        existing_pairs(network, place),
    )
    staying = old[np.flatnonzero(old.interferer != network.replaces[proposal])]
    new = staying.joined(pairs[np.flatnonzero(pairs.interferer == proposal)])
    azimuth_deg = np.append(harm.rise.azimuth_deg, EDGE_AZIMUTHS_DEG)
    distance_km = network.edge_km(place, azimuth_deg)
    is_inside = not math.isclose(distance_km[0], harm.rise.distance_km)
    distance_km[0] = harm.rise.distance_km
    before, after = (
        network.reception(place, some, azimuth_deg, distance_km) for some in (old, new)
    )
    wanted_dbu = np.append(after.wanted_dbu[0], network.on_edge(place, new).wanted_dbu)
    if not is_inside:
        wanted_dbu[0] = network.on_edge(place, new, azimuth_deg[:1]).wanted_dbu[0]
    old_dbu, new_dbu = (network.usable_dbu(place, got).astype(float) for got in (before, after))
    old_dbu[0], new_dbu[0] = harm.rise.old_dbu, harm.rise.new_dbu
    nuisance_dbu = np.where(after.worse_dbu[-1] > _NO_NUISANCE_DBU, after.worse_dbu[-1], np.nan)
    site = examiner.register.lon_deg[row], examiner.register.lat_deg[row]
    old_zone, new_zone = (network.limited_zone(place, some, progress) for some in (old, new))
    lost = from_shapely(valid_geometry(old_zone).difference(valid_geometry(new_zone)))
    return Effect(
        row=row,
        rise=harm.rise,
        is_refused=harm.is_refused,
        is_inside=is_inside,
        points=Points(
            *destination(*site, azimuth_deg, distance_km),
            *(azimuth_deg, distance_km, wanted_dbu, nuisance_dbu, old_dbu, new_dbu),
        ),
        old_zone=old_zone,
        lost=lost,
        old_km2=area_km2(old_zone),
        lost_km2=area_km2(lost),
        lost_people=examiner.people_in(lost, progress),
    )


def details_of(examiner: Examiner, trial: int, finding: Finding, progress: Progress) -> Details:
    noticed = [
        row
        for row, harm in finding.harms.items()
        if harm.is_refused or harm.rise.db >= NOTICED_DB or row == finding.limited_by
    ]
    noticed.sort(key=lambda row: -finding.harms[row].rise.db)
    network, place = examiner.network, examiner.place_of(trial)
    proposal_result = network.result(place, progress.quiet())
    return Details(
        zone=proposal_result.lonlat if proposal_result else [],
        noise_limited_zone=network.noise_limited_zone(place),
        limits=_limits(examiner, trial, progress.span(0, 0.4)),
        effects=list(
            progress.span(0.4, 1).share_out(
                lambda row, inner: _effect(examiner, trial, finding, row, inner), noticed
            )
        ),
    )

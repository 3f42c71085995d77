"""Whether a proposal is a new station or a change, and which rows of the register are on air."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Ints
from ..geometry.geodesy import WGS84
from ..i18n import tr
from ..interference.changes import NEW, replaced_rows
from ..interference.pairs import SAME_MHZ
from ..stations import Stations
from ..statuses import Statuses

SAME_SITE_KM = 0.5


class Listed(NamedTuple):
    """Stations with what else tells them apart. Without `has_ids`, theirs are feature ids."""

    stations: Stations
    names: Sequence[str]
    programmes: Sequence[str]
    has_ids: bool


def _of_its_programme(proposals: Listed, row: int, register: Listed, rows: Ints) -> list[int]:
    """A plan has a row for each programme of a station, all with one id."""
    programme = proposals.programmes[row] or "1"
    return [other for other in rows.tolist() if (register.programmes[other] or "1") == programme]


def _is_same(proposals: Listed, row: int, register: Listed, other: int) -> bool:
    """An id alone proves nothing, since two layers easily number their rows alike."""
    new, old, name = proposals.stations, register.stations, proposals.names[row]
    ends = new.lon_deg[row], new.lat_deg[row], old.lon_deg[other], old.lat_deg[other]
    has_site = bool(WGS84.inv(*ends)[2] <= 1000 * SAME_SITE_KM)
    has_name = bool(name) and name.casefold() == register.names[other].casefold()
    has_frequency = bool(abs(new.freq_mhz[row] - old.freq_mhz[other]) < SAME_MHZ)
    is_enough = has_site + has_name + has_frequency >= 2
    return is_enough and (has_site or (proposals.has_ids and register.has_ids))


def _namesakes(proposals: Listed, row: int, register: Listed, among: Bools) -> list[int]:
    rows = np.flatnonzero(among & (register.stations.id == proposals.stations.id[row]))
    return _of_its_programme(proposals, row, register, rows)


def off_the_air(proposals: Listed, register: Listed) -> Bools:
    """The rows that are no existing station: a proposal itself, or what an earlier one replaces."""
    stations = register.stations
    is_pending, found = stations.proposed == 1, np.zeros(len(stations), dtype=bool)
    for row in range(len(proposals.stations)):
        namesakes = _namesakes(proposals, row, register, is_pending)
        found[[other for other in namesakes if _is_same(proposals, row, register, other)]] = True
    earlier, existing = np.flatnonzero(is_pending & ~found), np.flatnonzero(~is_pending)
    places = replaced_rows(stations[earlier], stations[existing], Statuses(len(earlier)))
    found[existing[places[places != NEW]]] = True
    return found


def changed_rows(proposals: Listed, register: Listed, on_air: Bools, statuses: Statuses) -> Ints:
    """By proposal, the row of the register that it changes, or NEW. `replaces` decides if given."""
    new, old = proposals.stations, register.stations
    found = np.full(len(new), NEW)
    for row in np.flatnonzero(~statuses.failed).tolist():
        if new.replaces[row]:
            rows = np.flatnonzero(on_air & (old.id == new.replaces[row]))
            if len(rows) > 1 and proposals.programmes[row]:
                rows = np.array(_of_its_programme(proposals, row, register, rows), dtype=int)
            (place,) = replaced_rows(new[row : row + 1], old[rows], row_statuses := Statuses(1))
            found[row] = NEW if place == NEW else rows[place]
            statuses.absorb([row], row_statuses)
            continue
        namesakes = _namesakes(proposals, row, register, on_air)
        same = [other for other in namesakes if _is_same(proposals, row, register, other)]
        if len(same) == 1:
            found[row] = same[0]
        elif namesakes and proposals.has_ids and register.has_ids:
            text = tr(
                "the register's station '{name}' has the same id. The proposal was examined as a "
                "new station in addition to it, so give it a unique id. If it modifies that "
                "station, put the id in the column replaces.",
                name=register.names[namesakes[0]] or old.id[namesakes[0]],
            )
            statuses.caution(row, text)
    return found

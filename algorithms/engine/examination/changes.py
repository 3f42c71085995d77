"""Whether a proposal is a new station, or a change to one in the register."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Ints
from ..geometry.geodesy import WGS84
from ..i18n import tr
from ..interference.changes import replaced_rows
from ..interference.pairs import SAME_MHZ
from ..stations import Stations
from ..statuses import Statuses

_SAME_SITE_KM = 0.5


def changed_rows(
    proposals: Stations,
    register: Stations,
    names: tuple[Sequence[str], Sequence[str]],
    statuses: Statuses,
    *,
    have_ids: bool,
) -> Ints:
    """By proposal, the row of the register that it changes, or NEW.

    `replaces` decides. Without it, an id alone proves nothing, since two layers easily number
    their rows alike: the name, or the site and the frequency, must be the same too. `names` are
    the proposals' and the register's, and `have_ids` is false where a layer has only feature ids.
    """
    found = replaced_rows(proposals, register, statuses)
    for row in np.flatnonzero((proposals.replaces == "") & ~statuses.failed).tolist():
        namesakes = np.flatnonzero(register.id == proposals.id[row]).tolist()
        same = [
            other
            for other in namesakes
            if _is_same(
                proposals[row : row + 1],
                register[other : other + 1],
                names[0][row],
                names[1][other],
            )
        ]
        if len(same) == 1:
            found[row] = same[0]
        elif namesakes and have_ids:
            text = tr(
                "the register's station '{name}' has the same id. The proposal was examined as a "
                "new station beside it: give it an id of its own. If it is a change to that "
                "station, put the id in replaces.",
                name=names[1][namesakes[0]] or register.id[namesakes[0]],
            )
            statuses.caution(row, text)
    return found


def _is_same(one: Stations, other: Stations, name: str, other_name: str) -> bool:
    if name and name.casefold() == other_name.casefold():
        return True
    apart_km = (
        WGS84.inv(one.lon_deg[0], one.lat_deg[0], other.lon_deg[0], other.lat_deg[0])[2] / 1000
    )
    return bool(apart_km <= _SAME_SITE_KM and abs(one.freq_mhz[0] - other.freq_mhz[0]) < SAME_MHZ)

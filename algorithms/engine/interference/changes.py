"""Proposed stations that take the place of existing ones."""

from __future__ import annotations

import numpy as np

from ..arrays import Ints
from ..formats.numbers import quoted
from ..i18n import tr
from ..stations import Stations
from ..statuses import Statuses
from .pairs import SAME_MHZ

NEW = -1


def replaced_rows(proposals: Stations, existing: Stations, statuses: Statuses) -> Ints:
    """For each proposal, the row of the existing station that its `replaces` names, or NEW."""
    found = np.full(len(proposals), NEW)
    for row in np.flatnonzero(proposals.replaces != "").tolist():
        station_id = quoted(proposals.replaces[row])
        namesakes = np.flatnonzero(existing.id == proposals.replaces[row])
        # A plan has a row for each programme of a station.
        is_tuned = np.abs(existing.freq_mhz[namesakes] - proposals.freq_mhz[row]) < SAME_MHZ
        namesakes = namesakes[is_tuned] if is_tuned.sum() == 1 else namesakes
        if len(namesakes) == 1:
            found[row] = namesakes[0]
        elif len(namesakes):
            text = tr(
                "it replaces the station '{id}', and several stations have that id. Give each a "
                "unique id.",
                id=station_id,
            )
            statuses.fail(row, text)
        else:
            text = tr(
                "it replaces the station '{id}', and no existing station has that id. Correct the "
                "column replaces, or leave it empty for a new station.",
                id=station_id,
            )
            statuses.fail(row, text)
    return found

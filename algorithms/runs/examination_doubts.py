"""What keeps a trial's verdict from being certain."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..engine.examination.case import Option
from ..engine.examination.details import NOTICED_DB
from ..engine.examination.examiner import Examiner
from ..engine.i18n import tr
from ..engine.interference.doubts import NEGLIGIBLE_DB, Screening
from ..engine.interference.pairs import unrelated
from ..engine.stations import Stations
from ..engine.statuses import Statuses
from .interferer_doubts import is_on_air, left_out_caution, names_of, placed
from .sea_caution import sea_caution
from .station_cells import StationCells


def bearing_on(option: Option, level_dbu: float) -> list[int]:
    """The rows of the register on which its figures rest."""
    if (finding := option.finding) is None:
        return []
    felt = finding.own.interferers[finding.own.nuisance_dbu > level_dbu - NEGLIGIBLE_DB]
    noticed = [row for row, harm in finding.harms.items() if harm.rise.db >= NOTICED_DB]
    limiting = [] if finding.limited_by is None else [finding.limited_by]
    return list(dict.fromkeys([*limiting, *noticed, *felt.tolist()]))


def _unrelated_rows(examiner: Examiner, trial: int) -> list[int]:
    """The stations in its band that no protection ratio protects from it."""
    network = examiner.network
    rows = np.flatnonzero(network.is_unjudged & ~network.is_proposed)
    if not len(rows):
        return []
    stations = network.stations[np.append(rows, examiner.place_of(trial))]
    is_trial = np.arange(len(stations)) == len(rows)
    is_open = unrelated(stations, is_trial, network.settings.emc.protection)[:-1]
    return list(examiner.rows[rows[is_open]].tolist())


def add_doubts(
    examiner: Examiner,
    options: Sequence[Option],
    listed: StationCells,
    statuses: Statuses,
    *,
    uses_sea: bool,
) -> None:
    """`options` and `statuses` are by trial. `listed` is the register's table."""
    network, trials, labels, count = examiner.network, examiner.trials, listed.labels(), len(listed)
    register: Stations = placed([listed], examiner.register)
    rules, progress = network.settings, listed.run.progress(0, 1).quiet()
    screening = Screening(
        register.joined(trials.stations), rules.zones.presets, rules.emc.protection
    )
    is_trial = np.append(np.zeros(count, dtype=bool), ~statuses.failed)
    absent = np.append(
        listed.statuses.failed & is_on_air(listed, register), np.zeros(len(trials), dtype=bool)
    )
    over_sea = rules.zones.sea is not None
    unheard = screening.left_out(is_trial, absent, over_sea=over_sea, progress=progress)
    unprotected: dict[int, list[int]] = {}
    for row, causes in screening.left_out(
        absent, is_trial, over_sea=over_sea, progress=progress
    ).items():
        for cause in causes:
            unprotected.setdefault(cause, []).append(row)
    is_crossed = np.zeros(len(is_trial), dtype=bool)
    if uses_sea and (sea := listed.unmodelled_sea()) is not None:
        takes_part = is_trial.copy()
        takes_part[examiner.rows] = ~listed.statuses.failed[examiner.rows]
        is_crossed = screening.across_sea(takes_part, sea, progress)
    for trial, option in enumerate(options):
        if option.finding is None:
            continue
        open_rows = {*unprotected.get(count + trial, ()), *_unrelated_rows(examiner, trial)}
        open_rows -= {int(trials.replaces[trial])}
        # A row with no frequency is no assignment yet. It gets the caution, and holds nothing up.
        option.unjudged = sorted(row for row in open_rows if not np.isnan(register.freq_mhz[row]))
        if open_rows:
            text = tr(
                "it may harm {names}, which could not be examined. Correct what the log says of "
                "them, and run again.",
                names=names_of(labels, sorted(open_rows)),
            )
            statuses.caution(trial, text)
        if others := [
            row for row in unheard.get(count + trial, ()) if row != trials.replaces[trial]
        ]:
            statuses.caution(trial, left_out_caution(names_of(labels, others)))
        bearing = bearing_on(option, network.level_dbu[examiner.place_of(trial)])
        if is_crossed[[count + trial, *bearing]].any():
            statuses.caution(trial, sea_caution())
        if doubted := [row for row in bearing if row in listed.statuses.cautions]:
            text = tr(
                "its figures rest on {names}, whose data are in doubt: see the log.",
                names=names_of(labels, doubted),
            )
            statuses.caution(trial, text)

"""What keeps a trial's verdict from being certain."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..engine.arrays import Bools
from ..engine.examination.case import Option
from ..engine.examination.changes import SAME_SITE_KM
from ..engine.examination.details import NOTICED_DB
from ..engine.examination.examiner import Examiner
from ..engine.field.predictor import FieldPredictor
from ..engine.i18n import tr
from ..engine.interference.changes import NEW
from ..engine.interference.doubts import NEGLIGIBLE_DB, Screening
from ..engine.interference.pairs import SAME_MHZ, unrelated
from ..engine.propagation.catalogue import ModelChoice
from ..engine.propagation.model import Paths
from ..engine.services import BROADCAST
from ..engine.statuses import Statuses
from ..engine.zones.levels import minimum_field_dbu
from .interferer_doubts import is_on_air, left_out_caution, names_of, placed
from .sea_caution import sea_caution
from .station_cells import StationCells


def bearing_on(option: Option, level_dbu: float) -> list[int]:
    """The rows of the register on which its figures rest."""
    if (finding := option.finding) is None:
        return []
    felt = finding.reception.interferers[finding.reception.nuisance_dbu > level_dbu - NEGLIGIBLE_DB]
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


def _mistuned(examiner: Examiner, statuses: Statuses) -> Bools:
    """Fail the stations that seem far off in frequency only because theirs cannot be right."""
    register, rules = examiner.register, examiner.network.settings
    tried = set(examiner.trials.stations.service)
    related = [
        service
        for service in set(register.service)
        if service in tried
        or any(rules.emc.protection.has_table_for(service, other) for other in tried)
    ]
    is_suspect = np.isin(register.service, related) & examiner.on_air & ~statuses.failed
    is_suspect[examiner.rows] = False
    rows = np.flatnonzero(is_suspect)
    found, suspects = Statuses(len(rows)), register[rows]
    predictor = FieldPredictor(suspects, ModelChoice.BY_SERVICE, rules.zones, Statuses(len(rows)))
    # With no heights, only the frequency is held against the model's ranges.
    for model, at in predictor.by_model(np.arange(len(rows))):
        model.screen(
            Paths(np.nan, suspects.freq_mhz[at], np.nan, np.nan, np.nan, 50),
            near_statuses := Statuses(len(at)),
        )
        found.absorb(at, near_statuses)
    minimum_field_dbu(suspects, rules.zones.presets, levels := Statuses(len(rows)))
    found.fail_where(
        levels.failed & np.isin(suspects.service, BROADCAST), levels.failures.__getitem__
    )
    is_suspect[rows] = found.failed
    statuses.fail_where(is_suspect, lambda row: found.failures[int(rows.searchsorted(row))])
    return is_suspect


def _twins(examiner: Examiner) -> set[int]:
    """Rows on one site and frequency, and in no SFN. They jam each other, so no rise would show."""
    network, pairs = examiner.network, examiner.network.pairs
    apart_mhz = np.abs(
        network.stations.freq_mhz[pairs.victim] - network.stations.freq_mhz[pairs.interferer]
    )
    is_twin = (network.apart_km <= SAME_SITE_KM) & (apart_mhz < SAME_MHZ) & ~pairs.is_together
    is_twin &= ~network.is_proposed[pairs.victim] & ~network.is_proposed[pairs.interferer]
    return set(examiner.rows[pairs.victim[is_twin]].tolist())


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
    is_mistuned, twins = _mistuned(examiner, listed.statuses), _twins(examiner)
    register = placed([listed], examiner.register)
    register = replace(register, freq_mhz=np.where(is_mistuned, np.nan, register.freq_mhz))
    twin_text = tr(
        "another station has the same site and frequency, so they interfere with each other. "
        "Remove the row that is out of date, or give both the same sfn value."
    )
    for row in twins:
        listed.statuses.caution(row, twin_text)
    rules, progress = network.settings, listed.run.progress(0, 1).quiet()
    screening = Screening(
        register.joined(trials.stations), rules.zones.presets, rules.emc.protection
    )
    is_trial = np.append(np.zeros(count, dtype=bool), ~statuses.failed)
    absent = np.append(
        listed.statuses.failed & examiner.on_air & is_on_air(listed, examiner.register),
        np.zeros(len(trials), dtype=bool),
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
        open_rows |= twins & option.finding.harms.keys()
        open_rows -= {changed := int(trials.replaces[trial])}
        option.unjudged = sorted(open_rows)
        if changed != NEW and listed.statuses.failed[changed]:
            text = tr(
                "the station that it modifies could not be computed, so it was examined as a new "
                "station. Correct the error that the log lists for that station, and run again."
            )
            statuses.caution(trial, text)
        if open_rows:
            text = tr(
                "it may interfere with {names}, which could not be examined. Correct the errors "
                "that the log lists for them, and run again.",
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
                "its results depend on {names}, whose data are doubtful: see the log.",
                names=names_of(labels, doubted),
            )
            statuses.caution(trial, text)

"""The examination of a run's proposals against its register."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..engine.arrays import Bools
from ..engine.examination.case import Case, Option
from ..engine.examination.changes import off_the_air
from ..engine.examination.details import details_of
from ..engine.examination.examiner import ExaminationSettings, Examiner
from ..engine.examination.parties import add_parties
from ..engine.examination.verdict import headline, reasons
from ..engine.i18n import tr
from ..engine.interference.criteria import CompatibilityCriterion
from ..engine.progress import Progress
from ..engine.stations import Stations
from ..engine.statuses import Statuses
from ..engine.zones.coordination import Coordination
from .examination_doubts import add_doubts, bearing_on
from .interferer_doubts import log_left_out, names_of
from .proposals import listed_of, read_cases, trials_of
from .sea_caution import caution_within
from .station_cells import StationCells
from .used_models import note_interferers_models, note_models

# A notice takes no deeper attenuation, and few antennas give one.
_DEEPEST_DB = 40.0


def _log_pending(
    table: StationCells, register: Stations, on_air: Bools, labels: Sequence[str]
) -> None:
    is_pending = register.proposed == 1
    earlier, replaced, own = (
        names_of(labels, np.flatnonzero(rows).tolist())
        for rows in (is_pending & on_air, ~is_pending & ~on_air, is_pending & ~on_air)
    )
    if earlier:
        table.run.warn(
            tr("Earlier proposals in the register count as on air: {names}.", names=earlier)
        )
    if replaced:
        table.run.warn(tr("The stations that they replace are left out: {names}.", names=replaced))
    if own:
        table.run.info(tr("A proposal's own row in the register is left out: {names}.", names=own))


class ExaminationRun:
    """`listed` is the register's table, or None if that has no rows."""

    def __init__(
        self,
        proposed: tuple[StationCells, Stations],
        existing: tuple[StationCells | None, Stations],
        settings: ExaminationSettings,
        progress: Progress,
    ) -> None:
        (table, proposals), (listed, register) = proposed, existing
        self._table, self._listed, run = table, listed, table.run
        self.labels = [] if listed is None else listed.labels()
        known = listed_of(listed, register)
        on_air = ~off_the_air(listed_of(table, proposals), known)
        _log_pending(table, register, on_air, self.labels)
        self.cases = read_cases(table, proposals, known, on_air)
        table.require_any()
        trials, zones = trials_of(self.cases, proposals), settings.interference.zones
        self._examiner = examiner = Examiner(
            register, trials, settings, progress.span(0, 0.2), on_air
        )
        network, self._options = examiner.network, [o for case in self.cases for o in case.options]
        self._statuses = Statuses(len(trials), reword=table.statuses.reword)
        self._take_statuses()
        note_models(run, zones, network.stations)
        uses_sea = note_interferers_models(run, zones, network.stations)
        run.use_criterion(CompatibilityCriterion.USABLE_FIELD_RISE)
        for option, finding in zip(self._options, examiner.findings(progress.span(0.2, 1))):
            option.finding = finding
        self._take_statuses()
        is_modelled = np.isnan(trials.stations.radius_km) & zones.models.uses_sea(
            trials.stations.service
        )
        radius_km = network.radius_km[examiner.place_of(0) :]
        caution_within(table, trials.stations, radius_km, self._statuses, is_modelled)
        if listed is not None:
            add_doubts(examiner, self._options, listed, self._statuses, uses_sea=uses_sea)
            log_left_out(listed)
        for case in self.cases:
            case.give_ranks()

    def _take_statuses(self) -> None:
        """From the examiner's network to the register and the trials."""
        examiner, first = self._examiner, self._examiner.place_of(0)
        estimated = tr(
            "where terrain is missing, its interference was computed with P.1546 for land paths."
        )
        for place in examiner.network.estimated:
            examiner.statuses.caution(place, estimated)
        if self._listed is not None:
            self._listed.statuses.absorb(examiner.rows, examiner.statuses.part(range(first)))
        trials = range(len(self._options))
        self._statuses.absorb(trials, examiner.statuses.part(range(first, first + len(trials))))
        self._fail_hopeless_proposals()

    def _fail_hopeless_proposals(self) -> None:
        proposal = self._examiner.trials.proposal
        for row in np.unique(proposal).tolist():
            trials = np.flatnonzero(proposal == row)
            if self._statuses.failed[trials].all():
                self._table.statuses.fail(row, self._statuses.failures[trials[0]])
        self._table.require_any()

    def add_details(self, count: int, coordination: Coordination, progress: Progress) -> None:
        """For each proposal's `count` best channels."""
        chosen = [
            t for t, option in enumerate(self._options) if option.rank and option.rank <= count
        ]
        for turn, trial in enumerate(chosen):
            option, part = (
                self._options[trial],
                progress.span(turn / len(chosen), (turn + 1) / len(chosen)),
            )
            if option.finding is not None:
                option.details = details_of(
                    self._examiner, trial, option.finding, part.span(0, 0.8)
                )
                add_parties(
                    option,
                    (self._examiner, trial),
                    coordination,
                    self.labels,
                    found := Statuses(1),
                    part.span(0.8, 1),
                )
                self._caution_on_coordination(trial, found)

    def _caution_on_coordination(self, trial: int, found: Statuses) -> None:
        if found.failed[0]:
            text = tr(
                "the countries to coordinate with are not known: {cause}", cause=found.failures[0]
            )
            self._statuses.caution(trial, text)
        for text in found.cautions.get(0, ()):
            if text not in self._statuses.cautions.get(trial, ()):
                self._statuses.caution(trial, tr("in the coordination check, {text}", text=text))

    def finish(self) -> None:
        """Give each option its status, and each proposal that of its best one; log the verdicts."""
        table, statuses, run = self._table, self._statuses, self._table.run
        for trial, option in enumerate(self._options):
            row = int(self._examiner.trials.proposal[trial])
            for text in table.statuses.cautions.get(row, ()):
                statuses.caution(trial, text)
            if option.finding is not None and not option.finding.reception.area_km2:
                statuses.caution(trial, tr("no part of its zone is free of interference."))
            option.status = statuses.text(trial)
        for trial, option in enumerate(self._options):
            if option.rank == 1:
                row = int(self._examiner.trials.proposal[trial])
                table.statuses.absorb([row], statuses.part([trial]))
        if len(self.cases) > 1:
            run.warn(
                tr(
                    "Each proposal was examined separately. To check them together, add those "
                    "that you accept to the register with proposed = 1, and run 'Interference'."
                )
            )
        for row, case in enumerate(self.cases):
            case.failure = table.statuses.failures.get(row, "")
            if case.replaces is not None and self._listed is not None:
                case.has_baseline = not self._listed.statuses.failed[case.replaces]
            run.info(headline(case, self.labels))
            for text in reasons(case, self.labels, self._examiner.settings.accepted_rise_db):
                run.info(text)

    def keep_cautions_that_bear(self) -> None:
        """Once they are logged. Those on the rest of the register are no concern of a report's."""
        if self._listed is None:
            return
        examiner, cautions = self._examiner, self._listed.statuses.cautions
        bearing = {
            row
            for trial, option in enumerate(self._options)
            if option.rank == 1 or option.details is not None
            for row in bearing_on(option, examiner.network.level_dbu[examiner.place_of(trial)])
        }
        for row in cautions.keys() - bearing:
            del cautions[row]


def limits_cautions(option: Option) -> Sequence[str]:
    """Those that belong to the station of its permissible ERP alone."""
    if option.details is None or np.ptp(option.details.limits.permissible_dbw) <= _DEEPEST_DB:
        return []
    return [tr("it needs attenuations above 40 dB, which a notice cannot hold. Lower its ERP.")]


def verdict_counts(cases: Sequence[Case]) -> dict[str, int]:
    verdicts = [case.ranked[0].is_accepted for case in cases if not case.failure]
    return {"ACCEPTED": verdicts.count(True), "REFUSED": verdicts.count(False)}

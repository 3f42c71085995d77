"""The check of a frequency plan as it was given."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

import numpy as np

from ..engine.channels.check import Violation, violations
from ..engine.channels.requests import Plan
from ..engine.errors import RadioZonesError
from ..engine.field.settings import PredictionSettings
from ..engine.i18n import tr
from ..engine.interference.statistics import COMPATIBLE_RHO
from ..engine.progress import Progress
from . import summed_check
from .channel_network import Network
from .requests import ChannelRequirement
from .station_cells import StationCells

MAX_VIOLATIONS = 1_000_000
VIOLATION_NUMBERS = ("chan_a", "chan_b", "needed", "existing")
VIOLATION_FREQUENCIES = ("freq_a_mhz", "freq_b_mhz")


def require_channels(table: StationCells, requirements: Sequence[ChannelRequirement]) -> None:
    if not any(requirement.kept for requirement in requirements):
        table.log_statuses()
        raise table.error(
            tr(
                "no station has a channel on the channel raster. Fill in the column channel, or "
                "choose another channel raster."
            )
        )


def audit(
    network: Network[StationCells], zones: PredictionSettings | None, progress: Progress
) -> list[Violation]:
    """Pair by pair; and under the summed interference, if the run asks for that."""
    requests, run = network.requests, network.tables[0].run
    plan = Plan(requests.kept, 0 * requests.kept)
    each = violations(requests, network.constraints, plan, progress.span(0, 0.25))
    if len(found := list(islice(each, MAX_VIOLATIONS + 1))) > MAX_VIOLATIONS:
        raise RadioZonesError(
            tr(
                "There are more than {limit} violations. Select fewer stations.",
                limit=MAX_VIOLATIONS,
            )
        )
    if checked := summed_check.check_plan(run, zones, network, plan, progress.span(0.25, 1)):
        found += [
            Violation(request, int(worst), "summed")
            for request, (rho, worst) in enumerate(zip(*checked))
            if rho < COMPATIBLE_RHO
        ]
    return found


def _faulty_rows(network: Network[StationCells]) -> Iterator[tuple[int, str]]:
    """Those that contradict themselves, or could not be checked; with the kind of violation."""
    table = network.tables[0]
    for row, requirement in enumerate(network.requirements):
        is_on_air = requirement.kept or not np.isnan(network.stations.freq_mhz[row])
        is_unchecked = table.statuses.failed[row] and is_on_air
        if (is_unchecked or requirement.mismatch) and not requirement.is_foreign:
            table.statuses.caution(row, requirement.mismatch or table.statuses.failures[row])
            yield row, "unchecked" if is_unchecked else "mismatch"


def violation_rows(
    network: Network[StationCells], found: Sequence[Violation]
) -> Iterator[tuple[Any, ...]]:
    """Two rows, the kind, the VIOLATION_NUMBERS, the criterion and the VIOLATION_FREQUENCIES.

    Then the same for each faulty row.
    """
    rows, channel = network.rows.tolist(), network.requests.kept.tolist()
    requirements, criteria = network.requirements, network.tables[0].run.criteria
    freq_mhz: dict[int | None, float] = {}
    if (raster := network.raster) is not None:
        freq_mhz.update(zip(raster.channels.tolist(), raster.freq_mhz.tolist()))
    for a, b, kind, needed in found:
        is_old = requirements[rows[a]].is_fixed and requirements[rows[b]].is_fixed
        criterion = criteria[-1 if kind == "summed" else 0]
        numbers = channel[a], channel[b], needed, int(is_old)
        yield rows[a], rows[b], kind, *numbers, criterion, *map(freq_mhz.get, numbers[:2])
    for row, fault in _faulty_rows(network):
        kept = (*requirements[row].kept, None)[0]
        is_fixed = int(requirements[row].is_fixed)
        yield row, row, fault, kept, None, None, is_fixed, None, freq_mhz.get(kept), None

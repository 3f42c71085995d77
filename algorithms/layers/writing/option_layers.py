"""The channels found for new requests, as a table."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any, Optional

from ...engine.channels.blockers import Option
from ...engine.channels.raster import channel_name
from ...engine.channels.summed import Trial
from ...engine.i18n import tr
from ...engine.interference.statistics import COMPATIBLE_RHO
from ...engine.progress import Progress
from ...engine.statuses import ok_with
from ...runs.channel_network import Network, why_unmet
from ...runs.interferer_doubts import unchecked_caution
from ..reading.station_table import StationTable
from . import fields
from .channel_layers import tuning_fields
from .outputs import Outputs

# By request and channel; None where the summed interference was not asked about.
Trials = Optional[Mapping[tuple[int, int], Trial]]


def _summed(
    network: Network[StationTable], option: Option, trials: Trials
) -> tuple[list[Any], list[str]]:
    """The cells on the summed interference, and its cautions."""
    if trials is None or not option.rank:
        return [None] * 5, []
    if (trial := trials.get((option.row, option.channel))) is None:
        return [None] * 5, [unchecked_caution()]
    cautions = []
    if trial.harmed:
        text = tr(
            "this channel is free, but under the summed interference it raises the usable field "
            "strength of {names} by up to {rise:.2f} dB. Choose a channel that passes with summed "
            "interference, or lower the power.",
            names=network.named(trial.harmed),
            rise=math.ceil(100 * trial.rise_db) / 100,
        )
        cautions.append(text)
    if trial.rho < COMPATIBLE_RHO:
        text = tr(
            "this channel is free, but under the summed interference the new station's coverage "
            "probability is {rho:.2f}, where 0.5 is required. Choose a channel that passes with "
            "summed interference.",
            rho=math.floor(100 * trial.rho) / 100,
        )
        cautions.append(text)
    numbers = fields.rounded([trial.rho, trial.rise_db], 3)
    harmed = network.ids_of(trial.harmed), network.names_of(trial.harmed)
    return [int(trial.passes), *numbers, *harmed], cautions


def _margins(network: Network[StationTable], option: Option) -> tuple[float | None, list[Any]]:
    """The least margin; then the station that sets it, and the co-channel margin."""
    if (margin := option.margin) is None or math.isnan(margin.least_db):
        return None, [None, None]
    co_channel_db, least_db = (
        round(db, 2) if math.isfinite(db) else None
        for db in (margin.co_channel_db, margin.least_db)
    )
    if margin.least_db == math.inf:
        return None, [tr("no limit: no station within 1,000 km is near in frequency"), None]
    return least_db, [network.names_of([margin.limiting]), co_channel_db]


def _log(network: Network[StationTable], options: Sequence[Option], trials: Trials) -> None:
    run, name = network.tables[0].run, network.named([options[0].row])

    def channel(option: Option) -> str:
        return channel_name(network.raster, option.channel, stands_alone=True)

    if not options[0].rank:
        blocked = {option.channel: set(option.blockers) for option in options}
        run.warn(f"{name}: {why_unmet(network, blocked)}")
        return
    run.info(tr("{name}: the first choice is {channel}.", name=name, channel=channel(options[0])))
    tried = (
        [(option, trials.get((option.row, option.channel))) for option in options] if trials else []
    )
    if not tried or tried[0][1] is None or tried[0][1].passes:
        return
    passing = next((option for option, trial in tried if trial and trial.passes), None)
    if passing is None:
        run.warn(
            tr(
                "{name}: every free channel that was tried fails under the summed interference.",
                name=name,
            )
        )
    else:
        text = tr(
            "{name}: the first choice fails under the summed interference. The first to pass is "
            "{channel}.",
            name=name,
            channel=channel(passing),
        )
        run.warn(text)


def write_options(
    outputs: Outputs,
    network: Network[StationTable],
    found: Sequence[Sequence[Option]],
    trials: Trials,
    progress: Progress,
) -> int:
    """A row per request and channel. Returns how many requests have a free one."""
    layout = [
        *map(fields.text, ("id", "name")),
        *map(fields.integer, ("programme", "free", "rank")),
        *tuning_fields(network),
        fields.number("spare_db", 2),
        *map(fields.text, ("blockers", "blocked_by")),
        fields.text("limited_by"),
        fields.number("cochan_db", 2),
        fields.integer("summed_ok"),
        *(fields.number(name, 3) for name in ("rho", "rise_db")),
        *map(fields.text, ("harmed", "harm_names", "criterion", "status")),
    ]
    sink, met = outputs.table("OUTPUT", fields.collect(layout)), 0
    places = [(table.statuses, row) for table in network.tables for row in range(len(table))]
    criteria = network.tables[0].run.criteria
    for options in filter(None, progress.each(found, len(found))):
        request = options[0].row
        row, met = network.rows[request], met + (options[0].rank > 0)
        names = [network.ids[row], network.names[row], int(network.requests.programme[request])]
        statuses, at = places[row]
        for option in options:
            spare_db, least = _margins(network, option)
            tuned = [int(option.rank > 0), option.rank or None, *network.tuning(option.channel)]
            cells, cautions = _summed(network, option, trials)
            criterion = criteria[0] if cells[0] is None else "; ".join(criteria)
            status = ok_with([*statuses.cautions.get(at, ()), *cautions])
            blockers = network.ids_of(option.blockers), network.names_of(option.blockers)
            sink.add(None, [*names, *tuned, spare_db, *blockers, *least, *cells, criterion, status])
        _log(network, options, trials)
    for row, (statuses, at) in enumerate(places):
        if statuses.failed[at] and not network.requirements[row].kept:
            empty = [None] * (len(layout) - 3)
            sink.add(None, [network.ids[row], network.names[row], *empty, statuses.text(at)])
    return met

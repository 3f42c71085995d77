from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...engine.i18n import tr
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import channel_parameters, parameters, station_parameters
from ..dialog.parameters import Parameter

if TYPE_CHECKING:
    from ...layers.writing.outputs import Outputs


class ChannelConstraints(Algorithm):
    ID = "channelconstraints"
    GROUP = "channels"
    INPUTS = ("INPUT", "CHANNELS", "RASTER", "BASIS", "TOLERANCE", "DEM", "MODEL")
    NEEDS = ("scipy",)

    def displayName(self) -> str:
        return tr("Channel constraints")

    def tags(self) -> list[str]:
        return tr("graph,compatibility,loss of coverage,adjacent,image,oscillator,co-site").split(
            ","
        )

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Finds the pairs of stations that need a channel separation, and draws a line for "
                "each."
            ),
            tr(
                "A line holds either the minimum channel separation (min_sep), or a forbidden "
                "pair of channels (chan_a and chan_b). The column pairs says how many consecutive "
                "pairs are forbidden, counting upwards from that one."
            ),
            tr(
                "You can edit, add or delete lines, and then give the layer to 'Assign channels'. "
                "The constraints are valid only for the bands of the available channels. Compute "
                "them again if the stations change."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {"ROWS": tr("Constraints"), **super().numbers()}

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(
            tr("Each station needs a service, a power and an antenna height.")
        )
        yield from channel_parameters.band()
        yield from channel_parameters.propagation()
        yield from channel_parameters.details(with_table=False)
        yield parameters.output(
            "OUTPUT",
            tr("Constraints"),
            tr(
                "A line for each constraint. It gives the share of the zone's radius that "
                "would be lost if both stations used the same channel."
            ),
            parameters.LINES,
        )

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        import numpy as np

        from ...engine.channels.constraints import NONE
        from ...layers.writing.constraint_layers import write_constraints
        from ...runs.requests import Keeps
        from .network import Reader

        reader = Reader(run, {"INPUT": Keeps.FIXED}, needs_lists=False)
        network = reader.network(run.progress(0.2, 0.5))
        found, requests, (table,) = network.constraints, network.requests, network.tables
        row, request = np.full((2, len(table)), NONE)
        row[requests.station], request[requests.station] = network.rows, np.arange(len(requests))
        is_single = np.bincount(requests.station, minlength=len(table)) == 1
        sfn = (requests.network * (len(requests) + 5000) + requests.programme)[request]
        # One transmitter needs no rule with itself, nor with the rest of its SFN.
        is_one = (found.a == found.b) | (
            (sfn[found.a] == sfn[found.b]) & (requests.network[request[found.a]] != NONE)
        )
        kept = np.flatnonzero(~(is_one & is_single[found.a] & is_single[found.b]))
        a, b, influence = found.a[kept], found.b[kept], np.full(len(kept), np.nan)
        if reader.conflicts is not None:
            influence = reader.conflicts.influence(a, b, run.progress(0.5, 0.75))
        found = replace(found, a=row[a], b=row[b], relation=found.relation[kept])
        if len(set(table.ids)) < len(table):
            # A table names ids, so the programmes of one site share their lines.
            first = {name: at for at, name in reversed(list(enumerate(table.ids)))}
            found, gone = found.merged(np.array([first[name] for name in table.ids]))
            each, influence = influence, np.full(len(found), np.nan)
            np.fmax.at(influence, gone, each)
        offsets = reader.conflicts.offsets if reader.conflicts else None
        count = write_constraints(
            outputs, table, network.stations, (found, influence), offsets, run.progress(0.75, 1)
        )
        run.info(
            tr("Pairs of stations: {pairs}. Constraints: {rows}.", pairs=len(found), rows=count)
        )
        return {"ROWS": count, **table.summary()}

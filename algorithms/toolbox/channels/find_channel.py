from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...engine.i18n import tr
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import channel_parameters, parameters, plan_parameters
from ..dialog.parameters import Parameter

if TYPE_CHECKING:
    from ...layers.writing.outputs import Outputs

MAX_ROWS = 1_000_000


class FindChannel(Algorithm):
    ID = "findchannel"
    GROUP = "channels"
    INPUTS = (
        *("INPUT", "REQUESTS", "CHANNELS", "RASTER", "RANKING"),
        *("TOLERANCE", "CONSTRAINTS", "DEM", "MODEL"),
    )
    NEEDS = ("scipy",)

    def displayName(self) -> str:
        return tr("Find a channel")

    def tags(self) -> list[str]:
        return tr("free frequency,application,new station,FIFO,vacant channel").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr("Ranks the free channels for each new station, and names who blocks the others."),
            tr(
                "Every station with a channel or a frequency stays as it is. Requests are served "
                "in the order of their rows, and each finds the earlier ones on their first "
                "choice."
            ),
            tr(
                "A channel is free if it meets the pairwise margin against every station. "
                "summed_ok is 0 where, under the summed interference, it would harm a station or "
                "leave the new one a coverage probability below 0.5."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "ASSIGNED": tr("Requests with a free channel"),
            "UNMET": tr("Requests not met"),
            **super().numbers(),
        }

    def declare(self) -> Iterator[Parameter]:
        yield channel_parameters.stations(tr("Those with no channel or frequency are requests."))
        yield parameters.layer(
            "REQUESTS",
            tr("New stations"),
            tr("More requests, in the fields of a station layer. Their own channels are ignored."),
            parameters.POINTS,
            parameters.TABLE,
            optional=True,
        )
        yield channel_parameters.constraints()
        yield from channel_parameters.band()
        yield parameters.choice(
            "RANKING",
            tr("First choice"),
            tr(
                "Rings leave the most spectrum for later requests; "
                "room gives this one the best zone."
            ),
            [
                tr("Coordination rings: the nearest user that is compatible"),
                tr("The most room"),
                tr("The lowest"),
            ],
        )
        yield from channel_parameters.propagation()
        yield channel_parameters.summed_check(
            tr(
                "Each free channel is tried as 'Interference' tries a proposed station: up to 500 "
                "of them, the best ranks first, or 10 with a model that follows the terrain."
            ),
            default=True,
        )
        yield from [
            parameters.optional(plan_parameters.accepted_rise()),
            *channel_parameters.details(),
        ]
        yield parameters.output(
            "OUTPUT",
            tr("Channels"),
            tr(
                "A row for each request and channel, with free, rank and summed_ok. A free one "
                "has its least margin in spare_db, against the station in limited_by. The others "
                "name the stations in their way in blocked_by."
            ),
            parameters.TABLE,
        )

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        import numpy as np

        from ...engine.channels.blockers import Ranking, in_order_of_arrival
        from ...engine.errors import RadioZonesError
        from ...layers.writing.option_layers import write_options
        from ...runs import summed_check
        from ...runs.requests import Keeps
        from .network import Reader

        keeps = {"INPUT": Keeps.EVERYONE} | (
            {} if run.raw("REQUESTS") is None else {"REQUESTS": Keeps.NOBODY}
        )
        reader = Reader(run, keeps)
        rows = sum(
            (asked.wanted - len(asked.kept)) * len(asked.allowed or ())
            for asked in reader.requirements
        )
        if not rows:
            raise RadioZonesError(
                tr(
                    "There is no request. "
                    "Give new stations, or leave a station's channel and freq_mhz empty."
                )
            )
        if rows > MAX_ROWS:
            text = tr(
                "That would be {count} rows, and the limit is {limit}. Use 'Assign channels'.",
                count=rows,
                limit=MAX_ROWS,
            )
            raise RadioZonesError(text)
        network = reader.network(run.progress(0.2, 0.5), only_open=True)
        summaries, requests = [table.summary() for table in network.tables], network.requests
        is_open = np.isin(np.arange(len(network.requirements)), requests.station[requests.kept < 0])
        given = network.constraints
        for row in np.flatnonzero(is_open[given.a] & is_open[given.b]).tolist():
            if given.rule(row).exact_sep >= 0:
                text = tr(
                    "Requests at an exact separation must be met together. Use 'Assign channels'."
                )
                raise RadioZonesError(text)
        ranking, progress = Ranking(run.choice("RANKING")), run.progress(0.5, 0.6)
        if reader.conflicts is None:
            run.info(tr("No margins are given: they need constraints from the model."))
        found = list(
            in_order_of_arrival(
                requests, given, ranking, network.nearness, progress, reader.conflicts
            )
        )
        trials = summed_check.check_free_channels(
            run, reader.zones, network, found, run.progress(0.6, 0.95)
        )
        met = write_options(outputs, network, found, trials, run.progress(0.95, 1))
        counts = {name: sum(summary[name] for summary in summaries) for name in summaries[0]}
        return {"ASSIGNED": met, "UNMET": int((requests.kept < 0).sum()) - met, **counts}

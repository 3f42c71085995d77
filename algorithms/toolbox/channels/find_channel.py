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
            tr(
                "Ranks the free channels for each new station, and names the stations that block "
                "the other channels."
            ),
            tr(
                "Stations that have a channel or a frequency are not changed. Requests are "
                "processed in the order of their rows. Each request assumes that the earlier ones "
                "use their best channels."
            ),
            tr(
                "A channel is free if it is compatible with each other station, taken one at "
                "a time. The column summed_ok is 0 if, with the summed interference, the new "
                "station would cause unacceptable interference to another one or have a "
                "coverage probability below 0.5."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "ASSIGNED": tr("Requests with a free channel"),
            "UNMET": tr("Requests not met"),
            **super().numbers(),
        }

    def declare(self) -> Iterator[Parameter]:
        yield channel_parameters.stations(
            tr("A station with no channel and no frequency is treated as a request.")
        )
        yield parameters.layer(
            "REQUESTS",
            tr("New stations"),
            tr(
                "Further requests, with the same columns as a station layer. Their channels are "
                "ignored."
            ),
            parameters.POINTS,
            parameters.TABLE,
            optional=True,
        )
        yield channel_parameters.constraints()
        yield from channel_parameters.band()
        yield parameters.choice(
            "RANKING",
            tr("Ranking of the free channels"),
            tr(
                "Coordination rings leave the most spectrum for later requests. The highest "
                "margin gives the new station the best coverage."
            ),
            [
                tr("Coordination rings: shortest compatible reuse distance"),
                tr("Highest margin"),
                tr("Lowest channel"),
            ],
        )
        yield from channel_parameters.propagation()
        yield channel_parameters.summed_check(
            tr(
                "Tests each free channel as 'Interference' tests a proposed station. Up to 500 "
                "channels are tested, the best first, or up to 10 with a model that uses terrain "
                "profiles."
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
                "A row for each request and channel, with its rank. A free channel has its "
                "smallest margin (spare_db) and the station that sets it (limited_by). For other "
                "channels, blocked_by names the blocking stations."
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
                "The result would have {count} rows, and the limit is {limit}. Use 'Assign "
                "channels'.",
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
                    "Requests that need an exact channel separation must be assigned together. "
                    "Use 'Assign channels'."
                )
                raise RadioZonesError(text)
        ranking, progress = Ranking(run.choice("RANKING")), run.progress(0.5, 0.6)
        if reader.conflicts is None:
            run.info(
                tr(
                    "The result has no margins, because they need constraints computed with a "
                    "propagation model."
                )
            )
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

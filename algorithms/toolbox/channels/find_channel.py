from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...engine.i18n import tr
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import channel_parameters, parameters
from ..dialog.parameters import Parameter, advanced

if TYPE_CHECKING:
    from ...layers.writing.outputs import Outputs

MAX_ROWS = 1_000_000


class FindChannel(Algorithm):
    ID = "findchannel"
    GROUP = "channels"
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
        yield from advanced(channel_parameters.details())
        yield parameters.output(
            "OUTPUT",
            tr("Channels"),
            tr("A row for each request and channel, with free, rank, spare_db and blockers."),
            parameters.TABLE,
        )

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        import numpy as np

        from ...engine.channels.blockers import Ranking, in_order_of_arrival
        from ...engine.errors import RadioZonesError
        from ...layers.reading.requests import Keeps
        from ...layers.writing.channel_layers import write_options
        from .network import Reader

        keeps = {"INPUT": Keeps.EVERYONE} | (
            {} if run.raw("REQUESTS") is None else {"REQUESTS": Keeps.NOBODY}
        )
        reader = Reader(run, keeps)
        rows = sum((own.wanted - len(own.kept)) * len(own.allowed or ()) for own in reader.wishes)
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
        network = reader.network(run.progress(0.2, 0.7), only_open=True)
        summaries, requests = [table.summary() for table in network.tables], network.requests
        is_open = np.isin(np.arange(len(network.wishes)), requests.station[requests.kept < 0])
        given = network.constraints
        for row in np.flatnonzero(is_open[given.a] & is_open[given.b]).tolist():
            if given.rule(row).exact_sep >= 0:
                text = tr(
                    "Requests at an exact separation must be met together. Use 'Assign channels'."
                )
                raise RadioZonesError(text)
        ranking, progress = Ranking(run.choice("RANKING")), run.progress(0.7, 1)
        found = in_order_of_arrival(
            requests, network.constraints, ranking, network.nearness, progress
        )
        met = write_options(outputs, network, found)
        counts = {name: sum(own[name] for own in summaries) for name in summaries[0]}
        return {"ASSIGNED": met, "UNMET": int((requests.kept < 0).sum()) - met, **counts}

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...engine.i18n import tr
from ...layers.run import LISTED_IN_LOG, Run
from ..base import Algorithm
from ..dialog import channel_parameters, parameters, plan_parameters
from ..dialog.parameters import Parameter

if TYPE_CHECKING:
    from ...layers.writing.outputs import Outputs


class AssignChannels(Algorithm):
    ID = "assignchannels"
    GROUP = "channels"
    INPUTS = (
        *("INPUT", "CHANNELS", "RASTER", "OBJECTIVE", "TOLERANCE"),
        *("CONSTRAINTS", "DEM", "MODEL", "TIME_LIMIT_S"),
    )
    RARE = ("PROTECTION_DB",)
    NEEDS = ("scipy",)

    def displayName(self) -> str:
        return tr("Assign channels")

    def tags(self) -> list[str]:
        return tr("frequency plan,assignment,colouring,span,repacking,SFN,offset").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Gives each station the channels that it asks for, so that no constraint is broken."
            ),
            tr(
                "A station asks for as many as its demand says, from its own list in channels. "
                "One with fixed = 1 keeps its channel or freq_mhz. "
                "Stations with the same sfn share one."
            ),
            tr(
                "The output has a row for each request. One that is not met names the stations in "
                "its way. Constraints are between two stations: "
                "their sum is checked only if you ask."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "ASSIGNED": tr("Rows with a channel, the existing ones included"),
            "UNMET": tr("Requests not met"),
            "SPAN": tr("Highest less lowest channel"),
            "ORDER": tr("Channels used"),
            "BOUND": tr("What no plan can beat"),
            **super().numbers(),
        }

    def declare(self) -> Iterator[Parameter]:
        yield channel_parameters.stations(tr("With a table of constraints, they need only an id."))
        yield channel_parameters.constraints()
        yield from channel_parameters.band()
        yield parameters.choice(
            "OBJECTIVE",
            tr("Objective"),
            tr("Meeting the requests always comes first."),
            [tr("Most requests met"), tr("Least span"), tr("Fewest channels")],
        )
        yield parameters.choice(
            "METHOD",
            tr("Method"),
            tr("The best one starts from the results of all the others, and searches on."),
            [
                tr("Best"),
                tr("Order of arrival"),
                tr("Fewest options"),
                tr("Fewest options, then degree"),
                tr("Largest degree"),
                tr("Channel by channel"),
            ],
        )
        yield parameters.flag(
            "LAYERED",
            tr("Programme by programme"),
            tr("No first programme then goes without for the sake of a second, and so on."),
        )
        yield from channel_parameters.propagation()
        yield channel_parameters.summed_check(
            tr(
                "The plan then has rho, the coverage probability as 'Interference' gives it, and a "
                "caution where that is below 0.5. The search itself stays pairwise."
            )
        )
        yield plan_parameters.time_limit()
        yield from [*self._details(), *channel_parameters.details()]
        yield parameters.output(
            "OUTPUT",
            tr("Frequency plan"),
            tr("With programme, channel and freq_mhz. blocked_by names the stations in the way."),
            parameters.POINTS,
        )
        yield parameters.report(tr("Report"), tr("The requests met, the spectrum used, and Q."))

    @staticmethod
    def _details() -> Iterator[Parameter]:
        yield parameters.choice(
            "PICK",
            tr("Choice among free channels"),
            tr("For the methods other than the best. Rings take the one whose user is nearest."),
            [
                tr("Rings for the most requests by the model, else the lowest"),
                tr("The lowest"),
                tr("Coordination rings"),
            ],
        )
        yield parameters.flag(
            "CHOOSE_OFFSET",
            tr("Choose line offsets"),
            tr("For analogue stations that keep no channel: their own, or 8 twelfths either way."),
        )
        yield parameters.flag(
            "CHOOSE_POL",
            tr("Choose polarisations"),
            tr("H or V, for stations that keep no channel and are not of mixed polarisation."),
        )
        yield plan_parameters.seed()

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        import numpy as np

        from ...engine.channels import quality
        from ...engine.channels.goal import Objective
        from ...engine.channels.report import PlanReport, verdict
        from ...layers.writing.channel_layers import write_plan
        from ...runs import summed_check
        from ...runs.channel_plan import assign
        from ...runs.requests import Keeps
        from .network import Reader

        reader = Reader(run, {"INPUT": Keeps.FIXED})
        network, found, rho = assign(reader, run.progress(0, 1))
        plan, requests, quiet = found.plan, network.requests, run.progress(0, 1).quiet()
        counts, objective = network.tables[0].summary(), Objective(run.choice("OBJECTIVE"))
        unmet = write_plan(outputs, network, plan, run.progress(0.88, 0.92), rho)
        run.info(verdict(found, objective, len(unmet)))
        if outputs.wants("REPORT"):
            q = np.full(len(requests), np.nan)
            tuned = summed_check.tuned_stations(network, plan)
            if reader.zones is not None and tuned is not None:
                q = quality.plan_q(tuned, reader.zones, plan_parameters.emc_settings(run), quiet)
            labels = [network.names[row] or network.ids[row] for row in network.rows]
            report = PlanReport(
                requests, found, objective, network.raster, q, unmet, run.warnings, labels
            )
            outputs.report(report.page())
        for name, why in unmet[:LISTED_IN_LOG]:
            run.warn(f"{name}: {why}")
        if unmet:
            run.warn(
                tr(
                    "Requests not met: {count}. See the fields status and blocked_by.",
                    count=len(unmet),
                )
            )
        numbers = {
            "ASSIGNED": plan.assigned,
            "UNMET": len(unmet),
            "SPAN": plan.span,
            "ORDER": plan.order,
        }
        return {**numbers, "BOUND": found.bound, **counts}

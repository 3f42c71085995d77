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
            tr("Assigns channels to the stations so that all constraints between them are met."),
            tr(
                "The column demand says how many channels a station requests, and the column "
                "channels lists those that it may use. A station with fixed = 1 keeps its channel "
                "or frequency. Stations of one single-frequency network (the same sfn) get the "
                "same channel."
            ),
            tr(
                "The plan has a row for each request. If a request is not met, its row names the "
                "stations that block it. Each constraint concerns two stations. The summed "
                "interference of all stations is checked only if you turn on that advanced "
                "parameter."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "ASSIGNED": tr("Rows with a channel, including existing assignments"),
            "UNMET": tr("Requests not met"),
            "SPAN": tr("Span between the lowest and the highest channel"),
            "ORDER": tr("Channels used"),
            "BOUND": tr("Theoretical bound for the objective"),
            **super().numbers(),
        }

    def declare(self) -> Iterator[Parameter]:
        yield channel_parameters.stations(
            tr("If a table of constraints is given, the stations need only an id.")
        )
        yield channel_parameters.constraints()
        yield from channel_parameters.band()
        yield parameters.choice(
            "OBJECTIVE",
            tr("Objective"),
            tr("With every objective, the first aim is to meet as many requests as possible."),
            [tr("Most requests met"), tr("Smallest span of channels"), tr("Fewest channels")],
        )
        yield parameters.choice(
            "METHOD",
            tr("Method"),
            tr("'Best' starts from the results of all the other methods and improves them."),
            [
                tr("Best"),
                tr("In the order of the requests"),
                tr("Fewest free channels first"),
                tr("Fewest free channels, then most constraints"),
                tr("Most constraints first"),
                tr("Channel by channel"),
            ],
        )
        yield parameters.flag(
            "LAYERED",
            tr("Programme by programme"),
            tr(
                "First programmes are assigned before second ones, and so on. A later programme "
                "never takes a channel that an earlier one needs."
            ),
        )
        yield from channel_parameters.propagation()
        yield channel_parameters.summed_check(
            tr(
                "Adds the coverage probability (ρ) to the plan, as 'Interference' computes it, "
                "with a caution where it is below 0.5. The search itself still considers only "
                "pairs of stations."
            )
        )
        yield plan_parameters.time_limit()
        yield from [*self._details(), *channel_parameters.details()]
        yield parameters.output(
            "OUTPUT",
            tr("Frequency plan"),
            tr(
                "A row for each request, with its programme, channel and frequency. The column "
                "blocked_by names the stations that block a request."
            ),
            parameters.POINTS,
        )
        yield parameters.report(
            tr("Report"),
            tr(
                "The requests that were met, the spectrum used, and the interference-free share "
                "of the zones (Q)."
            ),
        )

    @staticmethod
    def _details() -> Iterator[Parameter]:
        yield parameters.choice(
            "PICK",
            tr("Choice among free channels"),
            tr(
                "Not used by the method 'Best'. 'Coordination rings' takes the free channel that "
                "is already in use at the shortest distance. 'Automatic' does so if the objective "
                "is 'Most requests met' and the constraints come from a propagation model. "
                "Otherwise it takes the lowest channel."
            ),
            [
                tr("Automatic"),
                tr("Lowest channel"),
                tr("Coordination rings"),
            ],
        )
        yield parameters.flag(
            "CHOOSE_OFFSET",
            tr("Choose line offsets"),
            tr(
                "For analogue stations whose channel is not fixed. Each keeps its own offset, or "
                "gets +8 or -8 twelfths of the line frequency."
            ),
        )
        yield parameters.flag(
            "CHOOSE_POL",
            tr("Choose polarisations"),
            tr(
                "Chooses horizontal or vertical polarisation for stations whose channel is not "
                "fixed. Mixed polarisation is kept."
            ),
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
                    "Requests not met: {count}. See the columns status and blocked_by.",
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

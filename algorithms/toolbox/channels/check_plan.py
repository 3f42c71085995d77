from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...engine.i18n import tr
from ...layers.run import LISTED_IN_LOG, Run
from ..base import Algorithm
from ..dialog import channel_parameters, parameters
from ..dialog.parameters import Parameter

if TYPE_CHECKING:
    from ...layers.writing.outputs import Outputs


class CheckPlan(Algorithm):
    ID = "checkplan"
    GROUP = "channels"
    INPUTS = (
        *("INPUT", "CHANNELS", "RASTER", "TOLERANCE"),
        *("CONSTRAINTS", "SUMMED_CHECK", "DEM", "MODEL"),
    )
    NEEDS = ("scipy",)

    def displayName(self) -> str:
        return tr("Check a frequency plan")

    def tags(self) -> list[str]:
        return tr("verify,violation,conflict,audit,channels").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr("Lists all pairs of assignments in a frequency plan that violate a constraint."),
            tr(
                "Each station needs a channel or a frequency. The algorithm also checks that each "
                "channel is allowed for its station, and that each single-frequency network has "
                "one channel. The check is independent of the search in 'Assign channels'."
            ),
            tr(
                "Give the constraints or the settings that the plan must meet. The plan passes if "
                "the result is empty. Each constraint concerns two stations, so check the summed "
                "interference too."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "VIOLATIONS": tr("Violations"),
            "UNMET": tr("Requests with no channel"),
            **super().numbers(),
        }

    def declare(self) -> Iterator[Parameter]:
        yield channel_parameters.stations(tr("Each station needs a channel or a frequency."))
        yield channel_parameters.constraints()
        yield from channel_parameters.band()
        yield from channel_parameters.propagation()
        yield channel_parameters.summed_check(
            tr(
                "Computes each station's coverage probability (ρ) as 'Interference' does. A value "
                "below 0.5 is listed as a violation of the kind 'summed'."
            )
        )
        yield from channel_parameters.details()
        yield parameters.output(
            "OUTPUT",
            tr("Violations"),
            tr(
                "A line for each violation, with its kind. The column existing is 1 if both "
                "stations are fixed."
            ),
            parameters.LINES,
        )

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from ...engine.channels.requests import Plan
        from ...layers.writing.channel_layers import write_violations
        from ...runs.plan_audit import audit, require_channels
        from ...runs.requests import Keeps
        from .network import Reader

        reader = Reader(run, {"INPUT": Keeps.EVERYONE}, needs_lists=False, is_audit=True)
        require_channels(reader.tables[0], reader.requirements)
        network = reader.network(run.progress(0.2, 0.7))
        requests = network.requests
        plan = Plan(requests.kept, 0 * requests.kept)
        found = audit(network, reader.zones, run.progress(0.7, 0.9))
        count = write_violations(outputs, network, found, run.progress(0.9, 1))
        counts, unmet = network.tables[0].summary(), len(requests) - plan.assigned
        for violation in found[:LISTED_IN_LOG]:
            run.warn(
                f"{network.named(violation[:2])}: "
                f"{plan.channel[violation.a]} / {plan.channel[violation.b]}, {violation.kind}"
            )
        text = tr(
            "Violations: {count}. Requests with no channel: {unmet}.", count=count, unmet=unmet
        )
        (run.warn if count else run.info)(text)
        return {"VIOLATIONS": count, "UNMET": unmet, **counts}

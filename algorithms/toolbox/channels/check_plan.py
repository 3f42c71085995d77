from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import TYPE_CHECKING, Any

from ...engine.i18n import tr
from ...layers.run import LISTED_IN_LOG, Run
from ..base import Algorithm
from ..dialog import channel_parameters, parameters
from ..dialog.parameters import Parameter, advanced

if TYPE_CHECKING:
    from ...layers.writing.outputs import Outputs

MAX_VIOLATIONS = 1_000_000


class CheckPlan(Algorithm):
    ID = "checkplan"
    GROUP = "channels"
    NEEDS = ("scipy",)

    def displayName(self) -> str:
        return tr("Check a frequency plan")

    def tags(self) -> list[str]:
        return tr("verify,violation,conflict,audit,channels").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr("Lists every two channels of a plan that break a constraint."),
            tr(
                "It takes each station's channel, or else its freq_mhz. It also checks the lists "
                "of allowed channels, and that an SFN has one channel. It shares no code with the "
                "search."
            ),
            tr(
                "Give the constraints, or the settings, that the plan is meant to meet. "
                "Constraints "
                "are between two stations, so a plan can meet them and fail under their sum."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "VIOLATIONS": tr("Violations"),
            "UNMET": tr("Requests with no channel"),
            **super().numbers(),
        }

    def declare(self) -> Iterator[Parameter]:
        yield channel_parameters.stations(tr("With a channel or a frequency."))
        yield channel_parameters.constraints()
        yield from channel_parameters.band()
        yield from channel_parameters.propagation()
        yield channel_parameters.summed_check(
            tr(
                "A station whose coverage probability is below 0.5, as 'Interference' gives it, is "
                "then a violation of the kind summed."
            )
        )
        yield from advanced(channel_parameters.details())
        yield parameters.output(
            "OUTPUT",
            tr("Violations"),
            tr("A line for each, with its kind. existing is 1 if both stations are fixed."),
            parameters.LINES,
        )

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from ...engine.channels.check import Violation, violations
        from ...engine.channels.requests import Plan
        from ...engine.errors import RadioZonesError
        from ...engine.interference.statistics import COMPATIBLE_RHO
        from ...engine.runs import summed_check
        from ...engine.runs.requests import Keeps
        from ...layers.writing.channel_layers import write_violations
        from .network import Reader

        reader = Reader(run, {"INPUT": Keeps.EVERYONE}, needs_lists=False, is_audit=True)
        if not any(requirement.kept for requirement in reader.requirements):
            reader.tables[0].summary()
            raise reader.tables[0].error(
                tr("no station has a channel of the raster. Fill in channel, or check the raster.")
            )
        network = reader.network(run.progress(0.2, 0.7))
        requests = network.requests
        plan = Plan(requests.kept, 0 * requests.kept)
        each = violations(requests, network.constraints, plan, run.progress(0.7, 0.75))
        if len(found := list(islice(each, MAX_VIOLATIONS + 1))) > MAX_VIOLATIONS:
            raise RadioZonesError(
                tr(
                    "There are more than {limit} violations. Select fewer stations.",
                    limit=MAX_VIOLATIONS,
                )
            )
        if checked := summed_check.check_plan(
            run, reader.zones, network, plan, run.progress(0.75, 0.9)
        ):
            found += [
                Violation(request, int(worst), "summed")
                for request, (rho, worst) in enumerate(zip(*checked))
                if rho < COMPATIBLE_RHO
            ]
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

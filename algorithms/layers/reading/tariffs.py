"""The tariff that a run's parameters choose."""

from __future__ import annotations

from pathlib import Path

from ...engine.errors import RadioZonesError
from ...engine.fees.tariff_examples import example_tariffs
from ...engine.fees.tariff_file import OTHER_SERVICES, Schedule, read_schedule
from ...engine.formats.numbers import quoted
from ...engine.i18n import tr
from ..run import Run
from .expressions import parse_formula

_SOURCES = ("TARIFF", "EXAMPLE_TARIFF", "FEE_EXPRESSION")


def _label(run: Run, parameter: str) -> str:
    definition = run.algorithm.parameterDefinition(parameter)
    return parameter if definition is None else definition.description()


def chosen_schedule(run: Run) -> Schedule | None:
    """None where the fees are by the unit price or the revenue."""
    given = [name for name in _SOURCES if run.text(name).strip()]
    if not given:
        return None
    if run.number("REVENUE") > 0:
        given.append("REVENUE")
    if run.number("UNIT_PRICE") != 1:
        given.append("UNIT_PRICE")
    if len(given) > 1:
        raise RadioZonesError(
            tr(
                "Both '{one}' and '{other}' are given, and each sets the fees. Keep one of them. "
                "With a tariff or an expression, leave the unit price at 1.",
                one=_label(run, given[0]),
                other=_label(run, given[1]),
            )
        )
    text = run.text(given[0])
    if given[0] == "FEE_EXPRESSION":
        try:
            return Schedule({OTHER_SERVICES: parse_formula(text)}, title=tr("Fee expression"))
        except RadioZonesError as error:
            raise RadioZonesError(tr("Fee expression: {cause}", cause=error)) from error
    path = Path(text) if given[0] == "TARIFF" else _example(text.strip())
    run.inputs.add((path.resolve(), ""))
    schedule = read_schedule(path, parse_formula)
    if schedule.example:
        run.warn(schedule.caution)
    return schedule


def _example(name: str) -> Path:
    if name not in (examples := example_tariffs()):
        raise RadioZonesError(
            tr(
                "There is no example tariff '{name}'. Choose one of: {names}.",
                name=quoted(name),
                names=", ".join(examples),
            )
        )
    return examples[name]

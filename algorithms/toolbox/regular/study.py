"""What the design studies share: numbers in, a table and a report out."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from ...engine.errors import RadioZonesError
from ...engine.formats import html
from ...engine.formats.numbers import parse_list
from ...engine.i18n import tr
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import parameters
from ..dialog.parameters import Parameter

if TYPE_CHECKING:
    from ...engine.propagation.model import Model
    from ...engine.regular.study import Study
    from ...layers.writing.outputs import Outputs

MOST_LISTED = 30


def series(name: str, label: str, default: str) -> Parameter:
    help_text = tr(
        "Up to 30 values, separated by commas. If you separate them by semicolons, a comma is "
        "read as a decimal mark."
    )
    return parameters.text(name, label, help_text, default)


def label_of(run: Run, name: str) -> str:
    """What the dialog calls this parameter."""
    definition: Any = run.algorithm.parameterDefinition(name)
    return str(definition.description())


def series_of(run: Run, name: str, limits: tuple[float, float]) -> tuple[float, ...]:
    """An empty parameter has its default."""
    definition: Any = run.algorithm.parameterDefinition(name)
    label = label_of(run, name)
    values = parse_list(run.text(name).strip() or definition.defaultValue() or "", label, limits)
    if len(values) > MOST_LISTED or not (values or not definition.defaultValue()):
        raise RadioZonesError(
            tr("'{name}' must have from 1 to {limit} values.", name=label, limit=MOST_LISTED)
        )
    if re.fullmatch(r"\d+,\d", text := run.text(name).strip()):
        note = tr(
            "In '{name}', '{text}' was read as two values. If it is one number, use a decimal "
            "point.",
            name=label,
            text=text,
        )
        run.warn(note)
    return tuple(dict.fromkeys(values))


def model(first: str) -> Parameter:
    options = sorted(["ITU-R P.1546", "Hata"], key=lambda name: first not in name)
    return parameters.choice(
        "PROPAGATION",
        tr("Propagation model"),
        tr("The terrain is assumed to be flat land."),
        options,
    )


def model_of(run: Run) -> Model:
    from ...engine.propagation.catalogue import ModelSettings

    definition: Any = run.algorithm.parameterDefinition("PROPAGATION")
    model = ModelSettings().named(definition.options()[run.choice("PROPAGATION")])
    run.models.append(model.name)
    return model


def numbers_of(run: Run, names: Iterable[str]) -> dict[str, Any]:
    """Those that have a value, by the name of the parameter in lower case."""
    values = {name: run.number(name.upper()) for name in names}
    return {name: value for name, value in values.items() if not math.isnan(value)}


class StudyAlgorithm(Algorithm):
    GROUP = "studies"

    def inputs(self) -> Iterator[Parameter]:
        raise NotImplementedError

    def study(self, run: Run) -> tuple[Study, dict[str, object]]:
        """With the values that it used, by parameter, where they differ from the dialog's."""
        raise NotImplementedError

    def numbers(self) -> dict[str, str]:
        return {}

    def declare(self) -> Iterator[Parameter]:
        yield from self.inputs()
        yield parameters.output(
            "OUTPUT",
            self.displayName(),
            tr("The numerical results of the report."),
            parameters.TABLE,
        )
        yield parameters.report(
            tr("Report"), tr("Plots, the assumptions, and a comparison with published results.")
        )

    def _assumptions(self, run: Run, used: dict[str, object]) -> Iterator[tuple[str, str]]:
        parameter: Any
        for parameter in self.parameterDefinitions():
            if parameter.isDestination():
                continue
            value = used.get(name := parameter.name())
            if name not in used and parameter.type() == "enum":
                value = parameter.options()[run.choice(name)]
            elif name not in used and parameter.type() == "boolean":
                value = run.flag(name)
            elif name not in used and parameter.type() == "number":
                value = run.number(name)
            elif name not in used:
                value = run.text(name) or parameter.defaultValue()
            if isinstance(value, bool):
                yield parameter.description(), tr("yes") if value else tr("no")
            elif isinstance(value, (int, float)) and not math.isnan(value):
                yield parameter.description(), f"{value:g}"
            elif isinstance(value, (str, tuple)) and value:
                text = value if isinstance(value, str) else "; ".join(f"{x:g}" for x in value)
                yield parameter.description(), text

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from ...layers.writing import fields

        study, used = self.study(run)
        kinds = {None: fields.text, 0: fields.integer}
        layout = [kinds.get(column.decimals, fields.real)(column.name) for column in study.columns]
        sink = outputs.table("OUTPUT", fields.collect(layout))
        for row in run.progress(0.9, 1).each(study.rows, len(study.rows)):
            cells = [
                cell or None if isinstance(cell, str) else fields.rounded([cell], 8)[0]
                for cell in row
            ]
            values = [
                int(cell) if cell is not None and column.decimals == 0 else cell
                for cell, column in zip(cells, study.columns)
            ]
            sink.add(None, values)
        for text in study.findings:
            run.info(text)

        def body() -> Iterator[str]:
            yield from map(html.warning, run.warnings)
            yield from map(html.paragraph, study.findings)
            yield from study.figures
            yield html.heading(2, tr("Table"))
            yield from study.table()
            yield html.heading(2, tr("Assumptions"))
            yield from html.table((tr("Quantity"), tr("Value")), self._assumptions(run, used))

        if outputs.wants("REPORT"):
            outputs.report(html.page(self.displayName(), body()))
        return dict(zip(study.numbers, fields.rounded(study.numbers.values(), 8)))

"""Write docs/reference.md from the algorithms themselves."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any

import bootstrap

_HEAD = "| Parameter | Label | Values | Help |\n|---|---|---|---|"
_SHARED_FROM = 4


def _values(own: Any) -> str:
    kind, default = own.type(), own.defaultValue()
    if kind == "enum":
        return "; ".join(f"{number} {text}" for number, text in enumerate(own.options()))
    if kind == "number":
        usual = "" if default is None else f"**{default:g}**, "
        return f"{usual}{own.minimum():g} to {own.maximum():g}"
    if kind == "boolean":
        return "**on**" if default else "**off**"
    names = {"source": "layer", "multilayer": "layers", "string": "text"}
    name = "output" if own.isDestination() else names.get(kind, kind)
    is_optional = own.flags() & own.Flag.FlagOptional
    return f"**{default}**" if default else name + ", optional" * bool(is_optional)


def _row(own: Any) -> str:
    return f"| `{own.name()}` | {own.description()} | {_values(own)} | {own.help()} |"


def _is_override(own: Any) -> bool:
    return bool(own.description().startswith("Field: "))


def _lines(algorithms: list[Any]) -> Iterator[str]:
    counts = Counter(
        _row(p) for own in algorithms for p in own.parameterDefinitions() if not _is_override(p)
    )
    shared = {row for row, count in counts.items() if count >= _SHARED_FROM}
    names = Counter(row.split("`")[1] for row in shared)
    shared = {row for row in shared if names[row.split("`")[1]] == 1}
    yield "# Reference\n"
    yield "`make reference` writes this page from the algorithms. A default is bold, or is"
    yield "option 0. Parameters such as `MAST_M_FIELD`, which pick a"
    yield "[station's field](input.md#stations), are left out.\n"
    for own in algorithms:
        listed = [p for p in own.parameterDefinitions() if not _is_override(p)]
        yield f"## {own.name()}\n\n**{own.displayName()}.** {own.shortDescription()}\n\n{_HEAD}"
        yield from (_row(p) for p in listed if _row(p) not in shared)
        if rest := ", ".join(f"`{p.name()}`" for p in listed if _row(p) in shared):
            yield f"\n[Shared](#shared-parameters): {rest}."
        numbers = [
            f"`{p.name()}` ({p.description()})"
            for p in own.outputDefinitions()
            if p.type() == "outputNumber"
        ]
        yield f"\nReturns: {'; '.join(numbers)}.\n" if numbers else ""
    yield f"## Shared parameters\n\n{_HEAD}"
    yield from sorted(shared)


def text() -> str:
    from qgis.core import QgsApplication

    from radiozones.algorithms.provider import ALGORITHMS
    from radiozones.algorithms.toolbox.modeller.chains import chains

    registry: Any = QgsApplication.processingRegistry()
    names = [*(own.ID for own in ALGORITHMS), *(own.name for own in chains())]
    return "\n".join(_lines([registry.algorithmById(f"radiozones:{own}") for own in names])) + "\n"


if __name__ == "__main__":
    bootstrap.start_qgis()
    (bootstrap.ROOT / "docs" / "reference.md").write_text(text(), encoding="utf-8")
    bootstrap.stop_qgis()

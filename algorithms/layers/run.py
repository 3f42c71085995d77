"""One run of an algorithm: its parameter values, its log and its progress."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProperty,
)
from qgis.PyQt.QtCore import QVariant

from ..engine.advice import only_offered
from ..engine.errors import RadioZonesError
from ..engine.formats.numbers import parse_number
from ..engine.i18n import tr
from ..engine.progress import Progress
from . import settings

if TYPE_CHECKING:
    from ..engine.cache import Cache
    from ..engine.search_record import SearchRecord

# The rows that the log names one by one.
LISTED_IN_LOG = 25
# The variable in which a built-in model tells its steps which parameters its own dialog has.
OFFERED_VARIABLE = "radiozones_offered"
# The one in which the dock tells a search where the pattern files of its copied stations are.
FOLDERS_VARIABLE = "radiozones_folders"


def plain(value: Any) -> Any:
    """None for either of QGIS's two nulls."""
    return None if isinstance(value, QVariant) and value.isNull() else value


@dataclass
class Run:
    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback
    warnings: list[str] = field(default_factory=list)
    # Each input's file, and its table there if it names one.
    inputs: set[tuple[Path, str]] = field(default_factory=set)
    # What stays open until the run ends, and its terrain if that is among them.
    opened: ExitStack = field(default_factory=ExitStack)
    terrain: Any = None
    # Where pattern files are sought, for a run that has neither a layer's file nor a project.
    folders: Sequence[str] = ()
    # The parameters that the user can set, where those are not the algorithm's own.
    offered: Sequence[str] | None = None
    # West, south, east and north of its sea layer, once that is read.
    sea_extent_deg: tuple[float, float, float, float] | None = None
    # The propagation models that it has used, by name, and its tables that have statuses.
    models: list[str] = field(default_factory=list)
    tables: list[Any] = field(default_factory=list)
    # The criteria of compatibility that its results rest on.
    criteria: list[str] = field(default_factory=list)
    # A line for each earlier step that its inputs' metadata tells of.
    history: list[str] = field(default_factory=list)
    # The values that served for parameters that were left unset, where those are not the defaults.
    implied: dict[str, float] = field(default_factory=dict)
    # What a search was run with, for the metadata of its stations.
    record: SearchRecord | None = None

    @cached_property
    def reword(self) -> Callable[[str], str]:
        """Takes out of a message the remedies that the user cannot follow here."""
        declared = [definition.name() for definition in self.algorithm.parameterDefinitions()]
        of_model = plain(self.context.expressionContext().variable(OFFERED_VARIABLE))
        return only_offered(self.offered or (of_model.split() if of_model else declared))

    def progress(self, start: float, end: float) -> Progress:
        whole = Progress(
            lambda part: self.feedback.setProgress(100 * part), self.feedback.isCanceled
        )
        return whole.span(start, end)

    def cache(self) -> Cache | None:
        """Of path losses, in the user's profile."""
        from ..engine.cache import Cache

        limit_mb = settings.cache_limit_mb()
        return Cache(settings.cache_folder(), round(1e6 * limit_mb)) if limit_mb else None

    def info(self, text: str) -> None:
        self.feedback.pushInfo(text)

    def warn(self, text: str) -> None:
        self.warnings.append(text := self.reword(text))
        self.feedback.pushWarning(text)

    def warn_once(self, text: str) -> None:
        if text not in self.warnings:
            self.warn(text)

    def has(self, name: str) -> bool:
        return self.algorithm.parameterDefinition(name) is not None

    def raw(self, name: str) -> Any:
        """The value as it was passed, or None where it was left empty."""
        value = plain(self.parameters.get(name))
        if isinstance(value, QgsProperty):
            expression = value.asExpression()
            if (value := plain(value.value(self.context.expressionContext())[0])) is None:
                raise RadioZonesError(
                    tr(
                        "The expression for {parameter}, '{expression}', gives no value. "
                        "Correct it.",
                        parameter=name,
                        expression=expression,
                    )
                )
        return None if value in ("", []) else value

    def use_criterion(self, criterion: Enum) -> None:
        from ..engine.provenance import criterion_in_words

        self.criteria.append(criterion.value)
        name = criterion_in_words(criterion.value)
        self.info(tr("Criterion of compatibility: {names}.", names=name))

    def choice(self, name: str) -> int:
        """0 where the algorithm has no such parameter.

        QGIS itself reads an option that does not exist as the default.
        """
        definition: Any = self.algorithm.parameterDefinition(name)
        if definition is None:
            return 0
        given, count = self.raw(name), len(definition.options())
        if given is None:
            return int(definition.defaultValue())
        if (number := parse_number(given, name)) not in range(count):
            raise RadioZonesError(
                tr("{name} is {value}. Give 0 to {last}.", name=name, value=given, last=count - 1)
            )
        return int(number)

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def text(self, name: str) -> str:
        if self.raw(name) is None:
            return ""
        return self.algorithm.parameterAsString(self.parameters, name, self.context)

    def number(self, name: str) -> float:
        """NaN where there is neither a value nor a default.

        QGIS itself reads a number that it cannot parse as the default, and lets NaN through.
        """
        definition: Any = self.algorithm.parameterDefinition(name)
        if definition is None:
            return math.nan
        if (given := self.raw(name)) is None:
            return parse_number(plain(definition.defaultValue()), name)
        value = parse_number(given, name)
        if not definition.minimum() <= value <= definition.maximum():
            raise RadioZonesError(
                tr(
                    "'{label}' is {value:g}. Give a value from {low:g} to {high:g}.",
                    label=definition.description(),
                    value=value,
                    low=definition.minimum(),
                    high=definition.maximum(),
                )
            )
        return value

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        """WGS 84 where it is left empty."""
        given = self.raw(name)
        if given is None or (
            isinstance(given, QgsCoordinateReferenceSystem) and not given.isValid()
        ):
            given = "EPSG:4326"
        crs = self.algorithm.parameterAsCrs({name: given}, name, self.context)
        if not crs.isValid():
            raise RadioZonesError(
                tr("'{value}' is not a CRS. Give one such as EPSG:4284.", value=given)
            )
        return crs

    def path_or_setting(self, name: str) -> Path | None:
        path = self.text(name) or settings.value(name)
        return Path(path) if path else None

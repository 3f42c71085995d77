"""What a review is opened on."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from qgis.core import QgsVectorLayer

from .existing import GivenStations


@dataclass(frozen=True)
class Search:
    """The search that made the stations, with copies of its layers, and its reported coverage."""

    algorithm: Any
    parameters: Mapping[str, Any]
    coverage: float | None = None
    # What names a town, where no field is called name.
    town_field: str = ""
    notes: Sequence[str] = ()
    # Of a design: the stations that it was to protect.
    existing: GivenStations | None = None


@dataclass(frozen=True)
class Charging:
    """The parameters of 'Spectrum fees' that made the layer `name`, with its categories copied.

    `charged` has that layer's fees by id and name. With a `problem`, no fee can be given.
    """

    name: str
    parameters: Mapping[str, Any]
    charged: Mapping[tuple[str, str], Sequence[float]] = field(default_factory=dict)
    notes: Sequence[str] = ()
    problem: str = ""
    # The sum of that layer's resources, over which a revenue was spread.
    resource: float = 0.0


@dataclass(frozen=True)
class Sources:
    """Copies of the user's layers, which one other thread may read."""

    stations: QgsVectorLayer
    terrain: list[Any]
    categories: QgsVectorLayer | None = None
    pattern_folders: Sequence[str] = ()
    # Those of the stations' own layer, since a copy numbers its features anew.
    feature_ids: Sequence[int] = ()
    # What names a category, where no field is called name.
    category_field: str = ""
    search: Search | None = None
    # The project's settings by parameter: of 'Service zones', and the population as a demand.
    settings: Mapping[str, Any] = field(default_factory=dict)
    population: Mapping[str, Any] = field(default_factory=dict)
    notes: Sequence[str] = ()
    # With none, the fee is by the categories and a unit price.
    charging: Charging | None = None

"""Spectrum fees for zones."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ..engine import station_fields as fields
from ..engine.fees.charges import Assignments, Tariff, charge
from ..engine.fees.territories import Category, Territories
from ..engine.geometry.shapes import Shape
from ..engine.progress import SILENT
from ..runs.charged_zones import FEE_COLUMNS, ChargedZones, LargestPart, fee_cells, read_tariff
from .cells import ScriptStations
from .checks import Choice, Flag, Number, Option, Text, checked, number
from .errors import InputError, suggestion
from .features import Feature, about, features, geometry_of, polygon, shapes_of
from .records import Record, Table
from .run import ScriptRun
from .settings import Settings
from .stations import station_rows

_OPTIONS: dict[str, Option] = {
    "outside_weight": Number("OUTSIDE_WEIGHT", fields.WEIGHT.low, fields.WEIGHT.high),
    "unit_price": Number("UNIT_PRICE", 0, 1e12),
    "revenue": Number("REVENUE", 0.01, 1e12),
    "network_column": Text("NETWORK_FIELD"),
    "largest_part": Choice("LARGEST_PART", ("never", "aero_and_radar", "always")),
    "with_parts": Flag("PARTS"),
}


@dataclass(frozen=True)
class FeeResult:
    """What `spectrum_fees` gives.

    `zones` has each zone with `area_km2`, `out_km2`, `wt_km2`, `net_share`, `resource`, `fee` and
    `billed_mhz`. `parts`, if asked for, has a polygon per zone and category, with `id`, `category`,
    `area_km2`, `weight` and `wt_km2`. `unit_price` is the one given, or the one for the revenue.
    """

    zones: Table
    parts: Table | None
    total_fee: float
    unit_price: float


class _Zones(ChargedZones):
    def __init__(self, table: ScriptStations, found: list[Feature]) -> None:
        super().__init__(table)
        self.lonlat: list[Shape] = []
        for index, feature in enumerate(found):
            # A station that got no zone stays among the results, and its status says why.
            has_failed = feature.is_result and feature.geometry is None
            with about("zones", index, feature.cells.get("name")):
                self.lonlat.append([] if has_failed else polygon(feature.geometry))

    def _lonlat(self, row: int) -> tuple[Shape, bool]:
        return self.lonlat[row], False


def _territories(categories: Any) -> Territories:
    found, kinds = features("categories", categories), []
    for index, feature in enumerate(found):
        name = str(feature.cells.get("category") or feature.cells.get("name") or index + 1)
        with about("categories", index, name):
            if (weight := feature.cells.get("weight")) is None:
                raise InputError(
                    "weight is empty. Give it a weight. With 0, its area is free of charge."
                )
            kinds.append(Category(name, number("weight", weight, fields.WEIGHT)))
    return Territories(list(zip(kinds, shapes_of("categories", found))))


def _parts(
    table: ScriptStations, zones: _Zones, assignments: Assignments, tariff: Tariff
) -> Iterator[Record]:
    for row, overlay in enumerate(assignments.overlays):
        for category, km2, part in (
            tariff.territories.parts(zones.lonlat[row], overlay) if overlay else ()
        ):
            cells = {
                "category": category.name,
                "area_km2": km2,
                "weight": category.weight,
                "wt_km2": km2 * category.weight,
            }
            yield Record(table.labelled(row) | cells, geometry_of(part))


@checked(_OPTIONS)
def spectrum_fees(
    zones: Any,
    categories: Any,
    *,
    settings: Settings | None = None,
    unit_price: float = 1,
    revenue: float | None = None,
    outside_weight: float = 0,
    network_column: str | None = None,
    largest_part: str = "never",
    with_parts: bool = False,
) -> FeeResult:
    """Each zone's fee: `unit_price` × bw_mhz × weighted area in km² × time_share × weight.

    `zones` come from `service_zones`, or are dicts with a polygon as `geometry`. `categories` are
    polygons with a `name` and a `weight`; ground in none of them has `outside_weight`. A `revenue`
    sets the unit price so that the fees sum to it. Zones with the same value in `network_column`,
    such as "sfn", are charged on their union. `largest_part` charges a whole zone at the category
    of its largest part: "never", "aero_and_radar" or "always". Of the settings, only the presets
    count.
    """
    with ScriptRun(settings, None, _OPTIONS, locals()) as run:
        if revenue and unit_price != 1:
            raise InputError("Both unit_price and revenue are given. Give only one of them.")
        found = features("zones", zones)
        table = ScriptStations(run, "zones", station_rows("zones", found, needs_positions=False))
        if network_column is not None and network_column not in table.column_names():
            text = (
                f"network_column: the zones have no column '{network_column}'. Name one of theirs."
            )
            raise InputError(text + suggestion(network_column, table.column_names()))
        charged = _Zones(table, found)
        tariff = read_tariff(run, _territories(categories))
        assignments = charged.assignments(
            tariff.territories, "NETWORK_FIELD", LargestPart(run.choice("LARGEST_PART")), SILENT
        )
    if revenue and table.statuses.failed.any():
        charged.caution_on_revenue()
    table.finish()
    charges, records = charge(assignments, tariff, charged.shapes), []
    for row, feature in enumerate(found):
        cells = dict(zip(FEE_COLUMNS, fee_cells(assignments, charges, row)))
        records.append(Record(table.cells(row, cells), feature.geometry))
    parts = Table(_parts(table, charged, assignments, tariff)) if with_parts else None
    return FeeResult(Table(records), parts, float(charges.total_fee), float(charges.unit_price))

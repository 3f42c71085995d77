"""The fee of one station of a review: what 'Spectrum fees' would charge for the zones shown."""

from __future__ import annotations

import math
from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache, cached_property
from typing import Any, NamedTuple

from ...engine import station_fields as fields
from ...engine.coverage.people import People
from ...engine.errors import RadioZonesError
from ...engine.fees.charges import charge
from ...engine.fees.formula import names_in
from ...engine.fees.tariff_file import Schedule
from ...engine.fees.territories import Overlay, Territories
from ...engine.formats.keys import key_of
from ...engine.geometry.shapes import Shape
from ...engine.i18n import tr
from ...engine.progress import Progress
from ...engine.zones.live import Trial
from ...engine.zones.zone import Zone
from ...layers.projection import Projection
from ...layers.reading.polygons import read_territories
from ...layers.reading.station_table import StationTable
from ...layers.reading.table import Table, as_text
from ...layers.reading.tariffs import chosen_schedule
from ...layers.run import Run
from ...runs import fee_rates
from ...runs.charged_zones import ChargedZones, LargestPart, read_tariff
from ...runs.tariff_fees import TariffFees
from ..zones.spectrum_fees import SpectrumFees
from .cells import Cells, put_cells
from .sources import Charging, Sources
from .trying import quiet_run

# They name columns of the zones that were charged, and bear on no fee.
_UNUSED = ("ID_FIELD", "NAME_FIELD", "LICENSEE_FIELD")
_ZONE_NUMBERS, _DECIMALS = ("r_mean_km", "r_min_km", "r_max_km"), 6
_PEOPLE_DECIMALS, _MOST_NOTES = 4, 3
# Who gets the odd cent of a revenue is no news.
_A_CENT = 0.015


class Fee(NamedTuple):
    """Each part is a category's name, its km², its weight and its fee, which a formula leaves NaN.

    The name of the ground in no category is empty. `in_layer` is the fee of the result whose
    settings were taken, where that is another.
    """

    parts: list[tuple[str, float, float, float]]
    total: float
    currency: str
    unit_price: float
    calculation: str
    network_share: float
    in_layer: float | None
    cautions: list[str]
    notes: Sequence[str]


def charged_fees(
    names: Sequence[str], rows: Iterable[Sequence[Any]]
) -> dict[tuple[str, str], list[float]]:
    """The fees of a result, by each station's id and name. The list of one with none is empty."""
    keys = list(map(key_of, names))

    def index_of(*wanted: str) -> int | None:
        return next((keys.index(key) for key in map(key_of, wanted) if key in keys), None)

    label_at = [index_of(field.name, *field.aliases) for field in (fields.ID, fields.NAME)]
    fee_at, found = index_of("fee"), dict[tuple[str, str], list[float]]()
    for cells in rows:
        station_id, name = ("" if at is None else as_text(cells[at]) for at in label_at)
        fees = found.setdefault((station_id, name), [])
        if fee_at is not None and isinstance(cells[fee_at], (int, float)):
            fees.append(cells[fee_at])
    return found


def _fixed_price(charging: Charging | None, table: StationTable) -> dict[str, Any]:
    """A revenue that other stations raise is not for these to raise. They pay its price."""
    revenue = charging.parameters.get("REVENUE") if charging else None
    if not (charging and revenue and charging.resource):
        return {}
    if charging.charged.keys() == set(zip(table.ids, table.names)):
        return {}
    return {"REVENUE": None, "UNIT_PRICE": revenue / charging.resource}


class _Drawn:
    """A zone as a layer in the stations' CRS would hold it, with its slow overlay kept."""

    def __init__(self, zone: Zone, projection: Projection, territories: Territories) -> None:
        self.zone, self.shape = zone, projection.lonlat(projection.polygon(zone.lonlat))[0]
        self.overlay = territories.overlay(self.shape)


class _Zones(ChargedZones):
    """Only the rows that are `drawn` are charged."""

    def __init__(self, table: StationTable, drawn: Mapping[int, _Drawn]) -> None:
        super().__init__(table)
        self._drawn = drawn

    def _lonlat(self, row: int) -> tuple[Shape, bool]:
        return self._drawn[row].shape, False

    def _overlay(
        self, row: int, territories: Territories, earlier_status: str, lacks_bandwidth: bool
    ) -> Overlay | None:
        statuses = self._table.statuses
        if row not in self._drawn:
            statuses.fail(row, tr("it has no zone."))
        elif lacks_bandwidth:
            statuses.fail(row, tr("it has no bandwidth. Fill in bw_mhz."))
        return None if statuses.failed[row] else self._drawn[row].overlay


class StationFees:
    """`people` reads the population, for a formula that counts them. It gives None for none."""

    def __init__(
        self,
        sources: Sources,
        table: StationTable,
        zones: Sequence[Zone | None],
        people: Callable[[], People | None],
        progress: Progress,
    ) -> None:
        self._sources, self._ids, self._zones = sources, table.ids, zones
        self._people, self._progress = cache(people), progress
        self._projection, self._at_home = (
            Projection(table.crs, table.run.context),
            dict[int, _Drawn](),
        )
        if sources.charging is None:
            given = {"PRESETS": table.run.raw("PRESETS"), "CATEGORIES": sources.categories}
        else:
            given = {k: v for k, v in sources.charging.parameters.items() if k not in _UNUSED}
        given |= _fixed_price(sources.charging, table)
        algorithm: Any = SpectrumFees().create()
        parameters = {**given, "INPUT": sources.stations}
        run = table.run
        self._run = Run(
            algorithm, parameters, run.context, run.feedback, folders=run.folders, offered=["INPUT"]
        )

    @cached_property
    def _schedule(self) -> Schedule | None:
        return chosen_schedule(self._run)

    @cached_property
    def _territories(self) -> Territories:
        if self._run.raw("CATEGORIES") is None:
            if self._schedule is None:
                raise RadioZonesError(tr("Choose a layer of categories, or run 'Spectrum fees'."))
            return Territories([])
        table, usual = Table(self._run, "CATEGORIES", self._progress), self._sources.category_field
        if (
            usual
            and table.find("category", "name") is None
            and not self._run.text("CATEGORY_FIELD")
        ):
            self._run.parameters["CATEGORY_FIELD"] = usual
        return read_territories(table, "CATEGORY_FIELD", "WEIGHT_FIELD", None, self._progress)

    def _rows_that_count(self, table: StationTable, row: int) -> Container[int]:
        """A revenue is shared by all stations, and the ground of a network by its members."""
        if self._run.number("REVENUE") > 0:
            return range(len(table))
        with table.aside():
            names = fee_rates.network_names(
                table, "NETWORK_FIELD", takes_sfn=self._schedule is not None
            )
        return {row, *(other for other, name in enumerate(names) if name and name == names[row])}

    def _drawn(self, row: int, zone: Zone) -> _Drawn:
        if zone is not self._zones[row]:
            return _Drawn(zone, self._projection, self._territories)
        if row not in self._at_home:
            self._at_home[row] = _Drawn(zone, self._projection, self._territories)
        return self._at_home[row]

    def _put_zone_columns(
        self, table: StationTable, drawn: Mapping[int, _Drawn], progress: Progress
    ) -> None:
        """What 'Service zones' and 'Population coverage' add, and a formula may use."""
        formulas = self._schedule.formulas.values() if self._schedule else ()
        used = {name for formula in formulas for name in names_in(formula.root)}
        people = self._people() if "people" in used else None
        for row, each in drawn.items():
            cells: dict[str, Any] = {
                n: round(float(getattr(each.zone, n)), _DECIMALS) for n in _ZONE_NUMBERS
            }
            cells["model"] = each.zone.model
            if people is not None:
                cells["people"] = round(people.inside(each.shape, progress), _PEOPLE_DECIMALS)
            put_cells(table, row, {name: cells[name] for name in used & cells.keys()})

    def _in_layer(self, table: StationTable, row: int, total: float) -> float | None:
        charging = self._sources.charging
        fees = charging.charged.get((self._ids[row], table.names[row]), ()) if charging else ()
        return None if not fees or any(abs(fee - total) < _A_CENT for fee in fees) else fees[0]

    def fee(self, trial: Trial, cells: Cells, unit_price: float, progress: Progress) -> Fee:
        """`cells` are the trial's. The price serves where no result's settings were taken."""
        charging, row = self._sources.charging, trial.row
        if charging is not None and charging.problem:
            raise RadioZonesError(charging.problem)
        if trial.zone is None:
            raise RadioZonesError(tr("It has no zone."))
        territories, schedule, run = self._territories, self._schedule, quiet_run(self._run)
        if charging is None:
            run = replace(run, parameters={**run.parameters, "UNIT_PRICE": unit_price})
        table = StationTable(run, "INPUT", progress)
        put_cells(table, row, cells)
        counted = self._rows_that_count(table, row)
        drawn = {
            at: self._drawn(at, zone)
            for at, zone in progress.checked(
                {**dict(enumerate(self._zones)), row: trial.zone}.items()
            )
            if zone is not None and at in counted
        }
        self._put_zone_columns(table, drawn, progress)
        zones, tariff = _Zones(table, drawn), read_tariff(run, territories)
        largest_part, calculation = LargestPart(run.choice("LARGEST_PART")), None
        if schedule is None:
            assignments = zones.assignments(territories, "NETWORK_FIELD", largest_part, progress)
            charges = charge(assignments, tariff, zones.shapes, progress)
        else:
            fees = TariffFees(table, schedule, has_categories=run.raw("CATEGORIES") is not None)
            assignments, charges, calculations = fees.charge(zones, tariff, largest_part, progress)
            calculation = calculations[row]
        if (overlay := assignments.overlays[row]) is None:
            raise RadioZonesError(tr("No fee: {text}", text=table.statuses.failures[row]))
        share, total = float(charges.share[row]), float(charges.fee[row])
        priced = replace(tariff, unit_price=charges.unit_price)
        rate_mhz = float(assignments.rate_mhz[row]) * share
        parts = sorted(priced.part_fees(overlay, rate_mhz), key=lambda part: -part[1] * part[2])
        if (out_km2 := overlay.out_km2) and territories.categories:
            weight = tariff.outside_weight
            parts.append(("", out_km2, weight, out_km2 * weight * rate_mhz * priced.unit_price))
        return Fee(
            parts=parts,
            total=total,
            currency=schedule.currency if schedule else "",
            unit_price=charges.unit_price,
            calculation=calculation.text if calculation else "",
            network_share=1.0 if math.isnan(share) else share,
            in_layer=self._in_layer(table, row, total) if trial.zone is self._zones[row] else None,
            cautions=table.statuses.cautions.get(row, []),
            notes=[*(charging.notes if charging else ()), *self._run.warnings][:_MOST_NOTES],
        )

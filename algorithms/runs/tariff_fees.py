"""The steps of charging zones by a tariff's formulas."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..engine import station_fields as fields
from ..engine.arrays import Bools, Floats
from ..engine.errors import RadioZonesError
from ..engine.fees.amounts import amount_of, rounded_fees
from ..engine.fees.charges import Assignments, Charges, Tariff, charge
from ..engine.fees.formula import names_in
from ..engine.fees.tariff_file import Schedule
from ..engine.fees.tariff_statement import Calculation
from ..engine.i18n import tr
from ..engine.progress import Progress
from . import formula_values as names
from .charged_zones import ChargedZones, LargestPart, Needs
from .fee_rates import incomplete_tariff_caution, outdated_people_caution
from .station_cells import StationCells
from .stations import read_services

# 'Population coverage' measures a zone in its own way, and to four decimals.
_SAME_AREA_SHARE, _SAME_AREA_KM2 = 1e-3, 1e-3


class TariffFees:
    def __init__(self, table: StationCells, schedule: Schedule, *, has_categories: bool) -> None:
        self._table, self._schedule, self._has_categories = table, schedule, has_categories
        self._services = read_services(table)
        self._formulas = [schedule.formula_of(service) for service in self._services]
        by_text = {
            formula.text: list(dict.fromkeys(names_in(formula.root)))
            for formula in schedule.formulas.values()
        }
        self._names = [by_text[formula.text] if formula else [] for formula in self._formulas]
        self._users: dict[str, Bools] = {}
        for row, found in enumerate(self._names):
            for name in found:
                if name not in self._users:
                    self._users[name] = np.zeros(len(table), dtype=bool)
                self._users[name][row] = True

    def _using(self, *wanted: str) -> Bools:
        return names.users_of(wanted, self._users, len(self._table))

    def charge(
        self, zones: ChargedZones, tariff: Tariff, largest_part: LargestPart, progress: Progress
    ) -> tuple[Assignments, Charges, list[Calculation | None]]:
        table = self._table
        self._check_the_settings()
        table.statuses.fail_where(
            np.array([formula is None for formula in self._formulas]), self._no_formula
        )
        columns = names.row_values(table, self._users, progress)
        needs = Needs(
            bandwidth=self._using(*names.OF_BANDWIDTH),
            factors=self._using("time_share", "weight", *names.OF_RESOURCE),
            categories=self._has_categories,
            network=self._using(*names.OF_NETWORK, *names.OF_RESOURCE),
            takes_sfn=bool(self._using(*names.OF_NETWORK).any()),
        )
        assignments = zones.assignments(
            tariff.territories, "NETWORK_FIELD", largest_part, progress.span(0, 0.8), needs
        )
        self._caution_on_people(assignments)
        free = replace(tariff, unit_price=0.0, revenue=None)
        charges = charge(assignments, free, zones.shapes, progress.span(0.8, 0.9))
        columns |= names.zone_values(assignments, charges, has_categories=self._has_categories)
        calculations = [
            self._calculation(row, columns)
            for row in progress.span(0.9, 1).each(range(len(table)), len(table))
        ]
        return (*self._settled(assignments, charges, calculations), calculations)

    def _no_formula(self, row: int) -> str:
        offered = ", ".join(self._schedule.formulas)
        if not self._services[row]:
            return tr("it has no service. Fill in service: the tariff has {names}.", names=offered)
        return tr(
            "the tariff has no formula for its service '{service}', but only for {names}. Correct "
            "the service, or add it to the tariff.",
            service=self._services[row],
            names=offered,
        )

    def _check_the_settings(self) -> None:
        """What was given and has no effect must not seem to have had one."""
        table, run = self._table, self._table.run
        weighted = [name for name in names.OF_CATEGORIES if name in self._users]
        if weighted and not self._has_categories:
            raise RadioZonesError(
                tr(
                    "The formula uses {name}, which needs territory categories. Choose their "
                    "layer, or use area_km2.",
                    name=weighted[0],
                )
            )
        if not self._has_categories and self._using("in_km2", "net_km2").any():
            run.warn(
                tr(
                    "No territory categories are given, so the whole of each zone is charged, "
                    "including any sea and foreign territory. To leave those out, give the "
                    "country as the categories."
                )
            )
        if (
            run.text("NETWORK_FIELD")
            and not self._using(*names.OF_NETWORK, *names.OF_RESOURCE).any()
        ):
            run.warn(
                tr(
                    "The network column has no effect, since no formula uses net_km2, net_part, "
                    "net_share or resource."
                )
            )
        needs_sfn = self._using("in_sfn", *(() if run.text("NETWORK_FIELD") else names.OF_NETWORK))
        if needs_sfn.any() and table.index_of(fields.SFN) is None:
            run.warn(
                tr(
                    "The layer has no column sfn, so no station is charged as a member of a "
                    "single-frequency network. If some are, name their networks in sfn."
                )
            )
        present = [column.lower() for column in table.column_names()]
        for name in (*names.MEAN_ERP, *names.OF_NETWORK, "in_km2", "in_sfn"):
            if name in self._users and name in present:
                run.warn(
                    tr(
                        "The formula uses the computed {name}, not the column of that name. To "
                        "use the column, rename it.",
                        name=name,
                    )
                )
        for field in (fields.TIME_SHARE, fields.WEIGHT):
            with table.aside():
                is_set = np.nan_to_num(table.numbers(field), nan=1.0) != 1
            is_charged = np.array([formula is not None for formula in self._formulas])
            if count := int((is_set & is_charged & ~self._using(field.name, "resource")).sum()):
                run.warn(
                    tr(
                        "Stations whose {name} has no effect, since their formula does not use "
                        "it: {count}.",
                        name=field.name,
                        count=count,
                    )
                )

    def _caution_on_people(self, assignments: Assignments) -> None:
        table, users = self._table, self._using(*names.PEOPLE)
        if not users.any() or (index := table.find("area_km2")) is None:
            return
        with table.aside():
            counted_km2 = table.lenient_numbers(index, fields.StationField("area_km2"))
        drawn_km2 = np.array([o.area_km2 if o else math.nan for o in assignments.overlays])
        allowed_km2 = _SAME_AREA_KM2 + _SAME_AREA_SHARE * drawn_km2
        is_changed = np.abs(counted_km2 - drawn_km2) > allowed_km2
        table.statuses.caution_where(users & is_changed, outdated_people_caution())

    def _calculation(self, row: int, columns: names.Columns) -> Calculation | None:
        statuses, formula = self._table.statuses, self._formulas[row]
        if formula is None or statuses.failed[row]:
            return None
        values = {name: columns[name][row] for name in self._names[row]}
        try:
            return Calculation(formula, values, amount_of(formula.root, values))
        except RadioZonesError as error:
            statuses.fail(row, tr("its formula failed: {cause}", cause=error))
            return None

    def _settled(
        self, assignments: Assignments, charges: Charges, calculations: list[Calculation | None]
    ) -> tuple[Assignments, Charges]:
        """With the fees, and with no results for the rows whose formula failed."""
        statuses = self._table.statuses
        amounts = np.array([found.amount if found else math.nan for found in calculations])
        shares_a_fee, sharing, networks = self._using("net_part"), [], []
        for network in charges.networks:
            rows = network.rows[~statuses.failed[network.rows]]
            if len(rows) < len(network.rows):
                for row in rows.tolist():
                    statuses.caution(row, incomplete_tariff_caution())
            if len(rows):
                networks.append(replace(network, rows=rows))
                sharing.append(rows[shares_a_fee[rows]])

        def kept(numbers: Floats, is_known: Bools | bool) -> Floats:
            return np.where(~statuses.failed & is_known, numbers, np.nan)

        has_resource = self._using(*names.OF_RESOURCE)
        overlays = [o if found else None for o, found in zip(assignments.overlays, calculations)]
        return replace(assignments, overlays=overlays), Charges(
            wt_km2=kept(charges.wt_km2, self._has_categories),
            share=kept(charges.share, has_resource),
            resource=kept(charges.resource, has_resource),
            fee=rounded_fees(amounts, sharing),
            unit_price=math.nan,
            networks=networks,
        )

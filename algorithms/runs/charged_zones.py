"""Rows with zones as the assignments that fees are charged for."""

from __future__ import annotations

import math
from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..engine import station_fields
from ..engine.advice import advised
from ..engine.arrays import Bools, Floats, Ints
from ..engine.errors import RadioZonesError
from ..engine.fees.charges import Assignments, Charges, Tariff
from ..engine.fees.territories import Overlay, Territories
from ..engine.geometry.shapes import Shape
from ..engine.i18n import tr
from ..engine.progress import Progress
from ..engine.services import TO_THE_HORIZON
from ..engine.statuses import is_failure
from . import fee_rates
from .station_cells import StationCells
from .stations import read_services
from .values import RunValues

FEE_COLUMNS = ("area_km2", "out_km2", "wt_km2", "net_share", "resource", "fee", "billed_mhz")


class LargestPart(IntEnum):
    """Which zones take the category of their largest part: the LARGEST_PART parameter."""

    NEVER = 0
    TO_THE_HORIZON = 1
    ALWAYS = 2


class Needs(NamedTuple):
    """The rows whose fee rests on each thing. A fault in another does not stop a row."""

    bandwidth: Bools
    factors: Bools
    network: Bools
    categories: bool = True
    # Whether sfn names the networks where no field is picked.
    takes_sfn: bool = False


class ChargedZones:
    def __init__(self, table: StationCells) -> None:
        self._table = table
        self._repaired: set[int] = set()
        self._outdated: set[str] = set()
        self._incomplete_network = tr(
            "a member of its network has no fee, so its share of the shared area may be too high."
        )
        self._incomplete_revenue = tr("it also pays the share of stations that have no fee.")
        self._mostly_outside = tr(
            "its largest part lies in no category, so it is charged part by part."
        )
        self._no_category = tr("its zone lies outside every category.")

    def _lonlat(self, row: int) -> tuple[Shape, bool]:
        """A row's polygon in degrees, with short edges; and whether it had to be repaired."""
        raise NotImplementedError

    def shapes(self, rows: Ints) -> Iterator[Shape]:
        return map(self._shape, rows.tolist())

    def _shape(self, row: int) -> Shape:
        return self._lonlat(row)[0]

    def assignments(
        self,
        territories: Territories,
        network_parameter: str,
        largest_part: LargestPart,
        progress: Progress,
        needs: Needs | None = None,
    ) -> Assignments:
        table = self._table
        if needs is None:
            everyone = np.ones(len(table), dtype=bool)
            needs = Needs(everyone, everyone, everyone)
        earlier = table.earlier_statuses()
        bw_mhz, time_share, weight, networks = self._rates(network_parameter, needs)
        self._outdated = self._of_an_earlier_charge()
        lacks_bandwidth = needs.bandwidth & np.isnan(bw_mhz)
        # Not in threads: an overlay is many small array operations, which only contend.
        overlays = [
            self._overlay(row, territories, earlier[row], lacks_bandwidth[row])
            for row in progress.each(range(len(table)), len(table))
        ]
        if needs.categories:
            is_outside = np.array([bool(o and not len(o.categories)) for o in overlays])
            table.statuses.caution_where(is_outside, self._no_category)
        else:
            largest_part = LargestPart.NEVER
        whole = [largest_part is LargestPart.ALWAYS] * len(table)
        if largest_part is LargestPart.TO_THE_HORIZON:
            whole = np.isin(read_services(table), TO_THE_HORIZON).tolist()
        overlays = [
            o.as_largest_part() if o and as_whole else o for o, as_whole in zip(overlays, whole)
        ]
        table.statuses.caution_where(
            np.array(
                [bool(o and as_whole and not o.is_whole) for o, as_whole in zip(overlays, whole)]
            ),
            self._mostly_outside,
        )
        short = {networks[row] for row in table.statuses.failures} - {""}
        table.statuses.caution_where(
            np.array([name in short for name in networks]), self._incomplete_network
        )
        caution_on_coordination_zones(table)
        if table.find("noise_km2") is not None and table.find("usable_dbu") is not None:
            text = tr(
                "its polygon is only the interference-free part of its zone, so the fee is too "
                "low. Use the output of 'Service zones'."
            )
            table.statuses.caution_where(~table.statuses.failed, text)
        return Assignments(overlays, bw_mhz, time_share, weight, networks)

    def _rates(
        self, network_parameter: str, needs: Needs
    ) -> tuple[Floats, Floats, Floats, list[str]]:
        """The bandwidth, the time share, the weight and the network of each row."""
        table = self._table
        with table.aside() as faults:
            bw_mhz = np.where(needs.bandwidth, fee_rates.bandwidths_mhz(table), np.nan)
        table.statuses.absorb_where(needs.bandwidth, faults)
        with table.aside() as faults:
            time_share, weight = fee_rates.factors(table)
        table.statuses.absorb_where(needs.factors, faults)
        with table.aside() as faults:
            names = fee_rates.network_names(table, network_parameter, takes_sfn=needs.takes_sfn)
        table.statuses.absorb_where(needs.network, faults)
        networks = [name if is_needed else "" for name, is_needed in zip(names, needs.network)]
        return bw_mhz, time_share, weight, networks

    def _of_an_earlier_charge(self) -> set[str]:
        """The cautions that this step gives, and so does not take over from its own output."""
        table = self._table
        with table.aside():
            index = table.find("billed_mhz")
            billed_mhz = (
                np.empty(0)
                if index is None
                else table.lenient_numbers(index, station_fields.BW_MHZ)
            )
        return {
            *(
                table.run.reword(fee_rates.usual_bandwidth_caution(bw_mhz))
                for bw_mhz in np.unique(billed_mhz)
            ),
            fee_rates.unit_bandwidth_caution(),
            fee_rates.odd_bandwidth_caution(),
            fee_rates.several_frequencies_caution(),
            fee_rates.incomplete_tariff_caution(),
            self._no_category,
            self._mostly_outside,
            self._incomplete_network,
            self._incomplete_revenue,
        }

    def caution_on_revenue(self) -> None:
        statuses = self._table.statuses
        statuses.caution_where(~statuses.failed, self._incomplete_revenue)

    def _overlay(
        self, row: int, territories: Territories, earlier_status: str, lacks_bandwidth: bool
    ) -> Overlay | None:
        statuses = self._table.statuses
        try:
            shape, was_invalid = self._lonlat(row)
        except RadioZonesError as error:
            statuses.fail(row, str(error))
            return None
        if not shape:
            lead = tr("it has no zone.")
            known = earlier_status.removeprefix(lead).strip()
            cause = known if is_failure(earlier_status) else tr("give it a polygon.")
            statuses.fail(row, f"{lead} {cause[:1].upper()}{cause[1:]}")
            return None
        statuses.inherit(row, earlier_status, self._outdated)
        if lacks_bandwidth:
            statuses.fail(row, advised(tr("it has no bandwidth. Fill in bw_mhz."), "BW_MHZ"))
        if statuses.failed[row]:
            return None
        if was_invalid:
            self._repaired.add(row)
            statuses.caution(row, tr("its polygon was invalid, and was repaired."))
        return territories.overlay(shape)


def caution_on_coordination_zones(table: StationCells) -> None:
    """For a step that takes service zones."""
    if table.find("level_dbu") is not None and table.find("countries") is not None:
        text = tr(
            "its polygon is a coordination zone, which is far larger than the area that it "
            "serves. Use the output of 'Service zones'."
        )
        is_modelled = np.array(table.texts(table.find("level_dbu"))) != ""
        table.statuses.caution_where(is_modelled, text)


def read_tariff(run: RunValues, territories: Territories) -> Tariff:
    revenue = run.number("REVENUE")
    return Tariff(
        territories,
        outside_weight=run.number("OUTSIDE_WEIGHT"),
        unit_price=run.number("UNIT_PRICE"),
        revenue=None if math.isnan(revenue) else revenue,
    )


def fee_cells(assignments: Assignments, charges: Charges, row: int) -> tuple[float, ...]:
    """For the FEE_COLUMNS."""
    overlay = assignments.overlays[row]
    areas_km2 = (overlay.area_km2, overlay.out_km2) if overlay else (math.nan, math.nan)
    if math.isnan(charges.wt_km2[row]):  # a tariff with no categories
        areas_km2 = areas_km2[0], math.nan
    charged = charges.wt_km2[row], charges.share[row], charges.resource[row], charges.fee[row]
    return (*areas_km2, *charged, assignments.bw_mhz[row] if overlay else math.nan)

"""From overlays to the resource that each station occupies, and its fee."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats, Ints
from ..errors import RadioZonesError
from ..geometry.shapes import Shape, from_shapely, united, valid_geometry
from ..i18n import tr
from ..progress import SILENT, Progress
from .territories import Overlay, Territories

# Beyond this a double no longer holds every cent.
MAX_MONEY = 1e13


@dataclass(frozen=True)
class Tariff:
    """A `revenue` sets the price, and `unit_price` is then not used."""

    territories: Territories
    outside_weight: float = 0.0
    unit_price: float = 1.0
    revenue: float | None = None

    def weighted_km2(self, overlay: Overlay) -> float:
        weights = self.territories.weights[overlay.categories]
        return float((weights * overlay.parts_km2).sum()) + self.outside_weight * overlay.out_km2

    def parts(self, overlay: Overlay) -> list[tuple[str, float, float, float]]:
        """Each category of a zone gives its name, km², weight and weighted km²."""
        categories = [self.territories.categories[at] for at in overlay.categories]
        areas_km2 = overlay.parts_km2.tolist()
        return [(c.name, km2, c.weight, km2 * c.weight) for c, km2 in zip(categories, areas_km2)]

    def part_fees(self, overlay: Overlay, rate_mhz: float) -> list[tuple[str, float, float, float]]:
        """Each category gives its name, km², weight and unrounded fee at the unit price."""
        return [
            (name, km2, weight, weighted_km2 * rate_mhz * self.unit_price)
            for name, km2, weight, weighted_km2 in self.parts(overlay)
        ]


@dataclass(frozen=True)
class Assignments:
    """A row per zone. One with no overlay is not charged; one with no network stands alone."""

    overlays: Sequence[Overlay | None]
    bw_mhz: Floats
    time_share: Floats
    weight: Floats
    networks: Sequence[str] = ()

    @property
    def rate_mhz(self) -> Floats:
        return self.bw_mhz * self.time_share * self.weight


@dataclass(frozen=True)
class Network:
    name: str
    rows: Ints
    union: Overlay


@dataclass(frozen=True)
class Charges:
    """`share` is the part of its own weighted area that a network's member pays for."""

    wt_km2: Floats
    share: Floats
    resource: Floats
    fee: Floats
    unit_price: float
    networks: list[Network]

    @property
    def total_fee(self) -> float:
        return float(np.nansum(np.round(self.fee * 100)) / 100)


def charge(
    assignments: Assignments,
    tariff: Tariff,
    zones_of: Callable[[Ints], Iterable[Shape]],
    progress: Progress = SILENT,
) -> Charges:
    """`zones_of` gives the zones of some rows again: only networks need them."""
    wt_km2 = np.array([tariff.weighted_km2(o) if o else np.nan for o in assignments.overlays])
    share = np.where(np.isnan(wt_km2), np.nan, 1.0)
    # A tariff's formula may need no bandwidth, and still the union of a network.
    rate_mhz = np.nan_to_num(assignments.rate_mhz)
    members: dict[str, list[int]] = {}
    for row, name in enumerate(assignments.networks):
        if name and assignments.overlays[row]:
            members.setdefault(name, []).append(row)
    networks = []
    for name, member_rows in progress.each(members.items(), len(members)):
        rows, covered, covered_wt_km2 = np.array(member_rows), list[BaseGeometry](), 0.0
        # Shared ground is charged once, at the highest rate among the members that cover it.
        for rate in np.unique(rate_mhz[rows])[::-1]:
            equals = rows[rate_mhz[rows] == rate]
            covered = [united([*covered, *map(valid_geometry, zones_of(equals))], progress)]
            union = tariff.territories.overlay(from_shapely(covered[0]))
            if all(getattr(assignments.overlays[row], "is_whole", False) for row in rows):
                union = union.as_largest_part()
            added_km2 = max(tariff.weighted_km2(union) - covered_wt_km2, 0.0)
            covered_wt_km2 += added_km2
            if (separate_km2 := wt_km2[equals].sum()) > 0:
                share[equals] = added_km2 / separate_km2
        networks.append(Network(name, rows, union))
    resource = assignments.rate_mhz * wt_km2 * share
    unit_price, fee = _fees(resource, tariff)
    return Charges(wt_km2, share, resource, fee, unit_price, networks)


def require_countable(total_fee: float) -> None:
    if not total_fee < MAX_MONEY:
        raise RadioZonesError(
            tr(
                "The fees would total more than {limit:g}, which is too large to compute to two "
                "decimals. Check the price and the weights, or use a larger currency unit.",
                limit=MAX_MONEY,
            )
        )


def shared_cents(exact_cents: Floats, wanted_cents: int) -> Floats:
    """Largest remainders: every fee is within a cent of its exact share, and the sum is exact."""
    cents = np.floor(exact_cents)
    short = max(wanted_cents - int(np.nansum(cents)), 0)
    cents[np.argsort(cents - exact_cents, kind="stable")[:short]] += 1
    return cents


def _fees(resource: Floats, tariff: Tariff) -> tuple[float, Floats]:
    total = math.fsum(resource[~np.isnan(resource)])
    require_countable(tariff.revenue or total * tariff.unit_price)
    if not tariff.revenue:
        return tariff.unit_price, np.floor(resource * tariff.unit_price * 100 + 0.5) / 100
    if total <= 0:
        raise RadioZonesError(
            tr(
                "No zone has any weighted area, so no price can raise the revenue. Check that the "
                "zones overlap the territory categories, and check the weights."
            )
        )
    wanted_cents = round(tariff.revenue * 100)
    return tariff.revenue / total, shared_cents(resource / total * wanted_cents, wanted_cents) / 100

"""What a run of coordination zones comes to, gathered as the zones go by."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from ..geometry.report_map import thinned
from ..geometry.shapes import Shape
from .coordination import CoordinationZone
from .coordination_contours import Affected

MOST_DRAWN, MOST_LISTED = 200, 500


@dataclass
class CountryTotal:
    """`worst` is the station whose field strength is most above its trigger there."""

    home_of: int = 0
    reached_by: int = 0
    margin_db: float = math.nan
    worst: int = -1


@dataclass(frozen=True)
class ZoneFigures:
    row: int
    home: str
    level_dbu: float
    r_max_km: float
    area_km2: float
    countries: int


@dataclass
class CoordinationSummary:
    """The totals are of every zone. Only `with_details` does it keep the first zones and parties.

    A party is held with its station's row and trigger.
    """

    country_names: list[str]
    with_details: bool = True
    count: int = 0
    countries: dict[str, CountryTotal] = field(default_factory=dict)
    others: set[int] = field(default_factory=set)
    outlines: dict[int, Shape] = field(default_factory=dict)
    zones: list[ZoneFigures] = field(default_factory=list)
    borders: list[tuple[int, float, Affected]] = field(default_factory=list)
    neighbours: list[tuple[int, float, Affected]] = field(default_factory=list)
    border_count: int = 0
    neighbour_count: int = 0

    def add(self, row: int, result: CoordinationZone) -> None:
        parties = sorted(result.affected, key=lambda party: party.dist_km)
        borders = [party for party in parties if party.is_country]
        neighbours = [party for party in parties if not party.is_country]
        self.count += 1
        self.border_count += len(borders)
        self.neighbour_count += len(neighbours)
        self.others.update(party.party for party in neighbours)
        if result.home:
            self.countries.setdefault(result.home, CountryTotal()).home_of += 1
        for party in borders:
            total = self.countries.setdefault(self.country_names[party.party], CountryTotal())
            margin_db = party.field_dbu - result.level_dbu
            if not total.reached_by or margin_db > np.nan_to_num(total.margin_db, nan=-np.inf):
                total.margin_db, total.worst = margin_db, row
            total.reached_by += 1
        if not self.with_details:
            return
        zone = result.zone
        if len(self.outlines) < MOST_DRAWN:
            self.outlines[row] = thinned(zone.lonlat)
        if len(self.zones) < MOST_LISTED:
            sizes = zone.r_max_km, zone.area_km2, len(borders)
            self.zones.append(ZoneFigures(row, result.home, result.level_dbu, *sizes))
        for kept, new in ((self.borders, borders), (self.neighbours, neighbours)):
            kept += [(row, result.level_dbu, party) for party in new[: MOST_LISTED - len(kept)]]

    @property
    def affected(self) -> list[str]:
        """The foreign countries that are reached, by name."""
        return sorted(name for name, total in self.countries.items() if total.reached_by)

"""A price list of transmitters, masts and antennas."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from itertools import product
from pathlib import Path
from typing import NamedTuple

import numpy as np

from . import station_fields
from .arrays import Floats
from .errors import RadioZonesError
from .formats.tables import RESOURCES, TableRow, read_table
from .i18n import tr

EXAMPLE = RESOURCES / "presets" / "prices_illustrative.csv"
MAX_OPTIONS, MAX_ANTENNAS = 200, 4
_COLUMNS = ("power_w", "mast_m", "cost")
_MOST_COST = 1e15


class Antenna(NamedTuple):
    """A directional antenna. Its gain and cost are over those of an omnidirectional one.

    A gain of NaN is the directivity of its beam.
    """

    beam_deg: float
    gain_db: float
    cost: float


def _size(row: TableRow, size: station_fields.StationField) -> float | None:
    return row.number_within(size.name, size.low, size.high) if row.text(size.name) else None


def _is_existing(row: TableRow) -> bool:
    return row.text("existing_mast") != "" and row.number_within("existing_mast", 0, 1) == 1


def _extras(rows: list[TableRow]) -> tuple[tuple[Antenna, ...], float | None]:
    """The antennas, and the price of a site with an existing mast."""
    antennas, rents = dict[float, Antenna](), list[float]()
    for row in rows:
        _refuse_thousands(row)
        if (
            row.text("power_w")
            or row.text("mast_m")
            or (_is_existing(row) and row.text("beam_deg"))
        ):
            raise row.error(
                tr("an antenna or an existing mast needs a row of its own. Split this row.")
            )
        cost, count = row.number_within("cost", 0, _MOST_COST), len(antennas) + len(rents)
        if _is_existing(row):
            rents = [cost]
        else:
            beam_deg = row.number_within("beam_deg", 30, 300)
            gain_db = row.number_within("gain_db", 0, 20) if row.text("gain_db") else math.nan
            antennas[beam_deg] = Antenna(beam_deg, gain_db, cost)
        if count == len(antennas) + len(rents):
            raise row.error(tr("this item has a price already. Keep one of the two."))
        if len(antennas) > MAX_ANTENNAS:
            raise row.error(
                tr("a list can price up to {limit} antennas. Remove some.", limit=MAX_ANTENNAS)
            )
    return tuple(antennas.values()), rents[0] if rents else None


def _refuse_thousands(row: TableRow) -> None:
    """Prices are large, and are often written as 40.000."""
    for name in _COLUMNS:
        if re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", text := row.text(name)):
            raise row.error(
                tr(
                    "{name} is '{text}', which could mean {small} or {large}. "
                    "Write it as one of them.",
                    name=name,
                    text=text,
                    small=text.replace(",", ".") + "0",
                    large=re.sub("[.,]", "", text),
                )
            )


@dataclass(frozen=True)
class Prices:
    """Every pair of a transmitter and a mast that can be bought, with a site's whole cost.

    `on_existing_mast` is that cost by power, where the mast is there already.
    """

    power_w: Floats
    mast_m: Floats
    cost: Floats
    antennas: tuple[Antenna, ...] = ()
    on_existing_mast: dict[float, float] = field(default_factory=dict)

    @classmethod
    def read(cls, path: Path = EXAMPLE) -> Prices:
        """A row prices a transmitter, a mast, the two together, or, with neither, every site."""
        costs: dict[tuple[float | None, float | None], float] = {}
        rows, extras = list[TableRow](), list[TableRow]()
        for row in read_table(path, _COLUMNS):
            (extras if row.text("beam_deg") or _is_existing(row) else rows).append(row)
        antennas, rent = _extras(extras)
        for row in rows:
            _refuse_thousands(row)
            item = _size(row, station_fields.POWER_W), _size(row, station_fields.MAST_M)
            cost = row.number_within("cost", 0, _MOST_COST)
            if row is rows[-1] and len(costs) > 2 and cost == sum(costs.values()) > 0:
                raise row.error(tr("this looks like a total of the rows above. Remove it."))
            if item in costs:
                raise row.error(tr("this item has a price already. Keep one of the two."))
            costs[item] = cost
        per_site = costs.pop((None, None), 0.0)
        powers = [power for power, mast in costs if mast is None and power is not None]
        masts = [mast for power, mast in costs if power is None and mast is not None]
        pairs = {(p, m): cost for (p, m), cost in costs.items() if p is not None and m is not None}
        count = len(powers) * len(masts) + sum(p not in powers or m not in masts for p, m in pairs)
        if bool(powers) != bool(masts) or not 0 < count <= MAX_OPTIONS:
            raise RadioZonesError(
                tr(
                    "File '{path}' has prices for {powers} transmitters, {masts} masts and "
                    "{pairs} transmitter and mast pairs. Give both transmitters and masts, or "
                    "pairs, for 1 to {limit} choices in all.",
                    path=path,
                    powers=len(powers),
                    masts=len(masts),
                    pairs=len(pairs),
                    limit=MAX_OPTIONS,
                )
            )
        sums = {(p, m): costs[p, None] + costs[None, m] for p, m in product(powers, masts)}
        options = [(*item, cost + per_site) for item, cost in sorted((sums | pairs).items())]
        # A transmitter that is priced only with masts costs what its cheapest pair does.
        alone = {p: min(c for (q, _), c in pairs.items() if q == p) for p, _ in pairs}
        alone |= {power: min(costs[power, None], alone.get(power, math.inf)) for power in powers}
        site = per_site if rent is None else rent
        power_w, mast_m, whole = np.array(options).T
        return cls(power_w, mast_m, whole, antennas, {p: c + site for p, c in alone.items()})

    def __len__(self) -> int:
        return len(self.cost)

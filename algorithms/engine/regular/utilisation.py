"""Nosov and Sartakov's study: how much of its radio horizon a station should serve."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from statistics import NormalDist

import numpy as np

from ..arrays import Floats
from ..formats import charts, html
from ..i18n import tr
from ..prices import Prices
from ..propagation.free_space import radio_horizon_km
from ..propagation.hata import Hata, time_sigma_db
from ..propagation.model import Paths
from ..statuses import ok_with
from .clusters import cluster_for
from .reach import distance_km
from .study import Cell, Column, Study, table

_ALPHA = math.log(10) / 10
# A price is extended along the list's last step up to this many times its greatest size.
_MOST_BEYOND = 2.0
# The mast in m, m or else the radius in km, and the paper's coordination distance in km.
_PAPER = (
    *((37.5, 0.3, math.nan, 90), (37.5, 0.8, math.nan, 188), (200, 0.3, math.nan, 156)),
    *((200, 0.8, math.nan, 253), (37.5, math.nan, 30, 187), (200, math.nan, 30, 160)),
)


@dataclass(frozen=True)
class Utilisation:
    """The defaults are the paper's. It states no feeder loss."""

    freq_mhz: float = 600.0
    emin_dbu: float = 56.48
    rx_height_m: float = 10.0
    gain_dbd: float = 14.0
    loss_db: float = 0.0
    location_pct: float = 95.0
    time_pct: float = 50.0
    sigma_db: float = 5.5
    protection_db: float = 13.8
    interferers: float = 6
    tropo_time_pct: float = 1.0
    tropo_location_pct: float = 50.0
    cost_increase_pct: float = 25.0

    def _median_dbu(self, mast_m: Floats, km: Floats) -> Floats:
        return Hata().field_dbu(Paths(km, self.freq_mhz, mast_m, rx_height_m=self.rx_height_m))

    def _margin_db(self, km: Floats, location_pct: float, time_pct: float) -> Floats:
        quantile = NormalDist().inv_cdf
        return self.sigma_db * quantile(location_pct / 100) + time_sigma_db(km) * quantile(
            time_pct / 100
        )

    def erp_dbkw(self, mast_m: Floats, radius_km: Floats) -> Floats:
        margin_db = self._margin_db(radius_km, self.location_pct, self.time_pct)
        return self.emin_dbu + margin_db - self._median_dbu(mast_m, radius_km)

    def coordination_km(self, mast_m: Floats, radius_km: Floats) -> Floats:
        """Where the equal interferers, summed by Fenton's method, fall to Emin less the ratio."""

        def excess_db(km: Floats) -> Floats:
            spread = _ALPHA**2 * (self.sigma_db**2 + time_sigma_db(km) ** 2)
            summed = np.log1p(np.expm1(spread) / self.interferers)
            gain_db = 10 * math.log10(self.interferers) + (spread - summed) / (2 * _ALPHA)
            margin_db = self._margin_db(km, self.tropo_location_pct, self.tropo_time_pct)
            one_dbu = self.erp_dbkw(mast_m, radius_km) + self._median_dbu(mast_m, km)
            return (
                one_dbu
                + gain_db
                - margin_db * np.sqrt(summed / spread)
                - (self.emin_dbu - self.protection_db)
            )

        return distance_km(excess_db, radius_km.shape)


def _priced(size: float, sizes: Floats, costs: Floats) -> float:
    """Linear between the sizes. The smallest serves for anything less."""
    if size <= sizes[-1] * (1 + 1e-9):
        return float(np.interp(size, sizes, costs))
    if len(sizes) < 2 or size > _MOST_BEYOND * sizes[-1]:
        return math.nan
    return float(
        costs[-1] + (size - sizes[-1]) * max(costs[-1] - costs[-2], 0) / (sizes[-1] - sizes[-2])
    )


def site_cost(prices: Prices, power_w: float, mast_m: float, *, whole_sizes: bool) -> float:
    """NaN if the list has nothing near. `whole_sizes` buys the cheapest that is large enough."""
    if whole_sizes:
        fits = (prices.power_w >= power_w) & (prices.mast_m >= mast_m)
        return float(prices.cost[fits].min()) if fits.any() else math.nan
    masts_m = np.unique(prices.mast_m)
    rows = (prices.mast_m == own for own in masts_m)
    costs = np.array([_priced(power_w, prices.power_w[at], prices.cost[at]) for at in rows])
    known = ~np.isnan(costs)
    return _priced(mast_m, masts_m[known], costs[known]) if known.any() else math.nan


@dataclass(frozen=True)
class Cases:
    """Each mast is tried with each m, and with each of the radii."""

    masts_m: tuple[float, ...] = (37.5, 75, 150, 200)
    shares: tuple[float, ...] = tuple(np.linspace(0.3, 0.8, 11).round(9).tolist())
    radii_km: tuple[float, ...] = ()
    prices: Prices = field(default_factory=Prices.read)
    whole_sizes: bool = False


def _beside_the_paper() -> Iterator[str]:
    mast_m, share, radius_km, paper_km = np.array(_PAPER).T
    radius_km = np.where(np.isnan(share), radius_km, share * radio_horizon_km(mast_m, 10))
    ours_km = Utilisation().coordination_km(mast_m, radius_km)
    titles = (
        tr("Antenna height above ground, m"),
        "m",
        tr("Radius, km"),
        tr("Computed coordination distance, km"),
        tr("Coordination distance in the paper, km"),
    )
    columns = [Column("", title, decimals) for title, decimals in zip(titles, (1, 2, 1, 1, 0))]
    yield html.heading(2, tr("Comparison with the paper, using its inputs"))
    yield from table(columns, zip(mast_m, share, radius_km, ours_km, paper_km))
    yield html.paragraph(
        tr(
            "The paper's two distances for m = 0.3 do not follow from its equations. Its equation "
            "14 multiplies by 6 where Fenton's method divides by 6. RadioZones divides."
        )
    )
    yield html.paragraph(
        tr(
            "The paper finds that the cost per km² falls all the way to m = 0.8. For a cost "
            "increase of up to 25%, it allows m from 0.55 for antenna heights of 37.5 and 75 m, "
            "and from 0.7 for 150 and 200 m. Its prices are not published. The cost rises again "
            "where the cost of more power grows faster than the area served."
        )
    )


def _status(
    mast_m: float, radius_km: float, cost: float, reuse_km: float, power_w: float, cases: Cases
) -> list[str]:
    beyond = power_w > cases.prices.power_w.max() or mast_m > cases.prices.mast_m.max()
    notes = (
        (math.isnan(cost), tr("the price list has no transmitter or mast that is large enough.")),
        (beyond and not math.isnan(cost), tr("its price is extrapolated beyond the price list.")),
        (math.isnan(reuse_km), tr("the interference extends beyond 1,000 km.")),
        (
            not (30 <= mast_m <= 200 and 1 <= radius_km <= 100),
            tr("it is outside the range of the Hata model."),
        ),
    )
    return [text for holds, text in notes if holds]


def utilisation_study(settings: Utilisation = Utilisation(), cases: Cases | None = None) -> Study:
    cases = cases or Cases()
    mast_m = np.array(cases.masts_m, dtype=float)[:, None]
    horizon_km = radio_horizon_km(mast_m, settings.rx_height_m)
    share = np.sort(
        np.hstack([np.tile(cases.shares, (len(mast_m), 1)), np.array(cases.radii_km) / horizon_km])
    )
    radius_km = share * horizon_km
    erp_dbkw, reuse_km = (
        settings.erp_dbkw(mast_m, radius_km),
        settings.coordination_km(mast_m, radius_km),
    )
    power_w = 1000 * 10 ** ((erp_dbkw - settings.gain_dbd + settings.loss_db) / 10)
    cost = np.vectorize(site_cost, excluded={0})(
        cases.prices, power_w, mast_m, whole_sizes=cases.whole_sizes
    )
    per_km2 = cost / (math.pi * radius_km**2)
    least = np.fmin.reduce(per_km2, axis=1, keepdims=True)
    is_near = per_km2 <= least * (1 + settings.cost_increase_pct / 100)
    cluster = np.vectorize(lambda d, r: math.nan if math.isnan(d) else float(cluster_for(d, r)))(
        reuse_km, radius_km
    )
    rows: list[list[Cell]] = []
    for at in np.ndindex(share.shape):
        own = (
            share,
            radius_km,
            erp_dbkw,
            power_w,
            cost,
            per_km2,
            reuse_km,
            cluster,
            per_km2 == least,
            is_near,
        )
        notes = _status(
            mast_m[at[0], 0],
            radius_km[at],
            cost[at],
            float(reuse_km[at]),
            float(power_w[at]),
            cases,
        )
        rows.append([mast_m[at[0], 0], *(float(values[at]) for values in own), ok_with(notes)])
    priced = np.flatnonzero(~np.isnan(least[:, 0])).tolist()
    findings = [
        tr(
            "With an antenna height of {mast:g} m, the lowest cost is {cost:.4g} per km², at m = "
            "{best:.3g}. The cost is within {increase:g}% of that for m from {low:.3g} to "
            "{high:.3g}.",
            mast=mast_m[row, 0],
            cost=least[row, 0],
            best=share[row, np.nanargmin(per_km2[row])],
            increase=settings.cost_increase_pct,
            low=share[row, is_near[row]].min(),
            high=share[row, is_near[row]].max(),
        )
        for row in priced
    ] or [
        tr(
            "The price list has no equipment that is large enough for any case. Add larger "
            "transmitters or masts."
        )
    ]

    def figures() -> Iterator[str]:
        labels = [tr("{mast:g} m", mast=own) for own in cases.masts_m]
        for title, values in (
            (tr("Cost per km²"), per_km2),
            (tr("Coordination distance, km"), reuse_km),
            (tr("Cluster size"), cluster),
        ):
            yield from charts.family(
                tr("m, the radius divided by the radio horizon"), title, zip(labels, share, values)
            )
        yield from _beside_the_paper()

    numbers = dict.fromkeys(("BEST_M", "BEST_MAST_M", "COST_PER_KM2"), math.nan)
    if priced:
        best = np.unravel_index(np.nanargmin(per_km2), per_km2.shape)
        numbers = dict(zip(numbers, (share[best], mast_m[best[0], 0], per_km2[best])))
    return Study(_columns(), rows, findings, figures(), numbers)


def _columns() -> list[Column]:
    return [
        Column("mast_m", tr("Antenna height above ground, m"), 1),
        Column("m", "m", 3),
        Column("radius_km", tr("Radius, km"), 2),
        Column("erp_dbkw", tr("ERP, dBkW"), 2),
        Column("power_w", tr("Transmitter power, W"), 1),
        Column("cost", tr("Cost"), 1),
        Column("cost_km2", tr("Cost per km²"), 2),
        Column("coord_km", tr("Coordination distance (Dk), km"), 1),
        Column("cluster", tr("Cluster size"), 0),
        Column("best", tr("Best"), 0),
        Column("near_best", tr("Near the best"), 0),
        Column("status", tr("Status")),
    ]

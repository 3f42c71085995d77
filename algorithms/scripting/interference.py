"""Interference-limited zones, and what proposed stations do to the others."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..engine import raster_contents
from ..engine import station_fields as fields
from ..engine.i18n import tr
from ..engine.interference import limited
from ..engine.interference.criteria import CompatibilityCriterion
from ..engine.interference.margins import MarginMap
from ..engine.propagation.registry import edition_of
from ..engine.stations import Stations
from ..engine.terrain.raster_grid import RasterGrid
from ..engine.terrain.raster_io import WGS84_WKT
from ..runs.interference_verdicts import IMPACT_COLUMNS, InterferenceVerdicts
from ..runs.interferer_doubts import caution_victims, is_on_air
from ..runs.protection import read_emc
from .cells import ScriptStations
from .checks import Choice, Flag, Number, Option, checked
from .features import geometry_of
from .maps import Map
from .records import Record, Table
from .run import ScriptRun
from .settings import Settings
from .terrain import Terrain

_OPTIONS: dict[str, Option] = {
    "summation": Choice(
        "SUMMATION", ("simplified_multiplication", "power_sum", "power_sum_with_emin")
    ),
    "guard_us": Number("GUARD_US", 0, 10_000),
    "max_rise_db": Number("MAX_RISE_DB", 0, 30),
    "worst_count": Number("WORST_COUNT", 1, 100_000, is_whole=True),
    "with_margin": Flag("MARGIN"),
    "cell_m": Number("CELL_M", 1, 100_000),
}
_ZONE_COLUMNS = ("area_km2", "noise_km2", "usable_dbu", "rho", "q")


@dataclass(frozen=True)
class InterferenceResult:
    """What `interference` gives.

    `zones` has what is left of each zone, with `area_km2`, `noise_km2`, `usable_dbu`, `rho`, `q`
    and `worst_id`. `pairs` lists each station's worst interferers: `id`, `other_id`, `rank`,
    `dist_km`, `df_mhz`, `nuis_dbu` and `kind`. If any station is proposed, `impact` has a row for
    each of the others: `old_dbu`, `new_dbu`, `rise_db`, `old_km2`, `new_km2`, `accepted` and
    `other_id`; and `harmed` counts those not accepted. `rho` is the least coverage probability.
    `margin` is the wanted less the usable field strength in dB, if it was asked for.
    """

    zones: Table
    pairs: Table
    impact: Table
    margin: Map | None
    mean_q: float
    rho: float
    harmed: int


def _pairs(
    table: ScriptStations, stations: Stations, row: int, result: limited.InterferenceResult
) -> Iterator[Record]:
    for rank, other in enumerate(
        result.interferers[: int(table.run.number("WORST_COUNT"))].tolist()
    ):
        cells = {
            "other_id": table.id_values[other],
            "other": table.names[other] or None,
            "rank": rank + 1,
            "dist_km": result.apart_km[rank],
            "df_mhz": stations.freq_mhz[other] - stations.freq_mhz[row],
            "nuis_dbu": result.nuisance_dbu[rank],
            "kind": "steady" if result.is_steady[rank] else "tropo",
        }
        yield Record(table.labelled(row) | cells)


def _impact(table: ScriptStations, verdicts: InterferenceVerdicts, row: int) -> Record:
    numbers, accepted, other_id = verdicts.impacts.get(
        row, ([None] * len(IMPACT_COLUMNS), None, None)
    )
    cells = table.labelled(row) | dict(zip(IMPACT_COLUMNS, numbers))
    cells.update(
        accepted=accepted,
        other_id=other_id,
        criterion=CompatibilityCriterion.USABLE_FIELD_RISE.value,
    )
    return Record(cells | {"status": table.statuses.text(row)})


def _zone(
    table: ScriptStations,
    network: limited.Interference,
    row: int,
    result: limited.InterferenceResult | None,
) -> Record:
    cells = {name: getattr(result, name, None) for name in _ZONE_COLUMNS}
    cells.update(
        worst_id=None, model=None, edition=None, criterion=CompatibilityCriterion.USABLE_FIELD.value
    )
    if result is None:
        return Record(table.cells(row, cells))
    if len(result.interferers):
        cells["worst_id"] = table.id_values[result.interferers[0]]
    cells.update(model=(model := network.model_name(row)), edition=edition_of(model) or None)
    return Record(table.cells(row, cells), geometry_of(result.lonlat))


@checked(_OPTIONS)
def interference(
    stations: Any,
    terrain: Terrain | None = None,
    *,
    settings: Settings | None = None,
    summation: str = "simplified_multiplication",
    guard_us: float | None = None,
    max_rise_db: float = 0.5,
    worst_count: int = 5,
    with_margin: bool = False,
    cell_m: float = 500,
) -> InterferenceResult:
    """The part of each station's zone in which its field strength is usable among the others.

    `summation` is "simplified_multiplication", "power_sum", or GE06's "power_sum_with_emin".
    `guard_us` is the guard interval of an SFN, by default that of its service. Stations with
    `proposed` set are new: another accepts a rise of its usable field strength by `max_rise_db`.
    `worst_count` interferers are listed for each. `with_margin` adds a map with cells of `cell_m`.
    """
    with ScriptRun(settings, terrain, _OPTIONS, locals()) as run:
        table, prediction = run.table(stations), run.median_prediction()
        wanted = (*fields.FOR_INTERFERENCE, *run.nuisance_fields())
        given, statuses = run.radiating(table, wanted, prediction, interferes=True), table.statuses
        rules = limited.InterferenceSettings(
            prediction,
            read_emc(run),
            is_power_sum=summation != "simplified_multiplication",
            sums_minimum=summation == "power_sum_with_emin",
            guard_us=run.number("GUARD_US"),
            with_margins=with_margin,
        )
        network, is_proposed = limited.Interference(given, rules, statuses), given.proposed == 1
        table.require_any()
        if len(lost := np.flatnonzero(statuses.failed & is_proposed)):
            raise table.error(
                tr("a proposed station cannot be judged. {cause}", cause=table.about(lost[0]))
            )
        doubts = {row: set(texts) for row, texts in statuses.cautions.items()}
        verdicts, margins = InterferenceVerdicts(table, given, network, doubts), None
        caution_victims([table], given, is_on_air(table, given), uses_sea=False)
        if with_margin:
            live = ~statuses.failed
            reach = given.lon_deg[live], given.lat_deg[live], network.farthest_km[live]
            margins = MarginMap(RasterGrid.around(*reach, cell_m / 1000, WGS84_WKT))
        computed = {}
        for row, result in enumerate(network.results()):
            if result is not None:
                verdicts.add(row, result)
                if margins is not None:
                    margins.add(given.lon_deg[row], given.lat_deg[row], result)
                computed[row] = replace(result, margin_db=None)
    verdicts.pass_doubts_to_victims()
    table.finish()
    existing, tags = (
        np.flatnonzero(~is_proposed & is_proposed.any()).tolist(),
        {raster_contents.TAG: raster_contents.MARGIN},
    )
    return InterferenceResult(
        zones=Table(_zone(table, network, row, computed.get(row)) for row in range(len(table))),
        pairs=Table(
            pair for row, result in computed.items() for pair in _pairs(table, given, row, result)
        ),
        impact=Table(_impact(table, verdicts, row) for row in existing),
        margin=None
        if margins is None
        else Map(margins.canvas, margins.margin_db, "dB", table.points(), tags),
        mean_q=float(np.mean([result.q for result in computed.values()])),
        rho=float(min(result.rho for result in computed.values())),
        harmed=verdicts.harmed,
    )

"""Interference-limited zones, and what proposed stations do to the others."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..engine import raster_contents
from ..engine import station_fields as fields
from ..engine.interference import limited
from ..engine.interference.criteria import CompatibilityCriterion
from ..engine.interference.result import InterferenceResult as StationResult
from ..engine.progress import SILENT
from ..engine.stations import Stations
from ..engine.terrain.raster_io import WGS84_WKT
from ..runs.interference import InterferenceRun, interference_settings
from ..runs.interference_verdicts import IMPACT_COLUMNS, InterferenceVerdicts
from ..runs.protection import nuisance_fields
from ..runs.used_models import edition_in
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
    `other_id`, with the field strengths at the point `test_lon`, `test_lat`; and `harmed` counts
    those not accepted. `rho` is the least coverage probability.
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
    table: ScriptStations, stations: Stations, row: int, result: StationResult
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
    result: StationResult | None,
) -> Record:
    cells = {name: getattr(result, name, None) for name in _ZONE_COLUMNS}
    cells.update(
        worst_id=None, model=None, edition=None, criterion=CompatibilityCriterion.USABLE_FIELD.value
    )
    if result is None:
        return Record(table.cells(row, cells))
    if len(result.interferers):
        cells["worst_id"] = table.id_values[result.interferers[0]]
    cells.update(
        model=(model := network.model_name(row)), edition=edition_in(table.run, model) or None
    )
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
        table, prediction = run.table(stations), run.prediction(interferes=True)
        rules = interference_settings(run, prediction, with_margins=with_margin)
        wanted = (*fields.FOR_PROPOSALS, *nuisance_fields(run))
        given = run.radiating(table, wanted, prediction, interferes=True)
        work, computed = InterferenceRun(table, given, rules, WGS84_WKT, SILENT), {}
        for row, result in work.results(SILENT):
            if result is not None:
                work.verdicts.add(row, result)
                computed[row] = replace(result, margin_db=None)  # too large to keep for each
        work.verdicts.pass_doubts_to_victims()
        table.finish()
    is_proposed, margin = given.proposed == 1, None
    existing = np.flatnonzero(~is_proposed & is_proposed.any()).tolist()
    if work.margins is not None:
        tags = {raster_contents.TAG: raster_contents.MARGIN}
        margin = Map(work.margins.canvas, work.margins.margin_db, "dB", table.points(), tags)
    mean_q, rho, harmed = work.totals()
    return InterferenceResult(
        zones=Table(
            _zone(table, work.network, row, computed.get(row)) for row in range(len(table))
        ),
        pairs=Table(
            pair for row, result in computed.items() for pair in _pairs(table, given, row, result)
        ),
        impact=Table(_impact(table, work.verdicts, row) for row in existing),
        margin=margin,
        mean_q=mean_q,
        rho=float(rho),
        harmed=harmed,
    )

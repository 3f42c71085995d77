"""What the names in a fee's formula stand for, row by row."""

from __future__ import annotations

import difflib
import math
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ..engine import station_fields as fields
from ..engine.antennas import aiming
from ..engine.antennas.mean_erp import mean_erps_dbw
from ..engine.antennas.transmitter import erp_dbw
from ..engine.arrays import Bools, Floats
from ..engine.fees.charges import Assignments, Charges
from ..engine.fees.formula import Value
from ..engine.fees.territories import Overlay
from ..engine.i18n import tr
from ..engine.interference.pairs import networks
from ..engine.progress import Progress
from ..engine.services.presets import Presets
from ..engine.stations import Stations
from .station_cells import StationCells
from .stations import read_services, read_stations
from .values import PRESETS

MAX_ERP = ("erp_dbw", "erp_kw", "erp_w")
MEAN_ERP = ("mean_erp_dbw", "mean_erp_kw", "mean_erp_w", "mean_level_dbw")
OF_NETWORK = ("net_km2", "net_part")
OF_RESOURCE = ("resource", "net_share")
OF_CATEGORIES = ("out_km2", "wt_km2", *OF_RESOURCE)
OF_BANDWIDTH = ("bw_mhz", "billed_mhz", *OF_RESOURCE)
# These come from the overlay and the rates, and the others from a row's cells alone.
OF_ZONE = ("area_km2", "in_km2", *OF_NETWORK, *OF_CATEGORIES, *OF_BANDWIDTH, "time_share", "weight")
PEOPLE = ("people", "alone", "alone_km2")
_COMPUTED = (*OF_ZONE, *MAX_ERP, *MEAN_ERP, "service", "in_sfn")
# Those that have limits are numbers. They are found by their aliases, and checked.
_STATION_NUMBERS = {
    field.name: field
    for field in fields.ALL
    if math.isfinite(field.low) and field not in (fields.ATTENUATION, fields.HEFF_BY_AZIMUTH)
}
# A square metre, as the layer has it: an overlay's own error must not start another step.
_AREA_DECIMALS = 6

Columns = dict[str, list[Value]]


def _cells(numbers: Floats | Sequence[float], form: str = ".15g") -> list[Value]:
    """Rounded as the statement shows them, so that its reader gets the same fee."""
    return [None if math.isnan(number) else float(format(number, form)) for number in numbers]


def row_values(table: StationCells, users: dict[str, Bools], progress: Progress) -> Columns:
    """`users` has the rows that use each name. A fault in a value fails those rows only."""
    columns: Columns = {}
    for family, read in ((MAX_ERP, _max_erps), (MEAN_ERP, _mean_erps)):
        if (rows := users_of(family, users, len(table))).any():
            with table.aside() as faults:
                columns |= read(table, progress)
            table.statuses.absorb_where(rows, faults)
    for name, rows in users.items():
        if name not in (*OF_ZONE, *MAX_ERP, *MEAN_ERP):
            with table.aside() as faults:
                columns[name] = _column(table, name)
            table.statuses.absorb_where(rows, faults)
    return columns


def users_of(names: Iterable[str], users: dict[str, Bools], count: int) -> Bools:
    rows = np.zeros(count, dtype=bool)
    for name in names:
        rows |= users.get(name, False)
    return rows


def _powers(name: str, power_dbw: Floats) -> Columns:
    """With 12 digits, 5 kW is 5 kW again after its way through dBW."""
    power_w = 10 ** (power_dbw / 10)
    return {
        f"{name}_dbw": _cells(power_dbw, ".12f"),
        f"{name}_kw": _cells(power_w / 1000, ".12g"),
        f"{name}_w": _cells(power_w, ".12g"),
    }


def _transmitters(
    table: StationCells, more: Sequence[fields.StationField], progress: Progress
) -> tuple[Stations, Floats]:
    wanted = (fields.SERVICE, fields.SYSTEM, *fields.POWER, *more)
    stations = read_stations(table, wanted, progress, needs_positions=False)
    presets = Presets.read(table.run.path_or_setting(PRESETS))
    return stations, erp_dbw(stations, presets, table.statuses)


def _max_erps(table: StationCells, progress: Progress) -> Columns:
    return _powers("erp", _transmitters(table, (), progress.quiet())[1])


def _mean_erps(table: StationCells, progress: Progress) -> Columns:
    antenna = (*fields.ANTENNA, fields.ATTENUATION)
    stations, max_dbw = _transmitters(table, antenna, progress.quiet())
    aiming.screen(stations, table.statuses)
    mean_dbw, level_dbw = mean_erps_dbw(stations, max_dbw)
    return _powers("mean_erp", mean_dbw) | {"mean_level_dbw": _cells(level_dbw, ".12f")}


def _column(table: StationCells, name: str) -> list[Value]:
    if name == "service":
        return [service or None for service in read_services(table)]
    if name == "in_sfn":
        sfn = np.array(table.texts(table.index_of(fields.SFN)), dtype=object)
        return _cells((networks(Stations(np.zeros(len(table)), sfn=sfn)) >= 0).astype(float))
    if name in _STATION_NUMBERS:
        return _cells(table.numbers(_STATION_NUMBERS[name]))
    present = [column.lower() for column in table.column_names()]
    if name not in present:
        cause = _unknown(name, present)
        table.statuses.fail_where(np.ones(len(table), dtype=bool), cause)
        return [None] * len(table)
    cells = table.values(present.index(name))
    return [_value(table, row, name, table.plain(cell)) for row, cell in enumerate(cells)]


def _value(table: StationCells, row: int, name: str, cell: Any) -> Value:
    if cell is None or isinstance(cell, str):
        return table.as_text(cell) or None
    if isinstance(cell, (int, float)) and not math.isinf(cell):
        return _cells([cell])[0]
    table.statuses.fail(
        row, tr("{name} is neither a finite number nor a text. Convert the column.", name=name)
    )
    return None


def _unknown(name: str, present: list[str]) -> str:
    if name in PEOPLE:
        return tr(
            "its formula uses {name}, and the layer has no such column. Run 'Population coverage' "
            "on the zones, and compute the fees from its output.",
            name=name,
        )
    text = tr(
        "its formula uses '{name}', which is neither a column nor a computed value. Correct the "
        "name, or add the column. Write a text in single quotation marks.",
        name=name,
    )
    near = difflib.get_close_matches(name, [*_COMPUTED, *_STATION_NUMBERS, *present], 1)
    return " ".join([text, *(tr("Did you mean {name}?", name=other) for other in near)])


def zone_values(assignments: Assignments, charges: Charges, *, has_categories: bool) -> Columns:
    def inside_km2(overlay: Overlay | None) -> float:
        if overlay is None:
            return math.nan
        return float(overlay.parts_km2.sum()) if has_categories else overlay.area_km2

    overlays = assignments.overlays
    in_km2 = np.array([inside_km2(overlay) for overlay in overlays])
    net_km2, net_part = in_km2.copy(), np.ones(len(overlays))
    for network in charges.networks:
        rows, separate_km2 = network.rows, in_km2[network.rows].sum()
        net_km2[rows] = inside_km2(network.union)
        net_part[rows] = in_km2[rows] / separate_km2 if separate_km2 > 0 else 1 / len(rows)
    areas: dict[str, Floats | list[float]] = {
        "area_km2": [overlay.area_km2 if overlay else math.nan for overlay in overlays],
        "out_km2": [overlay.out_km2 if overlay else math.nan for overlay in overlays],
        "in_km2": in_km2,
        "wt_km2": charges.wt_km2,
        "net_km2": net_km2,
        "resource": charges.resource,
    }
    factors = {
        "net_part": net_part,
        "net_share": charges.share,
        "bw_mhz": assignments.bw_mhz,
        "billed_mhz": assignments.bw_mhz,
        "time_share": assignments.time_share,
        "weight": assignments.weight,
    }
    columns = {name: _cells(km2, f".{_AREA_DECIMALS}f") for name, km2 in areas.items()}
    return columns | {name: _cells(numbers) for name, numbers in factors.items()}

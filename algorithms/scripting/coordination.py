"""Coordination zones, and whom they reach."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..engine import station_fields as fields
from ..engine.services import FIXED_RX_M
from ..engine.zones import coordination
from ..engine.zones.countries import Countries
from ..runs.affected import (
    PARTY_NUMBERS,
    PARTY_TEXTS,
    countries_reached,
    others_of,
    parties,
    with_bandwidths,
)
from .checks import Number, Option, checked
from .errors import InputError, warn
from .features import about, features, shapes_of
from .records import Record, Table
from .run import ScriptRun
from .settings import RX_HEIGHT, TIME, Settings
from .terrain import Terrain

_OPTIONS: dict[str, Option] = {
    "time_pct": TIME,
    "rx_height_m": RX_HEIGHT,
    "trigger_dbu": Number("TRIGGER_DBU", fields.TRIG_DBU.low, fields.TRIG_DBU.high),
    "below_emin_db": Number("PROTECTION_DB", -60, 100),
    "max_offset_mhz": Number("MAX_OFFSET_MHZ", 0, 100_000),
}


@dataclass(frozen=True)
class CoordinationResult:
    """What `coordination_zones` gives.

    `zones` has a polygon per station, with the columns of a service zone, its trigger as
    `level_dbu`, `home` and `countries`. `affected` has a row per station and party: `id`, `name`,
    `kind`, `affected`, `other_id`, `dist_km`, `azimuth`, `field_dbu`, `margin_db` and `df_mhz`.
    """

    zones: Table
    affected: Table


def _countries(borders: Any) -> Countries:
    found, names, codes = features("borders", borders), [], dict[str, str]()
    for index, feature in enumerate(found):
        with about("borders", index):
            if not isinstance(name := feature.cells.get("name"), str) or not name:
                raise InputError("it has no name. Give each country a name and a geometry.")
        names.append(name)
        codes |= {
            str(code): name
            for key in ("iso_a2", "iso_a3", "iso")
            if (code := feature.cells.get(key))
        }
    return Countries(list(zip(names, shapes_of("borders", found))), codes)


@checked(_OPTIONS)
def coordination_zones(
    stations: Any,
    terrain: Terrain | None = None,
    *,
    settings: Settings | None = None,
    time_pct: float = 1,
    rx_height_m: float = FIXED_RX_M,
    trigger_dbu: float | None = None,
    below_emin_db: float | None = None,
    borders: Any = None,
    others: Any = None,
    max_offset_mhz: float | None = None,
) -> CoordinationResult:
    """How far each station can interfere, and whom it must be coordinated with.

    The trigger is a station's `trig_dbu`; else `trigger_dbu`; else its minimum field strength
    less `below_emin_db`; else that of GE06 or GE84. It holds for this function's own `time_pct`
    and `rx_height_m` in open country, whatever the settings have for the wanted signal.

    `borders` are polygons with a `name`, and `others` are stations. Those inside a zone are
    listed. A station must also be near in frequency: within `max_offset_mhz`, or else as near as
    a protection ratio reaches or the two bands touch.
    """
    with ScriptRun(settings, terrain, _OPTIONS, locals()) as run:
        if run.settings.time_pct != 50 or run.settings.rx_height_m is not None:
            warn(
                f"The trigger field strength is for {time_pct:g}% of the time at "
                f"{rx_height_m:g} m. To change that, give time_pct and rx_height_m to "
                "coordination_zones, not to Settings."
            )
        # These describe the wanted signal's receivers, and the dialog does not have them.
        for parameter in ("MOBILE_RX_M", "SURROUNDINGS", "RX_CLUTTER_M"):
            run.values.pop(parameter, None)
        table, prediction = run.table(stations), run.prediction(interferes=True)
        listed, neighbours = None if others is None else run.table(others, "others"), None
        if listed is not None:
            places = np.column_stack(listed.positions_deg())
            neighbours = others_of(listed, places, run.number("MAX_OFFSET_MHZ"))
        plan = coordination.Coordination(
            prediction,
            run.number("TRIGGER_DBU"),
            np.nan if below_emin_db is None else below_emin_db,
            None if borders is None else _countries(borders),
            neighbours,
        )
        given = run.radiating(
            table, fields.FOR_COORDINATION, prediction, coordination.needs_heights
        )
        if listed is not None:
            given = with_bandwidths(table, given)
        results = list(coordination.coordination_zones(given, plan, table.statuses))
        table.finish()
    zones, affected, names = [], [], listed.names if listed else []
    other_ids = dict(zip(listed.ids, listed.id_values)) if listed else {}
    for row, result in enumerate(results):
        if result is None:
            zones.append(table.zone(row, None, level_dbu=None, home=None, countries=None))
            continue
        # With no borders nothing was sought, which is not the same as no country reached.
        countries = None if borders is None else countries_reached(result, plan)
        zones.append(
            table.zone(
                row,
                result.zone,
                level_dbu=result.level_dbu,
                home=result.home or None,
                countries=countries,
            )
        )
        for who, numbers in parties(result, plan, given.freq_mhz[row], names):
            cells: dict[str, Any] = dict(zip((*PARTY_TEXTS, *PARTY_NUMBERS), [*who, *numbers]))
            if cells["other_id"] is not None:
                cells["other_id"] = other_ids[cells["other_id"]]
            affected.append(
                Record({**table.labelled(row), **cells, "status": table.statuses.text(row)})
            )
    return CoordinationResult(Table(zones), Table(affected))

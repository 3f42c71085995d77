"""Effective heights, service zones and coordination zones."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..engine import station_fields as fields
from ..engine.geometry.region import Region
from ..engine.i18n import tr
from ..engine.progress import SILENT
from ..engine.services import FIXED_RX_M
from ..engine.terrain import effective_height
from ..engine.zones import coordination
from ..engine.zones import service_zones as engine_zones
from ..engine.zones.countries import Countries
from ..engine.zones.others import Others
from ..runs.height_columns import height_columns
from ..runs.stations import read_stations
from .cells import ScriptStations
from .checks import Choice, Flag, Number, Option, checked
from .errors import InputError, warn
from .features import about, features, polygons, shapes_of
from .records import Record, Table
from .run import ScriptRun
from .settings import RX_HEIGHT, TIME, Settings
from .terrain import Terrain

_SERVICE: dict[str, Option] = {
    "shape": Choice("SHAPE", ("per_azimuth", "circle")),
    "limit_to_horizon": Flag("HORIZON"),
    "fade_margin_db": Number("FADE_MARGIN_DB", 0, 60),
}
_COORDINATION: dict[str, Option] = {
    "time_pct": TIME,
    "rx_height_m": RX_HEIGHT,
    "trigger_dbu": Number("TRIGGER_DBU", fields.TRIG_DBU.low, fields.TRIG_DBU.high),
    "below_emin_db": Number("PROTECTION_DB", -60, 100),
    "max_offset_mhz": Number("MAX_OFFSET_MHZ", 0, 100_000),
}


@checked({})
def effective_heights(
    stations: Any, terrain: Terrain, *, settings: Settings | None = None
) -> Table:
    """Each antenna's height above the mean terrain around it, by `settings.height_method`.

    The stations need `mast_m` or `ant_amsl_m`. They come back with `site_m`, `heff_m`,
    `heff_min`, `heff_max`, `heff_000` and so on, and need no terrain for P.1546 zones after that.
    """
    with ScriptRun(settings, terrain, {}, {}) as run:
        run.require_terrain()
        table = run.table(stations)
        given = read_stations(table, run.height_fields(), SILENT)
        heights = effective_height.effective_heights(given, run.terrain, run.height_settings())
    table.statuses.absorb(range(len(table)), heights.statuses)
    table.finish()
    names, values_m, sources = height_columns(table, given, heights)
    outdated = table.azimuth_fields(fields.HEFF_BY_AZIMUTH).values()
    return Table(
        table.point(
            row, {**dict(zip(names, values)), fields.HEFF_FROM.name: sources[row]}, outdated
        )
        for row, values in enumerate(values_m.tolist())
    )


@checked(_SERVICE)
def service_zones(
    stations: Any,
    terrain: Terrain | None = None,
    *,
    settings: Settings | None = None,
    shape: str = "per_azimuth",
    limit_to_horizon: bool = False,
    fade_margin_db: float = 0,
    national_limits: Any = None,
) -> Table:
    """The territory that each station serves, by the rule of its service.

    A polygon per station, with `area_km2`, `r_mean_km`, `r_min_km`, `r_max_km` and `model`.
    `shape` is "per_azimuth" or "circle". `fade_margin_db` is for land mobile, and HF zones count
    only inside the polygons `national_limits`.
    """
    with ScriptRun(settings, terrain, _SERVICE, locals()) as run:
        table, national = run.table(stations), polygons("national_limits", national_limits)
        prediction = replace(
            run.prediction(),
            circle=shape == "circle",
            limit_to_horizon=limit_to_horizon,
            fade_margin_db=run.number("FADE_MARGIN_DB"),
            national=Region(national) if national else None,
        )
        given = run.radiating(
            table, fields.FOR_SERVICE_ZONES, prediction, engine_zones.needs_heights
        )
        zones = list(engine_zones.service_zones(given, prediction, table.statuses))
    table.finish()
    return Table(table.zone(row, zone) for row, zone in enumerate(zones))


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
    found, names, codes = features("borders", borders), [], {}
    for index, feature in enumerate(found):
        with about("borders", index):
            if not isinstance(name := feature.cells.get("name"), str) or not name:
                raise InputError(tr("it has no name. Give each country a name and a geometry."))
        names.append(name)
        codes |= {
            str(code): name
            for key in ("iso_a2", "iso_a3", "iso")
            if (code := feature.cells.get(key))
        }
    return Countries(list(zip(names, shapes_of("borders", found))), codes)


def _parties(
    result: coordination.CoordinationZone,
    plan: coordination.Coordination,
    others: ScriptStations | None,
    freq_mhz: float,
) -> Iterator[dict[str, Any]]:
    for party in sorted(result.affected, key=lambda party: (not party.is_country, party.dist_km)):
        kind, name, other_id, offset_mhz = "country", None, None, None
        if party.is_country and plan.countries is not None:
            name = plan.countries.names[party.party]
        elif others is not None and plan.others is not None:
            kind, name, other_id = (
                "station",
                others.labels()[party.party],
                others.id_values[party.party],
            )
            offset_mhz = plan.others.freq_mhz[party.party] - freq_mhz
        yield {
            "kind": kind,
            "affected": name,
            "other_id": other_id,
            "dist_km": party.dist_km,
            "azimuth": party.azimuth_deg,
            "field_dbu": party.field_dbu,
            "margin_db": party.field_dbu - result.level_dbu,
            "df_mhz": offset_mhz,
        }


@checked(_COORDINATION)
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
    listed; with `max_offset_mhz`, only the stations that are as near in frequency.
    """
    with ScriptRun(settings, terrain, _COORDINATION, locals()) as run:
        # These describe the wanted signal's receivers, and the dialog does not have them.
        for parameter in ("MOBILE_RX_M", "SURROUNDINGS", "RX_CLUTTER_M"):
            run.values.pop(parameter, None)
        table, prediction = run.table(stations), run.prediction(interferes=True)
        listed, neighbours = None if others is None else run.table(others, "others"), None
        if listed is not None:
            places = np.column_stack(listed.positions_deg())
            neighbours = Others(
                listed.ids, places, listed.numbers(fields.FREQ_MHZ), run.number("MAX_OFFSET_MHZ")
            )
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
        if run.sea is None:
            warn(tr("No sea was given in the settings, so every path counts as land."))
        results = list(coordination.coordination_zones(given, plan, table.statuses))
    table.finish()
    zones, affected = [], []
    for row, result in enumerate(results):
        if result is None:
            zones.append(table.zone(row, None, level_dbu=None, home=None, countries=None))
            continue
        parties = list(_parties(result, plan, listed, given.freq_mhz[row]))
        reached = ", ".join(
            sorted(party["affected"] for party in parties if party["kind"] == "country")
        )
        # With no borders nothing was sought, which is not the same as no country reached.
        countries = None if borders is None else reached
        zones.append(
            table.zone(
                row,
                result.zone,
                level_dbu=result.level_dbu,
                home=result.home or None,
                countries=countries,
            )
        )
        affected += [
            Record({**table.labelled(row), **party, "status": table.statuses.text(row)})
            for party in parties
        ]
    return CoordinationResult(Table(zones), Table(affected))

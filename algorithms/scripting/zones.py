"""Effective heights and service zones."""

from __future__ import annotations

from typing import Any

from ..engine import station_fields as fields
from ..engine.geometry.region import Region
from ..engine.progress import SILENT
from ..engine.terrain import effective_height
from ..engine.zones import service_zones as engine_zones
from ..runs.height_columns import height_columns
from ..runs.prediction import for_service_zones
from ..runs.radiating import antenna_height_fields, height_settings
from ..runs.stations import read_stations
from .checks import Choice, Flag, Number, Option, checked
from .features import polygons
from .records import Table
from .run import ScriptRun
from .settings import Settings
from .terrain import Terrain

_SERVICE: dict[str, Option] = {
    "shape": Choice("SHAPE", ("per_azimuth", "circle")),
    "limit_to_horizon": Flag("HORIZON"),
    "fade_margin_db": Number("FADE_MARGIN_DB", 0, 60),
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
        given = read_stations(table, antenna_height_fields(run), SILENT)
        method = height_settings(run, "HEIGHT_METHOD")
        heights = effective_height.effective_heights(given, run.terrain, method)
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
        prediction = for_service_zones(
            run, run.prediction(), Region(national) if national else None
        )
        given = run.radiating(
            table, fields.FOR_SERVICE_ZONES, prediction, engine_zones.needs_heights
        )
        zones = list(engine_zones.service_zones(given, prediction, table.statuses))
        table.finish()
    return Table(table.zone(row, zone) for row, zone in enumerate(zones))

"""The field strength at points, and as a map."""

from __future__ import annotations

from typing import Any

from ..engine import raster_contents
from ..engine import station_fields as fields
from ..engine.coverage import points as engine_points
from ..engine.progress import SILENT
from ..engine.stations import Stations
from ..engine.terrain.raster_io import WGS84_WKT
from ..runs.field_maps import tagged_field_map
from ..runs.point_verdicts import judge_points
from ..runs.used_models import edition_in
from .checks import Number, Option, checked
from .maps import Map
from .records import Table
from .run import ScriptRun
from .settings import Settings
from .terrain import Terrain

_AT_POINTS: dict[str, Option] = {"radius_km": Number("RADIUS_KM", 0.1, 1000)}
_ON_A_MAP: dict[str, Option] = {**_AT_POINTS, "cell_m": Number("CELL_M", 1, 10_000)}


@checked(_AT_POINTS)
def field_at_points(
    stations: Any,
    points: Any,
    terrain: Terrain | None = None,
    *,
    settings: Settings | None = None,
    radius_km: float = 300,
) -> Table:
    """The strongest field strength at each point, of the stations within `radius_km`.

    `points` are shapely points, or dicts with `lon`, `lat` and perhaps `name` and `rx_m`, the
    receiver's height. They come back with `field_dbu` in dB(µV/m), the station's id as `server`,
    `dist_km` and `model`. With a terrain every path has its own profile.
    """
    with ScriptRun(settings, terrain, _AT_POINTS, locals()) as run:
        table, places = run.table(stations), run.table(points, "points")
        prediction = run.prediction(along_paths=True)
        given = run.radiating(table, (), prediction)
        receivers = Stations(*places.positions_deg(), rx_m=places.numbers(fields.RX_M))
        found = engine_points.field_at_points(
            given, prediction, receivers, radius_km, (table.statuses, places.statuses)
        )
        table.finish()
    judge_points(places, table, found)
    places.finish()
    models = [model.name for model in prediction.models.of_services(given.service)]
    records = []
    for row, server in enumerate(found.server.tolist()):
        results = {
            "server": table.id_values[server],
            "field_dbu": found.field_dbu[row],
            "dist_km": found.distance_km[row],
            "model": models[server],
            "edition": edition_in(run, models[server]),
        }
        records.append(places.point(row, results if server >= 0 else dict.fromkeys(results)))
    return Table(records)


@checked(_ON_A_MAP)
def field_strength_map(
    stations: Any,
    terrain: Terrain,
    *,
    settings: Settings | None = None,
    radius_km: float = 50,
    cell_m: float = 100,
) -> Map:
    """The strongest field strength in dB(µV/m), and whose it is, out to `radius_km`.

    A cell has no value beyond that range, and where the terrain on the way to it is missing.
    """
    with ScriptRun(settings, terrain, _ON_A_MAP, locals()) as run:
        run.require_terrain()
        table, prediction = run.table(stations), run.prediction(along_paths=True)
        given = run.radiating(table, (), prediction)
        found, tags = tagged_field_map(table, given, prediction, WGS84_WKT, SILENT)
        table.finish()
    tags[raster_contents.TAG] = raster_contents.FIELD
    return Map(found.canvas, found.field_dbu, "dB(uV/m)", table.points(), tags, found.server)

"""The strongest field strength at each of some points, path by path."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..advice import advised
from ..arrays import Bools, Floats, Ints, first_known
from ..field.emitter import Emitter, LevelPaths
from ..field.level_ground import NEAREST_KM
from ..field.predictor import FieldPredictor
from ..field.profiles import batches
from ..field.settings import PredictionSettings
from ..field.sources import predictor_along_paths
from ..geometry.geodesy import WGS84, earth_centred_km
from ..i18n import tr
from ..progress import SILENT, Progress
from ..propagation.calibrated import height_caution
from ..propagation.correction import Calibration
from ..propagation.model import Paths
from ..stations import Stations
from ..statuses import Statuses
from .maps import NO_SERVER

_LEVEL_PATHS_AT_ONCE = 50_000


@dataclass(frozen=True)
class PointFields:
    """`lacks_terrain` marks the points whose strongest station may be one with no profile."""

    field_dbu: Floats
    server: Ints
    distance_km: Floats
    lacks_terrain: Bools
    is_assumed: Bools


class _Found(NamedTuple):
    """Where the field strength is NaN, `ceiling_dbu` is the most that it could be."""

    rows: Ints
    field_dbu: Floats
    ceiling_dbu: Floats
    is_assumed: Bools


def _fields_dbu(emitter: Emitter, ends: Floats, progress: Progress) -> Iterator[_Found]:
    """`ends` is azimuths, distances and the receivers' heights."""
    shore, count = emitter.shore(float(ends[1].max())), ends.shape[1]

    def batch(rows: Ints) -> _Found:
        azimuth_deg, distance_km, rx_m = ends[:, rows]
        paths = emitter.paths_to((azimuth_deg, distance_km), rx_m, shore, progress)
        (field_dbu,) = emitter.field_dbu(paths, rx_m, (emitter.fields.settings.time_pct,))
        ceiling_dbu = np.full(len(rows), np.nan)
        if len(lost := np.flatnonzero(~paths.is_known)):
            ceiling_dbu[lost] = emitter.ceiling_dbu(azimuth_deg[lost], distance_km[lost])
        is_assumed = rows < 0 if isinstance(paths, LevelPaths) else paths.is_assumed
        return _Found(rows, field_dbu, ceiling_dbu, is_assumed)

    if emitter.model.follows_terrain:
        return progress.map(batch, batches(ends[1]))
    parts = np.array_split(np.arange(count), count // _LEVEL_PATHS_AT_ONCE + 1)
    return map(batch, progress.checked(parts))


def _screen_receivers(
    predictor: FieldPredictor, rows: Ints, rx_m: Floats, statuses: Statuses
) -> None:
    """Fail the points whose height is outside the range of any model in use."""
    heights_m, which = np.unique(np.nan_to_num(rx_m, nan=-1), return_inverse=True)
    for model, _ in predictor.by_model(rows):
        paths = Paths(
            np.nan, np.nan, np.nan, rx_height_m=np.where(heights_m < 0, np.nan, heights_m)
        )
        model.screen(paths, found := Statuses(len(heights_m)))
        for row in np.flatnonzero(found.failed[which]).tolist():
            statuses.fail(row, found.failures[which[row]])


def _screen_profiles(
    predictor: FieldPredictor, servers: Ints, distance_km: Floats, rx_m: Floats
) -> Statuses:
    """A profile has its own effective height, so the station's says nothing of it."""
    statuses = Statuses(len(servers))
    for model, at in predictor.by_model(servers):
        paths = Paths(distance_km[at], np.nan, np.nan, rx_height_m=rx_m[at])
        model.screen(paths, found := Statuses(len(at)))
        statuses.absorb(at, found)
    return statuses


def _drop_height_caution(calibration: Calibration, of_stations: Statuses) -> None:
    """Each point is judged by its own receiver height, which may not be its station's."""
    text = height_caution(calibration.rx_height_m)
    kept = {
        row: [caution for caution in cautions if caution != text]
        for row, cautions in of_stations.cautions.items()
    }
    of_stations.cautions = {row: cautions for row, cautions in kept.items() if cautions}


def field_at_points(
    stations: Stations,
    settings: PredictionSettings,
    points: Stations,
    radius_km: float,
    statuses: tuple[Statuses, Statuses],
    progress: Progress = SILENT,
    *,
    servers: Ints | None = None,
) -> PointFields:
    """From the stations within `radius_km`. NaN, and NO_SERVER, where none has a field strength.

    A point's `rx_m` wins over a station's. `statuses` are the stations', then the points'.
    With `servers`, each point takes the station of that row alone.
    """
    (of_stations, of_points), count = statuses, len(points)
    predictor = predictor_along_paths(stations, settings, of_stations)
    if (calibration := settings.models.calibration) is not None:
        _drop_height_caution(calibration, of_stations)
    rows = np.flatnonzero(~of_stations.failed)
    _screen_receivers(predictor, rows, points.rx_m, of_points)
    field_dbu, server = np.full(count, -np.inf), np.full(count, NO_SERVER)
    # The most that unknown paths could give: beyond a model's range, and off the terrain.
    best_ends, unknown_dbu = np.full((3, count), np.nan), np.full((2, count), np.nan)
    is_assumed = np.zeros(count, dtype=bool)
    points_km = earth_centred_km(np.column_stack([points.lon_deg, points.lat_deg]))
    points_km[of_points.failed] = np.nan
    for done, row in enumerate(rows.tolist()):
        progress.advance(done / len(rows))
        emitter = Emitter(predictor, row, settings.scenery)
        chord_km = np.linalg.norm(
            points_km - earth_centred_km(np.array(emitter.lonlat_deg)), axis=1
        )
        near = np.flatnonzero(chord_km <= radius_km)
        if servers is not None:
            near = near[servers[near] == row]
        if not len(near):
            continue
        lon, lat = np.tile(emitter.lonlat_deg, (len(near), 1)).T
        azimuth_deg, _, length_m = WGS84.inv(lon, lat, points.lon_deg[near], points.lat_deg[near])
        within = length_m <= 1000 * radius_km
        if not within.any():
            continue
        rx_m = first_known(points.rx_m[near], predictor.rx_m[row])
        ends = np.array([azimuth_deg % 360, np.maximum(length_m / 1000, NEAREST_KM), rx_m])
        ends, near, finished = ends[:, within], near[within], 0
        most_dbu = unknown_dbu[int(emitter.model.follows_terrain)]
        for found in _fields_dbu(emitter, ends, progress):
            at = near[found.rows]
            most_dbu[at] = np.fmax(most_dbu[at], found.ceiling_dbu)
            wins = found.field_dbu > field_dbu[at]
            at = at[wins]
            field_dbu[at], server[at] = found.field_dbu[wins], row
            best_ends[:, at], is_assumed[at] = ends[:, found.rows[wins]], found.is_assumed[wins]
            finished += len(found.rows)
            progress.advance((done + finished / len(near)) / len(rows))
    if settings.scenery is not None:
        settings.scenery.add_doubts(stations, of_stations)
    is_out_of_range, lacks_terrain = unknown_dbu > field_dbu
    of_points.fail_where(
        is_out_of_range,
        advised(
            tr(
                "its best server may be a station beyond the maximum distance of the propagation "
                "model."
            ),
            "MODEL/any",
        ),
    )
    server[is_out_of_range | lacks_terrain] = NO_SERVER
    field_dbu[server == NO_SERVER] = best_ends[1, server == NO_SERVER] = np.nan
    served = np.flatnonzero((server != NO_SERVER) & ~predictor.follows_terrain[server])
    of_points.absorb(served, predictor.screen_paths(server[served], *best_ends[:, served]))
    served = np.flatnonzero((server != NO_SERVER) & predictor.follows_terrain[server])
    of_points.absorb(served, _screen_profiles(predictor, server[served], *best_ends[1:, served]))
    return PointFields(field_dbu, server, best_ends[1], lacks_terrain, is_assumed)

"""The strongest field at each of some points, path by path."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints, first_known
from ..field.emitter import Emitter
from ..field.predictor import FieldPredictor
from ..field.profiles import NEAREST_KM, ProfileView, batches
from ..field.settings import PredictionSettings
from ..field.shore import Shore
from ..geometry.geodesy import WGS84, earth_centred_km
from ..progress import SILENT, Progress
from ..stations import Stations
from ..statuses import Statuses
from .maps import NO_SERVER
from .sources import sources


@dataclass(frozen=True)
class PointFields:
    """`lacks_terrain` marks the points whose strongest station may be one with no profile."""

    field_dbu: Floats
    server: Ints
    distance_km: Floats
    lacks_terrain: Bools
    is_assumed: Bools


class _Found(NamedTuple):
    """Where the field is NaN, `ceiling_dbu` is the most that it could be."""

    rows: Ints
    field_dbu: Floats
    ceiling_dbu: Floats
    is_assumed: Bools


def _over_terrain(
    emitter: Emitter, shore: Shore | None, ends: Floats, progress: Progress, rows: Ints
) -> _Found:
    azimuth_deg, distance_km, rx_m = ends[:, rows]
    heights_m, own = (emitter.ground_m, emitter.mast_m, rx_m), (azimuth_deg, distance_km)
    view = ProfileView(emitter.lonlat_deg, heights_m, own, emitter.scenery, shore, progress)
    (field_dbu,) = emitter.field_dbu(view, rx_m, (emitter.fields.settings.time_pct,))
    ceiling_dbu = np.where(view.is_known, np.nan, emitter.ceiling_dbu(*own))
    return _Found(rows, field_dbu, ceiling_dbu, view.is_assumed)


def _fields_dbu(
    fields: FieldPredictor, index: int, ends: Floats, progress: Progress
) -> Iterator[_Found]:
    """`ends` is azimuths, distances and the receivers' heights."""
    settings, rows = fields.settings, np.arange(ends.shape[1])
    if settings.scenery is None:
        where = np.full(len(rows), index), ends[0, :, None], ends[1, :, None], ends[2]
        field_dbu = fields.towards_dbu(*where, (settings.time_pct,))[0][:, 0]
        yield _Found(rows, field_dbu, field_dbu * np.nan, rows < 0)
        return
    emitter = Emitter(fields, index, settings.scenery)
    shore = Shore.around(settings.sea, *emitter.lonlat_deg, float(ends[1].max()))
    work = partial(_over_terrain, emitter, shore, ends, progress)
    yield from progress.map(work, batches(ends[1]))


def _screen_heights(fields: FieldPredictor, index: int, rx_m: Floats, statuses: Statuses) -> None:
    heights_m, which = np.unique(first_known(rx_m, fields.rx_m[index]), return_inverse=True)
    paths, own = (
        fields.paths(np.full(len(heights_m), index), np.zeros(1))[0],
        Statuses(len(heights_m)),
    )
    fields.model.screen(replace(paths, rx_height_m=heights_m[:, None, None]), own)
    statuses.fail_where(own.failed[which], lambda row: own.failures[which[row]])


def field_at_points(
    stations: Stations,
    settings: PredictionSettings,
    points: Stations,
    radius_km: float,
    statuses: tuple[Statuses, Statuses],
    progress: Progress = SILENT,
) -> PointFields:
    """From the stations within `radius_km`. NaN, and NO_SERVER, where none has a field.

    A point's `rx_m` wins over a station's. `statuses` are the stations', then the points'.
    """
    count, found = len(points), sources(stations, settings, statuses[0])
    for fields, index in dict(found.values()).items():
        _screen_heights(fields, index, points.rx_m, statuses[1])
    field_dbu, server = np.full(count, -np.inf), np.full(count, NO_SERVER)
    distance_km, unknown_dbu = np.full((2, count), np.nan)
    is_assumed = np.zeros(count, dtype=bool)
    points_km = earth_centred_km(np.column_stack([points.lon_deg, points.lat_deg]))
    points_km[statuses[1].failed] = np.nan
    for done, (row, (fields, index)) in enumerate(found.items()):
        progress.advance(done / len(found))
        start_deg = np.array([stations.lon_deg[row], stations.lat_deg[row]])
        near = np.flatnonzero(
            np.linalg.norm(points_km - earth_centred_km(start_deg), axis=1) <= radius_km
        )
        lon, lat = np.tile(start_deg, (len(near), 1)).T
        azimuth_deg, _, length_m = WGS84.inv(lon, lat, points.lon_deg[near], points.lat_deg[near])
        within = length_m <= 1000 * radius_km
        if not within.any():
            continue
        rx_m = first_known(points.rx_m[near], fields.rx_m[index])
        ends = np.array([azimuth_deg % 360, np.maximum(length_m / 1000, NEAREST_KM), rx_m])
        ends, near, finished = ends[:, within], near[within], 0
        for own in _fields_dbu(fields, index, ends, progress):
            at = near[own.rows]
            unknown_dbu[at] = np.fmax(unknown_dbu[at], own.ceiling_dbu)
            wins = own.field_dbu > field_dbu[at]
            at = at[wins]
            field_dbu[at], server[at] = own.field_dbu[wins], row
            distance_km[at], is_assumed[at] = ends[1, own.rows[wins]], own.is_assumed[wins]
            finished += len(own.rows)
            progress.advance((done + finished / len(near)) / len(found))
    if settings.scenery is not None:
        settings.scenery.add_doubts(stations, statuses[0])
    lacks_terrain = unknown_dbu > field_dbu
    server[lacks_terrain] = NO_SERVER
    field_dbu[server == NO_SERVER] = distance_km[server == NO_SERVER] = np.nan
    return PointFields(field_dbu, server, distance_km, lacks_terrain, is_assumed)

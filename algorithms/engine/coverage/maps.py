"""The strongest field of many stations, as a raster."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Floats, Ints
from ..errors import RadioZonesError
from ..field.emitter import Emitter, Receiver
from ..field.losses import PolarLosses
from ..field.polar import Missing, PolarField, missing_terrain_caution
from ..field.polar_grid import PolarGrid
from ..field.settings import PredictionSettings
from ..field.sources import predictor_along_paths
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG
from ..i18n import tr
from ..progress import SILENT, Progress
from ..propagation.model import TerrainUse
from ..stations import Stations
from ..statuses import Statuses, kind_of
from ..terrain.raster_grid import Part, RasterGrid, as_polar, refuse_large

NO_SERVER = -1


@dataclass(frozen=True)
class FieldMap:
    """NaN and NO_SERVER out of range, and where terrain is missing. A server is a row."""

    canvas: RasterGrid
    field_dbu: Floats
    server: Ints


def _read(polar: PolarField, radius_km: float, cells: tuple[Part, Floats]) -> tuple[Part, Floats]:
    azimuth_deg, distance_km = as_polar(*cells[1])
    return cells[0], np.where(
        distance_km <= radius_km, polar.at_dbu(azimuth_deg, distance_km)[0], np.nan
    )


def plan_canvas(stations: Stations, radius_km: float, cell_km: float, crs_wkt: str) -> RasterGrid:
    """Quick, so that a raster too large is refused before any terrain is read."""
    is_placed = ~np.isnan(stations.lon_deg + stations.lat_deg)
    lonlat_deg = stations.lon_deg[is_placed], stations.lat_deg[is_placed]
    canvas = RasterGrid.around(*lonlat_deg, radius_km, cell_km, crs_wkt)
    refuse_large((2 * radius_km / cell_km) ** 2, cell_km)
    return canvas


def _doubts(emitter: Emitter, missing: Missing, range_km: tuple[float, float]) -> list[str]:
    """On the terrain that its paths lack, or on the ranges of its model, from far to near."""
    if emitter.model.follows_terrain:
        lacking = missing_terrain_caution(missing, range_km[0])
        return list(filter(None, [lacking, *emitter.model.cautions_at(range_km[0])]))
    predictor, rows = emitter.fields, np.full(len(OUTLINE_AZIMUTHS_DEG), emitter.row)
    distance_km = np.resize(range_km, len(rows))
    found = predictor.screen_paths(rows, OUTLINE_AZIMUTHS_DEG, distance_km, predictor.rx_m[rows])
    doubts = {kind_of(text): text for texts in found.cautions.values() for text in texts}
    if missing.share:
        doubts[""] = tr("its map is empty beyond the maximum distance of the propagation model.")
    return list(doubts.values())


def field_map(
    stations: Stations,
    settings: PredictionSettings,
    radius_km: float,
    canvas: RasterGrid,
    statuses: Statuses,
    progress: Progress = SILENT,
) -> FieldMap:
    if (environment := settings.scenery) is None:
        raise RadioZonesError(
            tr("A field strength map needs terrain. Select a terrain raster (DEM).")
        )
    predictor = predictor_along_paths(stations, settings, statuses)
    rows = np.flatnonzero(~statuses.failed).tolist()
    field_dbu = np.full((canvas.rows, canvas.cols), -np.inf, dtype=np.float32)
    server = np.full(field_dbu.shape, NO_SERVER, np.int16 if len(stations) < 2**15 else np.int32)
    # The most that a station could give where its path is not known.
    unknown_dbu: Floats | None = None
    for done, row in enumerate(rows):
        stage = progress.span(done / len(rows), (done + 1) / len(rows))
        emitter = predictor.emitter(row)
        # A model that reads the radials itself can step between neighbours, and needs them all.
        is_thinned = emitter.model.terrain_use is not TerrainUse.RADIALS
        grid = PolarGrid.of_cells(radius_km, canvas.cell_km, is_thinned=is_thinned)
        tiles = np.arange(len(grid.tiles))
        receiver = Receiver(float(predictor.rx_m[row]), (settings.time_pct,))
        polar = PolarField(emitter, stage.span(0, 0.9), PolarLosses(emitter, grid, receiver))
        polar.note_doubts(tiles)
        missing = polar.missing(tiles, radius_km)
        for text in _doubts(emitter, missing, (radius_km, canvas.cell_km)):
            statuses.caution(row, text)
        cells = canvas.near(*emitter.lonlat_deg, radius_km)
        for part, station_dbu in stage.map(partial(_read, polar, radius_km), cells):
            wins = station_dbu > field_dbu[part]
            np.copyto(field_dbu[part], station_dbu, where=wins)
            np.copyto(server[part], row, where=wins, casting="unsafe")
        if len(rows) > 1 and missing.share:
            unknown_dbu = np.full_like(field_dbu, np.nan) if unknown_dbu is None else unknown_dbu
            for part, (east_km, north_km) in canvas.near(*emitter.lonlat_deg, radius_km):
                place = as_polar(east_km, north_km)
                is_lost = np.isnan(polar.at_dbu(*place)[0]) & (place[1] <= radius_km)
                most_dbu = emitter.ceiling_dbu(*place)
                np.fmax(unknown_dbu[part], most_dbu, out=unknown_dbu[part], where=is_lost)
    if unknown_dbu is not None:
        server[unknown_dbu > field_dbu] = NO_SERVER
    field_dbu[server == NO_SERVER] = np.nan
    environment.add_doubts(stations, statuses)
    return FieldMap(canvas, field_dbu, server)

"""The strongest field of many stations, as a raster."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ..advice import advised
from ..arrays import Floats, Ints
from ..errors import RadioZonesError
from ..field.emitter import Emitter
from ..field.polar import PolarField, polar_fields
from ..field.settings import PredictionSettings
from ..field.sweep import PolarGrid
from ..i18n import tr
from ..progress import SILENT, Progress
from ..stations import Stations
from ..statuses import Statuses
from ..terrain.raster_grid import Part, RasterGrid, as_polar, refuse_large
from .sources import sources

NO_SERVER = -1


@dataclass(frozen=True)
class FieldMap:
    """NaN and NO_SERVER out of range, and where terrain is missing. A server is a row."""

    canvas: RasterGrid
    field_dbu: Floats
    server: Ints


def missing_terrain(polar: PolarField, within_km: float) -> str:
    """Empty if every path had its terrain."""
    share, nearest_km = polar.missing(within_km)
    if not share:
        return ""
    return advised(
        tr(
            "terrain is missing for {share:g}% of the ground within {radius:.0f} km, from "
            "{nearest:.1f} km out. Add tiles, or fill its voids.",
            share=float(f"{min(100 * share, 99):.2g}"),
            radius=min(within_km, polar.radius_km),
            nearest=nearest_km,
        ),
        "MISSING",
    )


def _read(polar: PolarField, radius_km: float, cells: tuple[Part, Floats]) -> tuple[Part, Floats]:
    azimuth_deg, distance_km = as_polar(*cells[1])
    return cells[0], np.where(
        distance_km <= radius_km, polar.at_dbu(azimuth_deg, distance_km), np.nan
    )


def plan_canvas(stations: Stations, radius_km: float, cell_km: float, crs_wkt: str) -> RasterGrid:
    """Quick, so that a raster too large is refused before any terrain is read."""
    is_placed = ~np.isnan(stations.lon_deg + stations.lat_deg)
    lonlat_deg = stations.lon_deg[is_placed], stations.lat_deg[is_placed]
    canvas = RasterGrid.around(*lonlat_deg, radius_km, cell_km, crs_wkt)
    refuse_large((2 * radius_km / cell_km) ** 2, cell_km)
    return canvas


def field_map(
    stations: Stations,
    settings: PredictionSettings,
    radius_km: float,
    canvas: RasterGrid,
    statuses: Statuses,
    progress: Progress = SILENT,
) -> FieldMap:
    if (scenery := settings.scenery) is None:
        raise RadioZonesError(tr("A map of the field needs a DEM. Give one."))
    found, fan = sources(stations, settings, statuses), PolarGrid.of(radius_km, canvas.cell_km)
    field_dbu = np.full((canvas.rows, canvas.cols), -np.inf, dtype=np.float32)
    server = np.full(field_dbu.shape, NO_SERVER, np.int16 if len(stations) < 2**15 else np.int32)
    # The most that a station could give where its path lacks terrain.
    unknown_dbu: Floats | None = None
    for done, (row, (fields, index)) in enumerate(found.items()):
        own, emitter = (
            progress.span(done / len(found), (done + 1) / len(found)),
            Emitter(fields, index, scenery),
        )
        (polar,) = polar_fields(
            emitter, fan, float(fields.rx_m[index]), (settings.time_pct,), own.span(0, 0.9)
        )
        if text := missing_terrain(polar, radius_km):
            statuses.caution(row, text)
        cells = canvas.near(*emitter.lonlat_deg, radius_km)
        for part, own_dbu in own.map(partial(_read, polar, radius_km), cells):
            wins = own_dbu > field_dbu[part]
            np.copyto(field_dbu[part], own_dbu, where=wins)
            np.copyto(server[part], row, where=wins, casting="unsafe")
        if text and len(found) > 1:
            unknown_dbu = np.full_like(field_dbu, np.nan) if unknown_dbu is None else unknown_dbu
            for part, (east_km, north_km) in canvas.near(*emitter.lonlat_deg, radius_km):
                place = as_polar(east_km, north_km)
                is_lost = np.isnan(polar.at_dbu(*place)) & (place[1] <= radius_km)
                most_dbu = emitter.ceiling_dbu(*place)
                np.fmax(unknown_dbu[part], most_dbu, out=unknown_dbu[part], where=is_lost)
    if unknown_dbu is not None:
        server[unknown_dbu > field_dbu] = NO_SERVER
    field_dbu[server == NO_SERVER] = np.nan
    scenery.add_doubts(stations, statuses)
    return FieldMap(canvas, field_dbu, server)

"""A zone that follows the terrain: all the ground that reaches a level."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..cache import Record
from ..field.emitter import Receiver
from ..field.environment import Watched
from ..field.level_ground import FARTHEST_KM
from ..field.polar import Missing, missing_terrain_caution
from ..field.polar_grid import FOR_ZONES, PolarGrid
from ..field.predictor import FieldPredictor
from ..field.swept import TwoScales, ZoneSurvey
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG
from ..geometry.packing import packed, unpacked
from ..geometry.shapes import Shape
from ..i18n import tr
from ..progress import Progress
from ..propagation.free_space import radio_horizon_km
from ..terrain.raster_grid import refuse_large
from .drawing_grid import DrawingGrid
from .radii import land_radii_km
from .shadowed import cut_off_caution

# A zone is sought as far as the estimate is this much weaker, and on if it reaches that far.
_HILLTOP_GAIN_DB, _WIDENING, _RIM_SHARE = 15.0, 1.5, 0.92


class TerrainZone(NamedTuple):
    """The radii are those of the outermost ground that reaches the level, by degree."""

    radius_km: Floats
    shape: Shape
    searched_km: float
    cautions: list[str]
    failures: list[str]


class _Survey(NamedTuple):
    """`tiles` are those of the fine grid that may reach the level."""

    fields: TwoScales
    tiles: Ints
    searched_km: float
    radius_km: Floats


def _grid(predictor: FieldPredictor, radius_km: float) -> PolarGrid:
    environment = predictor.settings.scenery
    if environment is None or math.isnan(cell_km := environment.cell_km):
        return FOR_ZONES
    refuse_large((2 * radius_km / cell_km) ** 2, cell_km)
    return PolarGrid.of_cells(radius_km, cell_km)


def _surveyed(predictor: FieldPredictor, row: int, level_dbu: float, progress: Progress) -> _Survey:
    """Far enough to hold all that reaches the level."""
    stations, rows, emitter = predictor.stations, np.array([row]), predictor.emitter(row)
    weaker_dbu = np.full(len(stations), level_dbu - _HILLTOP_GAIN_DB)
    estimate_km = land_radii_km(
        predictor.without_terrain, rows, OUTLINE_AZIMUTHS_DEG[::10], weaker_dbu
    ).max()
    searched_km = float(np.nanmax([estimate_km, 1.0, _WIDENING * stations.radius_km[row]]))
    receiver = Receiver(float(predictor.rx_m[row]), (predictor.settings.time_pct,))
    while True:
        searched_km = min(searched_km, FARTHEST_KM)
        grid = _grid(predictor, searched_km)
        fields = predictor.swept.two_scales(emitter, grid, receiver, progress)
        tiles = fields.reaching(np.flatnonzero(grid.inner_km < searched_km), level_dbu)
        radius_km = fields.fine.outermost_km(tiles, level_dbu, searched_km)
        if searched_km >= FARTHEST_KM or radius_km.max() < _RIM_SHARE * searched_km:
            return _Survey(fields, tiles, searched_km, radius_km)
        searched_km *= _WIDENING


def _missing_terrain(survey: _Survey, within_km: float) -> str:
    """The coarse grid sees all the ground, and the fine one its small voids."""
    coarse, fine = survey.fields.coarse, survey.fields.fine
    within_km = min(within_km, survey.searched_km)
    everywhere = coarse.missing(np.flatnonzero(coarse.grid.inner_km < within_km), within_km)
    in_detail = fine.missing(survey.tiles, within_km)
    share = max(everywhere.share, in_detail.share)
    return missing_terrain_caution(
        Missing(share, min(everywhere.nearest_km, in_detail.nearest_km)), within_km
    )


def _outline(survey: _Survey, level_dbu: float, limit_km: Floats, cell_km: float) -> Shape:
    field, is_fine = survey.fields.fine, np.zeros(len(survey.fields.fine.grid.tiles), dtype=bool)
    is_fine[survey.tiles] = True
    sheet = DrawingGrid.around(float(survey.radius_km.max()), cell_km)
    azimuth_deg, distance_km, cells = sheet.within(survey.radius_km, limit_km)
    places = field.grid.locate(azimuth_deg, distance_km)
    if not (is_kept := is_fine.take(places.tile)).all():
        places = places.where(is_kept)
        azimuth_deg, cells = azimuth_deg[is_kept], cells[is_kept]
    if not len(cells):
        return []
    margin_db = field.read_dbu(places, azimuth_deg)[0] - np.float32(level_dbu)
    return sheet.outline(cells, margin_db, field.emitter.lonlat_deg)


def _drawn(
    predictor: FieldPredictor, row: int, level_dbu: float, progress: Progress
) -> TerrainZone:
    survey = _surveyed(predictor, row, level_dbu, progress)
    field, radius_km = survey.fields.fine, survey.radius_km
    wanted_km = float(np.fmax(radius_km.max(), predictor.stations.radius_km[row]))
    field.note_doubts(survey.tiles[field.grid.inner_km[survey.tiles] < wanted_km])
    limit_km = np.full(len(radius_km), survey.searched_km)
    if predictor.settings.limit_to_horizon:
        horizon_km = radio_horizon_km(predictor.by_degree[0][row], predictor.rx_m[row])
        limit_km = np.minimum(limit_km, horizon_km)
    shape = _outline(survey, level_dbu, limit_km, field.emitter.environment.cell_km)
    cautions, failures = list[str](), list[str]()
    if text := _missing_terrain(survey, _WIDENING * wanted_km + 0.2):
        (cautions if shape else failures).append(text)
    if radius_km.max() >= _RIM_SHARE * FARTHEST_KM:
        cautions.append(cut_off_caution(predictor.model_of(row).name))
    cautions += predictor.model_of(row).cautions_at(float(radius_km.max()))
    if not shape:
        failures.append(
            tr(
                "its field strength does not reach the required level anywhere. Check its power, "
                "its antenna height and the terrain."
            )
        )
    return TerrainZone(
        np.minimum(radius_km, limit_km), shape, survey.searched_km, cautions, failures
    )


def zone_on_terrain(
    predictor: FieldPredictor, row: int, level_dbu: float, progress: Progress
) -> TerrainZone:
    """From the cache, if nothing that it depends on has changed."""
    emitter, settings = predictor.emitter(row), predictor.settings
    environment = emitter.environment

    def compute(_: Watched) -> Record:
        zone = _drawn(predictor, row, level_dbu, progress)
        notes = [zone.searched_km, zone.cautions, zone.failures]
        return Record([zone.radius_km, *packed(zone.shape)], notes)

    rules = float(level_dbu), settings.time_pct, settings.limit_to_horizon, environment.cell_km
    arrays, notes = environment.kept(
        emitter.station_key("zone", rules), emitter.lonlat_deg, compute
    )
    zone = TerrainZone(arrays[0], unpacked(arrays[1:]), *notes)
    grid = _grid(predictor, zone.searched_km)
    predictor.swept.zones[row] = ZoneSurvey(grid, level_dbu, zone.searched_km)
    return zone

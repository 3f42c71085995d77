"""A station's field strength on a polar grid, to be read anywhere between its points."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..advice import advised
from ..arrays import Bools, Floats, Ints, Numbers
from ..i18n import tr
from ..progress import Progress
from ..terrain.grid import bilinear_m
from .emitter import Emitter
from .losses import PolarLosses
from .polar_grid import TILE_RADIALS, GridPlaces, PolarGrid


class Missing(NamedTuple):
    """The share of the ground that has no value, and the distance of the nearest such."""

    share: float = 0.0
    nearest_km: float = math.inf


def missing_terrain_caution(missing: Missing, within_km: float) -> str:
    """Empty if every path had its terrain."""
    if not missing.share:
        return ""
    return advised(
        tr(
            "terrain is missing for {share:g}% of the area within {radius:.0f} km, starting at "
            "{nearest:.1f} km. Add terrain tiles, or fill the voids.",
            share=float(f"{min(100 * missing.share, 99):.2g}"),
            radius=within_km,
            nearest=missing.nearest_km,
        ),
        "MISSING",
    )


@dataclass(frozen=True)
class PolarField:
    """The losses with the station's antenna. Tiles are computed as they are read."""

    emitter: Emitter
    progress: Progress
    losses: PolarLosses
    known_ceilings_dbu: dict[tuple[PolarGrid, int], float] = field(default_factory=dict)

    @property
    def grid(self) -> PolarGrid:
        return self.losses.grid

    def require(self, tiles: Ints) -> None:
        self.losses.require(self.emitter, tiles, self.progress)

    def note_doubts(self, tiles: Ints) -> None:
        """Pass on the cautions about the terrain under these tiles."""
        self.require(tiles)
        for tile in tiles.tolist():
            if self.losses.doubts[tile]:
                self.emitter.environment.note(self.emitter.lonlat_deg, self.losses.doubts[tile])

    def _with_antenna(self, layers: Floats, azimuth_deg: Floats) -> Floats:
        if not self.emitter.model.follows_terrain:
            return layers
        times = len(self.losses.receiver.times_pct)
        depression_deg: Numbers = layers[-1] if len(layers) > times else 0.0
        return layers[:times] + self.emitter.erp_dbkw(azimuth_deg, depression_deg).astype("f4")

    def read_dbu(self, places: GridPlaces, azimuth_deg: Floats) -> Floats:
        """By share of the time. NaN where the nearest of the grid's points has no value."""
        self.require(self.grid.tiles_under(places))
        values, first_ring = self.losses.tiles
        index = (first_ring * (TILE_RADIALS + 1)).take(places.tile) + places.cell
        layers = [bilinear_m(layer, index, places.across, places.down) for layer in values]
        return self._with_antenna(np.array(layers), azimuth_deg)

    def at_dbu(self, azimuth_deg: Floats, distance_km: Floats) -> Floats:
        return self.read_dbu(self.grid.locate(azimuth_deg, distance_km), azimuth_deg)

    def outermost_km(self, tiles: Ints, level_dbu: float, within_km: float) -> Floats:
        """For each degree, the furthest ring that reaches the level within half a degree of it."""
        self.require(tiles)
        found_km = np.full(360, self.grid.bands[0].rings_km[0] / 2)
        for tile in tiles.tolist():
            band, sector = self.grid.tiles[tile]
            azimuth_deg, rings_km = band.azimuths_deg(sector), band.rings_km.astype(np.float32)
            field_dbu = self._with_antenna(self.losses.of_tile(tile), azimuth_deg % 360)[0]
            reach_km = (
                (field_dbu >= level_dbu) * (rings_km * (rings_km <= within_km))[:, None]
            ).max(0)
            # Where radials are more than a degree apart, each stands for the degrees around it.
            half_deg = 180 / (band.sectors * TILE_RADIALS)
            for off_deg in (-half_deg, 0, half_deg) if half_deg > 0.5 else (0,):
                degrees = (azimuth_deg + off_deg + 360.5).astype(np.intp) % 360
                np.maximum.at(found_km, degrees, reach_km)
        return found_km

    def missing(self, tiles: Ints, within_km: float) -> Missing:
        """Of the circle, as far as these tiles show."""
        self.require(tiles)
        lost_km2, nearest_km = 0.0, math.inf
        for tile in tiles.tolist():
            band, values = self.grid.tiles[tile][0], self.losses.of_tile(tile)[0]
            if np.isnan(values.min()):
                shares = np.isnan(values).mean(axis=1) * (band.rings_km <= within_km)
                lost_km2 += float(shares @ band.rings_km) * 2 * band.ring_km / band.sectors
                nearest_km = float(band.rings_km[shares > 0].min(initial=nearest_km))
        return Missing(min(lost_km2 / within_km**2, 1.0), nearest_km)

    def ceilings_dbu(self, grid: PolarGrid, tiles: Ints) -> Floats:
        """The most at any of its points on each of these tiles of a finer grid, in the antenna's
        beam and for any share of the time. -inf where it has no value."""
        found_dbu = np.empty(len(tiles))
        for place, tile in enumerate(tiles.tolist()):
            if (grid, tile) not in self.known_ceilings_dbu:
                self.known_ceilings_dbu[grid, tile] = self._ceiling_dbu(grid, tile)
            found_dbu[place] = self.known_ceilings_dbu[grid, tile]
        return found_dbu

    def _ceiling_dbu(self, grid: PolarGrid, tile: int) -> float:
        band, sector = grid.tiles[tile]
        from_deg, to_deg = band.azimuths_deg(sector)[[0, -1]]
        from_km, to_km = band.rings_km[[0, -1]]
        most_dbu, times = -math.inf, len(self.losses.receiver.times_pct)
        for under in self.grid.tiles_within((from_deg, to_deg), (from_km, to_km)):
            self.require(np.array([under]))
            coarse, coarse_sector = self.grid.tiles[under]
            azimuth_deg = coarse.azimuths_deg(coarse_sector)
            apart_deg = azimuth_deg[1] - azimuth_deg[0]
            is_near: Bools = (azimuth_deg > from_deg - apart_deg) & (
                azimuth_deg < to_deg + apart_deg
            )
            values = self.losses.of_tile(under)[:times, :, is_near]
            most_dbu = max(most_dbu, float(np.fmax.reduce(values, axis=None, initial=-np.inf)))
        degrees = np.arange(math.floor(from_deg), math.ceil(to_deg) + 1) % 360.0
        beam_dbkw = self.emitter.fields.beam_erp_dbkw(np.array(self.emitter.row), degrees)
        return most_dbu + float(beam_dbkw.max())

"""Where a small-scale map has sea. It tells which paths are in doubt, and enters no result."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Bools, Floats
from .cells import filled
from .geodesy import MEAN_RADIUS_KM, destination, unit_vectors
from .shapes import Shape, mapped

# West, south, east and north, in degrees.
Box = tuple[float, float, float, float]

# Cells of a minute of arc, in square tiles.
TILE_DEG, _CELLS_PER_DEG = 10, 60
_TILE_CELLS, _TILES_ACROSS = TILE_DEG * _CELLS_PER_DEG, 360 // TILE_DEG
# A shorter stretch may be an error of the map.
LEAST_SEA_KM = 3.0
_ALONG = (np.arange(48) + 0.5) / 48
_SEARCH_AZIMUTHS_DEG, _SEARCH_KM = np.arange(0.0, 360, 15), np.geomspace(2, 500, 30)


def sea_tile(west_deg: int, south_deg: int, land: Iterable[Shape]) -> Bools:
    """Which cells of a tile lie on no land. Its rows run north."""

    def to_cells(corner_deg: Floats, ring: Floats) -> Floats:
        return (ring - corner_deg) * _CELLS_PER_DEG - 0.5

    is_land = np.zeros((_TILE_CELLS, _TILE_CELLS), dtype=bool)
    for shape in land:
        in_cells = mapped(shape, partial(to_cells, np.array([west_deg, south_deg])))
        is_land |= filled(in_cells, _TILE_CELLS, _TILE_CELLS)
    return ~is_land


@dataclass(frozen=True)
class SeaMap:
    """`tile` gives the `sea_tile` with a south-west corner. Sea within `known` does not count."""

    tile: Callable[[int, int], Bools]
    known: Box | None = None

    def is_sea(self, lon_deg: Floats, lat_deg: Floats) -> Bools:
        cols = ((lon_deg + 180) * _CELLS_PER_DEG).astype(np.intp) % (360 * _CELLS_PER_DEG)
        rows = ((np.minimum(lat_deg, 89.999) + 90) * _CELLS_PER_DEG).astype(np.intp)
        tiles = rows // _TILE_CELLS * _TILES_ACROSS + cols // _TILE_CELLS
        found = np.zeros(tiles.shape, dtype=bool)
        for number in np.flatnonzero(np.bincount(tiles.ravel())).tolist():
            north, east = divmod(number, _TILES_ACROSS)
            cells, at = self.tile(east * TILE_DEG - 180, north * TILE_DEG - 90), tiles == number
            found[at] = cells[rows[at] % _TILE_CELLS, cols[at] % _TILE_CELLS]
        if self.known is not None:
            west, south, east_deg, north_deg = self.known
            found &= (
                ((lon_deg - west) % 360 > east_deg - west)
                | (lat_deg < south)
                | (lat_deg > north_deg)
            )
        return found

    def may_have_sea(self, box: Box) -> bool:
        """A quick test, before any path is followed."""
        west, south, east, north = box
        if max(-west, east) >= 180 or max(-south, north) >= 90 or east - west > 4 * TILE_DEG:
            return True
        for tile_west in range(
            math.floor(west / TILE_DEG) * TILE_DEG, math.floor(east) + 1, TILE_DEG
        ):
            for tile_south in range(
                math.floor(south / TILE_DEG) * TILE_DEG, math.floor(north) + 1, TILE_DEG
            ):
                left, right = (max(int((x - tile_west) * _CELLS_PER_DEG), 0) for x in (west, east))
                low, high = (max(int((y - tile_south) * _CELLS_PER_DEG), 0) for y in (south, north))
                if self.tile(tile_west, tile_south)[low : high + 1, left : right + 1].any():
                    return True
        return False

    def sea_km(self, starts: Floats, ends: Floats) -> Floats:
        """Along each great circle between two `unit_vectors`, which broadcast."""
        chords = ends - starts
        x, y, z = np.moveaxis(starts[..., None, :] + chords[..., None, :] * _ALONG[:, None], -1, 0)
        is_sea = self.is_sea(
            np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, np.hypot(x, y)))
        )
        return np.asarray(is_sea.mean(axis=-1) * np.linalg.norm(chords, axis=-1) * MEAN_RADIUS_KM)

    def is_crossed(self, lon_deg: float, lat_deg: float, ends_deg: Floats) -> bool:
        """Whether a path from one place to any of some others, a row each, crosses the sea."""
        corners = np.vstack([ends_deg, [lon_deg, lat_deg]])
        (west, south), (east, north) = corners.min(axis=0).tolist(), corners.max(axis=0).tolist()
        if not self.may_have_sea((west, south, east, north)):
            return False
        sea_km = self.sea_km(unit_vectors(lon_deg, lat_deg), unit_vectors(*ends_deg.T))
        return bool(sea_km.max() >= LEAST_SEA_KM)

    def inland_km(self, lon_deg: Floats, lat_deg: Floats) -> Floats:
        """Roughly how far each place is from the sea, and rather less than more."""
        around = destination(
            lon_deg[:, None, None],
            lat_deg[:, None, None],
            _SEARCH_AZIMUTHS_DEG,
            _SEARCH_KM[:, None],
        )
        is_dry = ~np.logical_or.accumulate(self.is_sea(*around).any(axis=2), axis=1)
        return np.asarray(0.7 * np.append(0.0, _SEARCH_KM)[is_dry.sum(axis=1)])

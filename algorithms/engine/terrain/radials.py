"""Terrain along radials: the tuned path.

Each stretch of a radial is solved at its ends and middle. A parabola through those three points,
in the raster's own columns and rows, places the samples between them.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, first_known
from ..geometry.geodesy import radial_points, unit_vectors
from ..progress import SILENT, Progress
from .grid import MAX_WINDOW_CELLS, Grid, bilinear_m, window_around
from .reader import Terrain

_STRETCH_KM = 15.0
_MAX_MISPLACEMENT_KM = 1e-5
# Few enough for the arrays to stay in the processor's cache.
_SAMPLES_AT_ONCE = 40_000


def radial_heights_m(
    terrain: Terrain,
    lon_deg: Floats,
    lat_deg: Floats,
    azimuths_deg: Floats,
    distances_km: Floats,
    progress: Progress = SILENT,
) -> Floats:
    """Heights by station, azimuth and (ascending) distance. Fastest for stations close together."""
    stretches, start = [], 0
    while start < len(distances_km):
        end = int(np.searchsorted(distances_km, distances_km[start] + _STRETCH_KM, "right"))
        stretch_km, start = distances_km[start:end], end
        stretches.append(_stretch_m(terrain, lon_deg, lat_deg, azimuths_deg, stretch_km, progress))
    return stretches[0] if len(stretches) == 1 else np.concatenate(stretches, axis=2)


def _stretch_m(
    terrain: Terrain,
    lon_deg: Floats,
    lat_deg: Floats,
    azimuths_deg: Floats,
    distances_km: Floats,
    progress: Progress,
) -> Floats:
    def cells(grid: Grid, stations: Bools, at_km: Floats) -> Floats:
        lonlat_deg = radial_points(lon_deg[stations], lat_deg[stations], azimuths_deg, at_km)
        return np.array(grid.frame.cells(*lonlat_deg))

    half_km = max((distances_km[-1] - distances_km[0]) / 2, 0.5)
    nodes_km = distances_km[0] + half_km * np.arange(3)
    along = ((distances_km - nodes_km[1]) / half_km).astype(np.float32)
    points = unit_vectors(lon_deg, lat_deg)
    result = None
    wanted = np.ones(len(lon_deg), dtype=bool)
    shape = len(lon_deg), len(azimuths_deg), len(along)
    for grid in terrain.grids:
        near = wanted & grid.is_near(points, float(distances_km[-1]))
        if not near.any():
            continue
        nodes = cells(grid, near, nodes_km)
        smooth = near.copy()
        smooth[near] = _is_smooth(nodes, half_km)
        heights_m = _along_parabolas_m(grid, nodes[:, smooth[near]], along, progress)
        if not smooth.all():
            heights_m, smooth_m = np.full(shape, np.nan, dtype=np.float32), heights_m
            heights_m[smooth] = smooth_m
        if (bent := near & ~smooth).any():
            cols, rows = cells(grid, bent, distances_km)
            heights_m[bent] = grid.sample_m(cols, rows, progress)
        result = heights_m if result is None else first_known(result, heights_m)
        if grid is not terrain.grids[-1]:
            wanted = np.isnan(result.sum(axis=(1, 2)))
    return np.full(shape, np.nan, dtype=np.float32) if result is None else result


def _is_smooth(nodes: Floats, half_km: float) -> Bools:
    """False near a pole or a projection's edge, where every sample must be solved."""
    first, middle, last = np.moveaxis(nodes, -1, 0)
    chord = np.hypot(*(last - first)) / 2
    bend = np.hypot(*(first + last - 2 * middle))
    # A parabola misses an arc by about a sixteenth of (bend / chord)² times its half length.
    return np.asarray((half_km / 16 * bend**2 <= _MAX_MISPLACEMENT_KM * chord**2).all(axis=1))


def _along_parabolas_m(grid: Grid, nodes: Floats, along: Floats, progress: Progress) -> Floats:
    """`nodes` is indexed by (column or row, station, azimuth, node); `along` runs from -1 to 1."""
    _, count, azimuths, _ = nodes.shape
    result = np.empty((count, azimuths, len(along)), dtype=np.float32)
    if not count:
        return result
    first, middle, last = nodes[..., :1], nodes[..., 1:2], nodes[..., 2:]
    slope, curve = (last - first) / 2, (first + last) / 2 - middle
    window = window_around(nodes[0], nodes[1], margin_cells=2 + int(np.abs(curve).max()))
    if window.rows * window.cols > MAX_WINDOW_CELLS:
        if count == 1:
            cols, rows = middle + along * (slope + along * curve)
            return grid.sample_m(cols, rows, progress)
        order = np.argsort(middle[int(window.rows > window.cols), :, 0, 0])
        for half in np.array_split(order, 2):
            result[half] = _along_parabolas_m(grid, nodes[:, half], along, progress)
        return result

    heights_m = grid.read_m(window, progress)
    # Single precision is measured from each radial's own middle, so the batch has no effect on it.
    whole = np.floor(middle)
    start = ((whole[1] - window.row) * window.cols + whole[0] - window.col).astype(np.int32)
    middle, slope, curve = np.array([middle - whole, slope, curve], dtype=np.float32)
    at_once = max(_SAMPLES_AT_ONCE // (azimuths * len(along)), 1)
    for begin in range(0, count, at_once):
        part = slice(begin, begin + at_once)
        offsets = curve[:, part] * along
        offsets += slope[:, part]
        offsets *= along
        offsets += middle[:, part]
        cells = np.floor(offsets)
        offsets -= cells
        cells[1] *= window.cols
        cells[1] += cells[0]
        index = cells[1].astype(np.int32)
        index += start[part]
        result[part] = bilinear_m(heights_m, index.astype(np.intp), offsets[0], offsets[1])
    return result

"""The mean effective height of one mast on every cell, by convolution.

The kernel is the ITU's own 36 radials, laid out afresh for each block, so it follows the cells'
changing width. Averaged over all azimuths it is the ring weighted by 1/r.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import fft

from ..arrays import Floats
from ..errors import RadioZonesError
from ..geometry.geodesy import destination, wrap_deg
from ..i18n import tr
from ..progress import SILENT, Progress
from .diagnosis import is_padded
from .frame import Frame
from .grid import Grid, window_around
from .methods import ITU
from .raster_grid import RasterGrid, cell_size_km, refuse_large
from .raster_io import Window
from .reader import Terrain

_FINEST_KM = 0.025
_BLOCK_KM, _LARGEST_BLOCK = 60.0, 1500
_MOST_KERNEL_CELLS = 4000


@dataclass(frozen=True)
class HeightMap:
    """NaN on a void, and where too much of the ring is missing; `lost` counts the latter.

    Where missing terrain is sea, `lost` counts the cells whose ring holds some.
    """

    canvas: RasterGrid
    heff_m: Floats
    lost: int
    is_padded: bool


def _extent(terrain: Terrain, grid: Grid, outline_deg: Floats | None) -> Window:
    """All the tiles; or, with an outline, those within its bounds."""
    tiles = list(dict.fromkeys(tile for own in terrain.grids for tile in own.tiles))
    places = [tile.lattice_deg(0.5) for tile in tiles]
    middle_deg = float(np.nanmedian(places[0][0]))

    def beside(lon_deg: Floats) -> Floats:
        """The same way round the globe as the first tile."""
        return lon_deg - 360 * np.round((np.nanmedian(lon_deg) - middle_deg) / 360)

    cells = np.hstack([grid.frame.cells(beside(lon), lat) for lon, lat in places]).round()
    low, high = np.nanmin(cells, axis=1), np.nanmax(cells, axis=1)
    if outline_deg is not None:
        wanted = np.array(
            grid.frame.cells(
                middle_deg + wrap_deg(outline_deg[:, 0] - middle_deg), outline_deg[:, 1]
            )
        )
        low = np.fmax(low, np.floor(np.fmin.reduce(wanted, axis=1) + 0.5))
        high = np.fmin(high, np.ceil(np.fmax.reduce(wanted, axis=1) - 0.5))
    if (high < low).any():
        raise RadioZonesError(tr("The extent lies outside the terrain. Check it, and its CRS."))
    (col, row), (cols, rows) = low.astype(int).tolist(), (high - low + 1).astype(int).tolist()
    return Window(row, col, rows, cols)


def _kernel(frame: Frame, col: float, row: float) -> tuple[Floats, Window]:
    """The weight of each cell in the mean around this one, and where those cells lie from it."""
    lon_deg, lat_deg = frame.lonlat_deg(np.array([col]), np.array([row]))
    cols, rows = frame.cells(
        *destination(lon_deg, lat_deg, ITU.azimuths_deg[:, None], ITU.distances_km)
    )
    cols, rows = (cols - col).ravel(), (rows - row).ravel()
    if not np.ptp(cols) + np.ptp(rows) < 2 * _MOST_KERNEL_CELLS:
        raise RadioZonesError(
            tr(
                "The terrain's cells are too narrow here, as near a pole. "
                "Reproject it to a local CRS."
            )
        )
    window = window_around(cols, rows)
    weights = np.zeros((window.rows, window.cols), dtype=np.float32)
    (left, across), (top, down) = np.divmod(cols - window.col, 1), np.divmod(rows - window.row, 1)
    for below, right in ((0, 0), (0, 1), (1, 0), (1, 1)):
        share = np.abs(1 - below - down) * np.abs(1 - right - across) / len(cols)
        np.add.at(weights, (top.astype(int) + below, left.astype(int) + right), share)
    return weights, window


def height_map(
    terrain: Terrain,
    mast_m: float,
    *,
    outline_deg: Floats | None = None,
    cell_km: float = math.nan,
    missing_is_sea: bool = False,
    min_samples_pct: float = 90.0,
    progress: Progress = SILENT,
) -> HeightMap:
    """On the first terrain's own cells, or on every n-th of them for about `cell_km`."""
    grid = terrain.grids[0]
    extent = _extent(terrain, grid, outline_deg)
    own_km = max(
        cell_size_km(grid.frame, extent.col + extent.cols / 2, extent.row + extent.rows / 2)
    )
    # A very fine terrain is thinned before the convolution, and any other after it.
    thinning = max(math.floor(_FINEST_KM / own_km + 0.2), 1)
    stride = 1 if math.isnan(cell_km) else max(math.ceil(cell_km / (own_km * thinning) - 0.05), 1)
    frame = grid.frame.thinned(extent.col, extent.row, thinning)
    rows, cols = (math.ceil(own / thinning) for own in (extent.rows, extent.cols))
    out_km = own_km * thinning * stride
    refuse_large(rows * cols / stride**2, out_km)

    padded: list[bool] = []

    def ground_m(window: Window) -> Floats:
        heights_m = np.full((window.rows, window.cols), np.nan, dtype=np.float32)
        if thinning == 1:
            own = window._replace(row=window.row + extent.row, col=window.col + extent.col)
            heights_m = grid.read_m(own, progress)
        if thinning > 1 or len(terrain.grids) > 1:
            down, across = np.nonzero(np.isnan(heights_m))
            lonlat_deg = frame.lonlat_deg(across + float(window.col), down + float(window.row))
            heights_m[down, across] = terrain.heights_m(*lonlat_deg, progress)
        return heights_m

    def block(window: Window) -> tuple[Window, Floats, int]:
        weights, reach = _kernel(frame, window.col + window.cols / 2, window.row + window.rows / 2)
        around_m = ground_m(
            Window(
                window.row + reach.row,
                window.col + reach.col,
                window.rows + reach.rows - 1,
                window.cols + reach.cols - 1,
            )
        )
        site_m = around_m[-reach.row :, -reach.col :][
            : window.rows : stride, : window.cols : stride
        ]
        is_there = ~np.isnan(around_m)
        padded.append(is_padded(around_m[::8]) or is_padded(around_m.T[::8]))
        if np.isnan(site_m).all():
            return window, site_m, 0
        size = [fft.next_fast_len(own, real=True) for own in around_m.shape]
        spectrum = fft.rfft2(weights, size).conj()

        def mean(values: Floats) -> Floats:
            means = fft.irfft2(fft.rfft2(values, size) * spectrum, size)
            return np.asarray(means[: window.rows : stride, : window.cols : stride])

        sums_m = mean(np.nan_to_num(around_m))
        if is_there.all():
            return window, site_m + mast_m - sums_m, 0
        known = mean(is_there.astype(np.float32))
        if missing_is_sea:
            is_assumed = (known < 1 - 1e-4) & ~np.isnan(site_m)
            return window, site_m + mast_m - sums_m, int(is_assumed.sum())
        is_short = known < min_samples_pct / 100 - 1e-4
        heff_m = np.where(is_short, np.nan, site_m + mast_m - sums_m / np.maximum(known, 1e-3))
        return window, heff_m, int((is_short & ~np.isnan(site_m)).sum())

    side = max(min(int(_BLOCK_KM / (own_km * thinning)), _LARGEST_BLOCK) // stride, 1) * stride
    windows = [
        Window(row, col, min(side, rows - row), min(side, cols - col))
        for row in range(0, rows, side)
        for col in range(0, cols, side)
    ]
    shape = math.ceil(rows / stride), math.ceil(cols / stride)
    result, lost = np.empty(shape, dtype=np.float32), 0
    for window, heff_m, count in progress.each(progress.map(block, windows), len(windows)):
        result[window.row // stride :, window.col // stride :][: len(heff_m), : heff_m.shape[1]] = (
            heff_m
        )
        lost += count
    return HeightMap(
        RasterGrid(frame.thinned(0, 0, stride), *shape, out_km), result, lost, any(padded)
    )

"""Tiles whose cells line up, read as one raster, so that interpolation crosses their seams."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints, any_by_row
from ..progress import Progress
from .blocks import BLOCK_COLS, BLOCK_ROWS, Blocks
from .frame import Frame
from .raster_io import Window
from .tile import Tile, are_near

MAX_WINDOW_CELLS = 8_000_000
# Scattered points get a smaller window: a large one would be read mostly in vain.
_CELLS_PER_POINT = 20_000


def bilinear_m(heights_m: Floats, index: Ints, across: Floats, down: Floats) -> Floats:
    """Interpolate from the cell at each flat index, towards the next column and row."""
    flat, width = heights_m.ravel(), heights_m.shape[1]
    # The innermost loop of every terrain calculation: in place, and "wrap" is numpy's fastest mode.
    top, top_next, bottom, result = corners_m = np.empty((4, *index.shape), dtype=np.float32)
    for corner_m, step in zip(corners_m, (0, 1, width, width + 1)):
        flat[step:].take(index, out=corner_m, mode="wrap")
    top_next -= top
    top_next *= across
    top += top_next
    result -= bottom
    result *= across
    result += bottom
    result -= top
    result *= down
    result += top
    if np.isnan(result.min()):
        voided = np.isnan(result)
        result[voided] = _beside_voids_m(flat, width, index[voided], across[voided], down[voided])
    return result


def _beside_voids_m(flat: Floats, width: int, index: Ints, across: Floats, down: Floats) -> Floats:
    """A point has a height if its own cell has one. Void neighbours get no weight."""
    result = flat.take(index + (across >= 0.5) + width * (down >= 0.5))
    has = np.flatnonzero(~np.isnan(result))
    index, across, down = index[has], across[has], down[has]
    corners_m = flat.take(index + np.array([[0], [1], [width], [width + 1]]))
    left, up = 1 - across, 1 - down
    weights = np.array([left * up, across * up, left * down, across * down])
    weights[np.isnan(corners_m)] = 0
    result[has] = np.nansum(corners_m * weights, axis=0) / weights.sum(axis=0)
    return result


def window_around(cols: Floats, rows: Floats, margin_cells: int = 0) -> Window:
    """The cells needed to interpolate at these points."""
    row, col = int(np.floor(rows.min())) - margin_cells, int(np.floor(cols.min())) - margin_cells
    end_row, end_col = int(np.floor(rows.max())), int(np.floor(cols.max()))
    return Window(row, col, end_row - row + 2 + margin_cells, end_col - col + 2 + margin_cells)


class Grid:
    def __init__(self, frame: Frame, blocks: Blocks) -> None:
        self.frame, self._blocks = frame, blocks
        self.tiles: list[Tile] = []
        self.places: list[Window] = []

    def add(self, tile: Tile, row: int, col: int) -> None:
        self.tiles.append(tile)
        self.places.append(Window(row, col, tile.info.rows, tile.info.cols))

    def is_near(self, points: Floats, reach_km: float) -> Bools:
        """False for unit vectors that are surely further off, where a projection may fold over."""
        caps = np.array([tile.cap for tile in dict.fromkeys(self.tiles)])
        return any_by_row(are_near(points[:, None], reach_km, caps))

    def touches(self, window: Window) -> bool:
        return any(
            -window.rows < window.row - row < rows and -window.cols < window.col - col < cols
            for row, col, rows, cols in self.places
        )

    def covers(self, cols: Floats, rows: Floats) -> Bools:
        """Whether each point lies on a tile, void or not."""
        inside = np.zeros(cols.shape, dtype=bool)
        # Cell edges lie half a cell before the centres.
        cols, rows = cols + 0.5, rows + 0.5
        (top, bottom), (left, right) = (
            (np.fmin.reduce(v, None, initial=np.inf), np.fmax.reduce(v, None, initial=-np.inf))
            for v in (rows, cols)
        )
        for row, col, height, width in self.places:
            if row <= bottom and top < row + height and col <= right and left < col + width:
                inside |= (
                    (rows >= row) & (rows < row + height) & (cols >= col) & (cols < col + width)
                )
        return inside

    def has_file(self, cols: Floats, rows: Floats) -> Bools:
        """As `covers`, but false in the gaps of a VRT."""
        found = np.zeros(cols.shape, dtype=bool)
        left = np.flatnonzero(self.covers(cols, rows))
        for tile, place in zip(self.tiles, self.places):
            col, row = cols.flat[left] + 0.5 - place.col, rows.flat[left] + 0.5 - place.row
            inside = (col >= 0) & (col < place.cols) & (row >= 0) & (row < place.rows)
            if inside.any():
                inside[inside] = self._blocks.covers(tile, col[inside], row[inside])
                found.flat[left[inside]], left = True, left[~inside]
        return found

    def read_m(self, window: Window, progress: Progress) -> Floats:
        """The heights of a window, from the first tile that has data for each cell."""
        heights_m = np.full((window.rows, window.cols), np.nan, dtype=np.float32)
        for tile, place in zip(self.tiles[::-1], self.places[::-1]):
            top, left = window.row - place.row, window.col - place.col
            bottom, right = min(top + window.rows, place.rows), min(left + window.cols, place.cols)
            if top >= bottom or left >= right:
                continue
            for row in range(max(top, 0) // BLOCK_ROWS * BLOCK_ROWS, bottom, BLOCK_ROWS):
                for col in range(max(left, 0) // BLOCK_COLS * BLOCK_COLS, right, BLOCK_COLS):
                    progress.check()
                    block, has_voids = self._blocks.get(tile, row, col, progress)
                    part = block[max(top - row, 0) : bottom - row, max(left - col, 0) : right - col]
                    target = heights_m[max(row - top, 0) :, max(col - left, 0) :]
                    target = target[: part.shape[0], : part.shape[1]]
                    np.copyto(target, part, where=~np.isnan(part) if has_voids else True)
        return heights_m

    def sample_m(self, cols: Floats, rows: Floats, progress: Progress) -> Floats:
        """Heights at any points, however far apart, a bounded window at a time."""
        result = np.full(cols.size, np.nan, dtype=np.float32)
        shape, cols, rows = cols.shape, cols.ravel(), rows.ravel()
        pending = [np.flatnonzero(self.covers(cols, rows))]
        while pending:
            points = pending.pop()
            if not len(points):
                continue
            col, row = cols[points], rows[points]
            window = window_around(col, row)
            if window.rows * window.cols > min(MAX_WINDOW_CELLS, _CELLS_PER_POINT * len(points)):
                along = col if window.cols > window.rows else row
                first = along <= (along.min() + along.max()) / 2
                pending += [points[~first], points[first]]
                continue
            whole_col, whole_row = np.floor(col), np.floor(row)
            index = (whole_row - window.row) * window.cols + whole_col - window.col
            result[points] = bilinear_m(
                self.read_m(window, progress),
                index.astype(np.intp),
                (col - whole_col).astype(np.float32),
                (row - whole_row).astype(np.float32),
            )
        return result.reshape(shape)

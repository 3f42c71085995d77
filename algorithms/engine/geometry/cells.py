"""Between polygons and square cells: the cells in a shape, and the outline of some cells."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints, spread
from .shapes import Shape

# No vertex may fall on a cell's centre, where two rings would touch.
_NEAREST = 1e-3


def runs(shape: Shape) -> tuple[Ints, Ints, Ints]:
    """The row, first column and end column of each run of whole coordinates in a valid shape."""
    rings = [ring for rings in shape for ring in rings]
    (x0, y0), (x1, y1) = (
        np.concatenate([np.empty((0, 2)), *(ring[part] for ring in rings)]).T
        for part in (np.s_[:-1], np.s_[1:])
    )
    first, last = (np.ceil(end(y0, y1)).astype(np.intp) for end in (np.minimum, np.maximum))
    edge, row = np.arange(len(x0)).repeat(last - first), spread(first, last - first)
    x = x0[edge] + (row - y0[edge]) / (y1 - y0)[edge] * (x1 - x0)[edge]
    order = np.lexsort((x, row))
    enter, leave = np.ceil(x[order]).astype(np.intp).reshape(-1, 2).T
    return row[order[::2]], enter, leave


def filled(shape: Shape, rows: int, cols: int) -> Bools:
    """Which cells have their centre in a shape whose coordinates are columns and rows."""
    row, enter, leave = runs(shape)
    kept = (row >= 0) & (row < rows)
    steps = np.zeros((rows, cols + 1), dtype=np.int8)
    for ends, sign in ((enter, 1), (leave, -1)):
        np.add.at(steps, (row[kept], np.clip(ends[kept], 0, cols)), sign)
    return steps.cumsum(axis=1, dtype=np.int8)[:, :-1] > 0


def outlined(values: Floats) -> Shape:
    """Where the values are not negative, by marching squares, in columns and rows.

    NaN is outside. Cells that touch at a corner only are apart, and the result is always valid.
    """
    values = np.pad(values, 1, constant_values=np.nan)
    width, inside = values.shape[1], (values >= 0).ravel()
    # A crossing lies between an inner cell and its outer neighbour in one of four directions.
    steps = np.array([1, width, -1, -width])
    found = [np.flatnonzero(inside & ~np.roll(inside, -step)) for step in steps]
    cell, side = np.concatenate(found), np.arange(4).repeat(list(map(len, found)))
    if not len(cell):
        return []
    keys, outer, ahead = side * len(inside) + cell, cell + steps[side], steps[(side + 1) % 4]
    # The outline turns round its cell, goes straight on, or turns round the outer cell.
    goes_on, turns_out = inside[cell + ahead], inside[cell + ahead] & inside[outer + ahead]
    next_cell = np.where(turns_out, outer + ahead, np.where(goes_on, cell + ahead, cell))
    next_side = (side + 1 - goes_on - turns_out) % 4
    following = keys.searchsorted(next_side * len(inside) + next_cell)

    within, beyond = (values.take(at).astype(float) for at in (cell, outer))
    with np.errstate(invalid="ignore"):
        share = np.clip(np.nan_to_num(within / (within - beyond), nan=0.5), _NEAREST, 1 - _NEAREST)
    points = np.column_stack(np.divmod(cell, width)[::-1]) - 1.0
    points += share[:, None] * np.array([[1, 0], [0, 1], [-1, 0], [0, -1]])[side]

    first, to_go = _loops(following)
    heads, ring_of, sizes = np.unique(first, return_inverse=True, return_counts=True)
    terms = (points - points[first]).T, (points[following] - points[first]).T
    is_outer = np.bincount(ring_of, terms[0][0] * terms[1][1] - terms[1][0] * terms[0][1]) > 0
    # Each ring ends with its first point again.
    ends = (sizes + 1).cumsum()
    closed = np.empty((ends[-1], 2))
    closed[ends[ring_of] - 2 - to_go], closed[ends - 1] = points, points[heads]
    rings = [closed[start:end] for start, end in zip((ends - sizes - 1).tolist(), ends.tolist())]
    # A ring's first crossing ends a run of inner cells, whose other end is on the same polygon.
    other_end = len(found[0]) + len(found[1]) + found[2].searchsorted(cell[heads], "right") - 1
    return _nested(rings, is_outer.tolist(), ring_of[other_end].tolist())


def _loops(following: Ints) -> tuple[Ints, Ints]:
    """For each link of some closed chains: its chain's lowest number, and the links after it."""
    links = np.arange(len(following))
    first, ahead = links, following
    while not np.array_equal(first, lower := np.minimum(first, first[ahead])):
        first, ahead = lower, ahead[ahead]
    is_last = following == first
    to_go, ahead = (~is_last).astype(np.intp), np.where(is_last, links, following)
    while (more := to_go[ahead]).any():
        to_go, ahead = to_go + more, ahead[ahead]
    return first, to_go


def _nested(rings: list[Floats], is_outer: list[bool], beside: list[int]) -> Shape:
    """A hole belongs to the same polygon as the earlier ring `beside` it."""
    polygons: dict[int, list[Floats]] = {}
    owner = list(range(len(rings)))
    for index, ring in enumerate(rings):
        if is_outer[index]:
            polygons[index] = [ring]
        else:
            owner[index] = owner[beside[index]]
            polygons[owner[index]].append(ring)
    return list(polygons.values())

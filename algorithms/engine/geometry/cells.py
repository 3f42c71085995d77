"""Between polygons and square cells: the cells in a shape, and the outline of some cells."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints, spread
from .shapes import Shape, signed_area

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
    following = keys.searchsorted(next_side * len(inside) + next_cell).tolist()

    within, beyond = (values.take(at).astype(float) for at in (cell, outer))
    with np.errstate(invalid="ignore"):
        share = np.clip(np.nan_to_num(within / (within - beyond), nan=0.5), _NEAREST, 1 - _NEAREST)
    points = np.column_stack(np.divmod(cell, width)[::-1]) - 1.0
    points += share[:, None] * np.array([[1, 0], [0, 1], [-1, 0], [0, -1]])[side]

    ring_of, loops = [-1] * len(cell), list[list[int]]()
    for start in range(len(cell)):
        if ring_of[start] < 0:
            loops.append([at := start])
            while ring_of[at] < 0:
                ring_of[at] = len(loops) - 1
                loops[-1].append(at := following[at])
    return _nested(
        [points[loop] for loop in loops],
        loops,
        ring_of,
        found[2],
        len(found[0]) + len(found[1]),
        cell,
    )


def _nested(
    rings: list[Floats],
    loops: list[list[int]],
    ring_of: list[int],
    lefts: Ints,
    offset: int,
    cell: Ints,
) -> Shape:
    """A ring's first crossing ends a run of inner cells, whose other end is on the same polygon."""
    polygons: dict[int, list[Floats]] = {}
    owner = list(range(len(rings)))
    for index, (ring, loop) in enumerate(zip(rings, loops)):
        if signed_area(ring) > 0:
            polygons[index] = [ring]
        else:
            owner[index] = owner[
                ring_of[offset + int(lefts.searchsorted(cell[loop[0]], "right")) - 1]
            ]
            polygons[owner[index]].append(ring)
    return list(polygons.values())

"""Names for the array types of the engine."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Union

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Floats = NDArray[np.floating[Any]]
    Ints = NDArray[np.integer[Any]]
    Bools = NDArray[np.bool_]
    # Places on a plane, in km: east is real and north is imaginary.
    Points = NDArray[np.complexfloating[Any, Any]]
    Texts = NDArray[np.object_]
    # A raster's cells, of whatever type its file has.
    Cells = NDArray[Any]
else:  # numpy before 1.22 cannot evaluate those
    Floats = Ints = Bools = Points = Texts = Cells = np.ndarray
Numbers = Union[float, Floats]


def any_by_row(mask: Bools) -> Bools:
    """Whether anything holds for each index of the first axis."""
    return np.asarray(mask.any(axis=tuple(range(1, mask.ndim))))


def first_known(values: Floats, *fallbacks: Numbers) -> Floats:
    """The values, with each NaN filled from the first fallback that has a number there."""
    for fallback in fallbacks:
        values = np.where(np.isnan(values), fallback, values)
    return values


def along_azimuth(by_degree: Floats, rows: Ints, azimuth_deg: Floats) -> Floats:
    """From a table with a column for each whole degree, linear between them."""
    whole = azimuth_deg.astype(np.intp)
    before, after = (by_degree.take(rows * 360 + at % 360) for at in (whole, whole + 1))
    return before + (after - before) * (azimuth_deg - whole)


def spread(starts: Ints, counts: Ints) -> Ints:
    """Each start and the numbers that follow it, `counts` of them in all, end to end."""
    return np.arange(counts.sum()) + (starts - counts.cumsum() + counts).repeat(counts)


def alike(*columns: Floats | Ints) -> tuple[Ints, Ints]:
    """The first row of each group of equal rows, and every row's group."""
    rows = np.nan_to_num(np.column_stack(columns), nan=-1e9)
    _, first, group = np.unique(rows, axis=0, return_index=True, return_inverse=True)
    return first, group.ravel()

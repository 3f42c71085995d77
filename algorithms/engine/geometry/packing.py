"""A shape as three flat arrays, for storing."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Cells
from .shapes import Shape


def packed(shape: Shape) -> list[Cells]:
    """Its points, the end of each ring among them, and the end of each polygon among the rings."""
    rings = [ring for polygon in shape for ring in polygon]
    ends = (np.cumsum([len(part) for part in parts], dtype=np.int64) for parts in (rings, shape))
    return [np.concatenate([np.empty((0, 2)), *rings]), *ends]


def unpacked(arrays: Sequence[Cells]) -> Shape:
    points, ring_ends, polygon_ends = arrays[0], arrays[1].tolist(), arrays[2].tolist()
    rings = [points[start:end] for start, end in zip([0, *ring_ends], ring_ends)]
    return [rings[start:end] for start, end in zip([0, *polygon_ends], polygon_ends)]

"""Shapes with no more detail than a page can show."""

from __future__ import annotations

import numpy as np

from .shapes import Shape, bounds

# Across the shape, which is more than a report's map has pixels.
_STEPS = 1500


def thinned(lonlat: Shape) -> Shape:
    """Only for drawing: it may cross itself. Of the vertices in one step of a grid, one is kept."""
    if not lonlat:
        return []
    west, south, east, north = bounds(lonlat)
    step_deg = np.maximum([east - west, north - south], 1e-9) / _STEPS
    shape: Shape = []
    for rings in lonlat:
        kept = []
        for ring in rings:
            moves = np.diff(np.floor(ring / step_deg), axis=0).any(axis=1)
            if np.count_nonzero(moves) >= 3:
                corners = ring[:-1][moves]
                kept.append(np.vstack([corners, corners[:1]]))
            elif not kept:
                break
        if kept:
            shape.append(kept)
    return shape

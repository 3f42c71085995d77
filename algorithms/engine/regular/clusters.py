"""The arithmetic of a triangular lattice: cluster sizes and triads.

A node is (x, y) on axes 60° apart, in steps of R0.
"""

from __future__ import annotations

import math
from itertools import count

import numpy as np

from ..arrays import Ints, Points
from ..errors import RadioZonesError
from ..i18n import tr

MAX_CLUSTER = 1000
Y_AXIS = complex(0.5, math.sqrt(3) / 2)


def shifts(size: int) -> list[tuple[int, int]]:
    """Each a ≥ b ≥ 0 with a² + ab + b² = size: the steps to the next station on a channel."""
    roots = ((math.isqrt(4 * size - 3 * b * b), b) for b in range(math.isqrt(size // 3) + 1))
    return [((root - b) // 2, b) for root, b in roots if root * root == 4 * size - 3 * b * b]


def is_rhombic(size: int) -> bool:
    return any(math.gcd(a, b) == 1 for a, b in shifts(size))


def smallest_cluster(least: float) -> int:
    return next(size for size in count(max(math.ceil(least - 1e-9), 1)) if shifts(size))


def cluster_for(reuse_km: float, radius_km: float) -> int:
    return smallest_cluster((reuse_km / radius_km) ** 2 / 3)


def require_cluster(size: int) -> None:
    if size > MAX_CLUSTER:
        raise RadioZonesError(
            tr(
                "These values need a cluster size of {size}, and the limit is {limit}. Choose a "
                "larger radius, or a shorter reuse distance.",
                size=size,
                limit=MAX_CLUSTER,
            )
        )
    if not shifts(size):
        raise RadioZonesError(
            tr(
                "No regular network has a cluster size of {size}: it must be a² + ab + b². The "
                "nearest valid sizes are {below} and {above}.",
                size=size,
                below=next(own for own in range(size, 0, -1) if shifts(own)),
                above=smallest_cluster(size),
            )
        )


def nodes_within(steps: float) -> tuple[Ints, Ints, Points]:
    """Every node but the origin, the nearest first, with its place."""
    reach = math.ceil(steps / Y_AXIS.imag)
    x, y = np.mgrid[-reach : reach + 1, -reach : reach + 1].reshape(2, -1)
    squares = x * x + x * y + y * y
    order = np.argsort(squares, kind="stable")[1 : np.count_nonzero(squares <= steps**2 + 1e-9)]
    return x[order], y[order], x[order] + Y_AXIS * y[order]


def triads(size: int) -> tuple[Ints, Ints]:
    """t1 and t2 of each t2 ≤ t1 ≤ t3 that sum to the size, and share no divisor with it."""
    t2, t1 = np.mgrid[1 : size // 3 + 1, 1 : size // 2 + 1].reshape(2, -1)
    kept = (t2 <= t1) & (2 * t1 + t2 <= size)
    t1, t2 = t1[kept], t2[kept]
    kept = np.gcd(np.gcd(t1, t2), size) == 1
    return t1[kept], t2[kept]


def steps_apart(t1: Ints, t2: Ints, size: int, x: Ints, y: Ints) -> Ints:
    """By triad and node: how far its channel is from the origin's, round the cluster."""
    ahead = (t2[:, None] * x - t1[:, None] * y) % size
    return np.minimum(ahead, size - ahead)


def reuse_squares(t1: Ints, t2: Ints, size: int) -> Ints:
    """(D / R0)² of each triad. It is the size itself where the parallelogram is a rhombus."""
    x, y, _ = nodes_within(math.sqrt(size))
    found, left = np.full(len(t1), size), np.arange(len(t1))
    for part in np.array_split(np.arange(len(x)), len(x) // 60 + 1):
        is_same = steps_apart(t1[left], t2[left], size, x[part], y[part]) == 0
        is_found = np.asarray(is_same.any(axis=1))
        found[left[is_found]] = (x * x + x * y + y * y)[part][is_same[is_found].argmax(axis=1)]
        left = left[~is_found]
    return found

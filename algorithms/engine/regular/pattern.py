"""Which channel each node of the lattice has, for one programme and for several."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints
from ..errors import RadioZonesError
from ..i18n import tr
from .clusters import is_rhombic, nodes_within, require_cluster, reuse_squares, shifts, triads

_SWAPS_EACH = 200


@dataclass(frozen=True)
class Pattern:
    """The rows of the lattice repeat after `rows`, each time moved along by `per_row` places.

    `channels` is by place in the cluster and by programme, from 0.
    """

    channels: Ints
    per_x: int = 1
    per_row: int = 0
    rows: int = 1
    triad: tuple[int, int, int] | None = None

    @property
    def size(self) -> int:
        return len(self.channels)

    def place(self, x: Ints, y: Ints) -> Ints:
        width = self.size // self.rows
        return (self.per_x * x + self.per_row * (y // self.rows)) % width + width * (y % self.rows)

    def places_around(self, x: Ints, y: Ints) -> Ints:
        """By place in the cluster: the places at these offsets from it."""
        rows = self.size if self.triad else self.rows
        node_x, node_y = np.mgrid[: self.size, :rows].reshape(2, -1)
        first = np.unique(self.place(node_x, node_y), return_index=True)[1]
        return self.place(node_x[first, None] + x, node_y[first, None] + y)

    def distances(self, most_step: int) -> Floats:
        """In R0, the least between channels 0, 1, 2 … apart. Infinite where there are none near."""
        x, y, where = nodes_within(2 * math.sqrt(self.size) + 1)
        others = self.places_around(x, y)
        found = np.full(self.channels.max() + most_step + 2, np.inf)
        for programme in self.channels.T:
            found[np.abs(programme[:, None] - self.channels).ravel()] = 0
        found[0] = np.inf
        for length, places in zip(np.abs(where), others.T):
            steps = np.abs(self.channels[:, :, None] - self.channels[places, None]).ravel()
            found[steps] = np.minimum(found[steps], length)
            if np.isfinite(found[: min(most_step + 1, self.channels.size)]).all():
                break
        return found[: most_step + 1]

    def clashes(self, forbidden: Collection[int]) -> list[int]:
        """The forbidden steps that occur on one site, or between neighbours."""
        near = self.distances(max(forbidden, default=0)) < 1.001
        return sorted(step for step in forbidden if near[step])


def of_triad(t1: int, t2: int, t3: int) -> Pattern:
    size = t1 + t2 + t3
    if min(t1, t2, t3) < 1 or math.gcd(t1, t2, size) > 1:
        raise RadioZonesError(
            tr(
                "A triad must be three positive whole numbers with no common divisor, such as "
                "3,2,14."
            )
        )
    return Pattern(np.arange(size)[:, None], t2, -t1, 1, (t1, t2, t3))


def _by_triads(size: int, forbidden: Collection[int], is_binding: bool) -> Pattern | None:
    t1, t2 = triads(size)
    steps = np.array([t1, t2, size - t1 - t2])
    is_bad = (np.isin(steps, list(forbidden)) | np.isin(size - steps, list(forbidden))).max(axis=0)
    reuse = reuse_squares(t1, t2, size)
    best = np.lexsort((-reuse, is_bad) if is_binding else (is_bad, -reuse))[0]
    return None if is_binding and is_bad[best] else of_triad(*steps[:, best].tolist())


def _by_hexagons(size: int, forbidden: Collection[int]) -> Pattern:
    """The universal model. Channels are swapped until no neighbours have a forbidden step."""
    a, b = shifts(size)[0]
    rows = math.gcd(a, b)
    # Of the two sides of the rhombus, (a, b) and (-b, a + b), a sum that lies `rows` rows up.
    i, j = next(
        (i, j)
        for i in range(-size, size + 1)
        for j in [(rows - i * b) // (a + b)]
        if i * b + j * (a + b) == rows
    )
    pattern = Pattern(np.arange(size)[:, None], 1, j * b - i * a, rows)
    near, labels = pattern.places_around(*nodes_within(1)[:2]), np.arange(size)
    is_bad, rng = np.isin(np.arange(size), list(forbidden)), np.random.default_rng(size)

    def faults(places: Ints) -> Ints:
        return np.asarray(is_bad[np.abs(labels[places, None] - labels[near[places]])].sum(axis=1))

    for _ in range(min(_SWAPS_EACH * size, 10_000)):
        if not len(bad := np.flatnonzero(faults(np.arange(size)))):
            break
        two = np.array([rng.choice(bad), rng.integers(size)])
        before, labels[two] = faults(two).sum(), labels[two[::-1]]
        if faults(two).sum() > before + (rng.random() < 0.02):
            labels[two] = labels[two[::-1]]
    return replace(pattern, channels=labels[:, None])


def of_cluster(size: int, forbidden: Collection[int] = ()) -> Pattern | None:
    """With no steps forbidden it is a rhombus, with no adjacent neighbours if that can be.

    Otherwise it is the nearest to a rhombus that has none of them; None if none is found.
    """
    require_cluster(size)
    if size >= 3 and is_rhombic(size):
        return _by_triads(size, forbidden or (1,), bool(forbidden))
    pattern = _by_hexagons(size, forbidden or (1,))
    if not pattern.clashes(forbidden):
        return pattern
    return _by_triads(size, forbidden, True)


def in_blocks(pattern: Pattern, programmes: int) -> Pattern:
    return replace(pattern, channels=pattern.channels + pattern.size * np.arange(programmes))


def in_one_grid(pattern: Pattern, programmes: int, forbidden: Collection[int]) -> Pattern:
    """All N·m channels are one cycle. A site takes m nodes of it, a fixed step apart."""
    total, bad = pattern.size * programmes, list(forbidden or (1,))
    places = pattern.places_around(*nodes_within(1)[:2])

    def channels(step: int) -> Ints:
        return (programmes * pattern.channels + step * np.arange(programmes)) % total

    def faults(step: int) -> tuple[int, int, int]:
        taken = channels(step)
        on_site = np.abs(taken[:, :, None] - taken[:, None])
        nearby = np.abs(taken[:, None, :, None] - taken[places][:, :, None])
        spacing = on_site.min(where=on_site > 0, initial=total)
        return int(np.isin(on_site, bad).sum()), int(np.isin(nearby, bad).sum()), -int(spacing)

    steps = [step for step in range(1, total + 1) if math.gcd(step, programmes) == 1]
    return replace(pattern, channels=channels(min(steps[:: len(steps) // 200 + 1], key=faults)))

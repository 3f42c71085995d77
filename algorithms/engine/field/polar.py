"""A station's field on rings around it, to be read anywhere between them."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats
from ..progress import Progress
from .emitter import Emitter
from .sweep import PolarGrid, RadialSweep


@dataclass(frozen=True)
class PolarField:
    """The rings end to end, each with its last value before its first and its first after."""

    fan: PolarGrid
    values_dbu: Floats

    @property
    def radius_km(self) -> float:
        return self.fan.ring_km * (len(self.fan.radials) - 1)

    def _rings(self) -> Iterator[tuple[float, Floats]]:
        """Each one's distance and values, without the last, which only serves to interpolate."""
        ends = (self.fan.radials + 2).cumsum().tolist()
        for index, (end, count) in enumerate(zip(ends[:-1], self.fan.radials.tolist())):
            yield (index + 1) * self.fan.ring_km, self.values_dbu[end - count - 1 : end - 1]

    def outermost_km(self, level_dbu: float) -> Floats:
        """For each degree, the furthest ring that reaches the level within half a degree of it."""
        found_km = np.full(360, self.fan.ring_km / 2)
        for at_km, own in self._rings():
            degrees = (np.flatnonzero(own >= level_dbu) + 0.5) * (360 / len(own)) + 0.5
            found_km[degrees.astype(np.intp) % 360] = at_km
        return found_km

    def missing(self, within_km: float) -> tuple[float, float]:
        """The share of the ground that has no value, and the distance of the nearest such."""
        if not np.isnan(self.values_dbu.min()):
            return 0.0, math.inf
        at_km, shares = np.array(
            [
                (km, np.isnan(own).mean())
                for km, own in self._rings()
                if km <= within_km or km == self.fan.ring_km
            ]
        ).T
        return float(at_km @ shares / at_km.sum()), float(at_km[(shares > 0).argmax()])

    def at_dbu(self, azimuth_deg: Floats, distance_km: Floats) -> Floats:
        """Linear both ways; NaN beyond the rings, and next to a ring's point that has no value."""
        counts = self.fan.radials
        starts = (counts + 2).cumsum() - counts - 2
        place = np.clip(distance_km * (1 / self.fan.ring_km) - 1, 0, len(counts) - 1.001)
        inner, turn = place.astype(np.intp), azimuth_deg * (1 / 360)
        rings = []
        for own in (inner, inner + 1):
            along = turn * counts.astype(turn.dtype).take(own) + 0.5
            before = np.floor(along)
            index = before.astype(np.intp) + starts.take(own)
            low = self.values_dbu.take(index)
            rings.append(
                low + (self.values_dbu[1:].take(index, mode="clip") - low) * (along - before)
            )
        found = rings[0] + (rings[1] - rings[0]) * (place - np.floor(place))
        return np.where(distance_km <= self.radius_km, found, np.nan)


def polar_fields(
    emitter: Emitter, fan: PolarGrid, rx_m: float, times_pct: tuple[float, ...], progress: Progress
) -> list[PolarField]:
    """One for each share of the time. This thread marches while the pool works out the losses."""
    march = RadialSweep(emitter, fan, rx_m, progress)

    def fields_dbu(rings: tuple[Floats, Floats, list[list[Any]]]) -> list[Floats]:
        found = emitter.field_dbu(march.view(*rings), rx_m, times_pct)
        return [np.hstack([own[:, -1:], own, own[:, :1]]).ravel() for own in found]

    values_dbu, done = np.full((len(times_pct), (fan.radials + 2).sum()), np.nan, np.float32), 0
    for block in progress.map(fields_dbu, march.rings()):
        values_dbu[:, done : done + len(block[0])] = block
        done += len(block[0])
        progress.advance(done / values_dbu.shape[1])
    return [PolarField(fan, own) for own in values_dbu]

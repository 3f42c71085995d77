"""The released polar grid and its field, filled by today's sweep."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..field import polar as today
from ..field.emitter import Emitter, Receiver
from ..field.environment import STEP_KM
from ..field.losses import PolarLosses
from ..field.polar_grid import PolarGrid
from ..field.rings import RingView
from ..field.sweep import clutter_km, swept_rings
from ..progress import Progress

_SPREAD, _FEWEST_RADIALS = 1.5, 360
_STAGE_KM, _STAGE_SAMPLES = 15.0, 1_500_000


@dataclass(frozen=True)
class Fan:
    """Ring k lies (k + 1) × `ring_km` out. Radial i of n runs at (i + ½) × 360° / n."""

    ring_km: float
    steps_per_ring: int
    radials: Ints

    @classmethod
    def of(cls, radius_km: float, cell_km: float) -> Fan:
        rings = max(math.ceil(radius_km / cell_km), 1) + 1
        wanted = 2 * math.pi * np.arange(1, rings + 1) / _SPREAD
        doublings = max(int(math.log2(wanted[-1] / _FEWEST_RADIALS)), 0)
        fewest = max(math.ceil(wanted[-1] / 2**doublings), _FEWEST_RADIALS)
        levels = np.clip(np.ceil(np.log2(wanted / fewest)), 0, doublings).astype(np.intp)
        return cls(cell_km, math.ceil(cell_km / STEP_KM - 1e-9), fewest << levels)

    @property
    def step_km(self) -> float:
        return self.ring_km / self.steps_per_ring

    def clutter_km(self, at_km: Floats) -> Floats:
        return clutter_km(at_km, self.step_km)

    def stages(self) -> Iterator[tuple[Floats, Ints]]:
        """The azimuths and the numbers of the steps, from 1, for which terrain is read at once."""
        by_step, start = self.radials.repeat(self.steps_per_ring), 0
        while start < len(by_step):
            count = int(by_step[start])
            most = max(min(int(_STAGE_KM / self.step_km), _STAGE_SAMPLES // count), 1)
            end = min(start + most, int(by_step.searchsorted(count, "right")))
            yield (np.arange(count) + 0.5) * (360 / count), np.arange(start + 1, end + 1)
            start = end


@dataclass(frozen=True)
class PolarField:
    """The rings end to end, each with its last value before its first and its first after."""

    fan: Fan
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
        for at_km, ring_dbu in self._rings():
            degrees = (np.flatnonzero(ring_dbu >= level_dbu) + 0.5) * (360 / len(ring_dbu)) + 0.5
            found_km[degrees.astype(np.intp) % 360] = at_km
        return found_km

    def missing(self, within_km: float) -> tuple[float, float]:
        """The share of the ground that has no value, and the distance of the nearest such."""
        if not np.isnan(self.values_dbu.min()):
            return 0.0, math.inf
        at_km, shares = np.array(
            [
                (km, np.isnan(ring_dbu).mean())
                for km, ring_dbu in self._rings()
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
        for ring in (inner, inner + 1):
            along = turn * counts.astype(turn.dtype).take(ring) + 0.5
            before = np.floor(along)
            index = before.astype(np.intp) + starts.take(ring)
            low = self.values_dbu.take(index)
            rings.append(
                low + (self.values_dbu[1:].take(index, mode="clip") - low) * (along - before)
            )
        found = rings[0] + (rings[1] - rings[0]) * (place - np.floor(place))
        return np.where(distance_km <= self.radius_km, found, np.nan)


def missing_terrain(polar: PolarField, within_km: float) -> str:
    missing = today.Missing(*polar.missing(within_km))
    return today.missing_terrain_caution(missing, min(within_km, polar.radius_km))


class March:
    def __init__(self, emitter: Emitter, fan: Fan, rx_m: float, progress: Progress) -> None:
        self._emitter, self._fan, self._rx_m, self._progress = emitter, fan, rx_m, progress

    def rings(self) -> Iterator[tuple[Floats, Floats, list[Any]]]:
        """The arguments of `view`, until the terrain has ended on every radial."""
        fan, emitter = self._fan, self._emitter
        shore = emitter.shore(fan.ring_km * len(fan.radials))
        for azimuth_deg, steps in fan.stages():
            if not len(ends := steps[steps % fan.steps_per_ring == 0]):
                continue
            parts = 2 if ends[0] == 1 else 1
            rings = fan.step_km / parts, ends * parts
            view = swept_rings(emitter, azimuth_deg, rings, self._rx_m, shore, self._progress)
            if view is None:
                return
            yield azimuth_deg, ends * fan.step_km, [view]

    def view(self, azimuth_deg: Floats, at_km: Floats, rings: list[RingView]) -> RingView:
        return rings[0]


def polar_fields(
    emitter: Emitter, fan: Fan, rx_m: float, times_pct: tuple[float, ...], progress: Progress
) -> list[PolarField]:
    grid = PolarGrid.of_cells(fan.ring_km * len(fan.radials), fan.ring_km)
    field = today.PolarField(
        emitter, progress, PolarLosses(emitter, grid, Receiver(rx_m, times_pct))
    )
    field.require(np.arange(len(grid.tiles)))
    rings_dbu = [
        field.at_dbu(
            (np.arange(-1, count + 1) + 0.5) % count * 360 / count, np.array(ring * fan.ring_km)
        )
        for ring, count in enumerate(fan.radials.tolist(), 1)
    ]
    return [PolarField(fan, values_dbu) for values_dbu in np.hstack(rings_dbu)]

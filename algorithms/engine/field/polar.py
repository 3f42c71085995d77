"""A station's field on rings around it, to be read anywhere between them."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..advice import advised
from ..arrays import Floats, Ints
from ..i18n import tr
from ..progress import Progress
from ..propagation.model import TerrainUse
from .emitter import Emitter
from .sweep import PolarGrid, RadialSweep

_RINGS_AT_ONCE = 20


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
    """Empty if every path had its terrain."""
    share, nearest_km = polar.missing(within_km)
    if not share:
        return ""
    return advised(
        tr(
            "terrain is missing for {share:g}% of the ground within {radius:.0f} km, from "
            "{nearest:.1f} km out. Add tiles, or fill its voids.",
            share=float(f"{min(100 * share, 99):.2g}"),
            radius=min(within_km, polar.radius_km),
            nearest=nearest_km,
        ),
        "MISSING",
    )


def _rings_one_by_one(
    emitter: Emitter, grid: PolarGrid, rx_m: float, times_pct: tuple[float, ...], progress: Progress
) -> Iterator[list[Floats]]:
    """The same paths as for points: for a model that takes no terrain, or the whole profile."""
    shore = emitter.shore(grid.ring_km * len(grid.radials))

    def fields_dbu(rings: Ints) -> list[Floats]:
        count = grid.radials[rings[0]]
        azimuth_deg, distance_km = (
            (np.arange(count) + 0.5) * (360 / count),
            grid.ring_km * (rings + 1),
        )
        places = azimuth_deg, distance_km[:, None]
        if emitter.model.follows_terrain:
            places = azimuth_deg, distance_km.repeat(count)
        found = emitter.field_dbu(emitter.paths_to(places, rx_m, shore, progress), rx_m, times_pct)
        return [field_dbu.reshape(len(rings), count) for field_dbu in found]

    at_once = 1 if emitter.model.follows_terrain else _RINGS_AT_ONCE
    starts = np.union1d(
        range(0, len(grid.radials), at_once), np.flatnonzero(np.diff(grid.radials)) + 1
    )
    return progress.map(fields_dbu, np.split(np.arange(len(grid.radials)), starts[1:]))


def polar_fields(
    emitter: Emitter, fan: PolarGrid, rx_m: float, times_pct: tuple[float, ...], progress: Progress
) -> list[PolarField]:
    """One for each share of the time."""
    if emitter.model.terrain_use in (TerrainUse.ENDS, TerrainUse.HORIZONS):
        # This thread sweeps while the pool works out the losses.
        sweep = RadialSweep(emitter, fan, rx_m, progress)
        blocks = progress.map(
            lambda rings: emitter.field_dbu(sweep.view(*rings), rx_m, times_pct), sweep.rings()
        )
    else:
        blocks = _rings_one_by_one(emitter, fan, rx_m, times_pct, progress)
    values_dbu, done = np.full((len(times_pct), (fan.radials + 2).sum()), np.nan, np.float32), 0
    for block in blocks:
        closed = [np.hstack([rings[:, -1:], rings, rings[:, :1]]).ravel() for rings in block]
        values_dbu[:, done : done + len(closed[0])] = closed
        done += len(closed[0])
        progress.advance(done / values_dbu.shape[1])
    return [PolarField(fan, at_time_dbu) for at_time_dbu in values_dbu]

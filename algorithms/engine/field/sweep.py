"""The sweep: outwards along all radials at once, so that no point costs its whole profile."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats, Ints, Numbers, Points
from ..geometry.geodesy import destination, radial_points
from ..progress import Progress
from ..propagation.model import STANDARD_EARTH_RADIUS_KM, TerrainUse
from ..propagation.p1546.profile import RX_CLEARANCE_KM
from ..propagation.p1812.path import FAR_FROM_COAST_KM, INLAND, SEA, Climate
from ..terrain.radials import radial_heights_m
from .emitter import Emitter
from .environment import STEP_KM, VOID_KM
from .horizon import Foreground, HorizonHull, RecentGround
from .profiles import FEWEST_STEPS
from .rings import RingView

# Radials are between a half and the whole of this many cells apart.
_SPREAD = 1.5
_FEWEST_RADIALS = 360
_STAGE_KM, _STAGE_SAMPLES = 15.0, 1_500_000
_POINTS_AT_ONCE = 40_000
_CLUTTER_NODE_KM = 2.5
_HEFF_FROM_KM, _HEFF_TO_KM = 3.0, 15.0


@dataclass(frozen=True)
class PolarGrid:
    """Ring k lies (k + 1) × `ring_km` out. Radial i of n runs at (i + ½) × 360° / n."""

    ring_km: float
    steps_per_ring: int
    radials: Ints

    @classmethod
    def of(cls, radius_km: float, cell_km: float) -> PolarGrid:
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
        """Where the clutter before a receiver stands: as on a point's own profile, whatever the
        step. The loss behind clutter grows as it comes nearer."""
        behind_km, last_km = (
            np.maximum(km - STEP_KM, km * (1 - 1 / FEWEST_STEPS))
            for km in (at_km, at_km - self.step_km)
        )
        return np.where(last_km < STEP_KM - 1e-9, np.minimum(behind_km, STEP_KM), behind_km)

    def stages(self) -> Iterator[tuple[Floats, Ints]]:
        """The azimuths and the numbers of the steps, from 1, for which terrain is read at once."""
        by_step, start = self.radials.repeat(self.steps_per_ring), 0
        while start < len(by_step):
            count = int(by_step[start])
            most = max(min(int(_STAGE_KM / self.step_km), _STAGE_SAMPLES // count), 1)
            end = min(start + most, int(by_step.searchsorted(count, "right")))
            yield (np.arange(count) + 0.5) * (360 / count), np.arange(start + 1, end + 1)
            start = end


class _Carried:
    """A value for each radial of everything that the paths have summed so far."""

    def __init__(self, radials: int, ground_m: float, step_km: float, has_shore: bool) -> None:
        def every(value: complex, kind: Any = np.float32) -> Any:
            return np.full(radials, value, dtype=kind)

        self.ground_m, self.void_km = every(ground_m), every(0)
        # Sums of the heights, and of the heights times their distances, with half the first.
        self.heights, self.moments = every(ground_m / 2), every(0)
        self.near_horizon = every(step_km / 2, np.complex64)
        self.near_mean_m, self.early_sums = every(ground_m), np.zeros((1, radials), np.float32)
        self.recent_m = np.tile(self.ground_m, (math.ceil(STEP_KM / step_km) + 2, 1))
        self.horizon_rise = self.ray_rise = every(-np.inf)
        if has_shore:
            self.sea_km, self.land_km, self.inland_km = every(0), every(0), every(0)
            self.longest_land_km, self.longest_inland_km = every(0), every(0)
            self.tx_to_sea_km, self.rx_to_sea_km = (
                every(FAR_FROM_COAST_KM),
                every(FAR_FROM_COAST_KM),
            )

    def double(self) -> None:
        vars(self).update({name: sums.repeat(2, axis=-1) for name, sums in vars(self).items()})

    def cross(self, zones: Ints, at_km: float, step_km: float) -> None:
        step, is_sea = np.float32(step_km), zones == SEA
        self.sea_km = self.sea_km + step * is_sea
        self.land_km = (self.land_km + step) * ~is_sea
        self.inland_km = (self.inland_km + step) * (zones == INLAND)
        self.longest_land_km = np.maximum(self.longest_land_km, self.land_km)
        self.longest_inland_km = np.maximum(self.longest_inland_km, self.inland_km)
        self.tx_to_sea_km = np.where(
            is_sea, np.minimum(self.tx_to_sea_km, at_km - step_km), self.tx_to_sea_km
        )
        self.rx_to_sea_km = (self.rx_to_sea_km + step) * ~is_sea

    def climate(self, at_km: float) -> tuple[Floats, ...]:
        share = np.minimum(self.sea_km * (1.0001 / at_km), 1)
        return (
            share,
            self.longest_land_km,
            self.longest_inland_km,
            self.tx_to_sea_km,
            self.rx_to_sea_km,
        )

    def ground_behind_m(self, steps: float) -> Floats:
        """Ask once at every step."""
        self.recent_m = np.vstack([self.ground_m, self.recent_m[:-1]])
        nearer, further = self.recent_m[int(steps) : int(steps) + 2]
        return np.asarray(nearer + (further - nearer) * (steps % 1))

    def average(self, step: int, step_km: float) -> None:
        """P.1546's mean terrain: from 3 to 15 km, or over the last 80% of a shorter path."""
        sums = (self.heights - self.ground_m / 2)[None]
        self.early_sums = np.vstack([self.early_sums, sums])
        start = min(round(step * _HEFF_FROM_KM / _HEFF_TO_KM), step - 1)
        self.near_mean_m = (sums[0] - self.early_sums[start]) / (step - start)


class RadialSweep:
    def __init__(self, emitter: Emitter, fan: PolarGrid, rx_m: float, progress: Progress) -> None:
        self._emitter, self._grid, self._rx_m, self._progress = emitter, fan, rx_m, progress
        model, radials = emitter.model, int(fan.radials[0])
        self._environment, self._tx_m = emitter.environment, emitter.ground_m + emitter.mast_m
        self._wants_ends = model.terrain_use is TerrainUse.ENDS
        self._wants_depression = emitter.has_vertical_pattern
        self._shore = emitter.shore(fan.ring_km * len(fan.radials))
        self._carried = _Carried(radials, emitter.ground_m, fan.step_km, self._shore is not None)
        # The hulls are over a flat earth; over the curved one; and over that with its clutter.
        self._drop, self._clutter, hulls = 0.0, None, int(self._wants_ends)
        if model.terrain_use is TerrainUse.HORIZONS:
            self._drop = 500 / model.earth_radius_km
            self._clutter = self._environment.clutter if model.uses_clutter else None
            hulls = 2 if self._clutter is None else 3
        self._hulls = [HorizonHull(radials, fan.step_km / 2) for _ in range(hulls)]
        self._foreground = Foreground(radials)
        self._recent = RecentGround(radials, RX_CLEARANCE_KM, max(fan.step_km, STEP_KM / 2))

    def _ground_m(self, azimuth_deg: Floats, at_km: Floats) -> Floats:
        lon_deg, lat_deg = np.array([self._emitter.lonlat_deg]).T
        terrain = self._environment.terrain
        heights_m = radial_heights_m(terrain, lon_deg, lat_deg, azimuth_deg, at_km, self._progress)
        return np.ascontiguousarray(heights_m[0].T, dtype=np.float32)

    def _clutter_m(self, azimuth_deg: Floats, at_km: Floats) -> Floats | None:
        if self._clutter is None:
            return None
        nodes_km = np.arange(at_km[0], at_km[-1] + 2 * _CLUTTER_NODE_KM, _CLUTTER_NODE_KM)
        lon_deg, lat_deg = np.array([self._emitter.lonlat_deg]).T
        lonlat_deg = radial_points(lon_deg, lat_deg, azimuth_deg, nodes_km)
        node, share = np.divmod((at_km - at_km[0])[:, None] / _CLUTTER_NODE_KM, 1)
        before = node[:, 0].astype(np.intp)
        cols, rows = (
            nodes[0].T[before] * (1 - share) + nodes[0].T[before + 1] * share
            for nodes in self._clutter.cells(*lonlat_deg)
        )
        return self._environment.clutter_m(self._emitter.lonlat_deg, cols, rows, self._progress)

    def _step(
        self,
        step: int,
        ground_m: Floats,
        top_km: float,
        clutter_m: Floats | None,
        zones: Ints | None,
    ) -> list[Any]:
        """What a ring needs, if this step is on one. The clutter is that at `top_km`."""
        carried, step_km = self._carried, self._grid.step_km
        at_km, is_ring = step * step_km, step % self._grid.steps_per_ring == 0
        is_there = ~np.isnan(ground_m)
        if not is_there.all():
            carried.void_km = carried.void_km + np.float32(step_km) * ~is_there
            ground_m = np.where(is_there, ground_m, carried.ground_m)
        carried.ground_m = ground_m
        carried.heights = carried.heights + ground_m
        carried.moments = carried.moments + ground_m * at_km
        if zones is not None:
            carried.cross(zones, at_km, step_km)
        flat_m = ground_m - self._tx_m
        if self._wants_depression:
            rise = flat_m / (1000 * at_km) - at_km / (2 * STANDARD_EARTH_RADIUS_KM)
            carried.ray_rise = np.maximum(carried.horizon_rise, rise + self._rx_m / (1000 * at_km))
            carried.horizon_rise = np.maximum(carried.horizon_rise, rise)
        surfaces_m = [flat_m, flat_m - self._drop * at_km**2]
        points = self._sights(at_km, surfaces_m) if is_ring else []
        for hull, height_m in zip(self._hulls, surfaces_m):
            hull.add(at_km, height_m)
        if clutter_m is not None:
            top_m = carried.ground_behind_m((at_km - top_km) / step_km) + clutter_m
            top_m -= self._tx_m + self._drop * top_km**2
            points.append((top_km + 1j * top_m).astype(np.complex64))
            if top_km > STEP_KM - 1e-9:
                self._hulls[2].add(top_km, top_m)
        if len(self._hulls) > 1:
            self._foreground.add(at_km, self._hulls[-1].from_tx)
        if self._wants_ends:
            self._recent.add(at_km, flat_m)
        if self._wants_ends and at_km <= _HEFF_TO_KM + 1e-6:
            carried.average(step, step_km)
            carried.near_horizon = self._hulls[0].from_tx
        if not is_ring:
            return []
        return [
            is_there & (carried.void_km <= VOID_KM),
            ground_m,
            carried.heights,
            carried.moments,
            carried.near_mean_m,
            *([carried.near_horizon] if self._wants_ends else []),
            *points,
            *(carried.climate(at_km) if zones is not None else ()),
            *([carried.ray_rise] if self._wants_depression else []),
            *([] if clutter_m is None else [clutter_m > 0]),
        ]

    def _sights(self, at_km: float, surfaces_m: list[Floats]) -> list[Points]:
        """The points of `RingView`, but the first of `ends` counts this step's ground too."""
        if not self._hulls:
            return []
        (flat, *curved), rx_m = self._hulls, self._rx_m
        if self._wants_ends:
            end_m = surfaces_m[0] + rx_m
            return [self._recent.from_rx(at_km, end_m, flat.from_rx(at_km, end_m))]
        points = [flat.from_tx, flat.summit((surfaces_m[0] + rx_m) * (1 / at_km))]
        end_m = surfaces_m[1] + rx_m
        for hull in curved:
            points += [hull.from_tx, hull.from_rx(at_km, end_m)]
        return [*points, self._foreground.deepest(at_km, end_m, curved[-1].from_tx)]

    def view(self, azimuth_deg: Floats, at_km: Floats, rings: list[list[Any]]) -> RingView:
        is_known, ground_m, heights, moments, mean_m, *rest = map(np.array, zip(*rings))
        length_km, step_km = at_km.astype(np.float32)[:, None], self._grid.step_km
        gap_km: Numbers = step_km
        if self._clutter is not None:
            gap_km = np.where(rest.pop(), np.float32(STEP_KM), np.float32(step_km))
        depression_deg = -np.degrees(np.arctan(rest.pop())) if self._wants_depression else 0.0
        climate = Climate(0.0, length_km, length_km)
        if self._shore is not None:
            climate, rest = Climate(*rest[-len(climate) :]), rest[: -len(climate)]
        # Equations 83 and 84 for equal steps, from the running sums.
        first = step_km * (2 * heights - ground_m)
        ends = step_km * (self._emitter.ground_m - ground_m) - 3 * length_km * ground_m
        return RingView(
            azimuth_deg.astype(np.float32)[None],
            length_km,
            is_known,
            self._emitter.ground_m,
            self._tx_m,
            ground_m,
            self._rx_m,
            self._drop,
            rest,
            (first, step_km * (6 * moments + ends)),
            climate,
            mean_m,
            depression_deg,
            np.minimum(gap_km, length_km / FEWEST_STEPS),
            rx_classes=lambda: self._classes(azimuth_deg, at_km),
        )

    def _classes(self, azimuth_deg: Floats, at_km: Floats) -> Floats | None:
        if (clutter := self._environment.clutter) is None:
            return None
        places = destination(*self._emitter.lonlat_deg, azimuth_deg, at_km[:, None])
        return clutter.classes(*clutter.cells(*places), self._progress)

    def rings(self) -> Iterator[tuple[Floats, Floats, list[list[Any]]]]:
        """The arguments of `view`, ring after ring, until the terrain has ended on every radial."""
        grid, environment = self._grid, self._environment
        for azimuth_deg, steps in grid.stages():
            if self._carried.void_km.min() > VOID_KM:
                return
            while len(self._carried.ground_m) < len(azimuth_deg):
                self._carried.double()
                self._foreground.double()
                self._recent.double()
                for hull in self._hulls:
                    hull.double()
            at_km = steps * grid.step_km
            ground_m, top_km = self._ground_m(azimuth_deg, at_km), grid.clutter_km(at_km)
            clutter_m = self._clutter_m(azimuth_deg, top_km)
            zones = None
            if self._shore is not None:
                places = azimuth_deg.astype(np.float32), at_km[:, None].astype(np.float32)
                zones = self._shore.zones(*places, ground_m)
            environment.flood(
                self._emitter.lonlat_deg, ground_m.T, False if zones is None else zones.T == SEA
            )
            rings: list[list[Any]] = []
            numbers: list[int] = []
            for row, step in enumerate(steps.tolist()):
                extras = (None if stage is None else stage[row] for stage in (clutter_m, zones))
                if ring := self._step(step, ground_m[row], float(top_km[row]), *extras):
                    rings.append(ring)
                    numbers.append(row)
                if rings and (len(rings) * len(azimuth_deg) > _POINTS_AT_ONCE or step == steps[-1]):
                    yield azimuth_deg, at_km[numbers], rings
                    rings, numbers = [], []

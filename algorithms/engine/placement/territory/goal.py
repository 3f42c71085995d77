"""What a plan must serve, and how much of it a set of zones does."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...arrays import Bools, Floats, Points
from ...coverage.point_matrix import MOST_EXACT_POINTS
from ...errors import RadioZonesError
from ...geometry.plane import Plane, as_points, as_xy
from ...geometry.shapes import Shape, from_shapely, polygonal, to_shapely, united, valid_geometry
from ...i18n import tr
from ...progress import SILENT, Progress
from .demand import Demand, Samples, Zones, area_demand
from .ground import Area, Ground, ZoneArea, lattice

# Less than this is rounding in the overlay, not ground.
_NO_GAP = 1e-9
_ROUGH_AZIMUTHS = 120
_MOST_WITNESSES = 2000


class Goal:
    """The territory's area; or the demand inside it; or, with no territory, all the demand."""

    def __init__(self, ground: Ground | None, samples: Samples | None = None) -> None:
        self.ground, self.is_area, self.is_sampled = ground, samples is None, True
        self.outside = 0.0
        if samples is None:
            if ground is None:
                raise RadioZonesError(
                    tr("There is nothing to cover. Give a territory or a demand layer.")
                )
            self.plane, self.total = ground.plane, ground.area_km2
            self.demand = area_demand(ground)
            return
        has_weight = samples.weights > 0
        elsewhere = tr(
            "None of the demand lies in the territory. Check both layers and their CRSs."
        )
        if not has_weight.any() and samples.left_out:
            raise RadioZonesError(elsewhere)
        if not has_weight.any():
            raise RadioZonesError(
                tr("The demand is zero everywhere. Check the demand column or the raster's values.")
            )
        lonlat_deg = samples.lon_deg[has_weight], samples.lat_deg[has_weight]
        self.plane = ground.plane if ground else Plane.around(*lonlat_deg)
        points, weights = self.plane.points(*lonlat_deg), samples.weights[has_weight]
        inside = ground.territory.contains(points) if ground else np.ones(len(points), dtype=bool)
        if not inside.any():
            raise RadioZonesError(elsewhere)
        self.total = float(weights[inside].sum())
        self.outside = float(weights[~inside].sum()) + samples.left_out
        self.demand = Demand(self.plane, points[inside], weights[inside])
        self.is_sampled = not samples.is_exact

    @cached_property
    def path_demand(self) -> Demand:
        """The points whose own paths give the coverage, by a model that follows the terrain."""
        return self.demand.sampled(MOST_EXACT_POINTS)

    def zones(
        self,
        lon_deg: Floats,
        lat_deg: Floats,
        radius_km: Floats,
        shapes: Sequence[Shape | None] = (),
    ) -> Zones:
        """`shapes` are those of the zones that have shadows."""
        points, areas = self.plane.points(lon_deg, lat_deg), None
        if any(shapes):
            areas = np.array([own and ZoneArea(self.plane, own) for own in shapes], dtype=object)
        return Zones(points, self.plane.turns(points), radius_km, areas)

    def _is_served(self, zones: Zones, progress: Progress) -> Bools:
        waiting = np.ones(len(self.demand))
        for row in progress.checked(range(len(zones.points))):
            waiting[self.demand.inside(zones.part(slice(row, row + 1)), waiting)[1]] = 0
        return np.equal(waiting, 0)

    def gaps(
        self, zones: Zones, progress: Progress = SILENT, *, rough: bool = False
    ) -> BaseGeometry:
        """The part of the territory that no zone covers, on the plane."""
        if self.ground is None:
            return to_shapely([])
        count = zones.radius_km.shape[1]
        azimuths_deg = np.linspace(0, 360, max(count, _ROUGH_AZIMUTHS) + 1) % 360
        own_deg = np.arange(count) * 360 / count
        polygons = []
        for row, (point, turn, own_km) in progress.checked(enumerate(zip(*zones[:3]))):
            if zones.areas is not None and zones.areas[row] is not None:
                polygons.append(zones.areas[row].geometry)
                continue
            radius_km = np.interp(azimuths_deg, own_deg, own_km, period=360)
            ring = self.plane.ends(np.array(point, dtype=complex), turn, azimuths_deg, radius_km)
            polygons.append(valid_geometry([[as_xy(ring)]]))
        territory = (self.ground.rough if rough else self.ground.territory).geometry
        if not polygons:
            return territory
        gaps = polygonal(territory.difference(united(polygons, progress)))
        return gaps if gaps.area > _NO_GAP * territory.area else to_shapely([])

    def share_without(self, gaps: BaseGeometry) -> float:
        """Of the territory's area."""
        return max(1 - self.plane.area_km2(from_shapely(gaps)) / self.total, 0.0)

    def coverage(self, zones: Zones, progress: Progress = SILENT) -> float:
        """An area is measured on the polygons themselves."""
        if self.is_area:
            return self.share_without(self.gaps(zones, progress))
        return self.sampled_coverage(zones, progress)

    def sampled_coverage(self, zones: Zones, progress: Progress = SILENT) -> float:
        missed = float(self.demand.weights[~self._is_served(zones, progress)].sum())
        return max(1 - missed, 0.0)

    def within_reach(self, zones: Zones, progress: Progress = SILENT) -> Demand:
        """An area's sample, spent on the ground that these zones cover if that is a small part."""
        if not self.is_area or self.ground is None:
            return self.demand
        territory = self.ground.territory.geometry
        reached = Area(polygonal(territory.difference(self.gaps(zones, progress))))
        if not 0 < reached.geometry.area < territory.area / 2:
            return self.demand
        points = lattice(reached.shape, reached.sample_step_km)
        km2 = (reached.sample_step_km / self.plane.scale(np.abs(points))) ** 2
        # One point that no zone reaches stands for the rest.
        rest = self.missed(zones, progress)[:1]
        return Demand(self.plane, np.append(points, rest), np.append(km2, self.total - km2.sum()))

    def gaps_lonlat(self, zones: Zones, progress: Progress = SILENT) -> Shape:
        return self.plane.on_globe(from_shapely(self.gaps(zones, progress)))

    def missed(self, zones: Zones, progress: Progress = SILENT, *, rough: bool = False) -> Points:
        """Points that stand for all that is not served; none if everything is."""
        if not self.is_area:
            points = self.demand.points[~self._is_served(zones, progress)]
            return points[:: len(points) // _MOST_WITNESSES + 1]
        witnesses = [np.empty(0, dtype=complex)]
        for rings in from_shapely(self.gaps(zones, progress, rough=rough)):
            gap, corners = to_shapely([rings]), as_points(rings[0][1:])
            middle = complex(*gap.representative_point().coords[0])
            # The deepest point of a gap is in its middle, or on the territory's edge.
            depths = zones.depths(self.plane, np.arange(len(zones.points))[:, None], corners)
            witnesses.append(np.array([middle, corners[depths.min(axis=0).argmax()]]))
        return np.concatenate(witnesses)

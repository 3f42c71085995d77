"""Weighted categories of ground, and how much of each a zone takes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats, Ints
from ..geometry.geodesy import from_equal_area_km, to_equal_area_km
from ..geometry.shapes import (
    Shape,
    from_shapely,
    mapped,
    meeting,
    plane_area,
    polygonal,
    united,
    valid_geometry,
)
from ..progress import SILENT, Progress
from .overlap import Borders

# Rounding leaves about 1e-12 of a zone in a category that it does not touch.
_NEGLIGIBLE_SHARE = 1e-9


@dataclass(frozen=True)
class Category:
    """Polygons with the same name and weight are one category."""

    name: str
    weight: float


@dataclass(frozen=True)
class Overlay:
    """A zone's area, and its parts as indices into `Territories.categories`."""

    area_km2: float
    categories: Ints
    parts_km2: Floats
    is_whole: bool = False

    def as_largest_part(self) -> Overlay:
        """The whole zone in the category that holds most of it, unless more lies in none."""
        if not len(self.categories) or self.out_km2 > self.parts_km2.max():
            return self
        largest = self.categories[[self.parts_km2.argmax()]]
        return Overlay(self.area_km2, largest, np.array([self.area_km2]), is_whole=True)

    @property
    def out_km2(self) -> float:
        rest_km2 = self.area_km2 - float(self.parts_km2.sum())
        return rest_km2 if rest_km2 > _NEGLIGIBLE_SHARE * self.area_km2 else 0.0


def _valid_in_plane(lonlat: Shape) -> BaseGeometry:
    return valid_geometry(mapped(lonlat, to_equal_area_km))


def _substantial(shared_km2: Floats, area_km2: float) -> Ints:
    return np.flatnonzero(shared_km2 > max(_NEGLIGIBLE_SHARE * area_km2, 1e-10))


class Territories:
    """Where polygons overlap the highest weight takes the ground, and of equals the smaller.

    Shapes are valid, in degrees, with short edges. The work is done in an equal-area plane.
    """

    def __init__(
        self, polygons: Sequence[tuple[Category, Shape]], progress: Progress = SILENT
    ) -> None:
        self.categories = list(dict.fromkeys(category for category, _ in polygons))
        self.weights = np.array([category.weight for category in self.categories])
        numbers = {category: number for number, category in enumerate(self.categories)}
        ranked = []
        for category, lonlat in progress.checked(polygons):
            if not (geometry := _valid_in_plane(lonlat)).is_empty:
                ranked.append((category, geometry))
        ranked.sort(key=lambda entry: (-entry[0].weight, entry[1].area))
        shapes = [from_shapely(geometry) for _, geometry in progress.checked(ranked)]
        drawn = Borders(shapes)
        self._grounds: list[BaseGeometry] = []
        owners, kept = [], []
        for rank in progress.each(range(len(ranked)), len(ranked)):
            (category, ground), shape = ranked[rank], shapes[rank]
            over = _substantial(drawn.shared_areas(shape, rank), ground.area)
            if len(over):
                taken = united([ranked[higher][1] for higher in over], progress)
                ground = polygonal(ground.difference(taken))
            if not ground.is_empty:
                self._grounds.append(ground)
                owners.append(numbers[category])
                kept.append(from_shapely(ground) if len(over) else shape)
        self._owners, self._borders = np.array(owners, dtype=int), Borders(kept)

    def overlay(self, lonlat: Shape) -> Overlay:
        plane = mapped(lonlat, to_equal_area_km)
        area_km2, by_ground_km2 = plane_area(plane), self._borders.shared_areas(plane)
        shared_km2 = np.bincount(self._owners, by_ground_km2, len(self.categories)).astype(float)
        touched = _substantial(shared_km2, area_km2)
        return Overlay(area_km2, touched, shared_km2[touched])

    def parts(
        self, lonlat: Shape, overlay: Overlay, progress: Progress = SILENT
    ) -> Iterator[tuple[Category, float, Shape]]:
        """Each part of the overlay with its area in km² and its polygons in degrees."""
        if overlay.is_whole:
            yield self.categories[overlay.categories[0]], overlay.area_km2, lonlat
            return
        zone = _valid_in_plane(lonlat)
        near = meeting(self._borders.boxes, zone.bounds)
        for number, part_km2 in zip(overlay.categories.tolist(), overlay.parts_km2.tolist()):
            grounds = progress.checked(near[self._owners[near] == number])
            part = united(
                [polygonal(zone.intersection(self._grounds[at])) for at in grounds], progress
            )
            yield self.categories[number], part_km2, mapped(from_shapely(part), from_equal_area_km)

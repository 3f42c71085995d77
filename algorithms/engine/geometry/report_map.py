"""The map of a report, as SVG: borders, areas, points and stations, with a scale and a legend."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats
from ..errors import RadioZonesError
from ..formats import charts, html
from ..formats.charts import GREY, INK, LETTER_PX, WIDTH_PX
from ..i18n import tr
from .plane import Plane
from .shapes import Shape, bounds, from_shapely, mapped_at_once, to_shapely, valid_geometry

_MOST_HEIGHT_PX, _LEAST_HEIGHT_PX, _MARGIN_PX, _LEGEND_ROW_PX = 560, 320, 30, 20
_LEAST_SPAN_KM, _SMALLEST_PX, _LONGEST_LABEL = 5.0, 0.7, 24
_LAND, _WATER = "#f6f4ee", "#e4eef6"
_COUNTRY_NAMED_FROM_PX2 = 6000


class ReportMap:
    """It shows the places that it is made with. What is added later is drawn on top."""

    def __init__(self, lon_deg: Floats, lat_deg: Floats) -> None:
        self._plane = Plane.around(lon_deg, lat_deg)
        points = self._plane.points(lon_deg, lat_deg)
        low, high = (complex(end(points.real), end(points.imag)) for end in (np.min, np.max))
        east_km, north_km = (
            max(km, _LEAST_SPAN_KM) for km in ((high - low).real, (high - low).imag)
        )
        self._middle = (low + high) / 2
        self._px_per_km = min(
            (WIDTH_PX - 2 * _MARGIN_PX) / east_km, (_MOST_HEIGHT_PX - 2 * _MARGIN_PX) / north_km
        )
        self._height_px = max(round(north_km * self._px_per_km) + 2 * _MARGIN_PX, _LEAST_HEIGHT_PX)
        self._frame = box(0, 0, WIDTH_PX, self._height_px)
        self._background = "#ffffff"
        self._drawn: list[str] = []
        self._country_names: list[tuple[float, float, str]] = []
        self._station_names: list[tuple[float, float, str]] = []
        self._legend: list[tuple[str, str]] = []

    @classmethod
    def around(cls, shapes: Iterable[Shape], lon_deg: Floats, lat_deg: Floats) -> ReportMap | None:
        """It holds the shapes and the points. None if there are none, or they span a continent."""
        shells = (rings[0][:: 1 + len(rings[0]) // 90] for shape in shapes for rings in shape)
        places = np.concatenate([np.column_stack([lon_deg, lat_deg]), *shells])
        places = places[np.isfinite(places).all(axis=1)]
        try:
            return cls(places[:, 0], places[:, 1]) if len(places) else None
        except RadioZonesError:
            return None

    def _pixels(self, lonlat_deg: Floats) -> Floats:
        points = self._plane.points(lonlat_deg[:, 0], lonlat_deg[:, 1])
        points = (points - self._middle) * self._px_per_km
        return np.column_stack([WIDTH_PX / 2 + points.real, self._height_px / 2 - points.imag])

    def _clipped(self, lonlat: Shape) -> BaseGeometry:
        """Qt's SVG, which draws the PDF, has no clipping of its own."""
        shape = mapped_at_once(lonlat, self._pixels) if lonlat else []
        seen = [[ring for ring in rings if _is_seen(ring)] for rings in shape if _is_seen(rings[0])]
        return valid_geometry(seen).intersection(self._frame)

    def _polygon(self, pixels: BaseGeometry, look: str) -> None:
        shape = from_shapely(pixels.simplify(0.25))
        if outline := "".join(charts.path(*ring.T) + "Z" for rings in shape for ring in rings):
            self._drawn.append(f'<path d="{outline}" fill-rule="evenodd" {look}/>\n')

    def _inside(self, lon_deg: Floats, lat_deg: Floats) -> Iterator[tuple[int, float, float]]:
        rows = np.flatnonzero(np.isfinite(lon_deg + lat_deg))
        pixels = self._pixels(np.column_stack([lon_deg[rows], lat_deg[rows]]))
        for row, (x, y) in zip(rows.tolist(), pixels.tolist()):
            if 0 <= x <= WIDTH_PX and 0 <= y <= self._height_px:
                yield row, x, y

    def add_countries(self, polygons: Iterable[tuple[str, Shape]], *, are_all: bool = True) -> None:
        """If they `are_all` the land there is, the rest is drawn as water."""
        if are_all:
            self._background = _WATER
        for name, lonlat in polygons:
            pixels = self._clipped(lonlat)
            self._polygon(pixels, f'fill="{_LAND}" stroke="{GREY}" stroke-width=".9"')
            if pixels.area > _COUNTRY_NAMED_FROM_PX2:
                middle = pixels.representative_point()
                self._country_names.append((middle.x, middle.y, name))

    def add_areas(
        self, shapes: Iterable[Shape], colour: str, legend: str, *, opacity: float = 0.25
    ) -> None:
        """With an `opacity` of 0 they are dashed outlines."""
        look = f'fill="{colour}" fill-opacity="{opacity}" stroke="{colour}" stroke-width=".9"'
        if not opacity:
            look += ' stroke-dasharray="5 3"'
        count = len(self._drawn)
        for lonlat in shapes:
            self._polygon(self._clipped(lonlat), look)
        if len(self._drawn) > count:
            self._legend.append((f'<path d="M-8 -6h16v12h-16z" {look}/>', legend))

    def add_dots(self, lon_deg: Floats, lat_deg: Floats, colour: str, legend: str) -> None:
        self._add_marks(lon_deg, lat_deg, f'<circle r="2.4" fill="{colour}"/>', legend)

    def add_stations(
        self, lon_deg: Floats, lat_deg: Floats, names: Sequence[str], colour: str, legend: str
    ) -> None:
        """Where names would overlap, those of the stations added last are kept."""
        mark = f'<path d="M0 -6l5.5 10h-11z" fill="{colour}" stroke="{INK}" stroke-width=".7"/>'
        self._add_marks(lon_deg, lat_deg, mark, legend)
        self._station_names[:0] = [
            (x, y - 9, names[row]) for row, x, y in self._inside(lon_deg, lat_deg)
        ]

    def _add_marks(self, lon_deg: Floats, lat_deg: Floats, mark: str, legend: str) -> None:
        if marks := [_moved(mark, x, y) for _, x, y in self._inside(lon_deg, lat_deg)]:
            self._drawn += marks
            self._legend.append((mark, legend))

    def _labels(self) -> Iterator[str]:
        taken: list[tuple[float, float, float]] = []
        for names, look in (
            (self._station_names, f' font-size="11" font-weight="600" fill="{INK}"'),
            (self._country_names, f' font-size="12" font-style="italic" fill="{GREY}"'),
        ):
            for middle_x, y, name in names:
                label = name if len(name) <= _LONGEST_LABEL else name[: _LONGEST_LABEL - 1] + "…"
                half_px = 0.46 * LETTER_PX * len(label)
                x = min(max(middle_x, half_px + 3), WIDTH_PX - half_px - 3)
                is_free = all(abs(y - b) > 13 or abs(x - a) > half_px + c for a, b, c in taken)
                if label and is_free and y > 10:
                    taken.append((x, y, half_px))
                    plate = (
                        f"M{x - half_px:.1f} {y - 10:.1f}h{2 * half_px:.1f}v13h{-2 * half_px:.1f}z"
                    )
                    yield f'<path d="{plate}" fill="#ffffff" fill-opacity=".55"/>'
                    yield charts.text(x, y, label, more=look)

    def _scale_bar(self) -> str:
        about_km = WIDTH_PX / 5 / self._px_per_km
        unit_km = 10 ** math.floor(math.log10(about_km))
        length_km = max(step * unit_km for step in (1, 2, 5) if step * unit_km <= about_km)
        length_px, y = length_km * self._px_per_km, self._height_px - 12
        bar = f'<path d="M14 {y - 5}v5h{length_px:.1f}v-5" fill="none" stroke="{INK}"/>'
        return bar + charts.text(14 + length_px / 2, y - 6, tr("{length:g} km", length=length_km))

    def svg(self) -> Iterator[str]:
        legend, x, y = [], 10.0, self._height_px + _LEGEND_ROW_PX
        for mark, words in self._legend:
            width_px = 38 + LETTER_PX * len(words)
            if x > 10 and x + width_px > WIDTH_PX:
                x, y = 10.0, y + _LEGEND_ROW_PX
            legend.append(_moved(mark, x, y - 4) + charts.text(x + 14, y, words, "start"))
            x += width_px
        frame = f'<path d="M.5 .5H{WIDTH_PX - 0.5}V{self._height_px}H.5z"'
        yield charts.opening(y + 8)
        yield f'{frame} fill="{self._background}"/>\n'
        yield from self._drawn
        yield from self._labels()
        yield f'{self._scale_bar()}{frame} fill="none" stroke="{GREY}"/>\n'
        yield from legend
        yield "</svg>\n"


def thinned(lonlat: Shape) -> Shape:
    """A zone with no more detail than a map of it alone could show."""
    if not lonlat:
        return []
    west, south, east, north = bounds(lonlat)
    step_deg = min(east - west, north - south) / _MOST_HEIGHT_PX
    return from_shapely(to_shapely(lonlat).simplify(step_deg, preserve_topology=False))


def no_map() -> str:
    return html.remark(tr("There is no map: the results are empty, or too far apart for one."))


def _is_seen(ring_px: Floats) -> bool:
    return bool(np.ptp(ring_px, axis=0).max() > _SMALLEST_PX)


def _moved(mark: str, x: float, y: float) -> str:
    return f'<g transform="translate({x:.1f} {y:.1f})">{mark}</g>'

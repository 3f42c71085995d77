"""A map sheet: the title, the map, a column with the legend and the scale, and the method below."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from qgis.core import QgsLayout
from qgis.PyQt.QtCore import QRectF, QSizeF
from qgis.PyQt.QtGui import QColor

from ...engine.i18n import tr
from ...engine.progress import Progress
from . import items, world
from .classes import Section, section_of
from .copies import POLYGONS, MapLayer
from .items import Lettering
from .legend import fitted_legend
from .method import Method, method_of
from .pages import add_page
from .view import View

_MARGIN_MM, _GAP_MM, _COLUMN_MM, _SCALE_BAR_MM = 10, 3, 56, 11
_TITLE, _HEADING = Lettering(15, is_bold=True), Lettering(8, is_bold=True)
_TEXT, _CAUTION = Lettering(7), Lettering(7, colour="#9a4a00")
_MOST_TITLE_LINES = 3
# Of the first page. The method may take more if that saves a second page.
_METHOD_SHARE, _WHOLE_METHOD_SHARE, _LEGEND_SHARE = 0.22, 0.3, 0.42

_Line = tuple[str, Lettering]


@dataclass(frozen=True)
class Contents:
    """`layers` run from the top down. With no `borders`, those of QGIS's world map are drawn."""

    title: str
    layers: Sequence[MapLayer]
    borders: MapLayer | None

    def stacked(self) -> list[MapLayer]:
        """Borders lie on the polygons, and under the lines."""
        return sorted(
            [*([] if self.borders is None else [self.borders]), *self.layers],
            key=lambda made: POLYGONS - 0.5 if made is self.borders else made.depth,
        )

    def sections(self, progress: Progress) -> list[Section]:
        return [section_of(made, progress) for made in self.stacked()]


def _lines(method: Method, width_mm: float) -> Iterator[_Line]:
    """The cautions come first, so that they stand on the map's own page."""
    steps = method.steps or [tr("These layers have no record of how they were made.")]
    parts = (tr("Cautions"), method.cautions, _CAUTION), (tr("How it was computed"), steps, _TEXT)
    for heading, paragraphs, lettering in parts:
        if paragraphs:
            yield heading, _HEADING
        for paragraph in paragraphs:
            for number, line in enumerate(lettering.wrapped(paragraph, width_mm - 3)):
                yield ("   " if number else "• ") + line, lettering


def _height_mm(lines: Sequence[_Line]) -> float:
    return sum(lettering.line_mm() for _, lettering in lines)


def _fitting(lines: Sequence[_Line], room_mm: float) -> int:
    """How many of them, with no heading left at the end."""
    for count, (_, lettering) in enumerate(lines):
        if (room_mm := room_mm - lettering.line_mm()) < 0:
            return count - (lines[count - 1][1] == _HEADING)
    return len(lines)


class Sheet:
    def __init__(self, layout: QgsLayout, page_mm: QSizeF, *, is_paged: bool) -> None:
        """What does not fit under the map goes on further pages, or else lengthens the page."""
        self._layout, self._page_mm, self._is_paged = layout, page_mm, is_paged
        self._width_mm = page_mm.width() - 2 * _MARGIN_MM
        # The layers whose classes are not all in the legend.
        self.shortened: list[str] = []

    def _write(self, lines: Sequence[_Line], x_mm: float, y_mm: float) -> None:
        width_mm = self._page_mm.width() - _MARGIN_MM - x_mm
        for lettering, alike in groupby(lines, key=lambda line: line[1]):
            texts = [text for text, _ in alike]
            height_mm = len(texts) * lettering.line_mm()
            box_mm = QRectF(x_mm, y_mm, width_mm, height_mm + 1)
            items.add_label(self._layout, "\n".join(texts), lettering, box_mm)
            y_mm += height_mm

    def _add_title(self, title: str) -> float:
        """Returns where the map begins."""
        lettering = _TITLE
        if len(lettering.wrapped(title, self._width_mm)) > _MOST_TITLE_LINES:
            lettering = _HEADING
        lines = [(line, lettering) for line in lettering.wrapped(title, self._width_mm)]
        self._write(lines, _MARGIN_MM, _MARGIN_MM)
        return _MARGIN_MM + _height_mm(lines) + _GAP_MM

    def _add_pages(self, method: Method) -> float:
        """With the method on them. Returns where the map must end."""
        lines, height_mm = list(_lines(method, self._width_mm)), self._page_mm.height()
        is_short = _height_mm(lines) <= _WHOLE_METHOD_SHARE * height_mm
        count = len(lines) if is_short else _fitting(lines, _METHOD_SHARE * height_mm)
        first, rest = lines[:count], lines[count:]
        top_mm = height_mm - _MARGIN_MM - _height_mm(first)
        if not self._is_paged:
            first, rest, height_mm = lines, [], height_mm + _height_mm(rest)
        elif rest:
            first.append((tr("Continued on the next page."), _HEADING))
            top_mm -= _HEADING.line_mm()
        add_page(self._layout, QSizeF(self._page_mm.width(), height_mm))
        self._write(first, _MARGIN_MM, top_mm)
        while rest:
            count = _fitting(rest, height_mm - 2 * _MARGIN_MM)
            self._write(
                rest[:count], _MARGIN_MM, add_page(self._layout, self._page_mm) + _MARGIN_MM
            )
            rest = rest[count:]
        return top_mm - _GAP_MM

    def _notes(self, view: View, denominator: float, has_world_map: bool) -> list[_Line]:
        rounded = f"{float(f'{denominator:.3g}'):,.0f}".replace(",", " ")
        notes = [
            tr("Scale at the centre 1:{number}.", number=rounded),
            tr("Projection: {name}.", name=view.projection),
        ]
        if has_world_map:
            notes.append(tr("Borders and coasts are approximate, from QGIS's world map."))
        return [(line, _TEXT) for note in notes for line in _TEXT.wrapped(note, _COLUMN_MM)]

    def _fill(self, frame: Any, contents: Contents, view: View, progress: Progress) -> None:
        stacked = contents.stacked()
        layers = [made.layer for made in stacked]
        if contents.borders is None:
            project: Any = self._layout.project()
            extent = frame.extent()
            reach_km = math.hypot(extent.width(), extent.height()) / 2 / view.units_per_km
            land, borders = world.land_and_borders(project, view, reach_km, progress)
            layers.insert(sum(made.depth < POLYGONS for made in stacked), borders)
            layers.append(land)
            frame.setBackgroundColor(QColor(world.SEA_COLOUR))
        frame.setLayers(layers)
        frame.setKeepLayerSet(True)

    def compose(self, contents: Contents, view: View, progress: Progress) -> None:
        bottom_mm = self._add_pages(method_of(contents.layers))
        top_mm = self._add_title(contents.title)
        progress.advance(0.2)
        has_world_map = contents.borders is None
        # The scale is not known yet, and this one takes as many lines as any.
        scale_mm = _SCALE_BAR_MM + _height_mm(self._notes(view, 1e8, has_world_map))
        room_mm = QSizeF(_LEGEND_SHARE * self._width_mm, bottom_mm - top_mm - scale_mm)
        legend, legend_mm, self.shortened = fitted_legend(
            self._layout, contents.sections(progress), room_mm
        )
        progress.advance(0.5)
        left_mm = _MARGIN_MM + self._width_mm - max(legend_mm.width(), _COLUMN_MM)
        legend.attemptSetSceneRect(QRectF(left_mm, top_mm, legend_mm.width(), legend_mm.height()))
        box_mm = QRectF(_MARGIN_MM, top_mm, left_mm - _GAP_MM - _MARGIN_MM, bottom_mm - top_mm)
        frame = items.add_map(self._layout, view.crs, view.extent, box_mm)
        self._fill(frame, contents, view, progress)
        progress.advance(0.9)
        denominator = 1e6 * frame.extent().width() / view.units_per_km / box_mm.width()
        notes = self._notes(view, denominator, has_world_map)
        notes_mm = bottom_mm - _height_mm(notes)
        self._write(notes, left_mm, notes_mm)
        bar_mm = QRectF(left_mm, notes_mm - _SCALE_BAR_MM, _COLUMN_MM - 12, _SCALE_BAR_MM)
        items.add_scale_bar(self._layout, frame, view.units_per_km, bar_mm)

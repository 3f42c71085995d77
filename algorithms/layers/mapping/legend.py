"""A legend that fits its place.

It lists stand-ins for the layers, so that rasters and vectors look alike in every QGIS.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsLayout,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF, QSizeF

from ...engine.i18n import tr
from ..run import Run
from ..styles.styling import fill_symbol, set_rules
from .classes import Section
from .items import Lettering, add_legend

_HEADING, _CLASS = Lettering(8.5, is_bold=True), Lettering(8)
_COLUMN_MM, _SYMBOL_MM = 56, 8
_MOST_COLUMNS = 3
# How many classes of a layer are tried in turn, until the legend fits.
_LIMITS = (150, 100, 70, 50, 35, 25, 16, 10, 6, 3, 1)
_STYLES: Any = QgsLegendStyle.Style


def _inert(text: str, lettering: Lettering, width_mm: float) -> str:
    """QGIS may evaluate a legend's text twice, so an expression is broken by an unseen joiner."""
    return "\n".join(lettering.wrapped(text, width_mm)).replace("[%", "[\u2060%")


def _stand_in(section: Section, most_classes: int) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer("Point", _inert(section.name, _HEADING, _COLUMN_MM), "memory", options)
    classes = [(label, symbol.clone()) for label, symbol in section.classes[:most_classes]]
    if (more := len(section.classes) - most_classes) > 0:
        classes.append((tr("… and {count} more", count=more), fill_symbol("white", 0, "0,0,0,0")))
    if _is_one_line(section):
        classes = [(section.name, classes[0][1])]
    width_mm = _COLUMN_MM - _SYMBOL_MM
    set_rules(layer, [(_inert(label, _CLASS, width_mm), "", symbol) for label, symbol in classes])
    return layer


def _is_one_line(section: Section) -> bool:
    return len(section.classes) == 1 and not section.classes[0][0]


def _legend(layout: QgsLayout, sections: Sequence[Section], most_classes: int) -> Any:
    project: Any = layout.project()
    layers = [_stand_in(section, most_classes) for section in sections]
    project.addMapLayers(layers, False)
    legend = add_legend(layout, layers, QRectF(0, 0, _COLUMN_MM, 10))
    for section, node in zip(sections, legend.model().rootGroup().children()):
        heading = _STYLES.Hidden if _is_one_line(section) else _STYLES.Subgroup
        QgsLegendRenderer.setNodeLegendStyle(node, heading)
    for part, lettering in ((_STYLES.Subgroup, _HEADING), (_STYLES.SymbolLabel, _CLASS)):
        style = legend.style(part)
        if hasattr(style, "setTextFormat"):  # from QGIS 3.30
            style.setTextFormat(lettering.text_format())
        else:
            style.setFont(lettering.font())
        legend.setStyle(part, style)
    legend.setStyleMargin(_STYLES.Symbol, QgsLegendStyle.Side.Top, 1.2)
    legend.setSymbolWidth(6)
    legend.setSymbolHeight(3.4)
    legend.setSplitLayer(True)
    legend.setBoxSpace(1.5)
    return legend


def fitted_legend(
    layout: QgsLayout, sections: Sequence[Section], room_mm: QSizeF
) -> tuple[Any, QSizeF, list[str]]:
    """The item, its size, and the names of the layers whose classes are not all listed."""
    # Further down, a layer with no heading would pass for a class of the one above.
    sections = sorted(sections, key=lambda section: not _is_one_line(section))
    longest = max(len(section.classes) for section in sections)
    limits = [limit for limit in _LIMITS if limit < longest]
    if longest <= _LIMITS[0]:
        limits.insert(0, longest)
    for limit in limits:
        legend = _legend(layout, sections, limit)
        for columns in range(1, _MOST_COLUMNS + 1):
            legend.setColumnCount(columns)
            size_mm = QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize()
            if is_fit := size_mm.boundedTo(room_mm) == size_mm:
                break
        if is_fit or limit == limits[-1]:
            break
        layout.removeLayoutItem(legend)
    return legend, size_mm, [section.name for section in sections if len(section.classes) > limit]


def warn_of_shortened(run: Run, names: Sequence[str]) -> None:
    for name in names:
        run.warn(
            tr(
                "The legend has no space for all the classes of '{name}'. Give the layer "
                "fewer classes, or export a PDF or PNG on larger paper.",
                name=name,
            )
        )

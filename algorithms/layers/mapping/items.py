"""The items of a layout, for exported maps and for the demo's sheet. Lengths are in millimetres."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayout,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsRectangle,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF

from ...engine.formats.charts import INK
from ...engine.i18n import tr

_MM_PER_PT = 25.4 / 72
# Text is measured this large, where hinting does not distort it.
_MEASURED_PX = 200
# A label would evaluate these.
_ACTIVE = re.compile(r"\[(?=%)|\$(?=CURRENT_DATE)")
_MOST_SEGMENTS = 4
_UNITS: Any = QgsUnitTypes.DistanceUnit


class Lettering(NamedTuple):
    size_pt: float
    is_bold: bool = False
    colour: str = INK

    def font(self) -> QFont:
        font = QFont(QFont().family())
        font.setPointSizeF(self.size_pt)
        font.setBold(self.is_bold)
        return font

    def text_format(self) -> QgsTextFormat:
        made = QgsTextFormat.fromQFont(self.font())
        made.setColor(QColor(self.colour))
        return made

    def _metrics(self) -> tuple[QFontMetricsF, float]:
        """With the millimetres in one of their pixels."""
        font = self.font()
        font.setPixelSize(_MEASURED_PX)
        return QFontMetricsF(font), self.size_pt * _MM_PER_PT / _MEASURED_PX

    def line_mm(self) -> float:
        metrics, pixel_mm = self._metrics()
        return float(1.04 * metrics.lineSpacing() * pixel_mm)

    def wrapped(self, text: str, width_mm: float) -> list[str]:
        """QGIS does not tell how high a wrapped label is, and does not wrap a legend."""
        metrics, pixel_mm = self._metrics()
        # A little less, or a label might wrap the line once more.
        width_px = 0.97 * width_mm / pixel_mm
        lines = [""]
        for word in text.split():
            if metrics.horizontalAdvance(longer := f"{lines[-1]} {word}".lstrip()) <= width_px:
                lines[-1] = longer
                continue
            if lines[-1]:
                lines.append("")
            for letter in word:
                if metrics.horizontalAdvance(lines[-1] + letter) > width_px:
                    lines.append("")
                lines[-1] += letter
        return lines


def placed(layout: QgsLayout, item: Any, box_mm: QRectF) -> Any:
    layout.addLayoutItem(item)
    item.attemptSetSceneRect(box_mm)
    return item


def add_label(layout: QgsLayout, text: str, lettering: Lettering, box_mm: QRectF) -> None:
    """The text is shown as it is, whatever it holds."""
    label = placed(layout, QgsLayoutItemLabel(layout), box_mm)
    label.setText(_ACTIVE.sub(r"[% '\g<0>' %]", text))
    if hasattr(label, "setTextFormat"):  # from QGIS 3.24
        label.setTextFormat(lettering.text_format())
    else:
        label.setFont(lettering.font())
        label.setFontColor(QColor(lettering.colour))


def add_map(
    layout: QgsLayout, crs: QgsCoordinateReferenceSystem, extent: QgsRectangle, box_mm: QRectF
) -> Any:
    frame = QgsLayoutItemMap(layout)
    # First, since QGIS 3.22 can crash as it places a map that has no CRS.
    frame.setCrs(crs)
    placed(layout, frame, box_mm)
    frame.zoomToExtent(extent)
    frame.setFrameEnabled(True)
    return frame


def add_legend(layout: QgsLayout, layers: Sequence[Any], box_mm: QRectF) -> Any:
    legend = placed(layout, QgsLayoutItemLegend(layout), box_mm)
    legend.setAutoUpdateModel(False)
    legend.model().rootGroup().clear()
    for layer in layers:
        legend.model().rootGroup().addLayer(layer)
    return legend


def add_scale_bar(layout: QgsLayout, frame: Any, units_per_km: float, box_mm: QRectF) -> None:
    """Of round segments, within the box. QGIS would measure along the map's lower edge."""
    km_per_mm = frame.extent().width() / units_per_km / frame.rect().width()
    longest_km = box_mm.width() * km_per_mm
    decade_km = 10 ** math.floor(math.log10(longest_km / 2))
    segment_km = decade_km * next(step for step in (5, 2, 1) if step * decade_km <= longest_km / 2)
    bar = placed(layout, QgsLayoutItemScaleBar(layout), box_mm)
    bar.setLinkedMap(frame)
    bar.applyDefaultSettings()
    bar.setTextFormat(Lettering(8).text_format())
    bar.setHeight(1.8)
    bar.setLabelBarSpace(1.2)
    bar.setUnits(_UNITS.DistanceUnknownUnit)
    bar.setUnitsPerSegment(segment_km * units_per_km)
    bar.setMapUnitsPerScaleBarUnit(units_per_km if segment_km >= 1 else units_per_km / 1000)
    bar.setUnitLabel(tr("km") if segment_km >= 1 else tr("m"))
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(min(int(longest_km / segment_km), _MOST_SEGMENTS))
    bar.resizeToMinimumWidth()

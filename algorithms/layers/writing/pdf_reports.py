"""A report as a PDF, set from its own HTML, so that the two cannot differ."""

from __future__ import annotations

import re
from html import unescape
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QByteArray, QMarginsF, QRectF, QSizeF, Qt, QUrl
from qgis.PyQt.QtGui import (
    QAbstractTextDocumentLayout,
    QColor,
    QFont,
    QImage,
    QPageSize,
    QPainter,
    QPalette,
    QPdfWriter,
    QTextCursor,
    QTextDocument,
    QTextFormat,
)
from qgis.PyQt.QtSvg import QSvgRenderer

from ...engine.formats.charts import GREY, INK
from ...engine.i18n import tr
from ...engine.progress import Progress
from ..delivery.errors import require
from .pdf_markup import STYLE, for_qt

# Lengths are in pixels of 1/96 inch, as in the HTML.
_DPI, _MARGIN_MM, _FOOT_PX = 96, 17, 28
# With less than this left on a page, a heading or a table begins on the next.
_HEADING_ROOM_PX, _TABLE_ROOM_PX = 160, 110
_FIGURE = re.compile(r'<svg viewBox="0 0 ([\d.]+) ([\d.]+)".*?</svg>', re.DOTALL)


class _Pages:
    """Figures leave a gap in the text, and are drawn into it as vectors."""

    def __init__(self, page: str, writer: QPdfWriter) -> None:
        self._size = QSizeF(writer.width(), writer.height() - _FOOT_PX)
        self._figures: list[tuple[str, QSizeF]] = []
        self._font = QFont()
        self._font.setPixelSize(12)
        self._document = document = QTextDocument()
        self._layout: Any = document.documentLayout()
        self._layout.setPaintDevice(writer)
        document.setDefaultFont(self._font)
        document.setDefaultStyleSheet(STYLE)
        document.setDocumentMargin(0)
        document.setUseDesignMetrics(True)
        self._gap = gap = QImage(1, 1, QImage.Format.Format_RGB32)
        gap.fill(QColor("white"))
        document.addResource(QTextDocument.ResourceType.ImageResource, QUrl("gap"), gap)
        document.setHtml(for_qt(_FIGURE.sub(self._gap_for, page), self._size.width()))
        document.setPageSize(self._size)
        self._places = self._paginate()
        self.count = document.pageCount()

    def _gap_for(self, match: re.Match[str]) -> str:
        size = QSizeF(float(match[1]), float(match[2]))
        size *= min(
            1.0, (self._size.width() - 2) / size.width(), 0.9 * self._size.height() / size.height()
        )
        font = f'font-family="{self._font.family()}" font-size="13" fill="{INK}"'
        svg = match[0].replace("<svg ", f'<svg xmlns="http://www.w3.org/2000/svg" {font} ', 1)
        self._figures.append((svg, size))
        # Qt takes an image's size to be in the screen's pixels.
        gap = QSizeF(size.width(), size.height() + 4) * (self._gap.logicalDpiY() / _DPI)
        return f'<p><img src="gap" width="{gap.width():.0f}" height="{gap.height():.0f}"></p>'

    def _top(self, block: Any) -> float:
        """Of its first line, which a page break can move down inside the block."""
        box = self._layout.blockBoundingRect(block)
        lines = block.layout()
        return float(box.top() + (lines.lineAt(0).y() if lines.lineCount() else 0))

    def _paginate(self) -> list[float]:
        """Keep each heading with what follows it, and give the top of each figure."""
        self._document.pageCount()
        tops, height, block = [], self._size.height(), self._document.begin()
        while block.isValid():
            look = block.blockFormat()
            if look.headingLevel() > 1 and block.next().isValid():
                top = self._top(block)
                if (
                    top // height != self._top(block.next()) // height
                    or top % height > height - _HEADING_ROOM_PX
                ):
                    look.setPageBreakPolicy(QTextFormat.PageBreakFlag.PageBreak_AlwaysBefore)
                    QTextCursor(block).setBlockFormat(look)
                    self._document.pageCount()
            self._keep_first_rows_together(block)
            if block.length() == 2 and block.begin().fragment().charFormat().isImageFormat():
                tops.append(self._top(block))
            block = block.next()
        return tops

    def _keep_first_rows_together(self, block: Any) -> None:
        table, height = QTextCursor(block).currentTable(), self._size.height()
        if table is None or table.firstPosition() != block.position() or table.rows() < 3:
            return
        if self._top(block) % height > height - _TABLE_ROOM_PX:
            look = table.format()
            look.setPageBreakPolicy(QTextFormat.PageBreakFlag.PageBreak_AlwaysBefore)
            table.setFormat(look)
            self._document.pageCount()

    def draw(self, painter: QPainter, number: int, title: str) -> None:
        top = number * self._size.height()
        context = QAbstractTextDocumentLayout.PaintContext()
        context.clip = QRectF(0, top, self._size.width(), self._size.height())
        # Not the desktop's colour of text, which may be white.
        context.palette.setColor(QPalette.ColorRole.Text, QColor(INK))
        painter.save()
        painter.translate(0, -top)
        painter.setClipRect(context.clip)
        self._layout.draw(painter, context)
        for (svg, size), figure_top in zip(self._figures, self._places):
            if top - 1 <= figure_top < top + self._size.height() - 1:
                place = QRectF(0, figure_top, size.width(), size.height())
                QSvgRenderer(QByteArray(svg.encode())).render(painter, place)
        painter.restore()
        font = QFont(self._font)
        font.setPixelSize(9)
        painter.setFont(font)
        painter.setPen(QColor(GREY))
        foot = QRectF(0, self._size.height() + _FOOT_PX / 2, self._size.width(), _FOOT_PX / 2)
        painter.drawText(foot, Qt.AlignmentFlag.AlignLeft, title)
        pages = tr("Page {number} of {count}", number=number + 1, count=self.count)
        painter.drawText(foot, Qt.AlignmentFlag.AlignRight, pages)


def write_pdf(page: str, path: Path, progress: Progress) -> None:
    """`page` is a whole `html.page`."""
    found = re.search(r"<title>(.*?)</title>", page, re.DOTALL)
    title = unescape(found[1]) if found else ""
    # Qt would not say why it cannot write.
    path.write_bytes(b"")
    writer = QPdfWriter(str(path))
    writer.setTitle(title)
    writer.setCreator("RadioZones")
    writer.setResolution(_DPI)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    layout = writer.pageLayout()
    layout.setUnits(layout.Unit.Millimeter)
    layout.setMargins(QMarginsF(*[_MARGIN_MM] * 4))
    writer.setPageLayout(layout)
    pages, painter = _Pages(page, writer), QPainter()
    require(painter.begin(writer))
    try:
        for number in progress.checked(range(pages.count)):
            if number:
                writer.newPage()
            pages.draw(painter, number, title)
    finally:
        painter.end()
    require(path.read_bytes().rstrip().endswith(b"%%EOF"))

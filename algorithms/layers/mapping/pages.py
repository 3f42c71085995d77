"""A layout's pages, and their export."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsLayout,
    QgsLayoutExporter,
    QgsLayoutItemPage,
    QgsLayoutRenderContext,
    QgsLayoutSize,
    QgsProject,
    QgsRenderContext,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QBuffer, QIODevice, QSizeF
from qgis.PyQt.QtGui import QImage

from ..delivery.errors import require
from ..delivery.file_checks import tail


@contextmanager
def new_layout(project: QgsProject) -> Iterator[QgsLayout]:
    """Deleted in the thread that made it, and before its project."""
    layout: Any = QgsLayout(project)
    try:
        layout.undoStack().blockCommands(True)
        yield layout
    finally:
        sip.delete(layout)


def add_page(layout: QgsLayout, size_mm: QSizeF) -> float:
    """Returns the place of its top in the layout."""
    page = QgsLayoutItemPage(layout)
    page.setPageSize(QgsLayoutSize(size_mm.width(), size_mm.height()))
    collection: Any = layout.pageCollection()
    collection.addPage(page)
    return float(page.pos().y())


def png_of(image: QImage) -> bytes:
    """In memory, since Qt would not say why it cannot write a file."""
    buffer = QBuffer()
    require(buffer.open(QIODevice.OpenModeFlag.WriteOnly) and image.save(buffer, "PNG"))
    return bytes(buffer.data())


def page_as_png(layout: QgsLayout, dpi: float) -> bytes:
    return png_of(QgsLayoutExporter(layout).renderPageToImage(0, dpi=dpi))


def write_as_pdf(layout: QgsLayout, path: Path, dpi: float) -> None:
    settings: Any = QgsLayoutExporter.PdfExportSettings()
    settings.dpi = dpi
    # Names can then be searched and copied.
    settings.textRenderFormat = QgsRenderContext.TextFormatAlwaysText
    # JPEG would smear the classes of a raster.
    flags: Any = QgsLayoutRenderContext.Flag
    settings.flags |= flags.FlagLosslessImageRendering
    settings.appendGeoreference = settings.exportMetadata = False
    path.write_bytes(b"")
    result = QgsLayoutExporter(layout).exportToPdf(str(path), settings)
    require(result == QgsLayoutExporter.ExportResult.Success)
    require(tail(path).rstrip().endswith(b"%%EOF"))

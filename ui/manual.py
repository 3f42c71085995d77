"""The manual that ships with the plugin, in a window. It needs no network."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QImage, QTextDocument
from qgis.PyQt.QtWidgets import QDialog, QHBoxLayout, QListWidget, QTextBrowser

from ..algorithms.engine.i18n import tr

_ROOT = Path(__file__).resolve().parents[1]
_DOCS = _ROOT / "docs"
_PICTURE_PX = 860


def _pages() -> list[Path]:
    """In the order of the README's table, and in the user's language where a page has it."""
    table = (_ROOT / "README.md").read_text(encoding="utf-8").rpartition("## Manual")[2]
    names = dict.fromkeys(re.findall(r"\(docs/([\w-]+\.md)\)", table))
    translated = _DOCS / QgsApplication.locale()[:2]
    pages = (translated / name if (translated / name).is_file() else _DOCS / name for name in names)
    return [page for page in pages if page.is_file()]


class Manual(QDialog):
    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Manual"))
        self.resize(1240, 680)
        self._pages = _pages()
        self.titles, self.browser = QListWidget(), QTextBrowser()
        self.titles.addItems(
            page.read_text(encoding="utf-8").partition("\n")[0].lstrip("# ") for page in self._pages
        )
        self.titles.setWordWrap(True)
        self.titles.setFixedWidth(280)
        self.titles.currentRowChanged.connect(self._show)
        self.browser.setOpenLinks(False)
        self.browser.anchorClicked.connect(self.follow)
        layout = QHBoxLayout(self)
        layout.addWidget(self.titles)
        layout.addWidget(self.browser)
        self.titles.setCurrentRow(0)

    def _show(self, row: int) -> None:
        page, document = self._pages[row], QTextDocument(self.browser)
        text = page.read_text(encoding="utf-8")
        for name in re.findall(r"!\[[^]]*\]\(([^)]+)\)", text):
            image = QImage(str(page.parent / name))
            if image.width() > _PICTURE_PX:
                image = image.scaledToWidth(_PICTURE_PX, Qt.TransformationMode.SmoothTransformation)
            document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), image)
        document.setMarkdown(text)
        self.browser.setDocument(document)

    def follow(self, link: QUrl) -> None:
        if not (link.isRelative() or link.isLocalFile()):
            QDesktopServices.openUrl(link)
            return
        page = self._pages[self.titles.currentRow()]
        path = page.parent / (link.toLocalFile() or link.path() or page.name)
        names = [known.name for known in self._pages]
        if path.name not in names:
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(path.resolve())))
            return
        self.titles.setCurrentRow(names.index(path.name))
        self._scroll_to(link.fragment())

    def _scroll_to(self, anchor: str) -> None:
        document = self.browser.document()
        block = document.begin()
        while anchor and block.isValid():
            slug = re.sub(r"[^\w -]", "", block.text().lower()).replace(" ", "-")
            if block.blockFormat().headingLevel() and slug == anchor:
                # A long page is laid out bit by bit, and cannot be scrolled past that bit.
                document.documentLayout().blockBoundingRect(document.lastBlock())
                top = document.documentLayout().blockBoundingRect(block).top()
                self.browser.verticalScrollBar().setValue(round(top))
                return
            block = block.next()

"""The manual that ships with the plugin, in a window. It needs no network."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QDialog, QHBoxLayout, QListWidget, QTextBrowser

from ..algorithms.engine.i18n import tr

_DOCS = Path(__file__).resolve().parents[1] / "docs"


class Manual(QDialog):
    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Manual"))
        self.resize(1350, 800)
        self._pages = sorted(
            _DOCS.glob("*.md"), key=lambda own: (own.stem != "tutorial", "methods" in own.stem, own)
        )
        self.titles, self.browser = QListWidget(), QTextBrowser()
        self.titles.addItems(
            own.read_text(encoding="utf-8").partition("\n")[0].lstrip("# ") for own in self._pages
        )
        self.titles.setFixedWidth(self.titles.sizeHintForColumn(0) + 24)
        self.titles.currentRowChanged.connect(self._show)
        self.browser.setOpenLinks(False)
        self.browser.setSearchPaths([str(_DOCS)])
        self.browser.anchorClicked.connect(self.follow)
        layout = QHBoxLayout(self)
        layout.addWidget(self.titles)
        layout.addWidget(self.browser)
        self.titles.setCurrentRow(0)

    def _show(self, row: int) -> None:
        self.browser.setMarkdown(self._pages[row].read_text(encoding="utf-8"))

    def follow(self, link: QUrl) -> None:
        if (path := (_DOCS / (link.toLocalFile() or link.path())).resolve()) in self._pages:
            self.titles.setCurrentRow(self._pages.index(path))
        elif link.path():
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)) if link.isRelative() else link)
        block = self.browser.document().begin()
        while link.fragment() and block.isValid():
            anchor = re.sub(r"[^\w -]", "", block.text().lower()).replace(" ", "-")
            if block.blockFormat().headingLevel() and anchor == link.fragment():
                top = self.browser.document().documentLayout().blockBoundingRect(block).top()
                self.browser.verticalScrollBar().setValue(round(top))
                return
            block = block.next()

"""Run inside QGIS by test_desktop.py: it reads each guide, and does what its steps say.

In a numbered step, words in italics are on the screen, and go with the verb before them.
A figure in bold must be in the log or the report that the reader has just seen.
"""

import html
import os
import re
import shutil
import sys
from functools import partial
from pathlib import Path

sys.path.insert(0, os.environ["RADIOZONES_DESKTOP_TESTS"])

import driving as user
import processing
from driving import HOME, IS_RUSSIAN, SHOTS, commands, project, until, window
from qgis.core import QgsRasterLayer, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QPoint, Qt, QUrl
from qgis.PyQt.QtWidgets import (
    QAction,
    QDockWidget,
    QGroupBox,
    QLabel,
    QScrollArea,
    QSplitter,
    QTextEdit,
)
from qgis.utils import iface

DOCS = Path(os.environ["RADIOZONES_DESKTOP_TESTS"]).parents[1] / "docs"
GUIDES = os.environ["RADIOZONES_GUIDES"].split()
VERBS = {
    "choose the unit|выберите единицу": "unit",
    "over the column|над столбцом": "column",
    "choose|выберите": "menu",
    "click|нажмите": "click",
    "untick|снимите флаж": "untick",
    "tick|установите флаж": "tick",
    "close the panel|закройте панель": "close_panel",
    "expand|разверните": "expand",
}
_TOKENS = re.compile(rf"\b({'|'.join(VERBS)})|(?<!\*)\*([^*]+)\*(?!\*)", re.I)


def figures(text):
    """Whatever marks a language puts between digits."""
    return set(re.findall(r"\d+", re.sub(r"(?<=\d)[\s.,](?=\d)", "", text)))


def is_polygons(layer):
    return isinstance(layer, QgsVectorLayer) and layer.geometryType() == QgsWkbTypes.PolygonGeometry


def tidy_the_window():
    """For a picture: the legends of what is shown, and the map zoomed to the zones."""
    canvas, whole, zones = iface.mapCanvas(), project.viewSettings().defaultViewExtent(), []
    for node in project.layerTreeRoot().findLayers():
        layer = node.layer()
        is_result = node.itemVisibilityChecked() and "results" in Path(layer.source()).parts
        node.setExpanded(is_result)
        if is_result and is_polygons(layer):
            zones.append(canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))
    for extent in zones[1:]:
        zones[0].combineExtentWith(extent)
    user.pause(0.3)
    canvas.setExtent(zones[0].scaled(1.15) if zones else whole)


class Reader:
    def __init__(self):
        self.browser, self.seen, self._column = user.Browser(), "", None

    @property
    def importer(self):
        return dialog if (dialog := user.front_dialog()) is commands().importer else None

    def settle(self):
        importer, dock = commands().importer, commands().dock
        until(lambda: importer is None or not (importer.worker.pending or importer.task))
        until(lambda: dock is None or dock.is_idle)
        if importer is not None and importer.isVisible():
            notes = (importer.notes.item(row).text() for row in range(importer.notes.count()))
            self.seen = " ".join([importer.summary.text(), *notes])

    def menu(self, path):
        project.setDirty(False)
        user.choose_in_menu(*path.split(" > "))

    def click(self, title):
        dialog, ends, opened = user.front_dialog(), [], len(self.browser.paths)
        found = user.button(dialog, title)
        assert found.isEnabled(), f"'{title}' cannot be clicked"
        if is_run := hasattr(dialog, "runButton") and found is dialog.runButton():
            dialog.algorithmFinished.connect(lambda *end: ends.append(end))
        found.click()
        if is_run:
            until(lambda: ends and found.isEnabled())
            self.seen = dialog.findChild(QTextEdit, "txtLog").toPlainText()
            assert ends[0][0], self.seen
        for path in self.browser.paths[opened:]:
            page = re.sub(r"(?s)<(svg|style).*?</\1>", "", path.read_text(encoding="utf-8"))
            self.seen = html.unescape(re.sub(r"<[^>]+>", " | ", page))

    def tick(self, name, is_shown=True):
        assert user.node(name).itemVisibilityChecked() != is_shown, name
        user.node(name).setItemVisibilityChecked(is_shown)

    def untick(self, name):
        self.tick(name, False)

    def close_panel(self, title):
        user.only(
            (d for d in window.findChildren(QDockWidget) if d.windowTitle() == title), title
        ).close()

    def expand(self, title):
        groups = user.front_dialog().findChildren(QGroupBox)
        user.only((g for g in groups if user.plain(g.title()) == title), title).setProperty(
            "collapsed", False
        )

    def column(self, heading):
        self._column = self.importer.preview.header.index(heading)

    def unit(self, name):
        user.pick(self.importer.table.cellWidget(1, self._column), name)

    def fill_in(self, label, value):
        if (importer := self.importer) is not None:
            assert label in [found.text() for found in importer.findChildren(QLabel)]
            user.enter(importer.file, value)
        else:
            user.enter(user.field_of(user.front_dialog(), label), value)

    def act(self, text):
        verb = None
        for said, words in _TOKENS.findall(text):
            if said:
                verb = next(name for key, name in VERBS.items() if re.fullmatch(key, said, re.I))
            else:
                assert verb, f"nothing is done with '{words}'"
                getattr(self, verb)(words)
                user.pause(0.05)
                self.settle()

    def shoot(self, path):
        if path.stem.endswith("report"):
            from qgis.PyQt.QtWebKitWidgets import QWebView

            (shown := QWebView()).resize(1000, 900)
            shown.load(QUrl.fromLocalFile(str(self.browser.paths[-1])))
            shown.show()
            user.pause(1)
        else:
            shown = window if path.stem.endswith("map") else user.front_dialog()
        if shown is window:
            tidy_the_window()
        for area in shown.findChildren(QScrollArea):
            area.verticalScrollBar().setValue(0)
        user.picture(shown, path)
        if path.stem.endswith("map"):
            iface.mapCanvas().grab().save(str(path.with_name(f"{path.stem}_canvas.png")))

    def follow(self, name):
        page = DOCS / ("ru" if IS_RUSSIAN else "") / f"guide-{name}.md"
        is_step, rows, count = False, 0, 0
        for line in page.read_text(encoding="utf-8").splitlines():
            is_step = bool(re.match(r"\d+\. ", line)) or (is_step and line[:1] in ("", " "))
            rows = rows + 1 if line.lstrip().startswith("|") else 0
            print(line[:100], file=sys.__stderr__)
            if image := re.search(r"!\[.*\]\(.*?images/(.*)\)", line):
                if SHOTS:
                    self.shoot(Path(SHOTS, image[1]))
            elif is_step and rows > 2:
                self.fill_in(*(cell.strip() for cell in line.strip(" |").split("|")))
                self.settle()
            elif is_step and not rows:
                self.act(line)
                count += bool(line)
            for bold in re.findall(r"\*\*([^*]+)\*\*", line):
                assert figures(bold) <= figures(self.seen), f"'{bold}' is not in: {self.seen}"
        assert count > 4
        assert all(layer.isValid() for layer in project.mapLayers().values())


def start():
    window.findChild(QDockWidget, "Browser").hide()
    user.install()
    window.resize(1366, 730)
    window.resizeDocks([window.findChild(QDockWidget, "Layers")], [300], Qt.Orientation.Horizontal)


def examine_in_twelve_actions(reader):
    """From an empty project, with a terrain file and a register."""
    reader.menu(f"{user.plain(iface.pluginMenu().title())} > RadioZones > {demo_title()}")
    reader.settle()
    (home := HOME / "at hand").mkdir()
    shutil.copy(Path(project.absolutePath(), "generated_terrain.tif"), home / "terrain.tif")
    lines = Path(project.absolutePath(), "register.csv").read_text("utf-8").splitlines()[:-1]
    (home / "register.csv").write_text("\n".join(lines).replace(",ERP,", ",ERP (kW),") + "\n")
    commands().dock.close()
    project.clear()

    def on_toolbar(name):
        action = window.findChild(QAction, f"radiozones_{name}")
        assert action in user.qgis.utils.plugins["radiozones"].menu.toolbar.actions()
        action.trigger()

    def parameter(name):
        return user.front_dialog().mainWidget().wrappers[name].wrappedWidget()

    def click_on_the_map():
        canvas = iface.mapCanvas()
        user.click_at(canvas, canvas.rect().center())

    actions = [
        lambda: iface.addRasterLayer(str(home / "terrain.tif")),
        lambda: on_toolbar("importpreview"),
        lambda: user.type_into(commands().importer.file, str(home / "register.csv")),
        lambda: reader.click(commands().importer.start.text()),
        lambda: on_toolbar("examinestation"),
        lambda: user.button(parameter("POINT"), "").click(),
        click_on_the_map,
        lambda: user.type_into(parameter("NEW_ERP_KW"), "1"),
        lambda: user.type_into(parameter("NEW_MAST_M"), "50"),
        lambda: user.type_into(parameter("CHANNELS"), "100.9"),
        lambda: reader.click(user.plain(user.front_dialog().runButton().text())),
        lambda: reader.click(user.front_dialog().open_report.text()),
    ]
    for action in actions:
        action()
        user.pause(0.2)
        reader.settle()
    assert len(actions) <= 12 and "Capital Tower" in reader.seen and "terrain.tif" in reader.seen
    user.front_dialog().close()


def demo_title():
    return window.findChild(QAction, "radiozones_demo").text()


def looks():
    return {
        key: (layer.name(), layer.isValid(), legend_of(layer))
        for key, layer in project.mapLayers().items()
    }


def legend_of(layer):
    if not layer.isSpatial():
        return []
    if isinstance(layer, QgsRasterLayer):
        return [label for label, _ in layer.renderer().legendSymbologyItems()]
    return [item.label() for item in layer.renderer().legendSymbolItems()]


def move_the_project(reader):
    """That of the last guide, with all that it made."""
    menu = user.qgis.utils.plugins["radiozones"].menu.reports.menu
    before, folder = looks(), Path(project.absolutePath())
    assert project.write()
    project.clear()
    moved = Path(shutil.move(folder, HOME / "moved"))
    assert iface.addProject(str(moved / "demo.qgz")) and looks() == before
    assert all(layer.source().startswith(str(moved)) for layer in project.mapLayers().values())
    menu.aboutToShow.emit()
    menu.actions()[0].trigger()
    assert moved in reader.browser.paths[-1].parents and reader.browser.paths[-1].is_file()
    dialog = processing.createAlgorithmDialog("radiozones:servicezones")
    assert dialog.createProcessingParameters()["DEM"] == [str(moved / "generated_terrain.tif")]
    dialog.close()


def overflows(dialog):
    user.pause(0.05)
    areas = [area for area in dialog.findChildren(QScrollArea) if area.isVisible()]
    assert areas and dialog.minimumSizeHint().height() <= 700
    return any(area.horizontalScrollBar().maximum() for area in areas)


def fit_a_small_screen():
    """Each dialog at the size that QGIS first gives it, with its help beside it."""
    wide = []
    for algorithm in user.registry.providerById("radiozones").algorithms():
        dialog = processing.createAlgorithmDialog(algorithm.id())
        dialog.show()
        dialog.findChild(QSplitter).setSizes([600, 300])
        for group in dialog.findChildren(QGroupBox):
            group.setProperty("collapsed", False)
        if overflows(dialog) or dialog.width() > 900:
            wide.append(algorithm.name())
        if SHOTS:
            folder = Path(SHOTS, "dialogs", "ru" * IS_RUSSIAN)
            user.picture(
                dialog.mainWidget().findChild(QScrollArea).widget(),
                folder / f"{algorithm.name()}.png",
            )
        dialog.buttonBox().helpRequested.emit()
        browser = commands().viewer.browser
        assert browser.cursorForPosition(QPoint(8, 12)).block().text() == algorithm.name()
        commands().viewer.close()
        dialog.close()
    assert not wide, wide
    window.findChild(QAction, "radiozones_settings").trigger()
    page = user.front_dialog()
    until(lambda: page.check.task is None)
    assert not overflows(page) and page.height() <= 700
    if SHOTS:
        user.picture(page, Path(SHOTS, "ru" * IS_RUSSIAN, "settings.png"))
    page.reject()


reader = Reader()
user.take_steps(
    {
        "start": start,
        **{name: partial(reader.follow, name) for name in GUIDES},
        "move_the_project": partial(move_the_project, reader),
        "fit_a_small_screen": fit_a_small_screen,
        "examine_in_twelve_actions": partial(examine_in_twelve_actions, reader),
    }
)

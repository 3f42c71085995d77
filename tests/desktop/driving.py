"""A user's hands and eyes in the real desktop: everything is found by the words on the screen."""

import faulthandler
import os
import re
import sys
import time
import traceback
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEvent, QEventLoop, QObject, QPointF, Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices, QKeyEvent, QMouseEvent
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QAbstractSpinBox,
    QApplication,
    QCheckBox,
    QComboBox,
    QDialog,
    QLineEdit,
    QMessageBox,
)
from qgis.utils import iface

HOME, FAULTS = Path(QgsApplication.qgisSettingsDirPath()).parents[1], []
IS_RUSSIAN = QgsApplication.locale().startswith("ru")
SHOTS = os.environ.get("RADIOZONES_SHOTS")
window, project = iface.mainWindow(), QgsProject.instance()
registry = QgsApplication.processingRegistry()


class Browser(QObject):
    """It takes what would be opened in the user's browser."""

    def __init__(self):
        super().__init__()
        self.paths = []
        QDesktopServices.setUrlHandler("file", self, "open")

    @pyqtSlot(QUrl)
    def open(self, link):
        self.paths.append(Path(link.toLocalFile()))


def pause(seconds):
    QTimer.singleShot(int(1000 * seconds), (loop := QEventLoop()).quit)
    loop.exec()
    # This script never returns to QGIS's own loop, which is what deletes closed dialogs.
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def until(is_done):
    deadline = time.monotonic() + 140
    while not is_done():
        assert time.monotonic() < deadline and not FAULTS, FAULTS or "it never came"
        pause(0.02)


def commands():
    return qgis.utils.plugins["radiozones"].menu.commands


def install():
    import pyplugin_installer

    pyplugin_installer.instance().installFromZipFile(str(HOME / "radiozones.zip"))
    assert registry.algorithmById("radiozones:registertofees").canExecute()[0]


def picture(widget, path):
    iface.messageBar().clearWidgets()
    if widget is window:
        iface.mapCanvas().redrawAllLayers()
    pause(0.3)
    until(lambda: not iface.mapCanvas().isDrawing())
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    widget.grab().save(str(path))


def plain(text):
    return re.sub(r"&|…|\.\.\.", "", text).strip()


def only(found, words):
    found = list(found)
    assert len(found) == 1, f"{len(found)} things are called '{words}'"
    return found[0]


def choose_in_menu(*titles):
    holder = window.menuBar()
    for title in titles:
        action = only((entry for entry in holder.actions() if plain(entry.text()) == title), title)
        holder = action.menu()
    action.trigger()


def front_dialog():
    shown = [w for w in QApplication.topLevelWidgets() if isinstance(w, QDialog) and w.isVisible()]
    return only(shown, [dialog.windowTitle() for dialog in shown])


def button(parent, title):
    # Qt's own buttons stay English where its translations are not installed.
    titles = (title, "Close") if title == "Закрыть" else (title,)
    buttons = parent.findChildren(QAbstractButton)
    return only((b for b in buttons if plain(b.text()) in titles and b.isVisible()), title)


def node(name):
    """The topmost layer of this name."""
    nodes = project.layerTreeRoot().findLayers()
    found = [entry for entry in nodes if entry.name() == name]
    assert found, f"'{name}' is not among {[entry.name() for entry in nodes]}"
    return found[0]


def pick(box, text):
    entries = [re.sub(r" \[\w+:\d+\]$", "", box.itemText(row)) for row in range(box.count())]
    assert text in entries, f"'{text}' is not among {entries}"
    box.setCurrentIndex(entries.index(text))
    box.activated.emit(box.currentIndex())


def type_into(widget, text):
    line = widget if isinstance(widget, QLineEdit) else widget.findChild(QLineEdit)
    line.setFocus()
    line.selectAll()
    for letter in text:
        event = QKeyEvent(QEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, letter)
        QApplication.sendEvent(line, event)
    for box in [widget, *widget.findChildren(QAbstractSpinBox)]:
        if isinstance(box, QAbstractSpinBox):
            box.interpretText()
    line.editingFinished.emit()


def enter(widget, value):
    """A value in backticks is typed, and any other is chosen."""
    assert widget.isVisible(), f"the place for '{value}' cannot be seen"
    if value.startswith("`"):
        type_into(widget, value.strip("`"))
    elif isinstance(widget, QCheckBox):
        widget.click()
    else:
        pick(widget if isinstance(widget, QComboBox) else widget.findChild(QComboBox), value)


def click_at(canvas, place):
    left, none = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    for kind in (QEvent.Type.MouseButtonPress, QEvent.Type.MouseButtonRelease):
        QApplication.sendEvent(
            canvas.viewport(), QMouseEvent(kind, QPointF(place), left, left, none)
        )


def field_of(dialog, label):
    wrappers = dialog.mainWidget().wrappers.values()
    found = (w for w in wrappers if w.parameterDefinition().description() == label)
    return only(found, label).wrappedWidget()


def _fail(lines):
    print(*lines, file=sys.__stderr__, flush=True)
    os._exit(1)


def _fail_on_a_question():
    """It would wait for ever."""
    if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
        _fail([f"QGIS asks: {box.text()}"])


def _take(steps):
    QTimer(window, timeout=_fail_on_a_question).start(500)
    sys.excepthook = lambda *error: FAULTS.append("".join(traceback.format_exception(*error)))
    qgis.utils.showException = lambda *error, **_: _fail(traceback.format_exception(*error[:3]))
    QgsApplication.messageLog().messageReceived.connect(
        lambda text, _tag, _level: "Traceback" in text and FAULTS.append(text)
    )
    with (HOME / "steps.txt").open("w", buffering=1, encoding="utf-8") as log:
        try:
            for name, step in steps.items():
                faulthandler.dump_traceback_later(200, exit=True)
                step()
                assert not FAULTS, FAULTS
                print(name, file=log)
        except Exception:
            traceback.print_exc()
            traceback.print_exc(file=log)
            os._exit(1)
    faulthandler.dump_traceback_later(40, exit=True)
    project.clear()
    iface.actionExit().trigger()


def take_steps(steps):
    """By name. Each that passes, or else its fault, goes to a file."""
    QTimer.singleShot(0, lambda: _take(steps))

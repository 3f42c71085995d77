"""The plugin's dialogs with no desktop around them."""

import time

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt import sip

_opened = []


def algorithm_of(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"radiozones:{name}")


def dialog_of(name, **given):
    from radiozones.ui.dialogs.algorithm_dialog import Dialog

    _opened.append(dialog := Dialog(algorithm_of(name), None))
    dialog.setParameters(given)
    return dialog


def close_all():
    """A dialog with no parent window must not outlive its Python half."""
    for dialog in _opened:
        if not sip.isdeleted(dialog):
            sip.delete(dialog)
    _opened.clear()
    QgsProject.instance().clear()


def wait_until(is_done):
    deadline = time.monotonic() + 60
    while not is_done():
        assert time.monotonic() < deadline, "it never came"
        QgsApplication.processEvents()
        time.sleep(0.002)


def click_run(dialog):
    """The results."""
    ends = []
    dialog.show()  # QGIS deletes a hidden one when its run ends
    dialog.algorithmFinished.connect(note := lambda *end: ends.append(end))
    dialog.runButton().click()
    wait_until(lambda: ends and dialog.runButton().isEnabled())
    dialog.algorithmFinished.disconnect(note)
    return ends[0][1]

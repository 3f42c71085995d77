"""Qt's translations, plugged into the engine's `tr`."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from ..engine.i18n import set_translator

CONTEXT = "RadioZones"
_FOLDER = Path(__file__).resolve().parents[2] / "i18n"


def install_translator(folder: Path = _FOLDER, locale: str = "") -> QTranslator:
    translator = QTranslator()
    if translator.load(QLocale(locale or QgsApplication.locale()), "radiozones", "_", str(folder)):
        QCoreApplication.installTranslator(translator)
    # As bytes: PyQt takes only ASCII in a str here, and the texts have µ, ² and °.
    set_translator(lambda text: translator.translate(CONTEXT, text.encode()) or text)
    return translator


def remove_translator(translator: QTranslator) -> None:
    QCoreApplication.removeTranslator(translator)
    set_translator(str)

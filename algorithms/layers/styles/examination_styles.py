"""How the layers of an examination look."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsMarkerSymbol, QgsPalLayerSettings, QgsSymbol, QgsVectorLayer

from ...engine.formats.charts import AMBER, BLUE, GREEN, RED
from ...engine.i18n import tr
from .label_texts import name_and, with_unit
from .styling import Style, fill_symbol, set_label, set_rules

_AROUND = QgsPalLayerSettings.Placement.AroundPoint


def _marker(shape: str, colour: str, size_mm: float) -> QgsSymbol | None:
    look = {"name": shape, "color": colour, "outline_color": "white", "size": str(size_mm)}
    return QgsMarkerSymbol.createSimple(look)


def _name_and_frequency(name_field: str) -> str:
    frequency = with_unit('round("freq_mhz", 4)', tr("MHz"))
    return name_and(name_field, "\n", frequency)


def _name_and_area(sign: str = "") -> str:
    area = with_unit('format_number("area_km2", 1)', tr("km²"))
    return name_and("name", ": ", f"'{sign}' || {area}")


def best_channel(name_field: str) -> Style:
    """A proposal's rows all stand on one point, so only the first in rank is drawn."""

    def style(layer: QgsVectorLayer) -> None:
        rules = [
            (tr("Acceptable"), '"rank" = 1 AND "accepted" = 1', GREEN),
            (tr("Not acceptable"), '"rank" = 1 AND "accepted" = 0', RED),
            (tr("Not judged"), 'coalesce("rank", 1) = 1 AND "accepted" IS NULL', AMBER),
        ]
        set_rules(
            layer, [(label, test, _marker("star", colour, 6)) for label, test, colour in rules]
        )
        set_label(layer, f'if("rank" = 1, {_name_and_frequency(name_field)}, NULL)', _AROUND)

    return style


def permissible_station(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Station with the permissible ERP"), "", _marker("triangle", BLUE, 2.4))])
    title = QgsExpression.quotedString(tr("ERP reduced by up to") + " ")
    reduction = with_unit('format_number("cut_db", 1)', tr("dB"))
    set_label(layer, f"{title} || {reduction}", _AROUND, 8)


def served(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Served by the proposal"), "", fill_symbol(BLUE, 70))])
    set_label(layer, _name_and_area(), _AROUND, 8)


def rises(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("Interference rise: too high"), '"accepted" = 0', _marker("circle", RED, 2)),
        (tr("Interference rise: acceptable"), "ELSE", _marker("circle", GREEN, 1.4)),
    ]
    set_rules(layer, rules)
    rise = with_unit("'+' || format_number(\"rise_db\", 2)", tr("dB"))
    set_label(layer, f'if("worst" = 1, {name_and("name", ": ", rise)}, NULL)', _AROUND, 8)


def lost(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("Coverage lost: not acceptable"), '"accepted" = 0', fill_symbol(RED, 170)),
        (tr("Coverage lost: acceptable"), "ELSE", fill_symbol(AMBER, 170)),
    ]
    set_rules(layer, rules)
    set_label(layer, _name_and_area("−"), _AROUND, 8)

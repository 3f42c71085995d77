"""How the layers of an examination look."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsMarkerSymbol, QgsPalLayerSettings, QgsSymbol, QgsVectorLayer

from ...engine.formats.charts import AMBER, BLUE, GREEN, RED
from ...engine.i18n import tr
from .styling import Style, fill_symbol, set_label, set_rules

_AROUND = QgsPalLayerSettings.Placement.AroundPoint


def _marker(shape: str, colour: str, size_mm: float) -> QgsSymbol | None:
    look = {"name": shape, "color": colour, "outline_color": "white", "size": str(size_mm)}
    return QgsMarkerSymbol.createSimple(look)


def _with_unit(expression: str, unit: str) -> str:
    return f"{expression} || {QgsExpression.quotedString(' ' + unit)}"


def _name_and_frequency(name_field: str) -> str:
    frequency = _with_unit('round("freq_mhz", 4)', tr("MHz"))
    return f"concat({QgsExpression.quotedColumnRef(name_field)} || '\\n', {frequency})"


def _name_and_area(sign: str = "") -> str:
    area = _with_unit('format_number("area_km2", 1)', tr("km²"))
    return f"concat(\"name\" || ': ', '{sign}', {area})"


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
    title = QgsExpression.quotedString(tr("Greatest reduction") + " ")
    reduction = _with_unit('format_number("cut_db", 1)', tr("dB"))
    set_label(layer, f"{title} || {reduction}", _AROUND, 8)


def served(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Served by the proposal"), "", fill_symbol(BLUE, 70))])
    set_label(layer, _name_and_area(), _AROUND, 8)


def rises(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("The rise is too high"), '"accepted" = 0', _marker("circle", RED, 2)),
        (tr("The rise is accepted"), "ELSE", _marker("circle", GREEN, 1.4)),
    ]
    set_rules(layer, rules)
    rise = _with_unit("'+' || format_number(\"rise_db\", 2)", tr("dB"))
    set_label(layer, f'if("worst" = 1, concat("name" || \': \', {rise}), NULL)', _AROUND, 8)


def lost(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("Lost by a harmed station"), '"accepted" = 0', fill_symbol(RED, 170)),
        (tr("Lost within the accepted rise"), "ELSE", fill_symbol(AMBER, 170)),
    ]
    set_rules(layer, rules)
    set_label(layer, _name_and_area("−"), _AROUND, 8)

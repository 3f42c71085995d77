"""How outputs look when they are loaded."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, Optional

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QLocale
from qgis.PyQt.QtGui import QColor

from ...engine.i18n import tr
from ..run import plain
from .label_texts import VALUE, area, name_and, name_of, number, signed, with_unit, worded

Style = Callable[[Any], None]
# A class of a legend: its label, its condition and its symbol.
Rule = tuple[str, str, Optional[QgsSymbol]]

_BLUE, _AMBER, _RED, _GREY = "#1f6fb2", "#e08a00", "#c62828", "#6b7480"
SERVICE_COLOUR, COORDINATION_COLOUR, EARLIER_COLOUR = _BLUE, "#7b4fa3", _GREY
_LOW_TO_HIGH = ("#fbd96b", "#f7a64a", "#e8683f", "#b93556", "#6b1d6b")
# With the usual minimum field strengths among the steps.
FIELD_STEPS = (
    (84, "#b2182b"),
    (74, "#e8683f"),
    (66, "#f7a64a"),
    (60, "#fde76b"),
    (54, "#8fd06a"),
    (48, "#35a79c"),
    (40, "#3f7fc0"),
    (30, "#9a9fd6"),
    (0, "#e2e3ee"),
)
_IS_OK, _IS_CAUTION = "\"status\" = 'ok'", "\"status\" LIKE 'ok: %'"
_GOLDEN_TURN = 0.381966
_MOST_CATEGORIES = 500


def set_rules(layer: QgsVectorLayer, rules: Sequence[Rule]) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for label, condition, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    renderer = QgsRuleBasedRenderer(root)
    if layer.fields().lookupField("area_km2") >= 0:  # small zones on top of large ones
        largest_first = QgsFeatureRequest.OrderByClause("area_km2", False)
        renderer.setOrderBy(QgsFeatureRequest.OrderBy([largest_first]))
        renderer.setOrderByEnabled(True)
    layer.setRenderer(renderer)


def set_label(
    layer: QgsVectorLayer,
    expression: str,
    placement: Any,
    size_pt: float = 9,
    *,
    must_fit: bool = False,
) -> None:
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.8)
    style = QgsTextFormat()
    style.setSize(size_pt)
    style.setColor(QColor("#1c2430"))
    style.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.placement, settings.dist = placement, 1.5
    settings.fitInPolygonOnly = must_fit
    settings.setFormat(style)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def label_quietly(layer: QgsVectorLayer, expression: str) -> None:
    """Small labels inside polygons."""
    set_label(layer, expression, QgsPalLayerSettings.Placement.Horizontal, 7)


def _label_outline(layer: QgsVectorLayer, expression: str) -> None:
    """Zones overlap, and their middles hold the stations: only an outline tells whose is whose."""
    set_label(layer, expression, QgsPalLayerSettings.Placement.Line, 8)


def fill_symbol(
    colour: str, alpha: int, outline: str = "", dashed: bool = False
) -> QgsSymbol | None:
    red, green, blue, _ = QColor(colour).getRgb()
    return QgsFillSymbol.createSimple(
        {
            "color": f"{red},{green},{blue},{alpha}",
            "outline_color": outline or QColor(colour).darker(130).name(),
            "outline_width": "0.4",
            "outline_style": "dash" if dashed else "solid",
            "joinstyle": "round",
        }
    )


def _station_markers(layer: QgsVectorLayer) -> None:
    def marker(shape: str, colour: str) -> QgsSymbol | None:
        look = {"name": shape, "color": colour, "outline_color": "white", "outline_width": "0.3"}
        return QgsMarkerSymbol.createSimple({**look, "size": "3.6"})

    rules = [
        (tr("OK"), _IS_OK, marker("triangle", _BLUE)),
        (tr("With a caution: see status"), _IS_CAUTION, marker("triangle", _AMBER)),
        (tr("Not computed: see status"), "ELSE", marker("circle", _RED)),
    ]
    set_rules(layer, rules)


def station_heights(name_field: str) -> Style:
    def style(layer: QgsVectorLayer) -> None:
        _station_markers(layer)
        height = worded(tr("eff. height {value} m", value=VALUE), number("heff_m", 0))
        text = name_and(name_field, "\n", height)
        set_label(layer, text, QgsPalLayerSettings.Placement.AroundPoint)

    return style


def radials(layer: QgsVectorLayer) -> None:
    def line(colour: str, pen: str = "solid") -> QgsSymbol | None:
        return QgsLineSymbol.createSimple({"color": colour, "width": "0.6", "line_style": pen})

    steps_m = (0, 75, 150, 300, 600)
    rules = [(tr("Below 0 m"), '"heff_m" < 0', line(_BLUE))]
    for low, high, colour in zip(steps_m, steps_m[1:], _LOW_TO_HIGH):
        label = tr("{low} to {high} m", low=low, high=high)
        rules.append((label, f'"heff_m" >= {low} AND "heff_m" < {high}', line(colour)))
    top = steps_m[-1]
    rules.append((tr("{low} m and more", low=top), f'"heff_m" >= {top}', line(_LOW_TO_HIGH[-1])))
    set_rules(layer, [*rules, (tr("Not enough terrain data"), "ELSE", line(_GREY, "dot"))])
    # Further out, the numbers would hide the lines.
    text = f"if(@map_scale < 250000, {with_unit(number('heff_m', 0), tr('m'))}, NULL)"
    set_label(layer, text, QgsPalLayerSettings.Placement.Line, 8)


def zones(name_field: str, colour: str) -> Style:
    # Coordination zones lie many deep, and would hide the map.
    opacity = 12 if colour == COORDINATION_COLOUR else 45

    def style(layer: QgsVectorLayer) -> None:
        rules = [
            (tr("OK"), _IS_OK, fill_symbol(colour, opacity)),
            (
                tr("With a caution: see status"),
                "ELSE",
                fill_symbol(colour, opacity, _AMBER, dashed=True),
            ),
        ]
        set_rules(layer, rules)
        _label_outline(layer, name_and(name_field, ": ", area()))

    return style


def countries(layer: QgsVectorLayer) -> None:
    """Pale, since the zones lie on them. One that is both home and affected shows as affected."""
    rules = [
        (tr("Affected country"), '"reached_by" > 0', fill_symbol(_AMBER, 40)),
        (tr("Home country"), "ELSE", fill_symbol(_GREY, 25)),
    ]
    set_rules(layer, rules)
    set_label(layer, '"name"', QgsPalLayerSettings.Placement.Horizontal, 10)


def fees(name_field: str) -> Style:
    def style(layer: QgsVectorLayer) -> None:
        values = layer.uniqueValues(layer.fields().lookupField("fee"))
        ranked = sorted(value for value in values if plain(value) is not None)
        count = min(len(_LOW_TO_HIGH), len(ranked))
        # One run has one currency, and only a tariff names it.
        currencies = layer.uniqueValues(layer.fields().indexOf("fee_curr"))
        currency = next((f" {name}" for name in currencies if plain(name)), "")
        rules = []
        for rank in range(count):
            class_fees = ranked[rank * len(ranked) // count : (rank + 1) * len(ranked) // count]
            ends = (QLocale().toString(fee, "f", 2) for fee in (class_fees[0], class_fees[-1]))
            label = tr("Fee {value}", value=" – ".join(dict.fromkeys(ends))) + currency
            condition = (
                f'"fee" >= {class_fees[0] - 0.004:.3f} AND "fee" <= {class_fees[-1] + 0.004:.3f}'
            )
            rules.append((label, condition, fill_symbol(_LOW_TO_HIGH[rank], 65)))
        set_rules(
            layer, [*rules, (tr("No fee: see status"), "ELSE", fill_symbol(_GREY, 20, _RED, True))]
        )
        amount = f"{number('fee', 2)} || {QgsExpression.quotedString(currency)}"
        text = name_and(name_field, "\n", worded(tr("fee {value}", value=VALUE), amount))
        text += f" || if({_IS_CAUTION}, {QgsExpression.quotedString(' ' + tr('(caution)'))}, '')"
        _label_outline(layer, text)

    return style


def distinct_colour(rank: int) -> QColor:
    return QColor.fromHsvF(rank * _GOLDEN_TURN % 1, 0.5, 0.9)


def fee_parts(layer: QgsVectorLayer) -> None:
    names = layer.uniqueValues(layer.fields().lookupField("category"), _MOST_CATEGORIES)
    categories = []
    for rank, name in enumerate(sorted(name for name in names if plain(name) is not None)):
        colour = distinct_colour(rank).name()
        categories.append(QgsRendererCategory(name, fill_symbol(colour, 110), name))
    rest = QgsRendererCategory("", fill_symbol(_GREY, 50), tr("Other territory"))
    layer.setRenderer(QgsCategorizedSymbolRenderer("category", [*categories, rest]))
    text = f'concat("category" || char(10), {area()})'
    set_label(layer, text, QgsPalLayerSettings.Placement.Horizontal, 7, must_fit=True)


def name_or_id(layer: QgsVectorLayer, name_field: str) -> str:
    present = [name for name in (name_field, "id") if layer.fields().lookupField(name) >= 0]
    return name_of(*present) if present else "NULL"


def stations(layer: QgsVectorLayer) -> None:
    _station_markers(layer)
    set_label(layer, name_or_id(layer, "name"), QgsPalLayerSettings.Placement.AroundPoint)


def new_stations(layer: QgsVectorLayer) -> None:
    look = {"name": "triangle", "color": _BLUE, "outline_color": "white", "size": "3.6"}
    set_rules(layer, [(tr("Station"), "", QgsMarkerSymbol.createSimple(look))])
    set_label(layer, name_of("name", "id"), QgsPalLayerSettings.Placement.AroundPoint)


def planned(name_field: str, field: str, decimals: int, unit: str) -> Style:
    """The `unit` begins with a space if it needs one."""
    amount = (signed if field == "change_db" else number)(field, decimals)
    captions = {
        "change_db": tr("power {value}", value=VALUE + unit),
        "r_mean_km": tr("radius {value}", value=VALUE + unit),
        "alone_pct": tr("{value} served by it alone", value=VALUE + unit),
    }

    def style(layer: QgsVectorLayer) -> None:
        _station_markers(layer)
        text = name_and(name_field, "\n", worded(captions.get(field, VALUE + unit), amount))
        set_label(layer, text, QgsPalLayerSettings.Placement.AroundPoint)

    return style


def earlier_zones(layer: QgsVectorLayer) -> None:
    set_rules(
        layer, [(tr("Zone before the change"), "", fill_symbol(_GREY, 0, _GREY, dashed=True))]
    )


def moves(layer: QgsVectorLayer) -> None:
    ink = "#3a4350"
    line: Any = QgsLineSymbol.createSimple({"color": ink, "width": "0.35"})
    tip: Any = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "1"})
    look = {"name": "filled_arrowhead", "color": ink, "outline_style": "no", "size": "5.5"}
    # Short of the end, where the station's own marker stands.
    tip.setOffsetAlongLine(2.0)
    tip.setSubSymbol(QgsMarkerSymbol.createSimple(look))
    line.appendSymbolLayer(tip)
    set_rules(layer, [(tr("Move of a station"), "", line)])
    text = with_unit(number("moved_km", 1), tr("km"))
    set_label(layer, text, QgsPalLayerSettings.Placement.Line, 7)


def gaps(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Not covered"), "", fill_symbol(_RED, 70, "0,0,0,0"))])
    set_label(layer, area(), QgsPalLayerSettings.Placement.Horizontal, 7, must_fit=True)


def captioned(caption: str, rules: Sequence[Rule]) -> list[Rule]:
    """A layer's legend has no heading, so each class says what its numbers are."""
    return [
        (caption.replace(VALUE, label), condition, symbol) for label, condition, symbol in rules
    ]


def graded_rules(
    expression: str,
    steps: Sequence[tuple[float, str]],
    unit: str,
    symbol: Callable[[str], QgsSymbol | None],
) -> list[Rule]:
    """From the highest down: each step's least value and its colour. The last takes the rest."""
    rules, upper = [], None
    for rank, (least, colour) in enumerate(steps):
        tests = [f"{expression} >= {least}"] if rank < len(steps) - 1 else []
        if upper is not None:
            tests.append(f"{expression} < {upper}")
        label = step_label(least if rank < len(steps) - 1 else None, upper, unit)
        rules.append((label, " AND ".join(tests), symbol(colour)))
        upper = least
    return rules


def step_label(low: float | None, high: float | None, unit: str) -> str:
    if high is None:
        return tr("{low:g} {unit} and more", low=low, unit=unit).replace("  ", " ")
    if low is None:
        return tr("Below {high:g} {unit}", high=high, unit=unit).strip()
    return tr("{low:g} to {high:g} {unit}", low=low, high=high, unit=unit).strip()


def field_points(layer: QgsVectorLayer) -> None:
    def dot(colour: str) -> QgsSymbol | None:
        look = {"color": colour, "outline_color": "#3a4350", "outline_width": "0.15", "size": "2.4"}
        return QgsMarkerSymbol.createSimple(look)

    rules = graded_rules('"field_dbu"', FIELD_STEPS, tr("dB(µV/m)"), dot)
    set_rules(layer, [*rules, (tr("Not computed: see status"), "ELSE", dot("white"))])
    text = with_unit(number("field_dbu", 0), tr("dB(µV/m)"))
    set_label(layer, text, QgsPalLayerSettings.Placement.AroundPoint, 7)


def limited_zones(name_field: str) -> Style:
    def style(layer: QgsVectorLayer) -> None:
        steps = ((90, "#2e8b57"), (70, "#b5b020"), (40, _AMBER), (0, _RED))
        rules = graded_rules('100 * "q"', steps, "%", lambda colour: fill_symbol(colour, 70))
        set_rules(layer, captioned(tr("{value} interference-free", value=VALUE), rules))
        share = worded(
            tr("{value} interference-free", value=VALUE + "%"), 'format_number(100 * "q", 0)'
        )
        _label_outline(layer, name_and(name_field, "\n", share))

    return style


def line_symbol(colour: str, width: str = "0.6") -> QgsSymbol | None:
    return QgsLineSymbol.createSimple({"color": colour, "width": width})


def interferers(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("Worst interferer"), '"rank" = 1', line_symbol(_RED, "0.45")),
        (tr("Other interferers"), "ELSE", line_symbol("107,116,128,70", "0.15")),
    ]
    set_rules(layer, rules)
    level = worded(tr("nuisance {value} dB(µV/m)", value=VALUE), number("nuis_dbu", 0))
    text = f'if("rank" = 1, {level}, NULL)'
    set_label(layer, text, QgsPalLayerSettings.Placement.Line, 7)


def paths(layer: QgsVectorLayer) -> None:
    rules = [
        (
            tr("Clear line of sight"),
            '"los" = 1 AND coalesce("fresnel", 1) >= 0.6',
            line_symbol("#2e8b57"),
        ),
        (tr("Fresnel zone obstructed"), '"los" = 1 AND "fresnel" < 0.6', line_symbol(_AMBER)),
        (tr("No line of sight"), '"los" = 0', line_symbol(_RED)),
        (tr("Not computed: see status"), "ELSE", line_symbol(_GREY, "0.3")),
    ]
    set_rules(layer, rules)
    clearance = worded(tr("clearance {value} m", value=VALUE), number("clear_m", 0))
    set_label(layer, name_and("name", ": ", clearance), QgsPalLayerSettings.Placement.Line, 8)


def people_zones(name_field: str) -> Style:
    def style(layer: QgsVectorLayer) -> None:
        set_rules(layer, [(tr("Served area"), "", fill_symbol(_BLUE, 45))])
        people = worded(tr("{value} people", value=VALUE), number("people", 0))
        _label_outline(layer, name_and(name_field, "\n", people))

    return style


def people_regions(layer: QgsVectorLayer) -> None:
    steps = ((99, "#1a6e46"), (90, "#6cb36b"), (70, "#e6e08a"), (40, "#f2a65a"), (0, "#c9472f"))
    rules = graded_rules(
        '"people_pct"', steps, "%", lambda colour: fill_symbol(colour, 150, "white")
    )
    rules = captioned(tr("{value} of people served", value=VALUE), rules)
    set_rules(layer, [*rules, (tr("No population"), "ELSE", fill_symbol(_GREY, 40, "white"))])
    share = worded(tr("{value} of people served", value=VALUE + "%"), number("people_pct", 1))
    text = name_and("region", "\n", share)
    set_label(layer, text, QgsPalLayerSettings.Placement.Horizontal, 8)

"""How constraints, frequency plans and violations look."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsExpression,
    QgsFeatureRequest,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsPropertyCollection,
    QgsSymbol,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...engine.channels.raster import Raster, channel_name, frequency_name
from ...engine.i18n import tr
from ..run import plain
from .label_texts import VALUE, worded
from .styling import (
    Style,
    distinct_colour,
    fill_symbol,
    line_symbol,
    name_or_id,
    set_label,
    set_rules,
)

_MOST_CHANNELS, _ABOVE_RIGHT = 1000, 2
_NEAR = QgsPalLayerSettings.Placement.AroundPoint


def constraints(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("Different channels required"), '"min_sep" = 1', line_symbol("31,111,178,60", "0.15")),
        (tr("Wider separation required"), '"min_sep" > 1', line_symbol("224,138,0,200", "0.35")),
        (tr("Forbidden channel pairs"), "ELSE", line_symbol("123,79,163,160", "0.25")),
    ]
    set_rules(layer, rules)
    apart = worded(tr("≥ {value} channels apart", value=VALUE), '"min_sep"')
    set_label(layer, f'if("min_sep" > 1, {apart}, NULL)', QgsPalLayerSettings.Placement.Line, 7)


def _name_expression(raster: Raster | None, channel: str, freq: str) -> str:
    """`channel_name` from these two fields, so that a label follows an edit."""
    quoted = QgsExpression.quotedString
    word = f"{tr('ch.')} "
    choices = [f'{quoted(word)} || "{channel}"']
    if raster is None:
        return choices[0]
    pattern = quoted(frequency_name(0))
    # An existing station may be off the raster, or have no channel.
    frequency = f"""replace({pattern}, '0', to_string(round("{freq}", 4)))"""
    frequency = f"""if("{freq}" IS NULL, NULL, {frequency})"""
    choices.insert(0 if raster.goes_by_frequency else 1, frequency)
    if any(raster.names):
        names = ", ".join(
            f"'{number}', {quoted(channel_name(raster, number, stands_alone=True))}"
            for number in raster.channels.tolist()
        )
        choices.insert(0, f"""map_get(map({names}), to_string("{channel}"))""")
    return f"coalesce({', '.join(choices)})"


def _kind_expression() -> str:
    """The column holds a code, which scripts test for."""
    kinds = {
        "min_sep": tr("separation too small"),
        "exact_sep": tr("wrong separation"),
        "pair": tr("forbidden pair"),
        "twice": tr("channel used twice"),
        "sfn": tr("SFN on different channels"),
        "not_allowed": tr("channel not allowed"),
        "mismatch": tr("channel and frequency disagree"),
        "summed": tr("summed interference too high"),
        "unchecked": tr("not checked"),
    }
    pairs = (QgsExpression.quotedString(text) for pair in kinds.items() for text in pair)
    return f"""coalesce(map_get(map({", ".join(pairs)}), "kind"), "kind")"""


def violations(raster: Raster | None) -> Style:
    def style(layer: QgsVectorLayer) -> None:
        set_rules(layer, [(tr("Violation"), "", line_symbol("#c62828", "0.7"))])
        a, b = (_name_expression(raster, f"chan_{end}", f"freq_{end}_mhz") for end in "ab")
        text = f"""concat({a}, ' / ' || {b}, char(10), {_kind_expression()})"""
        set_label(layer, text, QgsPalLayerSettings.Placement.Line, 8)

    return style


def _marker(colour: QColor, shape: str = "circle") -> QgsSymbol | None:
    look = {"name": shape, "color": colour.name(), "outline_color": "#3a4350", "size": "3.6"}
    return QgsMarkerSymbol.createSimple({**look, "outline_width": "0.2"})


def channel_colours(layer: QgsVectorLayer) -> dict[int, QColor]:
    """Neighbouring channels get unlike colours."""
    found = layer.uniqueValues(layer.fields().lookupField("channel"), _MOST_CHANNELS)
    channels = sorted(channel for channel in found if plain(channel) is not None)
    colours = {channel: distinct_colour(rank) for rank, channel in enumerate(channels)}
    return {
        channel: QColor.fromHsvF(ink.hueF(), 0.75, (0.95, 0.75)[channel % 2])
        for channel, ink in colours.items()
    }


def _stack_labels(layer: Any) -> None:
    """Each programme's label goes under the one before, to the right of the site."""
    settings, key = layer.labeling().settings(), QgsPalLayerSettings.Property
    settings.placement = QgsPalLayerSettings.Placement.OverPoint
    properties = QgsPropertyCollection()
    offset_mm = """'3,' || (4 * coalesce("programme", 1) - 4)"""
    properties.setProperty(key.OffsetQuad, QgsProperty.fromValue(_ABOVE_RIGHT))
    properties.setProperty(key.OffsetXY, QgsProperty.fromExpression(offset_mm))
    settings.setDataDefinedProperties(properties)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))


def plan(name_field: str, raster: Raster | None = None) -> Style:
    """A site's programmes are rings, the first outermost. Only the first bears its name."""

    def style(layer: QgsVectorLayer) -> None:
        if not layer.isSpatial():
            return
        rules = [
            (
                channel_name(raster, channel, stands_alone=True),
                f'"channel" = {channel}',
                _marker(ink),
            )
            for channel, ink in channel_colours(layer).items()
        ]
        rules.append(
            (tr("No channel: see status"), "ELSE", _marker(QColor("#c62828"), "cross_fill"))
        )
        size = QgsProperty.fromExpression('max(2, 6 - 1.5 * coalesce("programme", 1))')
        for _, _, symbol in rules:
            symbol.setDataDefinedSize(size)  # type: ignore[union-attr]
        set_rules(layer, rules)
        renderer: Any = layer.renderer()
        renderer.setOrderBy(
            QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause("programme")])
        )
        renderer.setOrderByEnabled(True)
        label = _name_expression(raster, "channel", "freq_mhz")
        title = f"{name_or_id(layer, name_field)} || char(10)"
        if layer.fields().lookupField("programme") >= 0:
            title = f"""if("programme" > 1, NULL, {title})"""
        set_label(layer, f"concat({title}, coalesce({label}, '–'))", _NEAR, 8)
        if (plain(layer.maximumValue(layer.fields().lookupField("programme"))) or 1) > 1:
            _stack_labels(layer)

    return style


def cells(raster: Raster | None) -> Style:
    def style(layer: QgsVectorLayer) -> None:
        rules = [
            (
                channel_name(raster, channel, stands_alone=True),
                f'"channel" = {channel}',
                fill_symbol(ink.name(), 90, "white"),
            )
            for channel, ink in channel_colours(layer).items()
        ]
        set_rules(layer, rules)

    return style

"""Expressions for labels, in which every number has a unit or a word."""

from __future__ import annotations

from qgis.core import QgsExpression

from ...engine.i18n import tr

# Pass it to `tr` as the value, and the result to `worded`.
VALUE = "{}"


def worded(text: str, expression: str) -> str:
    """The text with the expression in the place of VALUE. It is NULL if the expression is."""
    before, after = map(QgsExpression.quotedString, text.split(VALUE))
    return f"({before} || {expression} || {after})"


def number(field: str, decimals: int) -> str:
    return f'format_number("{field}", {decimals})'


def signed(field: str, decimals: int) -> str:
    return f"""if(round("{field}", {decimals}) > 0, '+', '') || {number(field, decimals)}"""


def with_unit(expression: str, unit: str) -> str:
    return worded(f"{VALUE} {unit}", expression)


def area() -> str:
    return with_unit(number("area_km2", 0), tr("km²"))


def numbered(name: str) -> str:
    """A station with no name goes by its id, which must not pass for a quantity."""
    return tr("No. {id}", id=name) if name.isdecimal() else name


def name_of(*fields: str) -> str:
    """`numbered` of the first of these fields that is filled in."""
    names = (f"nullif(to_string({QgsExpression.quotedColumnRef(field)}), '')" for field in fields)
    pattern = QgsExpression.quotedString(tr("No. {id}", id="\\1"))
    return f"regexp_replace(coalesce({', '.join(names)}), '^([0-9]+)$', {pattern})"


def name_and(name_field: str, joint: str, expression: str) -> str:
    """Either may be missing."""
    joined = f"{QgsExpression.quotedString(joint)} || {expression}"
    return f"coalesce({name_of(name_field)} || coalesce({joined}, ''), {expression})"

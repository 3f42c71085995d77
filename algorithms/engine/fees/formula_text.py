"""A formula with a station's values in place of its names, as an expression that QGIS reads."""

from __future__ import annotations

from .formula import Constant, Name, Node, Operation, Value, Values

# From the loosest to the tightest, as QGIS binds them: there -2 ^ 2 is 4.
_LEVELS = (
    ("OR",),
    ("AND",),
    ("NOT",),
    ("=", "<>", "<", ">", "<=", ">=", "IS", "IS NOT", "IN", "NOT IN"),
    ("+", "-"),
    ("*", "/", "//", "%"),
    ("^",),
)
_BINDING = {name: level for level, names in enumerate(_LEVELS) for name in names}
_LEFT_TO_RIGHT = (*_LEVELS[0], *_LEVELS[1], *_LEVELS[4], *_LEVELS[5])
_TIGHTEST = len(_LEVELS)


def value_text(value: Value) -> str:
    if value is None:
        return "NULL"
    if isinstance(value, str):
        return "'" + value.replace("\\", "\\\\").replace("'", "''") + "'"
    return f"{value:.15g}"


def with_values(node: Node, values: Values) -> str:
    if isinstance(node, Constant):
        return value_text(node.value)
    if isinstance(node, Name):
        return value_text(values[node.name])
    name, operands = node.name, node.operands
    if name == "NEGATIVE":
        return "-" + _operand(operands[0], values, _TIGHTEST)
    if name == "NOT":
        return "NOT " + _operand(operands[0], values, _TIGHTEST)
    if name in ("IN", "NOT IN"):
        listed = ", ".join(with_values(operand, values) for operand in operands[1:])
        return f"{_operand(operands[0], values, _TIGHTEST)} {name} ({listed})"
    if name in _BINDING:
        level = _BINDING[name]
        left = _operand(operands[0], values, level if name in _LEFT_TO_RIGHT else level + 1)
        return f"{left} {name} {_operand(operands[1], values, level + 1)}"
    texts = [with_values(operand, values) for operand in operands]
    if name != "CASE":
        return f"{name}({', '.join(texts)})"
    cases = [f"WHEN {when} THEN {then}" for when, then in zip(texts[::2], texts[1::2])]
    if len(texts) % 2:
        cases.append(f"ELSE {texts[-1]}")
    return f"CASE {' '.join(cases)} END"


def _operand(node: Node, values: Values, least_binding: int) -> str:
    text = with_values(node, values)
    is_loose = isinstance(node, Operation) and _BINDING.get(node.name, _TIGHTEST) < least_binding
    return f"({text})" if is_loose or text.startswith("-") else text

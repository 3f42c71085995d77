"""A QGIS expression as the engine's formula. Whatever that has no operation for is refused."""

from __future__ import annotations

import math
import re
from typing import Any

from qgis.core import QgsExpression, QgsExpressionNode

from ...engine.errors import RadioZonesError
from ...engine.fees.formula import FUNCTIONS, OPERATORS, Constant, Name, Node, Operation
from ...engine.fees.tariff_file import Formula
from ...engine.formats.numbers import quoted
from ...engine.i18n import tr
from ..run import plain

_MOST_CHARACTERS, _MOST_DEPTH = 10_000, 100
_KINDS: Any = QgsExpressionNode.NodeType
_QUOTES_AND_COMMENTS = re.compile(
    r"""'(?:\\.|[^'\\])*'|"[^"]*"|/\*.*?\*/|--[ \t]+[^\W\d][^\n]*""", re.DOTALL
)
_ODD_SPACES = re.compile(f"({_QUOTES_AND_COMMENTS.pattern})|[\xa0\u2009\u202f]", re.DOTALL)


def parse_formula(text: str) -> Formula:
    if len(text) > _MOST_CHARACTERS:
        raise _too_large()
    # Text from a web page has no-break spaces, which QGIS takes for letters.
    text = _ODD_SPACES.sub(lambda found: found[1] or " ", text)
    expression = QgsExpression(text)
    if expression.hasParserError() or expression.rootNode() is None:
        raise RadioZonesError(
            tr(
                "the expression cannot be read ({cause}). Correct it, and write decimals with "
                "a point.",
                cause=expression.parserErrorString().strip().partition("\n")[0],
            )
        )
    bare = _QUOTES_AND_COMMENTS.sub(" ", text)
    # QGIS drops what follows these without a word: 5--3 is 5.
    if "\0" in text or "--" in bare or "/*" in bare:
        raise RadioZonesError(
            tr(
                "a part of the expression would be skipped as a comment. Write a comment between "
                "/* and */, and two minus signs as - -."
            )
        )
    root = _converted(expression.rootNode(), 0)
    if re.search("[0-9],[0-9]", bare) and _has_long_list(root):
        raise RadioZonesError(
            tr(
                "a comma between two digits could be a decimal comma. Write decimals with a "
                "point, and put a space after each comma of a list."
            )
        )
    return Formula(text.strip(), root)


def _too_large() -> RadioZonesError:
    return RadioZonesError(
        tr("the expression is too long or too deeply nested. Move a part of it into a column.")
    )


def _not_allowed(name: str) -> RadioZonesError:
    return RadioZonesError(
        tr(
            "'{name}' is not allowed in a fee expression. Use only columns, computed values such "
            "as area_km2, arithmetic, comparisons, CASE, and the functions {functions}.",
            name=quoted(name),
            functions=", ".join(FUNCTIONS),
        )
    )


def _has_long_list(node: Node) -> bool:
    """Elsewhere a decimal comma gives a wrong count of arguments, which the parser refuses."""
    if not isinstance(node, Operation):
        return False
    is_long = node.name in ("min", "max", "coalesce") and len(node.operands) > 2
    return is_long or any(map(_has_long_list, node.operands))


def _converted(node: Any, depth: int) -> Node:
    if depth > _MOST_DEPTH:
        raise _too_large()
    if node.nodeType() == _KINDS.ntColumnRef:
        return Name(node.name().lower())
    if node.nodeType() == _KINDS.ntLiteral:
        value = plain(node.value())
        if value is None or isinstance(value, (str, bool)):
            return Constant(value)
        if not math.isfinite(value):
            raise _not_allowed(node.dump())
        return Constant(float(value))
    name, operands = _operation(node)
    return Operation(name, tuple(_converted(operand, depth + 1) for operand in operands))


def _operation(node: Any) -> tuple[str, list[Any]]:
    kind = node.nodeType()
    if kind == _KINDS.ntUnaryOperator:
        return "NEGATIVE" if node.text() == "-" else "NOT", [node.operand()]
    if kind == _KINDS.ntBinaryOperator:
        if node.text() not in OPERATORS:
            raise _not_allowed(node.text())
        return node.text(), [node.opLeft(), node.opRight()]
    if kind == _KINDS.ntInOperator:
        return "NOT IN" if node.isNotIn() else "IN", [node.node(), *node.list().list()]
    if kind == _KINDS.ntCondition:
        cases = [part for case in node.conditions() for part in (case.whenExp(), case.thenExp())]
        return "CASE", cases if node.elseExp() is None else [*cases, node.elseExp()]
    if kind != _KINDS.ntFunction:
        raise _not_allowed(node.dump())
    name = QgsExpression.Functions()[node.fnIndex()].name()
    arguments = [] if node.args() is None else node.args().list()
    if name not in FUNCTIONS:
        # The parser reads @name as var('name').
        raise _not_allowed(node.dump() if name == "var" else name)
    if not arguments and name != "pi":
        raise _not_allowed(f"{name}()")
    # The parser adds the default, which the statement need not show.
    if name == "round" and len(arguments) == 2 and arguments[1].dump() == "0":
        return name, arguments[:1]
    return name, arguments

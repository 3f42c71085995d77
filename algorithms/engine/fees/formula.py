"""A fee's formula as a tree, and its value for one station.

QGIS parses an expression, and never evaluates it: there `max(450, 1 / 0)` is 450, a comparison with
an empty field takes the ELSE, and `floor(log(10, 1000))` is 2. Each would be a plausible wrong fee.
So a formula can also run nothing but the operations in this file.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Union

from ..errors import RadioZonesError
from ..formats.numbers import parse_number, quoted
from ..i18n import tr

# None is an empty cell, and a bool is the result of a comparison.
Value = Union[float, str, None]
Values = Mapping[str, Value]

# Numbers this near are one number that rounding errors have parted.
_NOISE_SHARE, _MOST_NOISE = 1e-12, 1e-3


@dataclass(frozen=True)
class Constant:
    value: Value


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Operation:
    """An operator or a function. CASE has each condition and its result, and then any ELSE."""

    name: str
    operands: tuple[Node, ...]


Node = Union[Constant, Name, Operation]


class _EmptyError(RadioZonesError):
    """Only coalesce, IS, AND and OR can do without a value."""


def _is_same(one: float, other: float) -> bool:
    return abs(one - other) <= min(_NOISE_SHARE * max(abs(one), abs(other), 1), _MOST_NOISE)


def floor(value: float) -> float:
    """What lies a rounding error under a whole number is that number."""
    nearest = round(value)
    return float(nearest if _is_same(value, nearest) else math.floor(value))


def _round(value: float, places: float = 0) -> float:
    """A half goes away from zero."""
    scale = 10.0 ** round(places)
    return math.copysign(floor(abs(value) * scale + 0.5) / scale, value)


def _remainder(dividend: float, divisor: float) -> float:
    times = floor(abs(dividend / divisor))
    if _is_same(abs(dividend / divisor), times):
        return 0.0
    return math.copysign(abs(dividend) - times * abs(divisor), dividend)


_OPERATORS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "//": lambda dividend, divisor: floor(dividend / divisor),
    "%": _remainder,
    "^": math.pow,
    "<": lambda left, right: left < right and not _is_same(left, right),
    ">": lambda left, right: left > right and not _is_same(left, right),
    "<=": lambda left, right: left < right or _is_same(left, right),
    ">=": lambda left, right: left > right or _is_same(left, right),
    "NEGATIVE": operator.neg,
    "NOT": operator.not_,
}
_NUMBER_FUNCTIONS: dict[str, Callable[..., float]] = {
    "abs": abs,
    "ceil": lambda value: -floor(-value),
    "clamp": lambda low, value, high: low if value <= low else min(value, high),
    "exp": math.exp,
    "floor": floor,
    "ln": math.log,
    "log": lambda base, value: math.log(value, base),
    "log10": math.log10,
    "max": lambda *values: max(values),
    "min": lambda *values: min(values),
    "pi": lambda: math.pi,
    "round": _round,
    "sqrt": math.sqrt,
    "to_real": float,
}
_TEXT_FUNCTIONS = {"lower": str.lower, "upper": str.upper}
_ON_NUMBERS = {**_OPERATORS, **_NUMBER_FUNCTIONS}

FUNCTIONS = tuple(sorted([*_NUMBER_FUNCTIONS, *_TEXT_FUNCTIONS, "coalesce", "if"]))
OPERATORS = (*_OPERATORS, "=", "<>", "IS", "IS NOT", "IN", "NOT IN", "AND", "OR", "CASE")


def names_in(node: Node) -> Iterator[str]:
    if isinstance(node, Name):
        yield node.name
    elif isinstance(node, Operation):
        for operand in node.operands:
            yield from names_in(operand)


def evaluate(node: Node, values: Values) -> float | str:
    """Never empty, and never infinite or NaN: it raises an error with the cause instead."""
    if isinstance(node, Operation):
        return _result(node, values)
    value = values[node.name] if isinstance(node, Name) else node.value
    if value is not None:
        return value
    if isinstance(node, Name):
        raise _EmptyError(tr("{name} is empty. Fill it in.", name=node.name))
    raise _EmptyError(tr("it gives NULL. Give a number for this case."))


def _or_empty(node: Node, values: Values) -> Value:
    try:
        return evaluate(node, values)
    except _EmptyError:
        return None


def _as_number(value: float | str, node: Node) -> float:
    if not isinstance(value, str):
        return float(value)
    name = node.name if isinstance(node, Name) else tr("a value")
    if not math.isfinite(number := parse_number(value, name)):
        raise RadioZonesError(tr("{name} has no usable value. Fill it in.", name=name))
    return number


def _number(node: Node, values: Values) -> float:
    return _as_number(evaluate(node, values), node)


def _are_equal(left: Node, right: Node, values: Values) -> bool:
    one, other = evaluate(left, values), evaluate(right, values)
    if isinstance(one, str) and isinstance(other, str):
        return one == other
    return _is_same(_as_number(one, left), _as_number(other, right))


def _is(left: Node, right: Node, values: Values) -> bool:
    empty = [_or_empty(side, values) is None for side in (left, right)]
    return all(empty) if any(empty) else _are_equal(left, right, values)


def _joined(operands: tuple[Node, ...], values: Values, *, deciding: bool) -> bool:
    """AND and OR: one side may decide, though the other is empty."""
    empty = None
    for operand in operands:
        try:
            if bool(_number(operand, values)) == deciding:
                return deciding
        except _EmptyError as error:
            empty = empty or error
    if empty is not None:
        raise empty
    return not deciding


def _chosen(operands: tuple[Node, ...], values: Values) -> float | str:
    for condition, result in zip(operands[::2], operands[1::2]):
        if _number(condition, values):
            return evaluate(result, values)
    if len(operands) % 2:
        return evaluate(operands[-1], values)
    raise _EmptyError(
        tr(
            "none of its CASE conditions is true, so it gives NULL. Check the station's values, "
            "or add a condition."
        )
    )


def _first_known(operands: tuple[Node, ...], values: Values) -> float | str:
    for operand in operands[:-1]:
        if (value := _or_empty(operand, values)) is not None:
            return value
    return evaluate(operands[-1], values)


def _result(node: Operation, values: Values) -> float | str:
    name, operands = node.name, node.operands
    if name in ("CASE", "if"):
        return _chosen(operands, values)
    if name == "coalesce":
        return _first_known(operands, values)
    if name in ("AND", "OR"):
        return _joined(operands, values, deciding=name == "OR")
    if name in ("IS", "IS NOT"):
        return _is(operands[0], operands[1], values) == (name == "IS")
    if name in ("=", "<>", "IN", "NOT IN"):
        is_among = any(_are_equal(operands[0], other, values) for other in operands[1:])
        return is_among == (name in ("=", "IN"))
    if name in _TEXT_FUNCTIONS:
        value = evaluate(operands[0], values)
        return _TEXT_FUNCTIONS[name](value if isinstance(value, str) else f"{value:.15g}")
    return _calculated(name, [_number(operand, values) for operand in operands])


def _calculated(name: str, numbers: list[float]) -> float:
    result: Any
    try:
        result = _ON_NUMBERS[name](*numbers)
    except ZeroDivisionError as error:
        raise RadioZonesError(
            tr("it divides by zero. Check the station's values, or add a CASE condition for them.")
        ) from error
    except (ValueError, OverflowError):
        result = math.nan
    if math.isfinite(result):
        return result
    shown = [f"{number:g}" for number in numbers]
    step = f" {name} ".join(shown) if name in _OPERATORS else f"{name}({', '.join(shown)})"
    raise RadioZonesError(
        tr(
            "{step} is not a finite number. Check the station's values, or add a CASE condition "
            "for them.",
            step=quoted(step),
        )
    )

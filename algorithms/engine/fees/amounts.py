"""From a formula's result to a fee in whole cents."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np

from ..arrays import Floats, Ints
from ..errors import RadioZonesError
from ..formats.numbers import quoted
from ..i18n import tr
from .charges import MAX_MONEY, require_countable, shared_cents
from .formula import Node, Values, evaluate, floor

# Of a unit of money. A difference that should be 0 may come out this far below it.
_NOISE = 1e-9


def amount_of(root: Node, values: Values) -> float:
    """The fee before rounding."""
    amount = evaluate(root, values)
    if isinstance(amount, str):
        text = tr(
            "it gives the text '{text}'. Change it so that it gives a number.", text=quoted(amount)
        )
        raise RadioZonesError(text)
    if isinstance(amount, bool):
        raise RadioZonesError(tr("it gives true or false. Change it so that it gives a number."))
    if amount < -_NOISE:
        raise RadioZonesError(
            tr(
                "it gives the negative fee {amount:.10g}. Check the station's values, or set a "
                "minimum with max().",
                amount=amount,
            )
        )
    if amount >= MAX_MONEY:
        raise RadioZonesError(
            tr(
                "it gives {amount:g}, which is too large to compute to two decimals. Check the "
                "station's values.",
                amount=amount,
            )
        )
    return max(amount, 0.0)


def _cents(amount: float) -> float:
    return floor(amount * 100 + 0.5)


def rounded_fees(amounts: Floats, sharing: Iterable[Ints]) -> Floats:
    """Half up. Rows that are `sharing` one fee get cents that add up to it. NaN is no fee."""
    is_charged = ~np.isnan(amounts)
    require_countable(math.fsum(amounts[is_charged]))
    cents = np.full(len(amounts), np.nan)
    cents[is_charged] = [_cents(amount) for amount in amounts[is_charged].tolist()]
    for rows in sharing:
        cents[rows] = shared_cents(amounts[rows] * 100, int(_cents(math.fsum(amounts[rows]))))
    return cents / 100

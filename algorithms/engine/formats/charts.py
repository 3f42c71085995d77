"""Line charts as SVG, to stand inside a report."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import cycle
from typing import NamedTuple

import numpy as np

from ..arrays import Floats

BLUE, AMBER, RED, GREY = "#1f6fb2", "#e08a00", "#c62828", "#6b7480"
GREEN, INK = "#2e8b57", "#1c2430"
_FAMILY = (BLUE, AMBER, GREEN, RED, "#7b4fa3", GREY)
WIDTH_PX, _HEIGHT = 760, 320
_LEFT, _RIGHT, _TOP, _BOTTOM = 76, 36, 34, 46
# The mean width of a letter, Cyrillic included.
LETTER_PX = 8
_WIDEST_BAR_PX = 30


class Line(NamedTuple):
    label: str
    x: Floats
    y: Floats
    colour: str = BLUE
    dashed: bool = False
    filled: bool = False
    bars: bool = False


def ticks(low: float, high: float, *, whole: bool = False) -> Floats:
    """Round numbers that enclose the range. With `whole`, none has a fraction."""
    if whole and low == high == 0:
        high = 1
    pad = 0.0 if high - low > 1e-9 * abs(high) else max(abs(high) / 20, 1e-3)
    rough = (high - low + 2 * pad) / 6
    unit = 10 ** math.floor(math.log10(rough))
    step = next(own * unit for own in (1, 2, 5, 10) if own * unit >= rough)
    step = max(step, 1) if whole else step
    first, last = math.floor((low - pad) / step + 1e-9), math.ceil((high + pad) / step - 1e-9)
    return np.arange(first, last + 1) * float(step)


def _axis_ticks(parts: Sequence[Floats], *, whole: bool = False) -> Floats:
    """Values that are all whole may be counts, and so get whole ticks."""
    values = np.concatenate(parts)
    whole = whole or bool((values == np.round(values)).all())
    return ticks(float(values.min()), float(values.max()), whole=whole)


def opening(height_px: float) -> str:
    return f'<svg viewBox="0 0 {WIDTH_PX} {height_px:.0f}" width="{WIDTH_PX}" role="img">\n'


def text(x: float, y: float, words: str, anchor: str = "middle", more: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"{more}>{escape(words)}</text>'


def path(x: Floats, y: Floats) -> str:
    return "M" + "L".join(f"{a:.1f} {b:.1f}" for a, b in zip(x.tolist(), y.tolist()))


def chart(
    x_label: str, y_label: str, lines: Sequence[Line], *, tight: bool = False, whole_x: bool = False
) -> Iterator[str]:
    """A `tight` chart ends where its lines do, and not at the next round number.

    `whole_x` is for an axis of channels, whose lines may lie between the numbers.
    """
    x_ticks = _axis_ticks([line.x for line in lines], whole=whole_x)
    y_ticks = _axis_ticks([line.y for line in lines])
    x_ends = x_ticks[[0, -1]]
    if tight:
        x_ends = np.array([min(own.x.min() for own in lines), max(own.x.max() for own in lines)])
        x_ticks = x_ticks[(x_ticks >= x_ends[0]) & (x_ticks <= x_ends[1])]
    bar_x = np.unique(np.concatenate([np.zeros(0), *(line.x for line in lines if line.bars)]))
    bar_step = float(np.diff(bar_x).min()) if len(bar_x) > 1 else 0.0
    x_ends = x_ends + np.array([-0.6, 0.6]) * bar_step
    right, bottom = WIDTH_PX - _RIGHT, _HEIGHT - _BOTTOM

    def across(x: Floats) -> Floats:
        return np.interp(x, x_ends, [_LEFT, right])

    def down(y: Floats) -> Floats:
        return np.interp(y, y_ticks[[0, -1]], [bottom, _TOP])

    yield opening(_HEIGHT)
    for value, x in zip(x_ticks, across(x_ticks)):
        yield f'<path d="M{x:.1f} {_TOP}V{bottom}" stroke="#e3e7ec"/>'
        yield text(x, bottom + 17, f"{value:.10g}")
    for value, y in zip(y_ticks, down(y_ticks)):
        yield f'<path d="M{_LEFT} {y:.1f}H{right}" stroke="#e3e7ec"/>'
        yield text(_LEFT - 6, y + 4, f"{value:.10g}", "end")
    yield text((_LEFT + right) / 2, _HEIGHT - 8, x_label)
    fitted = f' font-size="{min(13, 13 * (_HEIGHT - 20) / LETTER_PX / max(len(y_label), 1)):.1f}"'
    yield text(-(_TOP + bottom) / 2, 13, y_label, more=f' transform="rotate(-90)"{fitted}')
    legend_x = float(_LEFT)
    for line in lines:
        pen = f'fill="none" stroke="{line.colour}" stroke-width="2.2" stroke-linecap="round"'
        pen += ' stroke-dasharray="6 5"' * line.dashed
        outline = path(across(line.x), down(line.y))
        if line.bars:
            step_px = bar_step / float(np.ptp(x_ends)) * (right - _LEFT)
            # Narrow bars touch, since gaps between them would shimmer.
            width_px = min(0.8 * step_px, _WIDEST_BAR_PX) if step_px > 6 else max(step_px, 1.0)
            tops = np.minimum(down(line.y), bottom - 1.5)
            outline = "".join(
                f"M{x - width_px / 2:.2f} {bottom}V{y:.1f}h{width_px:.2f}V{bottom}z"
                for x, y in zip(across(line.x).tolist(), tops.tolist())
            )
            yield f'<path d="{outline}" fill="{line.colour}"/>\n'
            pen = f'stroke="{line.colour}" stroke-width="10"'
        elif line.filled:
            fill = f'fill="{line.colour}" fill-opacity=".6"'
            yield f'<path d="{outline}V{bottom}H{_LEFT}Z" {fill}/>\n'
        else:
            yield f'<path d="{outline}" {pen}/>\n'
        if not line.label:
            continue
        yield f'<path d="M{legend_x:.0f} 14h24" {pen}/>' + text(
            legend_x + 30, 18, line.label, "start"
        )
        legend_x += 52 + LETTER_PX * len(line.label)
    yield "</svg>\n"


def family(
    x_label: str, y_label: str, curves: Iterable[tuple[str, Floats, Floats]]
) -> Iterator[str]:
    """Curves in colours of their own, without the points that have no value."""
    lines: list[Line] = []
    for (label, x, y), colour in zip(curves, cycle(_FAMILY)):
        at = np.flatnonzero(np.isfinite(y))[np.argsort(x[np.isfinite(y)], kind="stable")]
        # A lone point is drawn as a line of no length.
        at = at.repeat(2) if len(at) == 1 else at
        lines += [Line(label, x[at], y[at], colour, len(lines) >= len(_FAMILY))] * bool(len(at))
    return chart(x_label, y_label, lines) if lines else iter(())

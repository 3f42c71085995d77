"""The scatter plots and the map of a calibration's report, as SVG."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..arrays import Bools, Floats
from ..formats.charts import BLUE, GREY, text, ticks
from ..i18n import tr

# Each class's least error in dB, from the highest down. Red is a prediction that is too strong.
ERROR_STEPS = (
    (10, "#b2182b"),
    (3, "#f0a07c"),
    (-3, "#e4e4dc"),
    (-10, "#8fbfdc"),
    (-999, "#2166ac"),
)
_LEFT, _TOP, _BOTTOM, _RIGHT = 58, 30, 46, 16
_INK = "#3a4350"


class _Frame:
    """A square with one scale on both axes."""

    def __init__(self, x: Floats, y: Floats, side: int, more_width: int = 0) -> None:
        self._side, self._width = side, _LEFT + side + _RIGHT + more_width
        self._span = max(float(np.ptp(x)), float(np.ptp(y)), 0.1) * 1.08
        self.starts = [float(values.min() + values.max() - self._span) / 2 for values in (x, y)]

    def across(self, x: Floats) -> Floats:
        return _LEFT + (x - self.starts[0]) * (self._side / self._span)

    def down(self, y: Floats) -> Floats:
        return _TOP + self._side - (y - self.starts[1]) * (self._side / self._span)

    def opening(self, title: str, x_label: str, y_label: str) -> Iterator[str]:
        side, bottom = self._side, _TOP + self._side
        yield (
            f'<svg viewBox="0 0 {self._width} {bottom + _BOTTOM}" width="{self._width}" '
            'role="img">\n'
        )
        x_ticks, y_ticks = (ticks(start, start + self._span)[1:-1] for start in self.starts)
        for value, x in zip(x_ticks, self.across(x_ticks)):
            yield f'<path d="M{x:.1f} {_TOP}v{side}" stroke="#e3e7ec"/>'
            yield text(x, bottom + 17, f"{value:.7g}")
        for value, y in zip(y_ticks, self.down(y_ticks)):
            yield f'<path d="M{_LEFT} {y:.1f}h{side}" stroke="#e3e7ec"/>'
            yield text(_LEFT - 6, y + 4, f"{value:.7g}", "end")
        yield f'<path d="M{_LEFT} {_TOP}h{side}v{side}h-{side}Z" fill="none" stroke="#8b96a3"/>'
        yield text(_LEFT + side / 2, 19, title, more=' font-weight="600"')
        yield text(_LEFT + side / 2, bottom + _BOTTOM - 8, x_label)
        yield text(-_TOP - side / 2, 15, y_label, more=' transform="rotate(-90)"')


def _dot(x: float, y: float, radius: float, look: str) -> str:
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" {look}/>\n'


def scatter_plots(
    measured_dbu: Floats, is_censored: Bools, predictions: Sequence[tuple[str, Floats]]
) -> Iterator[str]:
    """One for each title and its predictions, all to one scale."""
    levels_dbu = np.concatenate([measured_dbu, *(values for _, values in predictions)])
    frame, side = _Frame(levels_dbu, levels_dbu, 360), 360
    looks = f'fill="{BLUE}" fill-opacity=".55"', f'fill="none" stroke="{GREY}"'
    for title, predicted_dbu in predictions:
        yield from frame.opening(title, tr("Predicted, dB(µV/m)"), tr("Measured, dB(µV/m)"))
        yield f'<path d="M{_LEFT} {_TOP + side}l{side} -{side}" stroke="{_INK}"/>'
        for x, y, is_limit in zip(
            frame.across(predicted_dbu), frame.down(measured_dbu), is_censored
        ):
            yield _dot(x, y, 2.6, looks[int(is_limit)])
        yield "</svg>\n"


def _step_labels() -> list[str]:
    edges = [least for least, _ in ERROR_STEPS[:-1]]
    between = (f"{low:+d} … {high:+d}" for high, low in zip(edges, edges[1:]))
    return [f"≥ {edges[0]:+d}", *between, f"< {edges[-1]:+d}"]


def error_map(
    title: str,
    places_km: tuple[Floats, Floats],
    error_db: Floats,
    stations: tuple[Sequence[str], Floats, Floats],
) -> Iterator[str]:
    """An error of NaN is under the noise floor. `stations` are names, and km east and north."""
    names, *sites_km = stations
    side = 560
    east_km, north_km = map(np.append, places_km, sites_km)
    frame = _Frame(east_km, north_km, side, more_width=230)
    yield from frame.opening(title, tr("East, km"), tr("North, km"))
    looks = [f'fill="{colour}" stroke="{_INK}" stroke-width=".5"' for _, colour in ERROR_STEPS]
    looks.append(f'fill="none" stroke="{GREY}"')
    step = (error_db[:, None] < [least for least, _ in ERROR_STEPS[:-1]]).sum(axis=1)
    step[np.isnan(error_db)] = len(ERROR_STEPS)
    for x, y, at in zip(frame.across(places_km[0]), frame.down(places_km[1]), step):
        yield _dot(x, y, 3.8, looks[at])
    for name, x, y in zip(names, frame.across(sites_km[0]), frame.down(sites_km[1])):
        yield f'<path d="M{x:.1f} {y - 8:.1f}l7 13h-14Z" fill="#1c2430" stroke="white"/>'
        is_left = x < _LEFT + side / 2
        yield text(x + (10 if is_left else -10), y + 4, name, "start" if is_left else "end")
    left = _LEFT + side + 18
    yield text(left, _TOP + 12, tr("Predicted minus measured, dB"), "start")
    for row, (label, look) in enumerate(zip([*_step_labels(), tr("Under the noise floor")], looks)):
        yield _dot(left + 6, _TOP + 34 + 22 * row, 5, look)
        yield text(left + 20, _TOP + 38 + 22 * row, label, "start")
    yield "</svg>\n"

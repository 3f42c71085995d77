"""The report of a placement."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ...arrays import Floats, Points
from ...formats import charts, html
from ...formats.charts import AMBER, BLUE, GREY, RED, Line
from ...geometry.plane import as_points
from ...geometry.shapes import Shape, from_shapely
from ...i18n import tr
from ...progress import Progress
from ..placing import Placement
from ..settings import Objective, PlacementSettings
from ..territory.goal import Goal
from .exact_evaluator import Layout
from .verdict import amount

_MAP_WIDTH, _MAP_HEIGHT, _MAP_MARGIN = 760, 520, 30
_MOST_LABELS = 60


def bound_line(placement: Placement, settings: PlacementSettings) -> str:
    after, bound = placement.after, placement.bound
    if math.isnan(bound):
        return tr("No bound is known for this problem, so the gap to the optimum is unknown.")
    if settings.objective is Objective.COVERAGE:
        return tr(
            "No plan can cover more than {bound:.2f}%. This plan is {gap:.2f} percentage points "
            "below that bound.",
            bound=100 * bound,
            gap=100 * (bound - after.coverage),
        )
    return tr(
        "No plan can use less than {bound:.6g} W: at that power, the areas of the zones just add "
        "up to the area of the territory. Real zones must overlap, so this bound is loose. This "
        "plan uses {times:.2f} times as much.",
        bound=bound,
        times=after.power_w.sum() / bound,
    )


def _summary(placement: Placement, goal: Goal) -> Iterator[str]:
    def column(own: Layout) -> list[str]:
        return [
            html.figure(100 * own.coverage, 2),
            html.Figure(amount(goal, 1 - own.coverage)),
            html.figure(own.least_rho, 3),
            html.figure(own.power_w.sum(), 1),
        ]

    names = [
        tr("Coverage of the area, %") if goal.is_area else tr("Coverage of the demand, %"),
        tr("Not served"),
        tr("Lowest coverage probability (ρ)"),
        tr("Total power, W"),
    ]
    rows = list(zip(names, column(placement.before), column(placement.after)))
    if not math.isnan(by_p1812 := placement.terrain_coverage):
        name = tr("Coverage by ITU-R P.1812, %")
        rows.insert(1, (name, html.figure(math.nan, 1), html.figure(100 * by_p1812, 1)))
    if np.all(placement.is_new):
        return html.table(["", tr("After")], [row[::2] for row in rows])
    return html.table(["", tr("Before"), tr("After")], rows)


def _stairs(seconds: Floats, values: Floats, end_s: float) -> tuple[Floats, Floats]:
    return np.append(seconds.repeat(2)[1:], end_s), values.repeat(2)


def _convergence(placement: Placement, settings: PlacementSettings) -> Iterator[str]:
    # The first plans can need a thousand times the last one's power, and would flatten the curve.
    steps = [own for own in placement.history if own.power_w <= 4 * placement.history[-1].power_w]
    seconds, coverage, rho, power_w, is_compatible = np.array(steps, dtype=float).T
    end_s, across = max(placement.seconds, seconds[-1]), tr("Search time, s")
    is_coverage = settings.objective is Objective.COVERAGE
    values, scale = (100 * coverage, 100) if is_coverage else (power_w, 1)
    first = int(is_compatible.argmax()) if is_compatible.any() else len(seconds)
    lines = []
    if first:
        until_s = seconds[first] if first < len(seconds) else end_s
        stairs = _stairs(seconds[:first], values[:first], until_s)
        lines.append(Line(tr("Not compatible"), *stairs, AMBER))
    if first < len(seconds):
        lines.append(Line(tr("Best plan so far"), *_stairs(seconds[first:], values[first:], end_s)))
    ends_s = np.array([0, end_s])
    if not math.isnan(placement.bound):
        lines.append(
            Line(tr("Theoretical bound"), ends_s, np.full(2, scale * placement.bound), GREY, True)
        )
    yield from charts.chart(across, tr("Coverage, %") if is_coverage else tr("Power, W"), lines)
    if (rho < 1).any():
        least = Line(tr("Required"), ends_s, np.full(2, settings.min_rho), GREY, True)
        yield from charts.chart(
            across,
            tr("Coverage probability (ρ)"),
            [Line(tr("Lowest coverage probability (ρ)"), *_stairs(seconds, rho, end_s)), least],
        )
    yield html.paragraph(
        tr(
            "The curves are the search's own estimates, on {points} demand points and {sites} "
            "trial sites. The tables are recomputed with the propagation model.",
            points=placement.grid_points,
            sites=placement.sites_tried,
        )
    )


def _sketch(
    placement: Placement, goal: Goal, labels: Sequence[str], progress: Progress
) -> Iterator[str]:
    if goal.ground is None:
        return
    outline, after, before = goal.ground.rough.shape, placement.after.zones, placement.before.zones
    azimuths_deg = np.arange(0.0, 360, 5)
    rings = goal.plane.ends(
        after.points[:, None], after.turns[:, None], azimuths_deg, after.radius_km[:, ::5]
    )[: None if after.areas is None else 0]
    shown = np.concatenate([after.points, *rings, *(as_points(own[0]) for own in outline)])
    low, high = (complex(f(shown.real), f(shown.imag)) for f in (np.min, np.max))
    span, room = high - low, 2 * _MAP_MARGIN
    scale = min((_MAP_WIDTH - room) / span.real, (_MAP_HEIGHT - room) / span.imag)

    def place(points: Points) -> tuple[Floats, Floats]:
        x, y = (points.real - low.real) * scale, (high.imag - points.imag) * scale
        return x + (_MAP_WIDTH - span.real * scale) / 2, y + _MAP_MARGIN

    def polygon(shape: Shape, look: str) -> str:
        rings = "".join(charts.path(*place(as_points(r))) + "Z" for rings in shape for r in rings)
        return f'<path d="{rings}" fill-rule="evenodd" {look}/>\n'

    yield f'<svg viewBox="0 0 {_MAP_WIDTH} {span.imag * scale + room:.0f}" width="{_MAP_WIDTH}">\n'
    yield (
        '<marker id="tip" viewBox="0 0 10 10" refX="13" refY="5" markerWidth="6" markerHeight="6" '
        f'orient="auto"><path d="M0 0L10 5L0 10z" fill="{GREY}"/></marker>\n'
    )
    gaps = from_shapely(goal.gaps(after, progress, rough=True).simplify(0.3 / scale))
    yield polygon(gaps, f'fill="{RED}" fill-opacity=".25"')
    if after.areas is not None:
        # Zones with shadows are too ragged to tell apart, so only their gaps are drawn.
        yield polygon(outline, f'fill="{BLUE}" fill-opacity=".1"')
    for ring in rings:
        look = f'fill="{BLUE}" fill-opacity=".13" stroke="{BLUE}" stroke-width=".8"'
        yield f'<path d="{charts.path(*place(ring))}Z" {look}/>\n'
    yield polygon(outline, 'fill="none" stroke="#1c2430" stroke-width="1.2"')
    is_few = len(labels) <= _MOST_LABELS
    starts = np.where(placement.is_new, after.points, before.points)
    for ends, label in zip(np.column_stack([starts, after.points]), labels):
        x, y = place(ends)
        if is_few and math.hypot(x[1] - x[0], y[1] - y[0]) > 8:
            look = f'stroke="{GREY}" stroke-opacity=".6" marker-end="url(#tip)"'
            yield f'<path d="{charts.path(x, y)}" {look}/>'
        yield f'<circle cx="{x[1]:.1f}" cy="{y[1]:.1f}" r="{3 if is_few else 1.5}" fill="{BLUE}"/>'
        yield charts.text(x[1], y[1] - 6, label, more=' font-size="10"') if is_few else ""
    yield "</svg>\n"
    yield html.paragraph(
        tr(
            "Blue: the zones after placement. Red: the gaps in coverage. Arrows: the moves of the "
            "stations."
        )
    )


def _stations(placement: Placement, labels: Sequence[str]) -> Iterator[str]:
    before, after = placement.before, placement.after
    every = (
        (tr("Latitude"), after.stations.lat_deg, 5),
        (tr("Longitude"), after.stations.lon_deg, 5),
        (tr("Frequency, MHz"), after.stations.freq_mhz, 2),
        (tr("Distance moved, km"), placement.moved_km, 1),
        (
            tr("Power before, W"),
            np.where(after.gain_db.any() & ~np.isnan(placement.moved_km), before.power_w, np.nan),
            1,
        ),
        (tr("Power after, W"), after.power_w, 1),
        (tr("Radius, km"), after.zones.radius_km.mean(axis=1), 1),
        (tr("Coverage probability (ρ) before"), before.rho, 3),
        (tr("Coverage probability (ρ) after"), after.rho, 3),
    )
    columns = [column for column in every if not np.isnan(column[1]).all()]
    header = [tr("Station"), *(column[0] for column in columns), tr("Worst interferer")]
    rows = (
        [
            label,
            *(html.figure(values[row], decimals) for _, values, decimals in columns),
            labels[after.culprit[row]] if after.rho[row] < 0.9995 else "",
        ]
        for row, label in enumerate(labels)
    )
    return html.table(header, rows)


def report(
    placement: Placement,
    goal: Goal,
    settings: PlacementSettings,
    labels: Sequence[str],
    description: str,
    warnings: Sequence[str],
    progress: Progress,
) -> Iterator[str]:
    """`labels` are by given row."""
    own = [labels[row] for row in placement.rows]

    def body() -> Iterator[str]:
        yield html.paragraph(description)
        yield from map(html.warning, warnings)
        yield from _summary(placement, goal)
        yield html.paragraph(bound_line(placement, settings))
        yield html.heading(2, tr("Map"))
        yield from _sketch(placement, goal, own, progress)
        yield html.heading(2, tr("Convergence"))
        yield from _convergence(placement, settings)
        yield html.heading(2, tr("Stations"))
        yield from _stations(placement, own)

    return html.page(tr("Station placement"), body())

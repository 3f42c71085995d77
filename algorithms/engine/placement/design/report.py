"""The report of a designed network."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...arrays import Floats, Points
from ...channels.constraints import NONE
from ...channels.raster import Raster, channel_name, frequency_name
from ...formats import charts, html
from ...formats.charts import AMBER, BLUE, GREY, RED, Line
from ...geometry.plane import as_points
from ...geometry.shapes import Shape, from_shapely
from ...i18n import tr
from ...progress import Progress
from ...propagation.model import in_words
from ..territory.goal import Goal
from ..territory.ground import Area, Ground
from .designing import Design
from .settings import DesignSettings
from .verdict import bound_lines, summary

_WIDTH, _HEIGHT, _MARGIN = 760, 560, 24
_MOST_TOWNS, _SMALLEST_PIXELS = 300, 3.0
_INK = "#1c2430"


def _existing_channel(raster: Raster, service: str, freq_mhz: float) -> str:
    channel = raster.channel_at(freq_mhz)
    if raster.goes_by_frequency or service not in raster.services or channel == NONE:
        return frequency_name(freq_mhz)
    return channel_name(raster, channel)


def _amount(goal: Goal, share: float) -> html.Figure:
    return html.figure(share * goal.total, 0 if goal.total >= 1000 else 2)


def _sketch(
    design: Design, ground: Ground, goal: Goal, covered: Area, labels: Sequence[str]
) -> Iterator[str]:
    stations, outline = design.verified.serving, ground.rough.shape
    sites = ground.plane.points(stations.lon_deg, stations.lat_deg)
    shown = np.concatenate([sites, *(as_points(rings[0]) for rings in outline)])
    low = complex(shown.real.min(), shown.imag.min())
    span = complex(shown.real.max(), shown.imag.max()) - low
    scale = min((_WIDTH - 2 * _MARGIN) / span.real, (_HEIGHT - 2 * _MARGIN) / span.imag)

    def place(points: Points) -> tuple[Floats, Floats]:
        within = (points - low) * scale
        return within.real + (
            _WIDTH - span.real * scale
        ) / 2, span.imag * scale - within.imag + _MARGIN

    def polygon(shape: Shape, look: str) -> str:
        rings = (as_points(ring) for rings in shape for ring in rings)
        seen = (r for r in rings if (np.ptp(r.real) + np.ptp(r.imag)) * scale > _SMALLEST_PIXELS)
        outlines = "".join(charts.path(*place(ring)) + "Z" for ring in seen)
        return f'<path d="{outlines}" fill-rule="evenodd" {look}/>\n'

    height = span.imag * scale + 2 * _MARGIN
    yield f'<svg viewBox="0 0 {_WIDTH} {height:.0f}" width="{_WIDTH}" role="img">\n'
    served = from_shapely(covered.geometry.simplify(0.5 / scale, preserve_topology=False))
    yield polygon(served, f'fill="{BLUE}" fill-opacity=".25"')
    yield polygon(outline, f'fill="none" stroke="{_INK}" stroke-width="1.2"')
    if not goal.is_sampled:
        weights = goal.demand.weights
        towns = np.argsort(-weights, kind="stable")[:_MOST_TOWNS]
        for town, x, y in zip(towns, *place(goal.demand.points[towns])):
            colour = GREY if design.verified.is_served[town] else RED
            radius = 1.2 + 7 * (weights[town] / weights.max()) ** 0.5
            look = f'fill="{colour}" opacity=".7"'
            yield f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" {look}/>'
    for label, azimuth, x, y in zip(labels, stations.azimuth, *place(sites)):
        if not np.isnan(azimuth):
            east, north = 18 * np.sin(np.radians(azimuth)), 18 * np.cos(np.radians(azimuth))
            yield f'<path d="M{x:.1f} {y:.1f}l{east:.1f} {-north:.1f}" stroke="{_INK}"/>'
        yield f'<path d="M{x:.1f} {y - 6:.1f}l5.5 10h-11z" fill="{AMBER}" stroke="{_INK}"/>'
        yield charts.text(x, y - 9, label, more=' font-size="11" font-weight="600"')
    yield "</svg>\n"
    legend = tr(
        "Blue: the area served. Triangles: stations, with the direction of each directional "
        "antenna."
    )
    if not goal.is_sampled:
        legend += " " + tr("Dots: the largest demand points, red if not served.")
    yield html.remark(legend)


def _curve(design: Design) -> Iterator[str]:
    cost, coverage = np.array([point[:2] for point in design.curve]).T
    found = design.verified
    across, up = np.array([0, found.cost, found.cost]), 100 * found.coverage * np.array([1, 1, 0])
    # The last step runs on, which also leaves room for the last number on the axis.
    steps = np.append(cost.repeat(2)[1:], 1.08 * cost[-1] or 1.0), 100 * coverage.repeat(2)
    lines = [
        Line(tr("Best plans found"), *steps),
        Line(tr("This plan"), across, up, AMBER, dashed=True),
    ]
    yield from charts.chart(tr("Total cost"), tr("Coverage, %"), lines, tight=True)
    yield html.remark(
        tr(
            "Only this plan was verified by computing its zones. The others are estimates from "
            "short searches: to get one of them, run again with its target or budget."
        )
    )


def _stations(
    design: Design, settings: DesignSettings, goal: Goal, labels: Sequence[str]
) -> Iterator[str]:
    found, stations, count = design.verified, design.verified.serving, len(design.cost)

    def figures(values: Floats, decimals: int | None = None) -> list[str]:
        def shown(value: float) -> html.Figure:
            return html.exact(value) if decimals is None else html.figure(value, decimals)

        return [html.Figure("–") if np.isnan(value) else shown(value) for value in values]

    raster = settings.channels
    on_air = [
        _existing_channel(raster, service, freq_mhz)
        for service, freq_mhz in zip(stations.service[count:], stations.freq_mhz[count:])
    ]
    masts = [tr("existing") if is_old else tr("new") for is_old in design.on_existing_mast]
    columns: dict[str, Sequence[str]] = {
        tr("Station"): labels,
        tr("Latitude"): figures(stations.lat_deg, 5),
        tr("Longitude"): figures(stations.lon_deg, 5),
        tr("Mast"): masts + [tr("existing")] * len(on_air),
        tr("Antenna height above ground, m"): figures(stations.above_ground_m.round(1)),
        tr("Power, W"): figures(stations.power_w),
        tr("ERP, dBW"): figures(stations.erp_dbw, 1),
        tr("Channel"): [channel_name(raster, raster.channels[at]) for at in design.channel]
        + on_air,
    }
    if (stations.beam_deg < 360).any():
        columns[tr("Beamwidth, °")] = figures(stations.beam_deg)
        columns[tr("Azimuth, °")] = figures(stations.azimuth)
    if settings.sfn:
        columns[tr("Static delay, µs")] = figures(stations.delay_us)
    decimals = 2 if (design.cost % 1).any() else 0
    columns[tr("Cost")] = figures(np.append(design.cost, np.zeros(len(on_air))), decimals)
    titles = (
        (tr("Area served, km²"), tr("Area served by this station only, km²"))
        if goal.is_area
        else (tr("Demand served"), tr("Demand served by this station only"))
    )
    for title, shares in zip(titles, (found.served, found.alone)):
        columns[title] = [_amount(goal, share) for share in shares]
    return html.table(list(columns), zip(*columns.values()))


def report(
    design: Design,
    settings: DesignSettings,
    place: tuple[Ground, Goal, Area],
    labels: Sequence[str],
    unmet: Sequence[str],
    cautions: Sequence[str],
    progress: Progress,
) -> Iterator[str]:
    """`place` ends with the ground that is served. `labels` are those of the serving stations."""
    goal, aim = place[1], settings.aim
    if aim.has_budget:
        verdict = tr(
            "This is the highest coverage found within the budget of {budget:.10g}.",
            budget=aim.budget,
        )
    else:
        verdict = tr("The target of {target:g}% is reached.", target=100 * aim.target)

    def body() -> Iterator[str]:
        yield html.heading(2, tr("Result"))
        yield from map(html.warning, unmet) if unmet else [html.paragraph(verdict)]
        yield html.paragraph(summary(design))
        yield from map(html.warning, cautions)
        amounts = _amount(goal, design.verified.coverage), _amount(goal, 1)
        text = tr(
            "The network serves {served} of {total}{unit}, according to {model}.",
            served=amounts[0],
            total=amounts[1],
            unit=" " + tr("km²") if goal.is_area else "",
            model=in_words(settings.zones.models.of_service(settings.service).name),
        )
        yield html.paragraph(text)
        yield from map(html.paragraph, bound_lines(design, settings))
        yield html.heading(2, tr("Map"))
        yield from progress.checked(_sketch(design, *place, labels))
        yield html.heading(2, tr("Cost against coverage"))
        yield from _curve(design)
        yield html.heading(2, tr("Stations"))
        yield from _stations(design, settings, goal, labels)

    return html.page(tr("Network design"), body())

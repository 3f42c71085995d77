"""The charts of an examination: the frequency scan, and the ERP by azimuth."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..arrays import Floats
from ..formats import charts
from ..formats.charts import AMBER, BLUE, GREEN, GREY, INK, WIDTH_PX, Line
from ..i18n import tr
from .case import Option
from .details import Limits
from .pattern_limits import AZIMUTHS_DEG, at_azimuths

# How far above and below the requested ERP the scan is drawn.
_ABOVE_DB, _BELOW_DB = 20.0, 60.0
_RADIUS_PX, _MARGIN_PX, _LEAST_RANGE_DB = 165, 30, 20.0
# So that the few acceptable channels stand out.
_PALE_RED = "#e39a9a"


def _bars(options: Sequence[Option], values: Floats) -> list[Line]:
    freq_mhz = np.array([option.freq_mhz for option in options])
    kinds = (
        (True, tr("Acceptable"), GREEN),
        (False, tr("Not acceptable"), _PALE_RED),
        (None, tr("Not judged"), AMBER),
    )
    lines = []
    for verdict, label, colour in kinds:
        if at := [place for place, option in enumerate(options) if option.is_accepted is verdict]:
            lines.append(Line(label, freq_mhz[at], values[at], colour, bars=True))
    return lines


def scan(options: Sequence[Option]) -> Iterator[str]:
    """The highest ERP, and what is served. Every option must have its finding."""
    findings = [option.finding for option in options if option.finding is not None]
    erp_dbw, across = findings[0].erp_dbw, tr("Frequency, MHz")
    most_dbw = np.clip([f.max_erp_dbw for f in findings], erp_dbw - _BELOW_DB, erp_dbw + _ABOVE_DB)
    ends_mhz = np.array([end(option.freq_mhz for option in options) for end in (min, max)])
    requested = Line(tr("Requested ERP"), ends_mhz, np.full(2, erp_dbw), INK, dashed=True)
    lines = [*_bars(options, most_dbw), requested]
    yield from charts.chart(across, tr("Highest acceptable ERP, dBW"), lines, tight=True)
    served, title = np.array([finding.people for finding in findings]), tr("People served")
    if np.isnan(served).any():
        served, title = np.array([f.reception.area_km2 for f in findings]), tr("Area served, km²")
    floor = Line("", ends_mhz, np.zeros(2), GREY)
    yield from charts.chart(across, title, [*_bars(options, served), floor], tight=True)


def polar(limits: Limits) -> Iterator[str]:
    """North is up. The rings are in dBW."""
    both_dbw = np.append(*limits)
    top_dbw = np.nanmax(both_dbw)
    rings_dbw = charts.ticks(min(np.nanmin(both_dbw) - 3, top_dbw - _LEAST_RANGE_DB), top_dbw + 1)
    middle_x, middle_y = _RADIUS_PX + 2 * _MARGIN_PX, _RADIUS_PX + _MARGIN_PX

    def place(azimuth_deg: Floats, radius_px: Floats | float) -> tuple[Floats, Floats]:
        angle = np.radians(azimuth_deg)
        return middle_x + radius_px * np.sin(angle), middle_y - radius_px * np.cos(angle)

    def outline(erp_dbw: Floats) -> str:
        fine_deg = np.arange(0.0, 360, 2)
        radius_px = np.interp(at_azimuths(erp_dbw, fine_deg), rings_dbw[[0, -1]], [0, _RADIUS_PX])
        return charts.path(*place(fine_deg, radius_px)) + "Z"

    yield charts.opening(2 * middle_y)
    radii_px, grid = np.linspace(0, _RADIUS_PX, len(rings_dbw))[1:], 'fill="none" stroke="#d8dde3"'
    for radius_px in radii_px:
        yield f'<circle cx="{middle_x}" cy="{middle_y}" r="{radius_px:.1f}" {grid}/>'
    spokes_deg = AZIMUTHS_DEG[::3]
    for azimuth_deg, x, y, label_x, label_y in zip(
        spokes_deg, *place(spokes_deg, _RADIUS_PX), *place(spokes_deg, _RADIUS_PX + 18)
    ):
        yield f'<path d="M{middle_x} {middle_y}L{x:.1f} {y:.1f}" {grid}/>'
        yield charts.text(label_x, label_y + 4, f"{azimuth_deg:.0f}°")
    curves = [
        (
            tr("Permissible ERP, dBW"),
            limits.permissible_dbw,
            f'fill="{BLUE}" fill-opacity=".2" stroke="{BLUE}"',
        ),
        (
            tr("Requested ERP, dBW"),
            limits.requested_dbw,
            f'fill="none" stroke="{INK}" stroke-dasharray="6 5"',
        ),
    ]
    legend_x = WIDTH_PX - 290
    for row, (label, erp_dbw, look) in enumerate(curves if limits.exists else curves[1:]):
        yield f'<path d="{outline(erp_dbw)}" {look} stroke-width="2"/>\n'
        yield f'<path d="M{legend_x} {30 + 24 * row}h24v12h-24z" {look} stroke-width="2"/>'
        yield charts.text(legend_x + 32, 41 + 24 * row, label, "start")
    for ring_dbw, radius_px in zip(rings_dbw[1:], radii_px):
        yield charts.text(
            middle_x + 4, middle_y - radius_px + 13, f"{ring_dbw:g}", "start", ' font-size="11"'
        )
    yield "</svg>\n"

"""SPLAT!'s site files. They count longitudes westwards, and heights in feet."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from ..errors import RadioZonesError
from ..i18n import tr
from .angles import parse_angle
from .numbers import quoted
from .sheet import Row, Sheet
from .tables import read_small_text

SUFFIX = ".qth"
_HEIGHT = re.compile(r"([0-9]+\.?[0-9]*)\s*(m|meters?|metres?|ft|feet)?", re.IGNORECASE)
_DEGREES = re.compile(r"[+-]?[0-9]{1,3}(\.[0-9]*|(\s+[0-9]+){0,1}\s+[0-9]+\.?[0-9]*)?")
# The lines of the .lrp file beside a site that describe its transmitter.
_FREQUENCY, _POLARISATION, _ERP = 3, 5, 8


def _lines(path: Path) -> list[str]:
    lines = (line.partition(";")[0].strip() for line in read_small_text(path).splitlines())
    return [line for line in lines if line]


def _degrees(text: str) -> float:
    if not _DEGREES.fullmatch(text):
        raise RadioZonesError(
            tr(
                "'{text}' is not a SPLAT! coordinate. Write it as 74.6864 or 74 41 11.0.",
                text=quoted(text),
            )
        )
    return parse_angle(text.rstrip(".")).degrees


def _transmitter(path: Path) -> dict[str, str]:
    """What SPLAT! itself takes from the files of the same name."""
    cells = {"pattern": path.with_suffix(".az").name} if path.with_suffix(".az").is_file() else {}
    if path.with_suffix(".lrp").is_file():
        lines = dict(enumerate(_lines(path.with_suffix(".lrp"))))
        cells["freq_mhz"], cells["erp_w"] = lines.get(_FREQUENCY, ""), lines.get(_ERP, "")
        cells["pol"] = {"0": "H", "1": "V"}.get(lines.get(_POLARISATION, ""), "")
    return cells


def _site(path: Path) -> tuple[dict[str, str], str]:
    """Its cells, and its problem if it has one."""
    lines = _lines(path)
    cells = {"name": lines[0] if lines else path.stem, "lat": "", "lon": "", "mast_m": ""}
    if len(lines) != 4 or not (height := _HEIGHT.fullmatch(lines[3])):
        text = tr(
            "'{name}' must have four lines: the name, the latitude, the longitude and the height.",
            name=path.name,
        )
        return cells, text
    try:
        lat_deg, west_deg = map(_degrees, lines[1:3])
    except RadioZonesError as error:
        return cells, str(error)
    unit = "m" if (height[2] or "").lower().startswith("m") else "ft"
    east_deg = (180 - west_deg) % 360 - 180 if abs(west_deg) <= 360 else west_deg
    cells |= {
        "lat": f"{lat_deg:+.10f}",
        "lon": f"{east_deg:+.10f}",
        "mast_m": f"{height[1]} {unit}",
    }
    return cells | _transmitter(path), ""


def sheet(paths: Sequence[Path]) -> Sheet:
    """A row for each file."""
    sites = list(map(_site, paths))
    header = list(dict.fromkeys(column for cells, _ in sites for column in cells))
    table = [[cells.get(column, "") for column in header] for cells, _ in sites]

    def rows() -> Iterator[Row]:
        yield Row(0, list(header))
        for line, (cells, (_, problem)) in enumerate(zip(table, sites), 1):
            yield Row(line, list(cells), problem)

    return Sheet("", rows, has_header=True)

"""Links drawn as lines: a transmitter for each hop and each direction."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes

from ...engine import station_fields
from ...engine.errors import RadioZonesError
from ...engine.formats.numbers import parse_number
from ...engine.geometry.geodesy import WGS84
from ...engine.i18n import tr
from ...engine.progress import Progress
from .. import compat
from ..projection import Projection
from ..run import plain
from ..writing import fields
from .station_table import StationTable

_SHORTEST_HOP_M = 1.0


def _hops(
    line: QgsGeometry, projection: Projection
) -> Iterator[tuple[QgsPointXY, float, float, QgsPointXY, float]]:
    """Each hop's length in km, between its two ends with their azimuths."""
    for part in line.asGeometryCollection() if not line.isEmpty() else ():
        points = [QgsPointXY(vertex) for vertex in part.vertices()]
        for start, end in zip(points, points[1:]):
            try:
                ends_deg = [projection.point_deg(point.x(), point.y()) for point in (start, end)]
            except compat.CsException:
                continue
            out_deg, back_deg, length_m = WGS84.inv(*ends_deg[0], *ends_deg[1])
            if not length_m < _SHORTEST_HOP_M:
                yield start, out_deg % 360, length_m / 1000, end, back_deg % 360


def _is_zero(cell: Any) -> bool:
    try:
        return parse_number(plain(cell), "") == 0
    except RadioZonesError:
        return False


def split_into_hops(table: StationTable, both_ways: bool, progress: Progress) -> None:
    """The way back has the bandwidth bw_back if that is filled in, and 0 means there is none."""
    projection = Projection(table.crs, table.run.context)
    bw_at, back_at = map(table.index_of, (station_fields.BW_MHZ, station_fields.BW_BACK))
    if back_at is not None and bw_at is None:
        raise table.error(
            tr("it has bw_back but no bw_mhz. Add the bandwidth of the forward direction.")
        )
    sources, geometries, additions = [], [], []
    for row in progress.each(range(len(table)), len(table)):
        back = None if back_at is None else plain(table.rows[row][back_at])
        has_back = both_ways if back in (None, "") else not _is_zero(back)
        ends: list[tuple[QgsGeometry, list[Any]]] = []
        for hop, (start, out_deg, km, end, back_deg) in enumerate(
            _hops(table.geometry(row), projection), 1
        ):
            ends.append((QgsGeometry.fromPointXY(start), [hop, "out", km, out_deg]))
            if has_back:
                ends.append((QgsGeometry.fromPointXY(end), [hop, "back", km, back_deg]))
        for geometry, values in ends or [(QgsGeometry(), [None] * 4)]:
            sources.append(row)
            geometries.append(geometry)
            additions.append(values)
    added = [
        fields.integer("hop"),
        fields.text("way"),
        fields.number("link_km", 6),
        fields.number("azimuth", 6),
    ]
    table.reshape(sources, geometries, QgsWkbTypes.Type.Point, added, additions)
    table.usual_service = "fixed"
    for cells, values in zip(table.rows, additions):
        if (
            bw_at is not None
            and back_at is not None
            and values[1] == "back"
            and plain(cells[back_at]) not in (None, "")
        ):
            cells[bw_at] = cells[back_at]
    # The way back may have a fraction where the way out has whole numbers, or the reverse.
    if bw_at is not None and back_at is not None:
        table.retype(bw_at, fields.number(table.fields.at(bw_at).name(), 6), station_fields.BW_MHZ)
    table.run.info(
        tr("The lines give {count} transmitters, one per hop and direction.", count=len(table))
    )

"""An imported list as features: the stations, and the rows that were rejected."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsWkbTypes,
)

from ...engine.arrays import Bools, Floats
from ...engine.errors import RadioZonesError
from ...engine.geometry.shapes import meeting
from ...engine.i18n import tr
from ...engine.importing.register import Imported, Register
from ...engine.progress import Progress
from ...engine.statuses import OK
from ...runs.given_heights import GivenHeights
from .. import compat
from ..projection import Projection
from ..reading.polygons import world_map
from ..reading.table import WGS84_ID
from ..run import LISTED_IN_LOG, Run
from ..styles import styling
from . import fields
from .outputs import Outputs

_SHORE_DEG = 0.1


def land_test(run: Run) -> Callable[[Floats, Floats], Bools]:
    """Whether points are on or near land. QGIS's world map is read on the first call."""

    @lru_cache(maxsize=1)
    def countries() -> list[tuple[QgsRectangle, QgsGeometry]]:
        world = world_map(run, Progress(is_cancelled=run.feedback.isCanceled))
        parts = (p for row in range(len(world)) for p in world.geometry(row).asGeometryCollection())
        return [(part.boundingBox(), part) for part in parts]

    @lru_cache(maxsize=1)
    def boxes() -> Floats:
        return np.array(
            [[b.xMinimum(), b.yMinimum(), b.xMaximum(), b.yMaximum()] for b, _ in countries()]
        )

    def is_on_land(lon_deg: Floats, lat_deg: Floats) -> Bools:
        found = []
        for lon, lat in zip(lon_deg.tolist(), lat_deg.tolist()):
            corners = lon - _SHORE_DEG, lat - _SHORE_DEG, lon + _SHORE_DEG, lat + _SHORE_DEG
            near = (countries()[at][1] for at in meeting(boxes(), corners))
            found.append(any(part.intersects(QgsRectangle(*corners)) for part in near))
        return np.array(found)

    return is_on_land


def point_of(row: Imported, projection: Projection) -> QgsGeometry | None:
    if row.place is None:
        return None
    try:
        lon_deg, lat_deg = projection.point_deg(*row.place)
    except compat.CsException:
        lon_deg = lat_deg = np.nan
    if not (abs(lon_deg) <= 180 and abs(lat_deg) <= 90):
        raise RadioZonesError(tr("its coordinates do not fit the CRS. Correct them or the CRS."))
    return QgsGeometry.fromPointXY(QgsPointXY(lon_deg, lat_deg))


def write_register(
    run: Run,
    outputs: Outputs,
    register: Register,
    crs: QgsCoordinateReferenceSystem,
    progress: Progress,
) -> dict[str, int]:
    makers = {str: fields.text, int: fields.integer, float: fields.real}
    layout = [makers[column.kind](column.name) for column in register.columns]
    heights = GivenHeights(register)
    layout += [*map(fields.text, heights.names), fields.integer("src_row"), fields.text("status")]
    wgs84 = QgsCoordinateReferenceSystem(WGS84_ID)
    stations = outputs.layer(
        "OUTPUT", fields.collect(layout), QgsWkbTypes.Type.Point, wgs84, styling.stations
    )
    rejects = None
    if outputs.wants("REJECTED"):
        layout = [fields.integer("src_row"), fields.text("reason"), fields.text("cells")]
        rejects = outputs.table("REJECTED", fields.collect(layout))
    projection, rejected, cautioned, first = Projection(crs, run.context), 0, 0, ""
    for row in register.rows(progress):
        problems = [row.problem] if row.problem else []
        try:
            point = point_of(row, projection)
        except RadioZonesError as error:
            problems.append(str(error))
        if not problems:
            xy = point.asPoint() if point is not None and heights.names else None
            place = () if xy is None else (xy.x(), xy.y())
            stations.add(
                point, [*row.values, *heights.cells(row.values, place), row.line, row.status]
            )
            cautioned += row.status != OK
            continue
        rejected += 1
        message = tr("Row {line}: {cause}", line=row.line, cause=problems[0])
        first = first or message
        if rejected <= LISTED_IN_LOG:
            run.feedback.pushWarning(message)
        if rejects is not None:
            rejects.add(None, [row.line, problems[0], " | ".join(row.cells)])
    if rejected == register.count:
        raise RadioZonesError(tr("No row of the file could be imported. {cause}", cause=first))
    counts = {
        "ROWS": register.count,
        "ACCEPTED": register.count - rejected,
        "REJECTED_COUNT": rejected,
    }
    (run.warn if rejected or cautioned else run.info)(
        tr(
            "Rows read: {rows}. Accepted: {accepted}, of which {cautioned} have a caution in the "
            "column status. Rejected: {rejected}.",
            rows=register.count,
            accepted=counts["ACCEPTED"],
            cautioned=cautioned,
            rejected=rejected,
        )
    )
    return counts

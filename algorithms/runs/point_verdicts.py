"""The status of each point at which a field strength was sought."""

from __future__ import annotations

from ..engine.advice import advised
from ..engine.coverage.points import PointFields
from ..engine.errors import RadioZonesError
from ..engine.field.environment import assumed_caution
from ..engine.i18n import tr
from .station_cells import StationCells


def missing_terrain() -> str:
    return advised(tr("terrain is missing along the path. Add terrain tiles."), "MISSING")


def judge_points(points: StationCells, stations: StationCells, found: PointFields) -> None:
    statuses, radius_km = points.statuses, points.run.number("RADIUS_KM")
    statuses.fail_where(found.lacks_terrain, missing_terrain())
    statuses.fail_where(
        found.server < 0,
        tr("no station lies within {radius:g} km. Increase the range.", radius=radius_km),
    )
    statuses.caution_where(found.is_assumed, assumed_caution())
    if failed := int(stations.statuses.failed.sum()):
        text = tr("stations that could not be computed are left out: {count}.", count=failed)
        statuses.caution_where(found.server >= 0, text)
    for server_row, cautions in stations.statuses.cautions.items():
        for text in cautions:
            if text != assumed_caution():
                statuses.caution_where(
                    found.server == server_row, tr("its serving station: {text}", text=text)
                )
    if statuses.failed.all():
        raise RadioZonesError(
            tr(
                "No point could be computed. For the first point: {cause}",
                cause=statuses.failures[0],
            )
        )

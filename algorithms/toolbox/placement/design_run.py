"""A run of 'Design a network': from its layers to the engine's task, and back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...engine import station_fields as fields
from ...engine.arrays import Floats
from ...engine.field.settings import PredictionSettings
from ...engine.i18n import tr
from ...engine.placement.design import verdict
from ...engine.placement.design.designing import Design, design_network
from ...engine.placement.design.preparation import Task
from ...engine.placement.design.report import report
from ...engine.placement.design.settings import DesignSettings
from ...engine.placement.model.candidate_sites import Relief
from ...engine.placement.territory.ground import Area, Ground
from ...engine.provenance import doubts_in_brief
from ...engine.station_fields import StationField
from ...engine.stations import Stations
from ...engine.statuses import Statuses
from ...layers import compat
from ...layers.doubts.sea_doubts import unmodelled_sea
from ...layers.reading import goals
from ...layers.reading.dem import open_terrain
from ...layers.reading.polygons import read_shapes, shapes_of
from ...layers.reading.station_table import StationTable
from ...layers.reading.table import Table
from ...layers.run import LISTED_IN_LOG, Run
from ...layers.writing import design_layers
from ...layers.writing.outputs import Outputs
from ...runs.design import (
    cautions_on,
    design_settings,
    joining_sfn,
    log_design,
    log_existing,
    unjudged,
    warn_of_idle,
    with_network_values,
    without_network_values,
)
from ...runs.protection import nuisance_fields
from ...runs.radiating import everyone, height_settings, read_radiating
from ...runs.sea_caution import sea_caution
from ..dialog import zone_parameters


class _ExistingTable(StationTable):
    """Typed values are meant for the new stations, so it is no fault if none here needs one."""

    def log_typed(self, name: str, value: str, count: int) -> None:
        if count:
            super().log_typed(name, value, count)


def _existing(
    run: Run, extra_fields: Sequence[StationField], zones: PredictionSettings
) -> tuple[StationTable | None, Stations]:
    if run.raw("INPUT") is None:
        return None, Stations(np.zeros(0))
    run = replace(run, parameters=without_network_values(run.parameters))
    table = _ExistingTable(run, "INPUT", run.progress(0.02, 0.025))
    wanted = (
        *extra_fields,
        *dict.fromkeys((*nuisance_fields(run), fields.BW_MHZ)),
        fields.ATTENUATION,
    )
    progress = run.progress(0.025, 0.03)
    return table, read_radiating(table, wanted, everyone, zones, progress, interferes=True)


def _candidates(run: Run) -> Floats:
    """Longitudes, latitudes and the heights of the masts."""
    if run.raw("CANDIDATES") is None:
        return np.zeros((3, 0))
    progress = run.progress(0.03, 0.035)
    table = StationTable(run, "CANDIDATES", progress)
    if QgsWkbTypes.geometryType(table.wkb_type) != compat.POINT_GEOMETRY:
        raise table.error(tr("candidate sites must be points. Pick a point layer."))
    lon_deg, lat_deg = table.positions_deg(progress.quiet())
    mast_m = table.numbers(fields.MAST_M)
    table.log_statuses()
    return np.array([lon_deg, lat_deg, np.where(mast_m >= 1, mast_m, np.nan)])[
        :, ~table.statuses.failed
    ]


def _caution_on_sea(run: Run, found: Design, settings: DesignSettings) -> None:
    stations, sea = found.verified.serving, unmodelled_sea(run)
    if not settings.zones.models.of_service(settings.service).uses_sea:
        return
    for row, shape in enumerate(found.verified.shapes[: len(found.cost)]):
        if shape:
            rim = np.vstack([rings[0] for rings in shape])
            place = float(stations.lon_deg[row]), float(stations.lat_deg[row])
            if sea.is_crossed(*place, rim[:: len(rim) // 100 + 1]):
                found.verified.statuses.caution(row, sea_caution())


def design(run: Run, outputs: Outputs, extra_fields: Sequence[StationField]) -> dict[str, Any]:
    zones = zone_parameters.zone_settings(run, interferes=True)
    settings = design_settings(run, zones)
    territory, reading = (
        Table(run, "TERRITORY", run.progress(0.01, 0.012)),
        run.progress(0.012, 0.02),
    )
    shapes = shapes_of(territory, reading.span(0, 0.2))
    excluded = read_shapes(run, "EXCLUDED", reading.span(0.2, 0.4))
    ground = Ground(shapes, excluded, None, reading)
    goal = goals.read_goal(run, ground, reading.span(0.4, 1))
    table, existing = _existing(run, extra_fields, zones)
    if table is not None:
        existing = with_network_values(existing, settings, ground)
        settings = joining_sfn(run, existing, settings)
        warn_of_idle(table, existing, settings, ground)
    candidates = _candidates(run)
    with open_terrain(run, zones.sea, run.progress(0.035, 0.04)) as terrain:
        task = Task(
            ground=ground,
            goal=goal,
            relief=Relief(terrain, height_settings(run, "HEIGHT_METHOD")),
            existing=existing,
            statuses=Statuses(0) if table is None else table.statuses,
            candidates=candidates,
            with_hilltops=run.raw("CANDIDATES") is None or run.flag("WITH_HILLTOPS"),
            spacing_km=run.number("SPACING_KM"),
            warn=run.warn,
            info=run.info,
        )
        found = design_network(task, settings, run.progress(0.04, 0.95))

    _caution_on_sea(run, found, settings)
    unmet = verdict.unmet_conditions(found, settings, [] if table is None else table.labels())
    if table is not None:
        log_existing(table, existing, found)
        unmet += unjudged(table, existing, found, settings)
        for row in sorted({*table.statuses.failures, *table.statuses.cautions})[:LISTED_IN_LOG]:
            run.feedback.pushWarning(table.about(row))
    rows = design_layers.DesignRows(run, found, settings, table, existing)
    cautions = [*doubts_in_brief(found.verified.statuses, rows.labels), *cautions_on(run, found)]
    for text in (*cautions, *unmet):
        run.warn(text)
    log_design(run, found, settings)

    crs, model = territory.crs, zones.models.of_service(settings.service).name
    design_layers.write_stations(outputs, run, crs, rows)
    design_layers.write_zones(outputs, run, crs, rows, found, model, run.progress(0.95, 0.97))
    design_layers.write_curve(outputs, found)
    if outputs.wants("GAPS") or outputs.wants("REPORT"):
        progress = run.progress(0.97, 0.99)
        covered = Area.of(ground.plane, found.verified.shapes, progress)
        if outputs.wants("GAPS"):
            design_layers.write_gaps(outputs, run, crs, ground, covered, progress)
        if outputs.wants("REPORT"):
            place = ground, goal, covered
            outputs.report(report(found, settings, place, rows.labels, unmet, cautions, progress))
    return {
        "COVERAGE": found.verified.coverage,
        "TOTAL_COST": found.verified.cost,
        "BOUND": float(found.bounds.bound),
        "STATIONS": len(found.cost),
        "SOLVED": int(not unmet),
    }

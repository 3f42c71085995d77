"""An examination from its layers to its outputs."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...engine import station_fields as fields
from ...engine.errors import RadioZonesError
from ...engine.examination.examiner import ExaminationSettings
from ...engine.examination.parties import for_triggers
from ...engine.examination.report import Setting, report
from ...engine.field.settings import PredictionSettings
from ...engine.i18n import tr
from ...engine.stations import Stations
from ...engine.zones.coordination import Coordination
from ...layers.reading.clicked_station import clicked_station
from ...layers.reading.counts import read_people
from ...layers.reading.polygons import map_borders, read_borders
from ...layers.reading.station_table import StationTable
from ...layers.run import Run
from ...layers.writing import examination_layers
from ...layers.writing.coordination_layers import reachable_deg
from ...layers.writing.impact_layers import ImpactLayers
from ...layers.writing.outputs import Outputs
from ...runs.affected import others_of
from ...runs.examination import ExaminationRun, verdict_counts
from ...runs.interference import interference_settings
from ...runs.protection import nuisance_fields
from ...runs.radiating import everyone, read_radiating
from ..dialog import zone_parameters

_IN_DETAIL = ("LIMITS", "ZONES", "TEST_POINTS", "LOST", "AFFECTED", "REPORT")


def _require_one_kind_of_proposal(run: Run) -> None:
    has_layer, has_point = (run.raw(name) is not None for name in ("PROPOSED", "POINT"))
    if has_layer == has_point:
        raise RadioZonesError(
            tr("Give either a layer of proposed stations or a point on the map, but not both.")
        )
    if has_layer and not all(map(math.isnan, map(run.number, ("NEW_ERP_KW", "NEW_MAST_M")))):
        run.warn(
            tr(
                "The ERP and the antenna height of the new station are not used, because no point "
                "on the map was given."
            )
        )


def _read_register(run: Run, zones: PredictionSettings) -> tuple[StationTable | None, Stations]:
    source: Any = run.algorithm.parameterAsSource(run.parameters, "INPUT", run.context)
    if source is not None and source.featureCount() == 0:
        run.warn(
            tr(
                "The register has no stations, so nothing limits the proposal. "
                "If that is wrong, check the layer's filter and selection."
            )
        )
        return None, Stations(np.zeros(0))
    wanted = *fields.FOR_PROPOSALS, *nuisance_fields(run)
    listed, register = zone_parameters.stations_of(run, wanted, everyone, zones, interferes=True)
    listed.require_any()
    return listed, register


def _read_proposals(
    run: Run, register: Stations, zones: PredictionSettings
) -> tuple[StationTable, Stations]:
    given = "PROPOSED" if run.raw("POINT") is None else clicked_station(run, list(register.id))
    table = StationTable(run, given, run.progress(0.2, 0.2))
    if len(services := set(register.service) - {""}) == 1:
        table.usual_service = services.pop()
    # The proposal's cautions come first in the report.
    run.tables.reverse()
    wanted = *fields.FOR_CHANNELS, *fields.FOR_COORDINATION, fields.REPLACES, fields.ATTENUATION
    proposals = read_radiating(
        table,
        (*wanted, *nuisance_fields(run)),
        everyone,
        zones,
        run.progress(0.2, 0.22),
        interferes=True,
    )
    if table.usual_service and fields.SERVICE not in table.typed:
        # So that the outputs have it too.
        is_empty = np.array(table.texts(table.index_of(fields.SERVICE))) == ""
        table.typed[fields.SERVICE] = table.usual_service, is_empty
    return table, proposals


def examine(run: Run, outputs: Outputs) -> dict[str, Any]:
    _require_one_kind_of_proposal(run)
    zones = zone_parameters.zone_settings(run, interferes=True)
    settings = ExaminationSettings(
        interference_settings(run, zones, with_margins=False), run.number("MAX_RISE_DB")
    )
    listed, register = _read_register(run, zones)
    table, proposals = _read_proposals(run, register, zones)
    if run.raw("POPULATION") is not None or run.raw("POPULATION_RASTER") is not None:
        settings = replace(
            settings, people=read_people(run, "POPULATION", run.progress(0.22, 0.24))
        )
    work = ExaminationRun((table, proposals), (listed, register), settings, run.progress(0.24, 0.8))
    countries = None
    if any(map(outputs.wants, _IN_DETAIL)):
        countries = read_borders(run, reachable_deg(proposals), run.progress(0.8, 0.82))
        lonlat_deg = np.column_stack([register.lon_deg, register.lat_deg])
        others = None if listed is None else others_of(listed, lonlat_deg, math.nan)
        coordination = Coordination(for_triggers(zones), countries=countries, others=others)
        work.add_details(int(run.number("DETAIL_COUNT")), coordination, run.progress(0.82, 0.95))
    work.finish()
    _write_layers(outputs, table, listed, work, settings)
    if listed is not None:
        listed.log_statuses()
    counts = table.summary()
    work.keep_cautions_that_bear()
    if countries is not None and outputs.wants("REPORT"):
        borders = map_borders(run, countries)
        outputs.report(report(work.cases, Setting(register, work.labels, settings, borders)))
    return {**verdict_counts(work.cases), **counts}


def _write_layers(
    outputs: Outputs,
    table: StationTable,
    listed: StationTable | None,
    work: ExaminationRun,
    settings: ExaminationSettings,
) -> None:
    examination_layers.write_channels(outputs, table, work.cases, work.labels)
    impacts, ids = (
        ImpactLayers(outputs, table, listed, work.cases),
        [] if listed is None else listed.ids,
    )
    for name, write in (
        ("LIMITS", partial(examination_layers.write_limits, outputs, table, work.cases, ids)),
        ("ZONES", impacts.write_zones),
        ("TEST_POINTS", partial(impacts.write_test_points, settings.accepted_rise_db)),
        ("LOST", impacts.write_lost),
        ("AFFECTED", impacts.write_affected),
    ):
        if outputs.wants(name):
            write()

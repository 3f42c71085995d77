"""What service zones and coordination zones have in common."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING

from ...engine import station_fields as fields
from ...engine.i18n import tr
from ...engine.station_fields import StationField
from ...layers import compat
from ...layers.run import Run
from . import model_parameters, parameters, station_parameters, terrain_parameters
from .parameters import Parameter

if TYPE_CHECKING:
    from ...engine.arrays import Bools
    from ...engine.field.settings import PredictionSettings
    from ...engine.stations import Stations
    from ...layers.reading.station_table import StationTable


def typed_values() -> Iterator[Parameter]:
    yield station_parameters.typed_service()
    yield station_parameters.typed(fields.FREQ_MHZ)
    yield station_parameters.typed(fields.ERP_KW, decimals=4)
    yield station_parameters.typed(fields.MAST_M, decimals=1)


def borders() -> Iterator[Parameter]:
    """The layer, and its field of names."""
    yield parameters.layer(
        "BORDERS",
        tr("Countries"),
        tr("Polygons of the countries. By default, the small-scale world map of QGIS is used."),
        parameters.POLYGONS,
        optional=True,
    )
    yield parameters.field(
        "BORDERS_FIELD",
        tr("Column with the country name"),
        tr("By default, the column 'name' is used."),
        "BORDERS",
    )


def details(
    time_pct: float,
    extra_fields: Sequence[StationField],
    *,
    lines: bool = True,
    zones: bool = True,
    is_trigger: bool = False,
) -> Iterator[Parameter]:
    yield from model_parameters.details(time_pct, is_trigger=is_trigger)
    if zones:
        yield from model_parameters.clutter()
        yield parameters.number(
            "ZONE_CELL_M",
            tr("Cell size of terrain-based zones, m"),
            tr("By default 100 m near the station, and about 1% of the distance far from it."),
            None,
            (10, 10_000),
            decimals=0,
        )
    yield from model_parameters.p1812_details()
    yield from map(parameters.optional, model_parameters.longley_rice_details())
    yield station_parameters.pattern_folder()
    yield station_parameters.typed(fields.BEAM_DEG, decimals=2)
    yield station_parameters.typed_text(fields.SYSTEM)
    if lines:
        yield parameters.flag(
            "BOTH_WAYS",
            tr("Treat lines as two-way links"),
            tr(
                "Each hop then gets a zone from both ends. A value in the line's column bw_back "
                "takes priority."
            ),
            default=True,
        )
    yield parameters.choice(
        "HEIGHT_METHOD",
        tr("Effective height method"),
        tr("Used only when terrain is given."),
        terrain_parameters.standard_methods(),
    )
    yield terrain_parameters.missing()
    yield from terrain_parameters.details()
    yield terrain_parameters.mast_fallback()
    yield from station_parameters.field_overrides(
        (*fields.RADIO, *extra_fields, *fields.ANTENNA_HEIGHT, fields.HEFF_M)
    )


def along_paths() -> Iterator[Parameter]:
    """For the algorithms that give the field itself, and no zone."""
    yield from model_parameters.clutter()
    yield from terrain_parameters.sea(
        tr("Paths over these polygons are sea paths. Inside them, missing terrain is taken as 0 m.")
    )
    yield from typed_values()
    yield from details(50, (), lines=False, zones=False)


def zone_settings(
    run: Run, *, along_paths: bool = False, interferes: bool = False
) -> PredictionSettings:
    from ...layers.reading.dem import open_environment
    from ...layers.reading.sea import read_sea
    from ...runs.prediction import model_settings, prediction_settings

    models, sea = model_settings(run, interferes=interferes), read_sea(run, run.progress(0, 0.01))
    has_class_terms = models.calibration is not None and models.calibration.needs_land_cover
    model_parameters.warn_of_unused(run, also_taken=("CLUTTER",) if has_class_terms else ())
    environment = partial(open_environment, run, sea)
    return prediction_settings(run, models, sea, environment, along_paths=along_paths)


def stations_of(
    run: Run,
    extra_fields: Sequence[StationField],
    needs_heights: Callable[[Stations], Bools],
    zones: PredictionSettings,
    parameter: str = "INPUT",
    *,
    interferes: bool = False,
) -> tuple[StationTable, Stations]:
    """This takes the run from 2% to 20%."""
    from qgis.core import QgsWkbTypes

    from ...layers.reading.hops import split_into_hops
    from ...layers.reading.station_table import StationTable
    from ...runs.radiating import read_radiating

    whole = run.progress(0, 1) if parameter == "INPUT" else run.progress(0, 1).quiet()
    table = StationTable(run, parameter, whole.span(0.02, 0.04))
    attenuations = [fields.ATTENUATION]
    if QgsWkbTypes.geometryType(table.wkb_type) == compat.LINE_GEOMETRY:
        attenuations = []
        if table.azimuth_fields(fields.ATTENUATION):
            run.warn(
                tr(
                    "The antenna attenuations are not used, because the antenna of each hop "
                    "points along its line."
                )
            )
        split_into_hops(table, run.flag("BOTH_WAYS"), whole.span(0.04, 0.05))
    wanted, progress = (*extra_fields, *attenuations), whole.span(0.05, 0.2)
    return table, read_radiating(
        table, wanted, needs_heights, zones, progress, interferes=interferes
    )


def all_stations_of(
    run: Run,
    extra_fields: Sequence[StationField],
    zones: PredictionSettings,
    *,
    interferes: bool = False,
) -> tuple[StationTable, Stations]:
    """As `stations_of`, where every station radiates, whatever its service."""
    from ...runs.radiating import everyone
    from ...runs.used_models import note_models

    table, stations = stations_of(run, extra_fields, everyone, zones, interferes=interferes)
    table.require_any()
    note_models(run, zones, stations)
    return table, stations

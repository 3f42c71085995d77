"""What the three planning searches have in common."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from ...engine import station_fields as fields
from ...engine.i18n import tr
from ...engine.station_fields import StationField
from ...layers.run import Run
from . import parameters, station_parameters, terrain_parameters, zone_parameters
from .parameters import Parameter

if TYPE_CHECKING:
    from ...engine.field.settings import PredictionSettings
    from ...engine.interference.compatibility import EmcSettings
    from ...engine.placement.model.candidate_sites import Relief
    from ...engine.stations import Stations
    from ...layers.reading.station_table import StationTable

ZONE_FIELDS = fields.FOR_SITES
EMC_FIELDS = fields.FOR_EMC


def territory(help_text: str, *, optional: bool = False) -> Parameter:
    return parameters.layer(
        "TERRITORY", tr("Territory"), help_text, parameters.POLYGONS, optional=optional
    )


def demand() -> Iterator[Parameter]:
    return parameters.counts(
        "DEMAND",
        tr("Population or other demand"),
        tr("Column with the population or demand"),
        tr(
            "Points or polygons to be served. Only those inside the territory count. Without "
            "them, coverage is measured by the area of the territory."
        ),
    )


def time_limit() -> Parameter:
    return parameters.number(
        "TIME_LIMIT_S",
        tr("Time limit of the search, s"),
        tr(
            "At this limit, the best plan found so far is returned. Reading and writing the data "
            "take extra time."
        ),
        30,
        (0.1, 86_400),
        decimals=1,
    )


def tropo_time() -> Parameter:
    return parameters.number(
        "TROPO_TIME_PCT",
        tr("Percentage of time for tropospheric interference, %"),
        tr(
            "The tropospheric nuisance field strength is the one exceeded for this percentage of "
            "time, usually 1 or 10."
        ),
        1,
        (1, 50),
        decimals=1,
    )


def protected_locations() -> Parameter:
    return parameters.number(
        "PROTECTED_PCT",
        tr("Locations protected from interference, %"),
        tr(
            "By default, it depends on the wanted station's service: 50 for analogue services, 95 "
            "for DVB-T and DVB-T2, and 99 for DAB. At 50, no location correction is added to the "
            "protection ratio."
        ),
        None,
        (50, 99.9),
        decimals=1,
    )


def nuisance() -> Iterator[Parameter]:
    """What a nuisance field strength depends on, besides the stations and the model."""
    yield tropo_time()
    yield protected_locations()
    yield parameters.number(
        "PROTECTION_DB",
        tr("Protection ratio for services with no preset, dB"),
        tr(
            "Used for land mobile and other pairs of services that are not in "
            "protection_ratio.csv. It applies to stations whose bandwidths (bw_mhz) overlap."
        ),
        None,
        (-100, 100),
        decimals=1,
    )


def accepted_rise() -> Parameter:
    return parameters.number(
        "MAX_RISE_DB",
        tr("Allowed increase of usable field strength, dB"),
        tr(
            "It applies on the edge of an existing station's zone, and in the area that the "
            "station loses. GE84 allows 0.5 dB."
        ),
        0.5,
        (0, 30),
        decimals=2,
    )


def seed() -> Parameter:
    return parameters.number(
        "SEED",
        tr("Random seed"),
        tr("The same seed gives the same plan, unless the time limit stops the search."),
        1,
        (0, 2**31 - 1),
        decimals=0,
    )


def details(extra_fields: Sequence[StationField]) -> Iterator[Parameter]:
    yield seed()
    yield station_parameters.typed(fields.EMIN_DBU, decimals=2)
    yield from terrain_parameters.sea(
        tr("P.1546 uses it to find the part of each path that is over sea.")
    )
    yield from zone_parameters.details(50, extra_fields, lines=False)


def zone_outputs() -> Iterator[Parameter]:
    yield parameters.output(
        "ZONES",
        tr("Zones"),
        tr("The service zones of the plan. They can be used directly in 'Spectrum fees'."),
        parameters.POLYGONS,
        optional=True,
        usual=True,
    )
    yield parameters.output(
        "GAPS",
        tr("Coverage gaps"),
        tr("Each part of the territory that no zone covers."),
        parameters.POLYGONS,
        optional=True,
        usual=True,
    )


def terrain_coverage() -> dict[str, str]:
    """A numeric output."""
    return {"TERRAIN_COVERAGE": tr("Coverage checked with ITU-R P.1812, 0 to 1")}


def emc_settings(run: Run) -> EmcSettings:
    from ...runs.protection import read_emc

    return read_emc(run)


def stations_of(run: Run, extra_fields: Sequence[StationField]) -> tuple[StationTable, Stations]:
    """With their own effective heights if the run has no DEM, and else only the fixed ones."""
    from ...layers.reading.sites import one_row_for_each_site
    from ...layers.reading.station_table import StationTable
    from ...runs.searches import read_plan_stations

    table = StationTable(run, "INPUT", run.progress(0.01, 0.02))
    one_row_for_each_site(table)
    return table, read_plan_stations(table, extra_fields, run.progress(0.02, 0.03))


@contextmanager
def open_relief(run: Run, zones: PredictionSettings) -> Iterator[Relief | None]:
    from ...engine.placement.model.candidate_sites import Relief
    from ...layers.reading.dem import open_terrain
    from ...runs.radiating import height_settings

    if run.raw("DEM") is None:
        yield None
        return
    if zones.scenery is not None:
        yield Relief(zones.scenery.terrain, height_settings(run, "HEIGHT_METHOD"))
        return
    with open_terrain(run, zones.sea, run.progress(0.06, 0.07)) as terrain:
        yield Relief(terrain, height_settings(run, "HEIGHT_METHOD"))

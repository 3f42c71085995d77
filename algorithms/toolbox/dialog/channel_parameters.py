"""The parameters that the algorithms on channels share."""

from __future__ import annotations

from collections.abc import Iterator

from ...engine import station_fields as fields
from ...engine.i18n import tr
from . import (
    model_parameters,
    parameters,
    plan_parameters,
    station_parameters,
    terrain_parameters,
    zone_parameters,
)
from .parameters import Parameter

# The rest of FOR_CHANNELS are read under their own names alone.
_PICKABLE = (fields.RADIUS_KM, fields.SFN, fields.OFFSET12)


def stations(needs: str) -> Parameter:
    """With a table of constraints they need no geometry."""
    return station_parameters.stations(needs, parameters.TABLE)


def constraints() -> Parameter:
    return parameters.layer(
        "CONSTRAINTS",
        tr("Constraints"),
        tr(
            "From 'Channel constraints', or your own table with id_a, id_b, and min_sep, exact_sep "
            "or chan_a and chan_b. Without it they are computed from the stations' fields."
        ),
        parameters.TABLE,
        optional=True,
    )


def band() -> Iterator[Parameter]:
    yield parameters.text(
        "CHANNELS",
        tr("Channels on offer"),
        tr(
            "Such as 21-36,38, or 11B-12D, or in MHz 88.0-104.5. By default the whole raster. "
            "A station's own list, in its field channels, narrows it."
        ),
    )
    yield parameters.choice(
        "RASTER",
        tr("Channel raster"),
        tr("It gives each channel its frequency. An FM channel is its frequency in 100 kHz: 1017."),
        [
            tr("By the stations' service"),
            tr("FM, 87.6 to 107.9 MHz in steps of 100 kHz"),
            tr("OIRT FM, 65.9 to 74 MHz in steps of 30 kHz"),
            tr("TV bands IV and V, channels 21 to 69"),
            tr("TV bands I to V, OIRT"),
            tr("TV bands I to V, CCIR"),
            tr("TV, the Americas"),
            tr("DAB blocks 5A to 13F"),
        ],
    )


def summed_check(help_text: str, *, default: bool = False) -> Parameter:
    label = tr("Check against the summed interference too")
    return parameters.optional(parameters.flag("SUMMED_CHECK", label, help_text, default=default))


def raster_file() -> Parameter:
    return parameters.path(
        "RASTER_FILE",
        tr("Your own channel raster (CSV)"),
        tr("With channel, freq_mhz, bw_mhz, and perhaps name. It replaces the raster chosen."),
    )


def propagation() -> Iterator[Parameter]:
    yield terrain_parameters.dem(optional=True)
    yield model_parameters.model()
    yield parameters.choice(
        "BASIS",
        tr("Basis of the constraints"),
        tr("Given distances need no model, power or raster: only coord_km."),
        [tr("Mutual influence"), tr("Coordination distance by the model"), tr("Given distances")],
    )
    yield parameters.number(
        "TOLERANCE",
        tr("Tolerated influence"),
        tr("The share of its radius that a zone may lose to any one other station, such as 0.08."),
        0,
        (0, 0.9),
    )


def _distance(name: str, label: str, help_text: str, default: float) -> Parameter:
    return parameters.number(name, label, help_text, default, (0, 1000), decimals=2)


def details(*, with_table: bool = True) -> Iterator[Parameter]:
    yield raster_file()
    if with_table:
        yield parameters.flag(
            "SKIP_UNKNOWN",
            tr("Skip constraints with unknown stations"),
            tr("For a selection of the stations. Those left out are then not protected."),
        )
    yield parameters.flag(
        "BEHIND",
        tr("Protect the far side of a zone too"),
        tr("There a rooftop antenna faces both stations, and so it is often the worse side."),
        default=True,
    )
    yield _distance("COSITE_KM", tr("One site, km"), tr("Stations this near share a site."), 0.5)
    yield parameters.number(
        "COSITE_SEP",
        tr("Separation on one site, channels"),
        tr("At 0, that of channel_rules.csv: 800 kHz for FM, and 2 channels for analogue TV."),
        0,
        (0, 1000),
        decimals=0,
    )
    yield parameters.flag(
        "OSCILLATOR",
        tr("Keep clear of receivers' oscillators"),
        tr("Where zones overlap: 10.7 MHz apart for FM, and N+4 or N+5 for analogue TV."),
        default=True,
    )
    yield station_parameters.typed(fields.COORD_KM, decimals=1)
    yield _distance(
        "ADJACENT_KM",
        tr("Given distances: adjacent channels, km"),
        tr("Stations nearer than this are at least 2 channels apart."),
        0,
    )
    yield station_parameters.typed_service()
    yield station_parameters.typed(fields.ERP_KW, decimals=4)
    yield station_parameters.typed(fields.MAST_M, decimals=1)
    yield station_parameters.typed(fields.EMIN_DBU, decimals=2)
    yield from terrain_parameters.sea(tr("Interference carries much further over it."))
    yield from plan_parameters.nuisance()
    yield from zone_parameters.details(50, (*_PICKABLE, *fields.PLAN), lines=False)

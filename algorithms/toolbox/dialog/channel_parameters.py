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
            "The output of 'Channel constraints', or your own table with the columns id_a, id_b, "
            "and min_sep, exact_sep or chan_a and chan_b. Without it, the constraints are "
            "computed from the stations' data."
        ),
        parameters.TABLE,
        optional=True,
    )


def band() -> Iterator[Parameter]:
    yield parameters.text(
        "CHANNELS",
        tr("Available channels"),
        tr(
            "For example 21-36,38 or 11B-12D, or in MHz 88.0-104.5. By default, the whole channel "
            "raster. A station can be limited further by a list in its column 'channels'."
        ),
    )
    yield parameters.choice(
        "RASTER",
        tr("Channel raster"),
        tr(
            "Defines the frequency of each channel. An FM channel number is its frequency in "
            "units of 100 kHz: 1017 is 101.7 MHz."
        ),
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
    label = tr("Also check the summed interference")
    return parameters.optional(parameters.flag("SUMMED_CHECK", label, help_text, default=default))


def raster_file() -> Parameter:
    return parameters.path(
        "RASTER_FILE",
        tr("Your own channel raster (CSV)"),
        tr(
            "A table with the columns channel, freq_mhz, bw_mhz and, optionally, name. It is used "
            "instead of 'Channel raster'."
        ),
    )


def propagation() -> Iterator[Parameter]:
    yield terrain_parameters.dem(optional=True)
    yield model_parameters.model()
    yield parameters.choice(
        "BASIS",
        tr("Basis of the constraints"),
        tr(
            "'Mutual interference' uses the loss of coverage that each station causes to "
            "another. 'Given distances' needs only coordination distances (coord_km), and "
            "no model, power or channel raster."
        ),
        [
            tr("Mutual interference"),
            tr("Coordination distance by the model"),
            tr("Given distances"),
        ],
    )
    yield parameters.number(
        "TOLERANCE",
        tr("Allowed loss of coverage, share of the radius"),
        tr(
            "The share of its radius that a service zone may lose to any one interferer. For "
            "example, 0.08 is 8%."
        ),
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
            tr(
                "Use this when you work with a selection of the stations. The stations that are "
                "left out are not protected."
            ),
        )
    yield parameters.flag(
        "BEHIND",
        tr("Also protect the far side of each zone"),
        tr(
            "On the side away from the interferer, a rooftop antenna points at both stations, so "
            "interference is often worse there."
        ),
        default=True,
    )
    yield _distance(
        "COSITE_KM",
        tr("Co-site distance, km"),
        tr("Stations within this distance of each other count as one site."),
        0.5,
    )
    yield parameters.number(
        "COSITE_SEP",
        tr("Co-site separation, channels"),
        tr(
            "With 0, the preset in channel_rules.csv is used: 800 kHz for FM, and 2 channels for "
            "analogue TV."
        ),
        0,
        (0, 1000),
        decimals=0,
    )
    yield parameters.flag(
        "OSCILLATOR",
        tr("Avoid local oscillator interference"),
        tr(
            "Where zones overlap, these separations are forbidden: 10.7 MHz for FM, and N+4 or "
            "N+5 for analogue TV."
        ),
        default=True,
    )
    yield station_parameters.typed(fields.COORD_KM, decimals=1)
    yield _distance(
        "ADJACENT_KM",
        tr("Adjacent-channel distance, km"),
        tr(
            "Used with 'Given distances'. Stations that are closer than this must be at least 2 "
            "channels apart."
        ),
        0,
    )
    yield station_parameters.typed_service()
    yield station_parameters.typed(fields.ERP_KW, decimals=4)
    yield station_parameters.typed(fields.MAST_M, decimals=1)
    yield station_parameters.typed(fields.EMIN_DBU, decimals=2)
    yield from terrain_parameters.sea(tr("Interference travels much further over the sea."))
    yield from plan_parameters.nuisance()
    yield from zone_parameters.details(50, (*_PICKABLE, *fields.PLAN), lines=False)

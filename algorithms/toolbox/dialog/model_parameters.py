"""The parameters that go with a propagation model, and their values."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ...engine.formats.numbers import parse_number
from ...engine.i18n import tr
from ...engine.propagation.registry import MODELS, parameters_of
from ...engine.services import FIXED_RX_M, MOBILE_RX_M
from ...layers import settings
from ...layers.run import Run
from . import parameters
from .parameters import Parameter


def model() -> Parameter:
    return parameters.choice(
        "MODEL",
        tr("Propagation model"),
        tr(
            "'By service' is ITU-R P.1546 for sound, television and coordination, and Hata for "
            "land mobile. The other services have rules of their own."
        ),
        [tr("By service"), *(entry.title() for entry in MODELS)],
    )


def _receivers(*, is_trigger: bool) -> Iterator[Parameter]:
    help_text = tr(
        "Height above ground, for stations with no value in the column rx_m. Land mobile, "
        "aircraft and radar targets have their own defaults."
    )
    if is_trigger:
        help_text = tr(
            "Height above ground. The preset trigger field strengths are for 10 m. The column "
            "rx_m is not used."
        )
    yield parameters.number(
        "RX_HEIGHT_M", tr("Receiver height, m"), help_text, FIXED_RX_M, (1, 30_000), decimals=1
    )
    if not is_trigger:
        yield mobile_receiver()


def mobile_receiver() -> Parameter:
    return parameters.optional(
        parameters.number(
            "MOBILE_RX_M",
            tr("Receiver height for land mobile, m"),
            tr(
                "Used for stations with no value in the column rx_m. By default, 'Receiver "
                "height' is used."
            ),
            MOBILE_RX_M,
            (1, 30_000),
            decimals=1,
        )
    )


def _p1546_details(*, is_trigger: bool) -> Iterator[Parameter]:
    yield parameters.choice(
        "P1546_TERRAIN",
        tr("P.1546: use of the terrain"),
        tr(
            "The corrections are for the terrain clearance angle at the receiver and for "
            "tropospheric scatter. They need terrain, and make zones more irregular and slower to "
            "compute. Choose the same option in every step, so that zones, maps and points agree."
        ),
        [
            tr("Terrain corrections at points and on maps only"),
            tr("Effective heights only"),
            tr("Terrain corrections"),
        ],
    )
    if is_trigger:
        return
    yield parameters.choice(
        "SURROUNDINGS",
        tr("P.1546: surroundings of the receiver"),
        tr("In a built-up area, the field strength below roof level is much lower."),
        [tr("Rural"), tr("Suburban"), tr("Urban"), tr("Dense urban")],
    )
    yield parameters.number(
        "RX_CLUTTER_M",
        tr("P.1546: height of the buildings, m"),
        tr(
            "By default 10 m for suburban, 15 m for urban and 20 m for dense urban surroundings. "
            "It is not used for rural surroundings."
        ),
        None,
        (1, 100),
        decimals=1,
    )


def details(time_pct: float, *, is_trigger: bool = False) -> Iterator[Parameter]:
    yield parameters.path(
        "CALIBRATION",
        tr("Calibration file"),
        tr(
            "The output of 'Calibrate a propagation model'. Choose the propagation model for "
            "which it was made. P.1546 then uses the terrain in the same way as in the "
            "calibration."
        ),
    )
    yield parameters.number(
        "TIME_PCT",
        tr("Percentage of time, %"),
        tr(
            "The predicted field strength is exceeded for this percentage of time. Give 1 to 50, "
            "or up to 99 for Hata and Longley-Rice."
        ),
        time_pct,
        (1, 99),
        decimals=1,
    )
    yield from _receivers(is_trigger=is_trigger)
    yield from map(parameters.optional, _p1546_details(is_trigger=is_trigger))
    yield parameters.choice(
        "SEA_TYPE",
        tr("Sea type"),
        tr("For less than 50% of time, P.1546 gives higher field strengths over warm seas."),
        [tr("Cold, such as the North Sea"), tr("Warm, such as the Mediterranean")],
    )
    yield parameters.path(
        settings.CURVES,
        tr("The ITU's P.1546 curve file (CSV)"),
        tr(
            "With this file, the exact curves are used instead of the built-in approximations. "
            "You can set it once in the Processing options, under RadioZones."
        ),
    )
    yield presets()


def presets() -> Parameter:
    return parameters.path(
        settings.PRESETS,
        tr("Folder with your own preset tables"),
        tr(
            "A table in this folder, such as minimum_field.csv, replaces the built-in table of "
            "the same name. You can set the folder once in the project settings."
        ),
        folder=True,
    )


def clutter() -> Iterator[Parameter]:
    yield parameters.raster(
        "CLUTTER",
        tr("Land cover, for P.1812"),
        tr(
            "Its classes give the height of buildings and trees along each path. A calibration "
            "with terms for clutter classes also needs it."
        ),
    )
    yield parameters.choice(
        "CLUTTER_CLASSES",
        tr("Land cover classes"),
        tr("To change the heights, copy the table clutter_*.csv into your presets folder."),
        ["CORINE", "ESA WorldCover"],
    )


def p1812_details() -> Iterator[Parameter]:
    yield parameters.number(
        "DN",
        tr("P.1812: refractivity lapse rate ΔN, per km"),
        tr(
            "The value for the lowest 1 km of the atmosphere. Read it from the map in the "
            "Recommendation."
        ),
        45,
        (0, 100),
        decimals=1,
    )
    yield parameters.number(
        "N0",
        tr("P.1812 and Longley-Rice: sea-level refractivity N0"),
        tr(
            "Read it from the map in the Recommendation. In P.1812 it affects only tropospheric "
            "scatter. In Longley-Rice it also affects the effective Earth radius."
        ),
        325,
        (200, 450),
        decimals=1,
    )
    yield parameters.number(
        "LOCATION_PCT",
        tr("Percentage of locations, %"),
        tr(
            "The predicted field strength is exceeded at this percentage of locations. It applies "
            "to P.1546, P.1812, Longley-Rice and Hata. P.1546 uses a standard deviation of 8 to "
            "12 dB, or about 3 dB with terrain corrections. The minimum field strengths of "
            "digital services already include this allowance."
        ),
        50,
        (1, 99),
        decimals=1,
    )
    yield parameters.number(
        "SPREAD_DB",
        tr("P.1812: location variability, dB"),
        tr(
            "The standard deviation. For indoor reception, include that of the building entry loss."
        ),
        5.5,
        (0, 30),
        decimals=1,
    )
    yield parameters.number(
        "ENTRY_LOSS_DB",
        tr("P.1812: building entry loss, dB"),
        tr("The median loss, for indoor reception."),
        0,
        (0, 60),
        decimals=1,
    )


def longley_rice_details() -> Iterator[Parameter]:
    yield parameters.choice(
        "ITM_CLIMATE",
        tr("Longley-Rice: radio climate"),
        tr("It sets how the field strength varies with time on long paths."),
        [
            tr("Equatorial"),
            tr("Continental subtropical"),
            tr("Maritime subtropical"),
            tr("Desert"),
            tr("Continental temperate"),
            tr("Maritime temperate, over land"),
            tr("Maritime temperate, over sea"),
        ],
        default=4,
    )
    yield parameters.number(
        "ITM_PERMITTIVITY",
        tr("Longley-Rice: relative permittivity of the ground"),
        tr("Poor soil 4, average soil 15, good soil 25, water 81."),
        15,
        (1.1, 100),
        decimals=1,
    )
    yield parameters.number(
        "ITM_CONDUCTIVITY",
        tr("Longley-Rice: conductivity of the ground, S/m"),
        tr("Poor soil 0.001, average soil 0.005, good soil 0.02, sea water 5."),
        0.005,
        (0.00001, 10),
        decimals=5,
    )
    yield parameters.choice(
        "ITM_VARIABILITY",
        tr("Longley-Rice: mode of variability"),
        tr(
            "Only the mode 'Broadcast' treats the percentages of time, locations and situations "
            "separately."
        ),
        [tr("Single message"), tr("Accidental"), tr("Mobile"), tr("Broadcast")],
        default=3,
    )
    yield parameters.number(
        "ITM_SITUATION_PCT",
        tr("Longley-Rice: situations, %"),
        tr("The confidence with which the field strength is exceeded."),
        50,
        (1, 99),
        decimals=1,
    )


def warn_of_unused(run: Run, also_taken: Sequence[str] = ()) -> None:
    """Of the parameters that are set, and belong to other models."""
    taken = (*parameters_of(run.choice("MODEL")), *also_taken)
    for name in dict.fromkeys(name for entry in MODELS for name in entry.parameters):
        definition: Any = run.algorithm.parameterDefinition(name)
        if name in taken or name == settings.CURVES or definition is None or run.raw(name) is None:
            continue
        if (
            definition.type() == "raster"
            or parse_number(run.raw(name), name) != definition.defaultValue()
        ):
            run.warn(
                tr(
                    "'{label}' is not used with this propagation model.",
                    label=definition.description(),
                )
            )

"""The built-in models as lists of steps, with what each asks of the user."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...engine.i18n import tr

# Whatever the import may stop and ask for.
_QUESTIONS = (
    *("FILE", "JOIN_FILE", "POWER_UNIT", "LON_SIDE", "SERVICE", "CHANNEL_PLAN", "LAT_SIDE"),
    *("FREQ_UNIT", "BW_UNIT", "HEIGHT_UNIT", "GAIN_UNIT", "DECIMAL_MARK", "ENCODING", "SHEET"),
    *("COLUMNS", "CRS", "KEEP_ZEROS", "PROFILE"),
)
# The zones take the terrain themselves, so that a station which needs no height needs no mast.
_TERRAIN = ("DEM", "MISSING", "DEM_UNIT", "RAISE_SEA_FLOOR")
# What every step that computes a field strength needs, if its messages are to be followed.
_PATHS = ("MODEL", "SEA", "SEA_SOURCE", "CURVES", "PATTERN_FOLDER", "PRESETS", *_TERRAIN)
_ON_TERRAIN, _SEARCH = (*_PATHS, "MAST_FALLBACK"), ("TIME_LIMIT_S", *_PATHS)
_OVER_SEA = ("INPUT", *_ON_TERRAIN)
_DEMAND = ("DEMAND", "DEMAND_FIELD", "DEMAND_RASTER")


class Step(NamedTuple):
    """`asks` names the parameters that the user gives, and `gives` the outputs that the model has.

    Its INPUT is the OUTPUT of the step that it `follows`. Each of its `numbers` is a parameter,
    and the step whose output of that name fills it.
    """

    algorithm: str
    asks: Sequence[str] = ()
    follows: str = ""
    gives: Sequence[str] = ()
    fixed: Sequence[tuple[str, object]] = ()
    numbers: Sequence[tuple[str, str]] = ()


class Chain(NamedTuple):
    name: str
    title: str
    help_text: str
    steps: Sequence[Step]
    # As an algorithm's INPUTS and RARE.
    inputs: Sequence[str] = ()
    rare: Sequence[str] = ()


def chains() -> Iterator[Chain]:
    yield Chain(
        "registertofees",
        tr("From a register to fees"),
        tr(
            "Imports a list of stations, computes their effective antenna heights and service "
            "zones, and calculates their fees by territory."
        ),
        [
            Step("importstations", _QUESTIONS, gives=["REJECTED"]),
            Step("servicezones", [*_ON_TERRAIN, "NATIONAL"], "importstations"),
            Step(
                "spectrumfees",
                [
                    "CATEGORIES",
                    "CATEGORY_FIELD",
                    "WEIGHT_FIELD",
                    "UNIT_PRICE",
                    "REVENUE",
                    "TARIFF",
                    "EXAMPLE_TARIFF",
                    "LICENSEE_FIELD",
                    "PRESETS",
                ],
                "servicezones",
                ["OUTPUT", "REPORT"],
                numbers=[("REJECTED_COUNT", "importstations")],
            ),
        ],
        (
            *("FILE", "PROFILE", "DEM", "MODEL", "CATEGORIES", "WEIGHT_FIELD", "UNIT_PRICE"),
            *("REVENUE", "TARIFF", "LICENSEE_FIELD"),
        ),
        ("FREQ_UNIT", "BW_UNIT", "HEIGHT_UNIT", "GAIN_UNIT", "DECIMAL_MARK", "KEEP_ZEROS"),
    )
    yield Chain(
        "stationtocoordination",
        tr("From a new station to coordination"),
        tr(
            "Draws a new station's service and coordination zones, and lists the countries and "
            "stations that it affects."
        ),
        [
            Step("servicezones", [*_OVER_SEA, "NATIONAL"], gives=["OUTPUT"]),
            Step(
                "coordinationzones",
                [
                    *_OVER_SEA,
                    *("BORDERS", "BORDERS_FIELD", "OTHERS", "COUNTRY", "TRIGGER_DBU"),
                    "MAX_OFFSET_MHZ",
                ],
                gives=["OUTPUT", "AFFECTED", "COUNTRIES", "REPORT"],
            ),
        ],
        ("INPUT", "DEM", "MODEL", "TRIGGER_DBU", "BORDERS", "BORDERS_FIELD", "COUNTRY", "OTHERS"),
    )
    yield Chain(
        "placeassignverify",
        tr("Place, assign, verify"),
        tr(
            "Places stations for maximum coverage, assigns channels, checks the plan and draws "
            "the interference-limited zones. The stations' original frequencies are used only for "
            "the placement."
        ),
        [
            Step(
                "placestations",
                ["INPUT", "TERRITORY", *_DEMAND, "FREQ_MHZ", *_SEARCH],
                fixed=[("EMC", False)],
            ),
            Step(
                "assignchannels",
                ["CHANNELS", "RASTER", "PROTECTED_PCT", *_SEARCH],
                "placestations",
                ["OUTPUT", "REPORT"],
            ),
            Step(
                "checkplan",
                ["CHANNELS", "RASTER", "PROTECTED_PCT", *_PATHS],
                "assignchannels",
                ["OUTPUT"],
            ),
            Step("interference", ["PROTECTED_PCT", *_PATHS], "assignchannels", ["OUTPUT"]),
        ],
        (
            *("INPUT", "TERRITORY", "DEMAND", "DEMAND_FIELD", "FREQ_MHZ", "CHANNELS", "RASTER"),
            *("DEM", "MODEL", "TIME_LIMIT_S"),
        ),
    )

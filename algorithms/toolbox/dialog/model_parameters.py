"""The parameters that go with a propagation model, and their values."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...engine.i18n import tr
from ...engine.services import FIXED_RX_M, MOBILE_RX_M
from ...layers import settings
from ...layers.run import Run
from . import parameters
from .parameters import Parameter

if TYPE_CHECKING:
    from ...engine.propagation.catalogue import ModelSettings


def model() -> Parameter:
    return parameters.choice(
        "MODEL",
        tr("Propagation model"),
        tr(
            "'By service' is ITU-R P.1546 for sound, television and coordination, and Hata for "
            "land mobile. The other services have rules of their own."
        ),
        [
            tr("By service"),
            "ITU-R P.1546",
            tr("ITU-R P.1812 (needs a terrain)"),
            tr("Hata"),
            tr("ITU-R P.370 tables"),
            tr("Free space"),
        ],
    )


def _receivers(*, is_trigger: bool) -> Iterator[Parameter]:
    help_text = tr(
        "Above ground. A station's own rx_m wins. "
        "Land mobile, aircraft and radar targets have their own defaults."
    )
    if is_trigger:
        help_text = tr(
            "Above ground. The preset triggers are for 10 m. A station's rx_m is not used."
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
            tr("A station's own rx_m wins. If not set, the receiver height above serves."),
            MOBILE_RX_M,
            (1, 30_000),
            decimals=1,
        )
    )


def mobile_rx_m(run: Run) -> float:
    """A script or a saved model that gives RX_HEIGHT_M alone means it for every service."""
    if run.raw("MOBILE_RX_M") is None and run.raw("RX_HEIGHT_M") is not None:
        run.implied["MOBILE_RX_M"] = run.number("RX_HEIGHT_M")
        return math.nan
    return run.number("MOBILE_RX_M")


def details(time_pct: float, *, is_trigger: bool = False) -> Iterator[Parameter]:
    yield parameters.number(
        "TIME_PCT",
        tr("Time, %"),
        tr("The field is exceeded for this share of the time: 1 to 50, or to 99 for Hata."),
        time_pct,
        (1, 99),
        decimals=1,
    )
    yield from _receivers(is_trigger=is_trigger)
    yield parameters.choice(
        "SEA_TYPE",
        tr("Kind of sea"),
        tr("P.1546 has stronger fields over warm seas, for less than 50% of the time."),
        [tr("Cold, as the North Sea"), tr("Warm, as the Mediterranean")],
    )
    yield parameters.path(
        settings.CURVES,
        tr("The ITU's P.1546 curve file (CSV)"),
        tr(
            "Needed for paths over the sea, and it replaces the built-in land curves. "
            "It can be set once, in the provider's settings."
        ),
    )
    yield presets()


def presets() -> Parameter:
    return parameters.path(
        settings.PRESETS,
        tr("Folder with your own preset tables"),
        tr(
            "A table there, such as minimum_field.csv, replaces the built-in one of that name. "
            "It can be set once, in the provider's settings."
        ),
        folder=True,
    )


def clutter() -> Iterator[Parameter]:
    yield parameters.raster(
        "CLUTTER",
        tr("Land cover, for P.1812"),
        tr("Its classes give the height of buildings and trees along each path."),
    )
    yield parameters.choice(
        "CLUTTER_CLASSES",
        tr("Classes of the land cover"),
        tr("To change the heights, copy the table clutter_*.csv into your presets folder."),
        ["CORINE", "ESA WorldCover"],
    )


def p1812_details() -> Iterator[Parameter]:
    yield parameters.number(
        "DN",
        tr("P.1812: refractivity lapse rate ΔN, per km"),
        tr("In the lowest km of the atmosphere, from the Recommendation's map."),
        45,
        (0, 100),
        decimals=1,
    )
    yield parameters.number(
        "N0",
        tr("P.1812: sea-level refractivity N0"),
        tr("From the Recommendation's map. It bears on troposcatter only."),
        325,
        (200, 450),
        decimals=1,
    )
    yield parameters.number(
        "LOCATION_PCT",
        tr("P.1812: locations, %"),
        tr("The field is exceeded at this share of the locations near a point."),
        50,
        (1, 99),
        decimals=1,
    )
    yield parameters.number(
        "SPREAD_DB",
        tr("P.1812: spread over locations, dB"),
        tr("The standard deviation; indoors, that of the entry loss included."),
        5.5,
        (0, 30),
        decimals=1,
    )
    yield parameters.number(
        "ENTRY_LOSS_DB",
        tr("P.1812: building entry loss, dB"),
        tr("The median, for reception indoors."),
        0,
        (0, 60),
        decimals=1,
    )


def model_settings(run: Run) -> ModelSettings:
    from ...engine.propagation.catalogue import ModelChoice, ModelSettings
    from ...engine.propagation.p1546.curves import builtin_curves, read_curves
    from ...engine.propagation.p1812.model import P1812

    choice, curves = ModelChoice(run.choice("MODEL")), builtin_curves()
    if choice in (ModelChoice.BY_SERVICE, ModelChoice.P1546):
        if path := run.path_or_setting(settings.CURVES):
            curves = read_curves(path)
        run.info(tr("P.1546 curves: {source}", source=path or tr("built in, for land only")))
    names = "DN", "N0", "LOCATION_PCT", "SPREAD_DB", "ENTRY_LOSS_DB"
    p1812 = P1812(*map(run.number, names))
    if choice is not ModelChoice.P1812 and (p1812.location_pct != 50 or p1812.entry_loss_db):
        run.warn(tr("The share of locations and the entry loss are not used: they are P.1812's."))
    return ModelSettings(choice, curves, run.choice("SEA_TYPE") == 1, p1812)

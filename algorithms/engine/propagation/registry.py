"""The propagation models on offer. Dialogs import this, so it needs no numpy."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ..i18n import tr
from .names import calibrated_name, split_name


class ModelEntry(NamedTuple):
    """`module` has a function `from_settings`, and `parameters` are those that bear on it."""

    name: str
    edition: str
    title: Callable[[], str]
    module: str
    parameters: tuple[str, ...] = ()
    has_sea_curves: bool = False


# The number of a model is its place here, from 1. Saved models hold it, so only ever append.
MODELS = (
    ModelEntry(
        "ITU-R P.1546",
        "ITU-R P.1546-6",
        lambda: "ITU-R P.1546",
        "p1546.model",
        ("CURVES", "LOCATION_PCT", "P1546_TERRAIN", "SURROUNDINGS", "RX_CLUTTER_M"),
        has_sea_curves=True,
    ),
    ModelEntry(
        "ITU-R P.1812",
        "ITU-R P.1812-6",
        lambda: tr("ITU-R P.1812 (needs a terrain)"),
        "p1812.model",
        ("CLUTTER", "LOCATION_PCT", "ENTRY_LOSS_DB", "DN"),
    ),
    ModelEntry(
        "Hata",
        "Hata, extended to long paths; COST-231 from 1500 MHz",
        lambda: tr("Hata"),
        "hata",
        ("LOCATION_PCT",),
    ),
    ModelEntry(
        "ITU-R P.370 tables",
        "ITU-R P.370, as tabulated by Pavliouk",
        lambda: tr("ITU-R P.370 tables"),
        "p370",
        ("CURVES",),  # for the model that gives its interfering field strengths
    ),
    ModelEntry("free space", "free space", lambda: tr("Free space"), "free_space"),
    ModelEntry(
        "Longley-Rice",
        "Longley-Rice, ITM 1.2.2, point to point",
        lambda: tr("Longley-Rice (needs a terrain)"),
        "itm.model",
        (
            "LOCATION_PCT",
            "ITM_CLIMATE",
            "ITM_PERMITTIVITY",
            "ITM_CONDUCTIVITY",
            "ITM_VARIABILITY",
            "ITM_SITUATION_PCT",
        ),
    ),
)


def edition_of(name: str, *, is_sea_fitted: bool = False) -> str:
    """A model's name with the edition or variant that is built in; empty for a zone's rule."""
    model, calibration = split_name(name)
    if (entry := next((entry for entry in MODELS if entry.name == model), None)) is None:
        return ""
    sea = ", fitted sea curves" if is_sea_fitted and entry.has_sea_curves else ""
    return calibrated_name(entry.edition + sea, calibration)


def parameters_of(number: int) -> tuple[str, ...]:
    """Number 0, 'By service', has those of the first model."""
    return MODELS[max(number - 1, 0)].parameters

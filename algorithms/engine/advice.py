"""Remedies that need a parameter. Each is a sentence, left out where the dialog lacks that one."""

from __future__ import annotations

from collections.abc import Callable, Container
from functools import lru_cache

from .i18n import tr, translator


@lru_cache(1)
def _sentences(_language: object) -> dict[str, str]:
    """By parameter. What follows a slash tells two remedies of one parameter apart."""
    return {
        "SERVICE": tr("Or choose a service in the dialog."),
        "FREQ_MHZ": tr("Or type a frequency in the dialog."),
        "BW_MHZ": tr("Or type a bandwidth in the dialog."),
        "ERP_KW": tr("Or type an ERP in the dialog."),
        "MAST_M": tr("Or type an antenna height above ground in the dialog."),
        "EMIN_DBU": tr("Or type a minimum field strength in the dialog."),
        "COORD_KM": tr("Or type a coordination distance in the dialog."),
        "TRIGGER_DBU": tr("Or type a trigger field strength in the dialog."),
        "PROTECTION_DB": tr("Or type a protection ratio in the dialog."),
        "SEA_SOURCE": tr("Or take the sea from QGIS's world map."),
        "POL": tr("Or type a polarisation in the dialog."),
        "DEM": tr("Or select the terrain in the dialog."),
        "MISSING": tr("Or choose to treat missing terrain as sea."),
        "SITE_FROM_DEM": tr(
            "Or choose to take site altitudes from the terrain, among the advanced settings."
        ),
        "MAST_FALLBACK": tr(
            "Or choose to use the antenna height above ground where effective antenna heights "
            "could not be computed, under 'Further settings'."
        ),
        "MODEL": tr("Or use P.1812."),
        "MODEL/any": tr("Or choose another propagation model."),
        "ASSIGN": tr("Or tick 'Assign channels in the same run'."),
        "SKIP_UNKNOWN": tr(
            "Or choose to skip constraints with unknown stations, under 'Further settings'."
        ),
        "ID_FIELD": tr("Or choose the right column in 'Column mapping'."),
    }


def advised(message: str, *parameters: str) -> str:
    """The message, which has a remedy that needs no parameter, and then those that need these."""
    sentences = _sentences(translator())
    return " ".join([message, *(sentences[name] for name in parameters)])


def only_offered(parameters: Container[str]) -> Callable[[str], str]:
    """A function that takes out of a message the remedies that need any other parameter."""
    unfit = [
        f" {text}"
        for name, text in _sentences(translator()).items()
        if name.partition("/")[0] not in parameters
    ]

    @lru_cache(256)
    def reworded(message: str) -> str:
        for text in unfit:
            message = message.replace(text, "")
        return message

    return reworded

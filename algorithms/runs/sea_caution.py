"""The caution on a path over the sea that was taken as land."""

from __future__ import annotations

from ..engine.advice import advised
from ..engine.i18n import tr


def sea_caution() -> str:
    return advised(
        tr(
            "a path crosses the sea on QGIS's world map and was taken as land, "
            "so the field strength "
            "over it is too low. Compute it with a sea layer that covers the path."
        ),
        "SEA_SOURCE",
    )

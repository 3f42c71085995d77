"""What RadioZones' own rasters hold. A tag tells it, so that none passes for another input."""

from __future__ import annotations

from collections.abc import Container, Mapping

from .i18n import tr

TAG = "RADIOZONES_CONTENT"
TERRAIN, HEIGHTS, FIELD, MARGIN, SERVER = (
    "terrain",
    "effective height",
    "field strength",
    "margin",
    "server",
)


def misuse(tags: Mapping[str, str], accepted: Container[str]) -> str:
    """Why a raster with these tags does not serve; empty if it does, or is not RadioZones' own."""
    names = {
        TERRAIN: tr("terrain heights"),
        HEIGHTS: tr("effective antenna heights"),
        FIELD: tr("field strengths"),
        MARGIN: tr("margins over interference"),
        SERVER: tr("the numbers of the best servers"),
    }
    content = tags.get(TAG, "")
    if content not in names or content in accepted:
        return ""
    return tr(
        "it holds {content}, which is not what this input needs. Select another raster.",
        content=names[content],
    )

"""What RadioZones' own rasters hold, and the level at which a map of the field strength serves."""

from __future__ import annotations

import math

import numpy as np

from ..engine.arrays import Floats
from ..engine.formats.numbers import parse_number
from ..engine.i18n import tr
from ..engine.terrain.number_raster import NumberRaster
from .values import RunValues

# The least and the greatest minimum field strength of a map's stations; how many were left out.
_LOWEST, _HIGHEST, _LEFT_OUT = "RADIOZONES_EMIN_LOW", "RADIOZONES_EMIN_HIGH", "RADIOZONES_LEFT_OUT"
_CAUTIONED = "RADIOZONES_CAUTIONED"
_FM_STEREO_DBU, _ALIKE_DB = 54.0, 0.05


def map_tags(emin_dbu: Floats, left_out: int, cautioned: int) -> dict[str, str]:
    """`emin_dbu` is NaN for a station that has none."""
    tags = {_LEFT_OUT: str(left_out), _CAUTIONED: str(cautioned)}
    if len(emin_dbu) and not np.isnan(emin_dbu).any():
        tags |= {_LOWEST: f"{emin_dbu.min():.10g}", _HIGHEST: f"{emin_dbu.max():.10g}"}
    return tags


def served_level_dbu(run: RunValues, raster: NumberRaster) -> tuple[float, list[str]]:
    """The one typed, else that of the map's stations; and the cautions that go with the map."""
    lowest_dbu, highest_dbu, left_out, cautioned = (
        parse_number(raster.info.tags.get(name), name)
        for name in (_LOWEST, _HIGHEST, _LEFT_OUT, _CAUTIONED)
    )
    cautions = []
    if left_out > 0 or cautioned > 0:
        text = tr(
            "the map leaves out {failed:g} stations, and {cautioned:g} more have a caution. "
            "See the map's metadata.",
            failed=left_out,
            cautioned=cautioned,
        )
        cautions.append(text)
    if not math.isnan(typed_dbu := run.number("EMIN_DBU")):
        return typed_dbu, cautions
    if raster.info.unit == "dB":
        return 0.0, cautions
    if math.isnan(highest_dbu):
        text = tr(
            "the map does not tell its minimum field strength, so FM's 54 dB(µV/m) was taken. "
            "Type that of its service."
        )
        return _FM_STEREO_DBU, [*cautions, text]
    if highest_dbu - lowest_dbu > _ALIKE_DB:
        text = tr(
            "the map's stations need from {low:.1f} to {high:.1f} dB(µV/m), and the highest was "
            "taken. Type another, or map each service and band apart.",
            low=lowest_dbu,
            high=highest_dbu,
        )
        cautions.append(text)
    return highest_dbu, cautions

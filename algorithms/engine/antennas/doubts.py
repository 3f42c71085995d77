"""Signs that a file's angles run otherwise than they were read, or that it is another antenna's."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..i18n import tr
from .pattern import Cut, Pattern

_HALF_POWER_DB = 3.0
_MAIN_LOBE_DB = 10.0
_CLEAR_DB = 1.0
_STEEP_DEG = 45.0
# A file often gives one nominal frequency for both edges of the band.
_BAND_MARGIN = 0.05
_FRONT_DEG = np.arange(-900, 901) / 10


def about_sides(horizontal: Cut) -> Iterator[str]:
    """For a format whose programs disagree on which way round the angles go."""
    right_db, left_db = (horizontal.at(sign * np.arange(180.0)) for sign in (1, -1))
    is_strong = np.minimum(right_db, left_db) <= horizontal.attenuation_db.min() + _MAIN_LOBE_DB
    if (apart_db := np.abs(right_db - left_db)[is_strong].max(initial=0)) > _HALF_POWER_DB:
        yield tr(
            "its pattern was read clockwise, which not every NSMA file follows, and its sides "
            "differ by up to {apart:.0f} dB. Compare the preview with the data sheet; if it is "
            "mirrored, give att_000 to att_350.",
            apart=apart_db,
        )


def about_beam(vertical: Cut | None, downtilt_deg: float) -> Iterator[str]:
    """Converters keep another format's sign of elevation, or count it from the zenith."""
    if vertical is None:
        return
    up_deg = -float(_FRONT_DEG[vertical.at(_FRONT_DEG).argmin()])
    if downtilt_deg > 0 and vertical.at(downtilt_deg) > vertical.at(-downtilt_deg) + _CLEAR_DB:
        yield tr(
            "its pattern file states a downtilt of {tilt:g}°, but its vertical cut points above "
            "the horizon. Check the sign of the file's vertical angles.",
            tilt=downtilt_deg,
        )
    elif abs(up_deg) > _STEEP_DEG and vertical.at(0.0) > vertical.at(-up_deg) + _MAIN_LOBE_DB:
        yield tr(
            "its pattern is strongest at an elevation of {angle:g}°. Check that the file's "
            "vertical angles start at the horizon.",
            angle=up_deg,
        )


def about_use(pattern: Pattern, freq_mhz: float, pol: str) -> Iterator[str]:
    """Every caution for a station of this frequency and polarisation."""
    yield from pattern.doubts
    if pattern.band_mhz is not None:
        low_mhz, high_mhz = pattern.band_mhz
        if freq_mhz < low_mhz * (1 - _BAND_MARGIN) or freq_mhz > high_mhz * (1 + _BAND_MARGIN):
            yield tr(
                "its antenna pattern is for {low:g} to {high:g} MHz, but its frequency is "
                "{freq:g} MHz. Check the columns pattern and freq_mhz.",
                low=low_mhz,
                high=high_mhz,
                freq=freq_mhz,
            )
    if {pol, pattern.pol} == {"H", "V"}:
        yield tr(
            "its polarisation is {pol}, but its antenna pattern is for {other}. Check the columns "
            "pattern and pol.",
            pol=pol,
            other=pattern.pol,
        )

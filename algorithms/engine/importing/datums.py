"""Headings which say that coordinates are not degrees on WGS 84."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from ..errors import RadioZonesError
from ..formats.numbers import quoted
from ..i18n import tr
from .heading_names import Heading, tokens
from .languages import folded

_OTHER_ANGLES = {"rad", "radian", "radians", "gon"}
# These lie tens to hundreds of metres from WGS 84.
_OLD_DATUMS = re.compile(
    "nad27|ed50|osgb|sad69|agd66|agd84|dhdn|potsdam|bessel|pulkovo|sk42|пулково|ск42|ск95"
)


def check_reference(headings: Sequence[Heading], warn: Callable[[str], None]) -> None:
    for heading in headings:
        if _OTHER_ANGLES & {*tokens(heading.text)}:
            raise RadioZonesError(
                tr(
                    "the column '{column}' is not in degrees. Convert it to degrees, and change "
                    "its heading.",
                    column=quoted(heading.text),
                )
            )
    if dated := [heading for heading in headings if _OLD_DATUMS.search(folded(heading.text))]:
        warn(
            tr(
                "the heading '{column}' names another datum, but the coordinates were read as "
                "WGS 84. Set CRS.",
                column=quoted(dated[0].text),
            )
        )

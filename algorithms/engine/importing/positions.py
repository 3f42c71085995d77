"""A list's coordinates: in one column, two, or one each for degrees, minutes and seconds."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Union

import numpy as np

from ..errors import RadioZonesError
from ..formats.angles import SIDE_BY_WORD, Angle, looks_packed, parse_angle, split_pair
from ..formats.numbers import quoted
from ..i18n import tr
from ..progress import Progress
from .decimals import is_empty, readings
from .headings import ANGLE_PARTS, LAT, LAT_LON, LON, LON_LAT, Heading, best_of
from .options import ImportOptions
from .quantities import Marks

_Parsed = Union[Angle, RadioZonesError]
_WKT = re.compile(r"point\s*z?\s*\(\s*(\S+)\s+([^\s)]+)[^)]*\)", re.IGNORECASE)
# Forms that only a heading can tell from decimal degrees, and how to spell them plainly.
_STATED_FORMS: dict[str, tuple[str, Callable[[re.Match[str]], str]]] = {
    r"d[.,]mmss": (r"[.,](\d*)", lambda m: f" {m[1][:2]:0<2} {m[1][2:4]:0<2}.{m[1][4:]}0"),
    r"\bd+mm(?![s])": (r"^(\D*\d+)(\d\d)", lambda m: f"{m[1]} {m[2]}"),
}
_SAMPLE_ROWS = 300
_MOST_MISFITS = 0.1


def _joined(axis: list[Heading], cells: list[str]) -> str:
    """A gap before a filled part gets a mark that no angle has, or seconds would become minutes."""
    parts = [cells[own.index] for own in axis]
    filled = [at for at, own in enumerate(parts) if any(map(str.isdigit, own))]
    for at in range(max(filled, default=0)):
        parts[at] = parts[at] if at in filled else "?"
    return " ".join(parts).strip()


class _Axis:
    def __init__(self, name: str, sides: str, limit_deg: float, parameter: str) -> None:
        self.name, self.sides, self.limit_deg, self.parameter = name, sides, limit_deg, parameter
        self.texts: set[str] = set()
        self.parsed: dict[str, _Parsed] = {}
        self.side = ""

    def parse(self, progress: Progress) -> None:
        filled = [text for text in self.texts if not is_empty(text)]
        long = [text for text in filled if looks_packed(text)]
        for text in progress.checked(filled):
            try:
                is_packed = 2 * len(long) > len(filled) and "." not in text.replace(",", ".")[:4]
                self.parsed[text] = self._checked(parse_angle(text, is_packed=is_packed), text)
            except RadioZonesError as error:
                self.parsed[text] = error
        misfits = [text for text in long if isinstance(self.parsed[text], RadioZonesError)]
        if len(misfits) > max(_MOST_MISFITS * len(filled), 1):
            raise RadioZonesError(
                tr(
                    "its coordinates, such as '{text}', are not degrees. "
                    "If they are projected, set CRS.",
                    text=min(misfits),
                )
            )

    def parse_projected(self, marks: Marks) -> None:
        mark = marks.of(self.texts)
        for text in self.texts:
            values, unit = readings(text)
            if (value := marks.value(text, mark) if values and not unit else None) is not None:
                self.parsed[text] = Angle(value, "+", True)
            elif not is_empty(text):
                self.parsed[text] = RadioZonesError(
                    tr(
                        "'{text}' is not a plain number. Correct it, or set DECIMAL_MARK.",
                        text=quoted(text),
                    )
                )

    def _checked(self, angle: Angle, text: str) -> Angle:
        if angle.side not in ("", "+", "-", *self.sides) or abs(angle.degrees) > self.limit_deg:
            raise RadioZonesError(
                tr(
                    "'{text}' cannot be a {axis}. Check that the two are not swapped.",
                    text=quoted(text),
                    axis=self.name,
                )
            )
        return angle

    @property
    def angles(self) -> list[Angle]:
        return [angle for angle in self.parsed.values() if isinstance(angle, Angle)]

    def value(self, text: str) -> float:
        angle = self.parsed.get(text) or RadioZonesError(
            tr("it has no {axis}. Fill it in.", axis=self.name)
        )
        if isinstance(angle, RadioZonesError):
            raise RadioZonesError(str(angle))
        return -angle.degrees if not angle.side and self.side == self.sides[1] else angle.degrees


class Positions:
    """Show it every row with `see`, then `settle`, and then it gives each row's `place`."""

    def __init__(self, headings: Sequence[Heading], options: ImportOptions) -> None:
        self._options = options
        self._lon = _Axis(tr("longitude"), "EW", 360, "LON_SIDE")
        self._lat = _Axis(tr("latitude"), "NS", 90, "LAT_SIDE")
        self._sample: list[tuple[str, str]] = []
        self._columns = [
            self._parts([own for own in headings if own.field is axis]) for axis in (LON, LAT)
        ]
        self._pair = None
        if not all(self._columns):
            self._pair = best_of([own for own in headings if own.field in (LAT_LON, LON_LAT)])
        self._respellings = [
            (number, respelling)
            for number, axis in enumerate(self._columns)
            for form, respelling in _STATED_FORMS.items()
            if axis and re.search(form, axis[0].text, re.IGNORECASE)
        ]
        self.used = [self._pair] if self._pair else [*self._columns[0], *self._columns[1]]

    @staticmethod
    def _parts(headings: list[Heading]) -> list[Heading]:
        parts = {own.part: own for own in headings if own.part}
        whole = [own for own in headings if not own.part]
        if whole and not {"deg", "min"} <= parts.keys():
            rest = ("min", "sec", "side") if "min" in parts else ("side",)
            return [best_of(whole), *(parts[part] for part in rest if part in parts)]
        return [parts[part] for part in ANGLE_PARTS if part in parts] if "deg" in parts else []

    def _texts(self, cells: list[str]) -> tuple[str, str]:
        """The longitude's, then the latitude's."""
        if self._pair is None:
            texts = [_joined(axis, cells) for axis in self._columns]
            for number, respelling in self._respellings:
                texts[number] = re.sub(*respelling, texts[number])
            return texts[0], texts[1]
        if point := _WKT.fullmatch(text := cells[self._pair.index]):
            lon, lat = (own if own[0] in "+-" else "+" + own for own in point.groups())
            return lon, lat
        first, second = split_pair(text)
        is_lon_first = self._pair.field is LON_LAT
        with suppress(RadioZonesError):
            if (side := parse_angle(first).side).isalpha():
                is_lon_first = side in "EW"
        return (first, second) if is_lon_first else (second, first)

    def see(self, rows: list[list[str]]) -> None:
        pairs = list(map(self._texts, rows))
        self._lon.texts.update(lon for lon, _ in pairs)
        self._lat.texts.update(lat for _, lat in pairs)
        # Rows from all through the file, which may be sorted by region.
        self._sample += pairs[:: max(len(pairs) // 40, 1)]

    def settle(self, marks: Marks, progress: Progress) -> None:
        axes = self._lon, self._lat
        for axis, stated, columns in zip(
            axes, (self._options.lon_side, self._options.lat_side), self._columns
        ):
            if self._options.is_projected:
                axis.parse_projected(marks)
                continue
            axis.parse(progress)
            hinted = SIDE_BY_WORD.get(columns[0].remark, "") if columns else ""
            axis.side = stated or (hinted if hinted in tuple(axis.sides) else "")
        for number, axis in enumerate(axes):
            self._settle_side(axis, number)

    def _settle_side(self, axis: _Axis, number: int) -> None:
        """No sign means east and north, unless the other side fits the stations as well."""
        sides = {angle.side for angle in axis.angles}
        if axis.side or "" not in sides or sides & {"+", "-"}:
            return
        if axis.sides[1] in sides and axis.sides[0] not in sides:
            raise self._which_side(axis)
        is_decimal = all(angle.is_decimal for angle in axis.angles)
        if (is_on_land := self._options.is_on_land) is not None and (places := self._sampled()):
            points = np.array(places).T
            usual = float(is_on_land(*points).mean())
            points[number] *= -1
            mirrored = float(is_on_land(*points).mean())
            if mirrored >= max(usual + 0.2 * is_decimal, 0.5) and (mirrored > usual or number == 0):
                raise self._which_side(axis)
        if not is_decimal:
            self._options.warn(
                tr(
                    "each {axis} with no sign or letter was read as {side}. "
                    "If that is wrong, set {parameter}.",
                    axis=axis.name,
                    side=axis.sides[0],
                    parameter=axis.parameter,
                )
            )

    def _sampled(self) -> list[tuple[float, float]]:
        places = []
        for lon, lat in self._sample[:: max(len(self._sample) // _SAMPLE_ROWS, 1)]:
            with suppress(RadioZonesError):
                places.append((self._lon.value(lon), self._lat.value(lat)))
        return places

    @staticmethod
    def _which_side(axis: _Axis) -> RadioZonesError:
        return RadioZonesError(
            tr(
                "it does not tell whether a {axis} with no sign is {sides}, and the other reading "
                "puts the stations on land too. State it with {parameter}.",
                axis=axis.name,
                sides=tr("east or west") if axis.sides == "EW" else tr("north or south"),
                parameter=axis.parameter,
            )
        )

    def place(self, cells: list[str]) -> tuple[float, float]:
        lon, lat = self._texts(cells)
        x, y = self._lon.value(lon), self._lat.value(lat)
        if x == y == 0:
            raise RadioZonesError(
                tr("its coordinates are 0, 0, which stands for none. Fill them in.")
            )
        return (
            (x, y)
            if self._options.is_projected or abs(x) <= 180
            else (x - math.copysign(360, x), y)
        )

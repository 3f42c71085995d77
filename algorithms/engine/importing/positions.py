"""A list's coordinates: in one column, two, or one each for degrees, minutes and seconds."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress

import numpy as np

from ..errors import RadioZonesError, gathered, raise_together
from ..formats.angles import parse_angle, split_pair
from ..i18n import tr
from ..progress import Progress
from .axis import Axis
from .datums import check_reference
from .heading_names import languages_of, tokens
from .headings import ANGLE_PARTS, LAT, LAT_LON, LON, LON_LAT, STATED, Heading, best_of
from .hemispheres import OPEN, latitude_words, letters_in, longitude_words, side_of_word
from .options import ImportOptions
from .quantities import Marks

_WKT = re.compile(r"point\s*z?\s*\(\s*(\S+)\s+([^\s)]+)[^)]*\)", re.IGNORECASE)
# Forms that only a heading can tell from decimal degrees, and how to spell them plainly.
_STATED_FORMS: dict[str, tuple[str, Callable[[re.Match[str]], str]]] = {
    r"d[.,]mmss": (r"[.,](\d*)", lambda m: f" {m[1][:2]:0<2} {m[1][2:4]:0<2}.{m[1][4:]}0"),
    r"\bd+mm(?![s])": (r"^(\D*\d+)(\d\d)", lambda m: f"{m[1]} {m[2]}"),
}
_SAMPLE_ROWS = 300


def _joined(axis: list[Heading], cells: list[str]) -> str:
    """A gap before a filled part gets a mark that no angle has, or seconds would become minutes."""
    if len(axis) == 1:
        return cells[axis[0].index]
    parts = [cells[own.index] for own in axis]
    if (
        any(len(re.findall(r"[0-9]+(?:[.,][0-9]*)?", part)) > 1 for part in parts)
        and axis[1].part == "min"
    ):
        return "? " + " ".join(parts)
    filled = [at for at, own in enumerate(parts) if any(map(str.isdigit, own))]
    for at in range(max(filled, default=0)):
        parts[at] = parts[at] if at in filled else "?"
    return " ".join(parts).strip()


def _sides_in_words(axis: Axis) -> str:
    return tr("east or west") if axis.sides == "EW" else tr("north or south")


def _headed_side(
    heading: Heading | None, axis: Axis, words: Mapping[str, str], languages: Collection[str]
) -> str:
    """The hemisphere that a heading names, also one that was not understood as a whole."""
    if heading is None:
        return ""
    languages = {*languages, *languages_of(heading.text)}
    named = {side_of_word(word, languages) for word in tokens(heading.text)}
    named.add(words.get(heading.remark, ""))
    sides = [side for side in axis.sides if side in named]
    return sides[0] if len(sides) == 1 else ""


class Positions:
    """Show it every row with `see`, then `settle`, and then it gives each row's `place`."""

    def __init__(
        self, headings: Sequence[Heading], options: ImportOptions, languages: Collection[str] = ()
    ) -> None:
        self._options, self._languages = options, languages
        self._lon = Axis(tr("longitude"), "EW", 360, "LON_SIDE")
        self._lat = Axis(tr("latitude"), "NS", 90, "LAT_SIDE")
        self._sample: list[tuple[str, str]] = []
        named = {heading.field for heading in headings if heading.rank == STATED}
        if named & {LAT_LON, LON_LAT} and not named & {LAT, LON}:
            headings = [heading for heading in headings if heading.field not in (LAT, LON)]
        self._columns = [
            self._parts([heading for heading in headings if heading.field is axis])
            for axis in (LON, LAT)
        ]
        self._pair = None
        if not all(self._columns):
            if not (
                pairs := [heading for heading in headings if heading.field in (LAT_LON, LON_LAT)]
            ):
                raise RadioZonesError(
                    tr(
                        "it has parts of coordinates, but no degrees. Name their columns in "
                        "COLUMNS, as 'lat_deg = 2; lon_deg = 6'."
                    )
                )
            self._pair = best_of(pairs)
        self._respellings = [
            (number, respelling)
            for number, axis in enumerate(self._columns)
            for form, respelling in _STATED_FORMS.items()
            if axis and re.search(form, axis[0].text, re.IGNORECASE)
        ]
        self.used = [self._pair] if self._pair else [*self._columns[0], *self._columns[1]]
        is_plain = not self._pair and len(self.used) == 2 and not self._respellings
        self._plain_at = (self.used[0].index, self.used[1].index) if is_plain else None
        if not options.has_crs:
            check_reference(self.used, options.warn)

    @staticmethod
    def _parts(headings: list[Heading]) -> list[Heading]:
        by_part = {part: [h for h in headings if h.part == part] for part in ("", *ANGLE_PARTS)}
        parts = {part: best_of(rivals) for part, rivals in by_part.items() if part and rivals}
        whole = by_part[""]
        is_named = any(heading.rank == STATED for heading in whole)
        if is_named and "deg" in parts and parts["deg"].rank != STATED:
            # The user has chosen a whole coordinate over the parts of another.
            parts = {part: h for part, h in parts.items() if part == "side" or h.rank == STATED}
        if whole and not {"deg", "min"} <= parts.keys():
            rest = ("min", "sec", "side") if "min" in parts else ("side",)
            return [best_of(whole), *(parts[part] for part in rest if part in parts)]
        return [parts[part] for part in ANGLE_PARTS if part in parts] if "deg" in parts else []

    def _texts(self, cells: list[str]) -> tuple[str, str]:
        """The longitude's, then the latitude's."""
        if self._plain_at is not None:
            return cells[self._plain_at[0]], cells[self._plain_at[1]]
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
        axes, questions = (self._lon, self._lat), list[str]()
        if self._options.is_projected:
            for axis in axes:
                axis.parse_projected(marks)
            return
        headings = [columns[0] if columns else None for columns in self._columns]
        hints = [heading.remark if heading else "" for heading in headings]
        letters = [letters_in([*axis.texts, hint]) for axis, hint in zip(axes, hints)]
        words = (
            longitude_words(letters[0], self._languages),
            latitude_words(letters[1], letters[0], self._languages),
        )
        stated = self._options.lon_side, self._options.lat_side
        for number, axis in enumerate(axes):
            with gathered(questions):
                axis.parse(progress, words[number])
            hinted = _headed_side(headings[number], axis, words[number], self._languages)
            axis.side = stated[number] or hinted
            is_mirrored = hinted == axis.sides[1] and not stated[number]
            if is_mirrored and any(angle.degrees and not angle.side for angle in axis.angles):
                axis.doubt_minus_signs()
                self._tell_side(axis, hinted)
            if not axis.side:
                axis.reject_unlettered()
        raise_together(questions[:1])
        for number, axis in enumerate(axes):
            letter = next((text for text in letters[number] if words[number].get(text) == OPEN), "")
            with gathered(questions):
                self._settle_side(axis, number, letter.upper())
        raise_together(questions)

    def _settle_side(self, axis: Axis, number: int, open_letter: str) -> None:
        """No sign means east and north, unless the other side fits the stations as well.

        An `open_letter`, which means either side, counts as no sign.
        """
        sides = {angle.side for angle in axis.angles}
        if axis.side or "" not in sides or (sides & {"+", "-"} and not open_letter):
            return
        if open_letter and (number or self._is_mirror_likely(0, lead=-0.2)):
            raise RadioZonesError(
                tr(
                    "the letter {letter} in its {axis} means {sides} depending on the language. "
                    "State which with {parameter}.",
                    letter=open_letter,
                    axis=axis.name,
                    sides=_sides_in_words(axis),
                    parameter=axis.parameter,
                )
            )
        if axis.sides[1] in sides and axis.sides[0] not in sides:
            raise self._which_side(axis)
        is_decimal = not open_letter and all(angle.is_decimal for angle in axis.angles)
        if self._is_mirror_likely(number, lead=0.2 * is_decimal):
            raise self._which_side(axis)
        if open_letter:
            text = tr(
                "the letter O in its longitude was read as east. If it is west, set LON_SIDE."
            )
            self._options.warn(text)
        elif not is_decimal:
            self._tell_side(axis, axis.sides[0])

    def _tell_side(self, axis: Axis, side: str) -> None:
        self._options.warn(
            tr(
                "each {axis} with no sign or letter was read as {side}. "
                "If that is wrong, set {parameter}.",
                axis=axis.name,
                side=side,
                parameter=axis.parameter,
            )
        )

    def _is_mirror_likely(self, number: int, lead: float) -> bool:
        """Whether the other hemisphere has most stations on land, and this much more of them."""
        if (is_on_land := self._options.is_on_land) is None or not (places := self._sampled()):
            return False
        points = np.array(places).T
        usual = float(is_on_land(*points).mean())
        points[number] *= -1
        mirrored = float(is_on_land(*points).mean())
        return mirrored >= max(usual + lead, 0.5) and (mirrored > usual or number == 0)

    def _sampled(self) -> list[tuple[float, float]]:
        places = []
        for lon, lat in self._sample[:: max(len(self._sample) // _SAMPLE_ROWS, 1)]:
            with suppress(RadioZonesError):
                places.append((self._lon.value(lon), self._lat.value(lat)))
        return places

    @staticmethod
    def _which_side(axis: Axis) -> RadioZonesError:
        return RadioZonesError(
            tr(
                "it does not show whether a {axis} with no sign is {sides}, and both readings put "
                "the stations on land. State it with {parameter}.",
                axis=axis.name,
                sides=_sides_in_words(axis),
                parameter=axis.parameter,
            )
        )

    def cautions(self, cells: list[str]) -> list[str]:
        if not (self._lon.cautions or self._lat.cautions):
            return []
        axes = zip((self._lon, self._lat), self._texts(cells))
        return [axis.cautions[text] for axis, text in axes if text in axis.cautions]

    @property
    def has_whole_degrees(self) -> bool:
        angles = [*self._lon.angles, *self._lat.angles]
        return not self._options.is_projected and all(angle.degrees % 1 == 0 for angle in angles)

    def place(self, cells: list[str]) -> tuple[float, float]:
        lon, lat = self._texts(cells)
        x, y = self._lon.value(lon), self._lat.value(lat)
        if x == y == 0:
            raise RadioZonesError(
                tr("its coordinates are 0, 0, which means that they are missing. Fill them in.")
            )
        return (
            (x, y)
            if self._options.is_projected or abs(x) <= 180
            else (x - math.copysign(360, x), y)
        )

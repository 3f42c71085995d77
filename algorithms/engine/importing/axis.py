"""One coordinate of a list. Its form is decided for the whole column, not cell by cell."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping
from enum import Enum, auto
from typing import Union

from ..errors import RadioZonesError
from ..formats.angles import SIDE_BY_WORD, Angle, looks_packed, parse_angle
from ..formats.numbers import quoted
from ..i18n import tr
from ..progress import Progress
from .decimals import is_empty, readings
from .quantities import Marks

_Parsed = Union[Angle, RadioZonesError]
# Two in three projected coordinates are no packed degrees.
_MOST_MISFITS = 0.3
# A column has a form if this share of its different cells has it.
_USUAL_SHARE = 0.75
_NUMBER = re.compile(r"[0-9]+(?:[.,][0-9]+)?")
_PLAIN_DEGREES = re.compile(r"[+-]?[0-9]{1,3}[.,][0-9]+")
_DOTTED = re.compile(r"\d+\.\d+\.\d")
# These say what each number is, whatever the other cells are.
_MARKED = re.compile(
    r"""[°º˚'′’"″”]|\d\s*(?:deg|d|гр)(?![^\W\d_]{4})\D*\d|\d[NSEW]\d""", re.IGNORECASE
)


class _Form(Enum):
    DEGREES = auto()
    MINUTES = auto()
    SECONDS = auto()
    PACKED = auto()


def _form(text: str) -> _Form:
    if _PLAIN_DEGREES.fullmatch(text):  # most lists, and much the quickest test
        return _Form.DEGREES
    if looks_packed(text):
        return _Form.PACKED
    count = (
        3
        if _DOTTED.search(text)
        else len(_NUMBER.findall(text.partition("e-")[0].partition("E+")[0]))
    )
    return (_Form.DEGREES, _Form.MINUTES, _Form.SECONDS)[min(max(count, 1), 3) - 1]


def _is_usual(count: int, total: int) -> bool:
    return count >= _USUAL_SHARE * total


class Axis:
    """`texts` are its different cells. `side` serves those that have neither sign nor letter."""

    def __init__(self, name: str, sides: str, limit_deg: float, parameter: str) -> None:
        self.name, self.sides, self.limit_deg, self.parameter = name, sides, limit_deg, parameter
        self.texts: set[str] = set()
        self.parsed: dict[str, _Parsed] = {}
        self.cautions: dict[str, str] = {}
        self.side = ""

    def parse(self, progress: Progress, words: Mapping[str, str] = SIDE_BY_WORD) -> None:
        forms = {text: _form(text) for text in self.texts if not is_empty(text)}
        long = [text for text, form in forms.items() if form is _Form.PACKED]
        is_packed = 2 * len(long) > len(forms)
        for text in progress.checked(forms):
            is_short = (
                is_packed and forms[text] is _Form.DEGREES and not re.search("[.,]", text[:4])
            )
            try:
                angle = parse_angle(text, is_packed=is_short, sides=words)
                self.parsed[text] = self._checked(angle, text)
            except RadioZonesError as error:
                self.parsed[text] = error
        misfits = [text for text in long if isinstance(self.parsed[text], RadioZonesError)]
        if is_packed and len(misfits) > max(_MOST_MISFITS * len(forms), 1):
            raise RadioZonesError(
                tr(
                    "its coordinates, such as '{text}', are not degrees. "
                    "If they are projected, set CRS.",
                    text=min(misfits),
                )
            )
        self._hold_to_form(
            {text: form for text, form in forms.items() if isinstance(self.parsed[text], Angle)}
        )

    def _hold_to_form(self, forms: dict[str, _Form]) -> None:
        """501234 among decimal degrees has lost its point, and is not 50°12'34"."""
        counts = Counter(forms.values())
        if len(counts) < 2:
            return
        usual = max(_Form, key=counts.__getitem__)
        example = min(text for text, form in forms.items() if form is usual)
        # Near the equator or Greenwich, packed degrees lose their leading zeros.
        may_be_short = usual is _Form.PACKED and any(
            form is usual and abs(self._degrees(text)) < 10 for text, form in forms.items()
        )
        for text, form in forms.items():
            if (
                form is usual
                or _MARKED.search(text)
                or (may_be_short and not self._is_decimal(text))
            ):
                continue
            is_guess = _Form.PACKED in (form, usual) and not self._is_decimal(text)
            if _is_usual(counts[usual], len(forms)) or (
                is_guess and 2 * counts[usual] > len(forms)
            ):
                self.parsed[text] = RadioZonesError(
                    tr(
                        "its {axis} '{text}' is not in the form of the others, such as "
                        "'{example}'. Write it in the same form.",
                        axis=self.name,
                        text=quoted(text),
                        example=quoted(example),
                    )
                )
            elif is_guess:
                self.cautions[text] = tr(
                    "its {axis} '{text}' is not in the form of the others, and was read as "
                    "{degrees:.6f}°.",
                    axis=self.name,
                    text=quoted(text),
                    degrees=self._degrees(text),
                )

    def _degrees(self, text: str) -> float:
        angle = self.parsed[text]
        return angle.degrees if isinstance(angle, Angle) else 0.0

    def _is_decimal(self, text: str) -> bool:
        angle = self.parsed[text]
        return isinstance(angle, Angle) and angle.is_decimal

    def reject_unlettered(self) -> None:
        """Where nearly all cells have a letter, and south or west is among them."""
        lettered = [angle.side for angle in self.angles if angle.side.isalpha()]
        if self.sides[1] not in lettered or not _is_usual(len(lettered), len(self.angles)):
            return
        for text, angle in self.parsed.items():
            if isinstance(angle, Angle) and not angle.side and angle.degrees:
                self.parsed[text] = RadioZonesError(
                    tr(
                        "its {axis} '{text}' has no letter for its hemisphere, unlike the others. "
                        "Add the letter, or set {parameter}.",
                        axis=self.name,
                        text=quoted(text),
                        parameter=self.parameter,
                    )
                )

    def doubt_minus_signs(self) -> None:
        """Where west or south counts as positive, a minus may mean the other side."""
        for text, angle in self.parsed.items():
            if isinstance(angle, Angle) and angle.side == "-":
                self.cautions[text] = tr(
                    "its {axis} '{text}' was read as {side}, as were those with no sign. "
                    "Write its hemisphere's letter in place of the minus.",
                    axis=self.name,
                    text=quoted(text),
                    side=self.sides[1],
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
                    "'{text}' cannot be a {axis}. Check that latitude and longitude are not "
                    "swapped.",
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

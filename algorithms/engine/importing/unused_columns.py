"""Cautions for what a row says of its station, and the calculations will not know."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from .. import station_fields as fields
from ..formats.numbers import quoted
from ..i18n import tr
from .column_entries import reference
from .decimals import is_empty, readings
from .heading_names import EIRP, ERP, WITHOUT_UNIT, Heading, tokens
from .headings import heading_of
from .languages import folded, keys_of, words_of

_DIRECTIONAL = "d da dir directional направленная"
_ROUND = "nd od o omni omnidirectional nondirectional n no false 0 ненаправленная круговая"
_YES = "y yes true 1 да"
_FLAG_HEADING = (
    "da directional directivity pattern antdir daind dnd ndd antmode antennamode направленность дн"
)
# What makes an unknown heading bear on a field.
_STEMS = {
    "loss_db": "loss losses потери затухание",
    "gain_dbd": "gain усиление усиления",
    "beam_deg": "beamwidth hpbw",
}
_OF_ANOTHER = {
    "rx",
    "receive",
    "receiver",
    "receiving",
    "path",
    "return",
    "vertical",
    "v",
    "vert",
    "elevation",
}
_KIND = "kind"
_POWERS, _ANTENNA_HEIGHTS = (ERP, EIRP, fields.POWER_W), (fields.ANT_AMSL_M, fields.MAST_M)
# The field that a cell names, and those that the value which it speaks of may have been read as.
_KINDS = {
    **dict.fromkeys(("erp", "эим"), (ERP, _POWERS)),
    **dict.fromkeys(("eirp", "эиим"), (EIRP, _POWERS)),
    **dict.fromkeys(("amsl", "asl", "msl"), (fields.ANT_AMSL_M, _ANTENNA_HEIGHTS)),
}
_RADIATED = re.compile("ei?rp|эи?им$")
_NO_POWER = {"id", "code", "az", "azimuth", "bearing", "rx"}
_ERP = ("erp_dbw", "erp_kw", "erp_w")


def _keys(words: str, meaning: str = "") -> set[str]:
    return {*map(folded, words.split()), *keys_of("word", meaning)}


@lru_cache(maxsize=1)
def _flags() -> tuple[set[str], set[str], set[str]]:
    """The words for a directional antenna, for a round one, and for yes."""
    return _keys(_DIRECTIONAL, "directional"), _keys(_ROUND, "omni"), _keys(_YES, "yes")


def is_flag_column(texts: Collection[str]) -> bool:
    """Whether most of it says 'directional' or 'omnidirectional', and some the first."""
    keys = {folded(text) for text in texts if text} if len(texts) < 12 else set()
    return bool(keys & _flags()[0]) and 2 * len(keys & (_flags()[0] | _flags()[1])) > len(keys)


def _directional_cells(heading: str, texts: Collection[str]) -> set[str]:
    directional, round_words, yes = _flags()
    words = {*tokens(heading), folded(heading)}
    if words & (directional - {"d", "dir"}):
        directional = directional | yes
    elif not words & _keys(_FLAG_HEADING, "directional"):
        # Under any other heading, only a pair such as DA and ND can be trusted.
        keys = {folded(text) for text in texts} if len(texts) < 12 else set()
        if not (is_flag_column(texts) and (keys & {"nd", "od", "omni"} or "directional" in keys)):
            return set()
    return {text for text in texts if len(text) < 30 and folded(text) in directional - round_words}


@lru_cache(maxsize=1)
def _field_by_stem() -> dict[str, str]:
    foreign = {
        folded(word.text): word.meaning for word in words_of("heading") if word.meaning in _STEMS
    }
    return foreign | {stem: name for name, stems in _STEMS.items() for stem in _keys(stems)}


def _field_behind(heading: str) -> str:
    words = tokens(heading)
    if any(map(_RADIATED.match, words)) and not _NO_POWER & {*words}:
        return ERP.name
    if _OF_ANOTHER & {*words}:
        return ""
    by_stem = _field_by_stem()
    return next(
        (
            by_stem[word]
            for word in [*words, *map("".join, zip(words, words[1:]))]
            if word in by_stem
        ),
        "",
    )


class _Unused(NamedTuple):
    """`cells` are those that say something. `field` is empty for a mark of directivity."""

    at: int
    field: str
    cells: set[str]
    caution: str


def _other_kinds(
    at: int, texts: Collection[str], used: Sequence[Heading], header: Sequence[str]
) -> Iterator[_Unused]:
    """A column such as 'ERP type' may say that a row's ERP is an EIRP."""
    for text in texts if len(texts) < 12 else ():
        kind, read_as = _KINDS.get(folded(text), (None, ()))
        value = next(
            (
                used_heading
                for field in read_as
                for used_heading in used
                if used_heading.field is field
            ),
            None,
        )
        if kind is not None and value is not None and value.field is not kind:
            caution = tr(
                "the column '{column}' says {kind}, but its value in '{other}' was read as "
                "{name}. Import such rows as a separate list, with '{entry} = {reference}' in "
                "COLUMNS.",
                column=quoted(header[at]),
                kind=text,
                other=quoted(value.text),
                name=value.field.name,
                entry=WITHOUT_UNIT.get(kind.name, kind.name),
                reference=reference(value.index, value.text, header),
            )
            yield _Unused(at, _KIND, {text}, caution)


class UnusedColumns:
    """`at` has the place of each output column in a row's values. `used` are their headings."""

    def __init__(
        self,
        header: Sequence[str],
        texts: Sequence[Collection[str]],
        unused: Collection[int],
        at: Mapping[str, int],
        used: Sequence[Heading],
    ) -> None:
        radiated = [heading for heading in used if heading.field in (ERP, EIRP)]
        plane = radiated[0].part if len(radiated) == 1 else ""
        self._missing_plane = {"H": "_v", "V": "_h"}.get(plane, "")
        self._at, self._unused = at, list[_Unused]()
        self._antenna = [
            at[name] for name in at if re.fullmatch(r"pattern|beam_deg|att_\d{3}", name)
        ]
        for index in sorted(unused):
            names = {
                "column": quoted(header[index]),
                "reference": reference(index, header[index], header),
            }
            if cells := _directional_cells(header[index], texts[index]):
                text = tr(
                    "the column '{column}' marks it as directional, but it has no pattern, so it "
                    "counts as omnidirectional. Fill in the column pattern, or att_000 to "
                    "att_350, or beam_deg and azimuth.",
                    **names,
                )
                self._unused.append(_Unused(index, "", cells, text))
            elif kinds := list(_other_kinds(index, texts[index], used, header)):
                self._unused += kinds
            elif field := _field_behind(header[index]):
                cells = {
                    t for t in texts[index] if not is_empty(t) and any(readings(t)[0].values())
                }
                text = tr(
                    "its value in the column '{column}' is not used. If it belongs in {name}, add "
                    "it there, or write '{name} = {reference}' in COLUMNS; if not, write "
                    "'ignore = {reference}'.",
                    name=self._entry(field, header[index]),
                    **names,
                )
                self._unused.append(_Unused(index, field, cells, text))

    def _entry(self, field: str, text: str) -> str:
        """The name for COLUMNS, which must keep what the heading says: an EIRP stays one."""
        if field != ERP.name:
            return WITHOUT_UNIT.get(field, field)
        if (heading := heading_of(0, text)) and heading.field in (ERP, EIRP):
            return heading.entry
        name = EIRP.name if re.search("eirp|эиим", folded(text)) else ERP.name
        return name + self._missing_plane

    def _has(self, values: Sequence[Any], *names: str) -> bool:
        return any(values[self._at[name]] is not None for name in names if name in self._at)

    def _bears(self, field: str, values: Sequence[Any]) -> bool:
        """A loss or a gain is in an ERP already."""
        if field in ("", "beam_deg"):
            return all(values[at] is None for at in self._antenna)
        if field == _KIND:
            return True
        if field == ERP.name:
            return bool(self._missing_plane) or not self._has(values, *_ERP)
        is_fed = self._has(values, "power_w") and not self._has(values, *_ERP)
        return is_fed and (field == "loss_db" or not self._has(values, field))

    def cautions(self, cells: Sequence[str], values: Sequence[Any]) -> Iterator[str]:
        is_said = False
        for column in self._unused:
            if cells[column.at] in column.cells and self._bears(column.field, values):
                is_said |= column.field in ("", "beam_deg")
                yield column.caution
        has_azimuth = "azimuth" in self._at and self._has(values, "azimuth")
        if has_azimuth and not is_said and self._bears("", values):
            yield tr(
                "it has an azimuth but no beamwidth or pattern, so it counts as omnidirectional. "
                "If it is directional, fill in beam_deg or pattern."
            )

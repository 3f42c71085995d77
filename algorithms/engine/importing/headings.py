"""What each column of a list holds, from its heading and from what the user says of it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from .. import station_fields as fields
from ..errors import RadioZonesError
from ..formats.angles import SIDE_BY_WORD
from ..formats.keys import key_of
from ..formats.numbers import quoted
from ..i18n import tr
from . import units
from .column_entries import IGNORE, entries, reference
from .heading_names import (
    ANGLE_PARTS,
    CHANNEL,
    EIRP,
    ERP,
    LAT,
    LAT_LON,
    LON,
    LON_LAT,
    PART_BY_WORD,
    Glossary,
    Heading,
    glossary,
    languages_of,
    tokens,
)
from .hemispheres import side_of_word
from .languages import folded
from .units import UNIT_BY_KEY, Kind

__all__ = [
    "ANGLE_PARTS",
    "CHANNEL",
    "EIRP",
    "ERP",
    "LAT",
    "LAT_LON",
    "LON",
    "LON_LAT",
    "PART_BY_WORD",
    "Heading",
]

# The rank of a column that the user has named.
STATED = -1
SIGNS = {"°": "deg", "º": "deg", "'": "min", "′": "min", "''": "sec", '"': "sec", "″": "sec"}
_SIGN_AT_END = re.compile(r"""(?<=\w)\s*[(\[]?(''|[°º'′"″])[)\]]?$""")
_POWER_PADDING = re.compile(
    "^(inuse|maximum|max|total|transmitter|tx|максимальная|макс)|total|maximum|max|передатчика"
)
_BY_AZIMUTH = re.compile(r"(heff|attenuation|attn|att|ослабление|azm|az|)([0-9]{1,3})(?:deg)?(.*)")
_HARMLESS = ("in", "в", "max", "maximum", "total", "макс", "approx")
_FEWEST_BARE_AZIMUTHS, _LONGEST = 8, 200
_BY_PLANE = (ERP, EIRP, fields.HEFF_M, fields.ANT_AMSL_M, fields.MAST_M)
# What is the same of a site, a station and its antenna.
_OF_ANY_PLACE = (
    LAT,
    LON,
    LAT_LON,
    LON_LAT,
    ERP,
    EIRP,
    fields.FREQ_MHZ,
    fields.POL,
    fields.AZIMUTH,
    fields.TILT,
    fields.BEAM_DEG,
)
_NO_FILLER_FITS = (fields.ID, fields.RECEIVE, fields.FIXED, fields.PROPOSED, fields.WEIGHT)


def _words(text: str) -> list[str]:
    return [key for key in map(key_of, re.split(r"[\s_,;()\[\]]+", text)) if key]


def unit_in(text: str, kind: Kind | None) -> str:
    found = (UNIT_BY_KEY.get(word, "") for word in reversed(_words(text)))
    return next((unit for unit in found if unit and kind and unit in kind.factors), "")


def _named(key: str, words: Glossary) -> Heading | None:
    known = words.known
    padded = known.get(_POWER_PADDING.sub("", key))
    if found := known.get(key) or (padded if padded and padded.kind is units.POWER else None):
        return found
    found = known.get(re.sub("^(tx|transmit(ter|ting)?)", "", key))
    return found if found and found.kind else None


def _coordinate(key: str, has_remark: bool, words: Glossary) -> Heading | None:
    """One part of a coordinate, or a whole one that states its hemisphere."""
    if key in ("ns", "ew", "we", "eo", "ow"):
        return replace(words.known["lat" if key == "ns" else "lon"], part="side")
    for cut in range(len(key) - 1, 2, -1):
        axis, word = words.known.get(key[:cut]), key[cut:]
        if axis and axis.field in (LAT, LON) and (word in words.parts or word in SIDE_BY_WORD):
            # "(S)" is the south, but "_s" beside "_d" and "_m" is the seconds.
            part = "" if has_remark and word in SIDE_BY_WORD else words.parts.get(word, "")
            return replace(axis, part=part, remark=word * (not part))
    return None


def _names_longitude_first(remark: str, words: Glossary) -> bool:
    named = (words.known[word].field for word in tokens(remark) if word in words.known)
    return [field for field in named if field in (LAT, LON, LON_LAT)] in ([LON, LAT], [LON_LAT])


def _with_remark(stem: str, remark: str, words: Glossary) -> Heading | None:
    """Such as 'Antenna height (m AMSL)', where the remark holds a unit and changes the meaning."""
    if (plain := _named(folded(stem), words) or _qualified(stem, words)) is None:
        return None
    remarks = [word for word in _words(remark) if word not in _HARMLESS]
    if plain.field is LAT_LON and _names_longitude_first(remark, words):
        return replace(plain, field=LON_LAT, rank=plain.rank + 100)
    if plain.kind is None:
        side = next((word for word in remarks if word in SIDE_BY_WORD), "")
        return replace(plain, remark=side, rank=plain.rank + 100)
    unit = unit_in(remark, plain.kind) or plain.unit
    rest = "".join(word for word in remarks if not unit or UNIT_BY_KEY.get(word) != unit)
    qualified = _named(folded(stem + rest), words)
    if qualified is not None and qualified.kind is plain.kind:
        return replace(qualified, unit=unit, rank=qualified.rank + 100)
    if not rest or (plain.kind is units.GAIN and UNIT_BY_KEY.get(rest) == "db"):
        return replace(plain, unit=unit, rank=plain.rank + 200)
    return _qualified(f"{stem} {remark}", words) or replace(
        plain, unit=unit, remark=rest, rank=plain.rank + 200
    )


def _with_qualifiers(plain: Heading, others: list[str], words: Glossary) -> Heading | None:
    """None unless each of the other words of a heading is understood."""
    found = replace(plain, rank=plain.rank + 300)
    for word in others:
        unit, plane = UNIT_BY_KEY.get(word, ""), words.planes.get(word, "")
        if plain.kind and unit in plain.kind.factors and unit and not found.unit:
            found = replace(found, unit=unit)
        elif plain.field in (LAT, LON) and word in words.parts and not found.part:
            found = replace(found, part=words.parts[word])
        elif plain.field in (LAT, LON) and not found.remark and side_of_word(word, words.languages):
            found = replace(found, remark=word)
        elif plane and plain.field in _BY_PLANE and not found.part:
            found = replace(found, part=plane)
        elif word in words.places and plain.field in _OF_ANY_PLACE:
            continue
        elif plane == "H" and plain.field is fields.BEAM_DEG:
            found = replace(found, rank=found.rank - 1)
        elif word not in words.fillers and word not in _HARMLESS:
            return None
    return found


def _qualified(text: str, words: Glossary) -> Heading | None:
    """A known name among other words, such as tx_latitude_deg or 'Horizontal ERP'."""
    given = tokens(text)[:12]
    core = [word for word in given if word not in words.fillers]
    # The longest name first, so that 'antenna height' is not taken for a height.
    for length in range(len(core), 0, -1):
        for start in range(len(core) - length + 1):
            key = "".join(core[start : start + length])
            plain = words.known.get(key) if len(key) > 2 else None
            if plain is None or plain.field in _NO_FILLER_FITS:
                continue
            if found := _with_qualifiers(plain, core[:start] + core[start + length :], words):
                return found
    return None


@lru_cache(maxsize=20_000)
def _heading(text: str, languages: frozenset[str]) -> Heading | None:
    words = glossary(languages)
    if sign := _SIGN_AT_END.search(text):
        axis = _heading(text[: sign.start()], languages)
        if axis and axis.field in (LAT, LON) and not axis.part:
            return replace(axis, part=SIGNS[sign[1]])
    key, (stem, *rest) = folded(text), re.split(r"[(\[,]", text, maxsplit=1)
    found = _named(key, words) or _coordinate(key, bool(rest), words)
    return found or (_with_remark(stem, rest[0], words) if rest else _qualified(text, words))


def heading_of(index: int, text: str, languages: frozenset[str] | None = None) -> Heading | None:
    """In English, Russian and the `languages`; by default in those that it shows itself."""
    if len(text) > _LONGEST:
        return None
    found = _heading(text, languages_of(text) if languages is None else languages)
    return found and replace(found, index=index, text=text)


def languages_in(texts: Sequence[str]) -> frozenset[str]:
    """Those that explain most of a header. Several may, since they share words."""
    counts = Counter(
        language for text in texts if len(text) <= _LONGEST for language in languages_of(text)
    )
    most = max(counts.values(), default=0)
    return frozenset(language for language, count in counts.items() if count == most)


def _by_azimuth(texts: Sequence[str]) -> list[Heading]:
    found = []
    for index, text in enumerate(texts):
        if (match := _BY_AZIMUTH.fullmatch(key_of(text))) and int(match[2]) < 360:
            is_height = match[1] == "heff"
            family, kind = (
                (fields.HEFF_BY_AZIMUTH, units.HEIGHT)
                if is_height
                else (fields.ATTENUATION, units.DECIBELS)
            )
            unit = UNIT_BY_KEY.get(match[3] or kind.usual, "")
            if unit in kind.factors and not re.search(r"\d[.,]\d", text):
                field = replace(family, name=f"{family.name}_{int(match[2]):03d}")
                is_bare = match[1] in ("", "az", "azm")
                found.append(Heading(index, text, field, kind, unit, remark="bare" * is_bare))
    bare = [own for own in found if own.remark]
    names = [own.field.name for own in bare]
    spans = (
        len(bare) >= _FEWEST_BARE_AZIMUTHS
        and names == sorted(set(names))
        and names[-1] >= "att_270"
    )
    return [own for own in found if spans or not own.remark]


def refuse_unmatched(texts: Sequence[str], columns: str) -> None:
    """A column that is only to be ignored may be absent."""
    for name, column, places in entries(texts, columns):
        if not places and name.lower() != IGNORE:
            raise RadioZonesError(
                tr(
                    "it has no column '{name}'. In COLUMNS, use one of: {names}.",
                    name=quoted(column),
                    names=", ".join(texts[:30]),
                )
            )


def _stated(
    texts: Sequence[str], columns: str, read: dict[int, Heading | None]
) -> dict[int, Heading | None]:
    """What else a column's heading tells still holds: its unit, or that it is minutes."""
    stated: dict[int, Heading | None] = {}
    for name, _, places in entries(texts, columns):
        meant = heading_of(0, name) or next(iter(_by_azimuth([name])), None)
        if meant is None and name.lower() != IGNORE:
            raise RadioZonesError(
                tr(
                    "COLUMNS names '{name}', which is not a station property. Write it as 'mast_m "
                    "= Height; lat = Y'.",
                    name=quoted(name),
                )
            )
        for at in places:
            if meant is None:
                stated[at] = None
                continue
            seen, unit = read.get(at), unit_in(texts[at], meant.kind) or meant.unit
            stated[at] = heading = replace(
                meant, index=at, text=texts[at], unit=unit, rank=STATED, is_vague=False
            )
            if seen and seen.field is meant.field and meant.field in (LAT, LON) and not meant.part:
                stated[at] = replace(heading, part=seen.part, remark=meant.remark or seen.remark)
    return stated


def read_headings(texts: Sequence[str], columns: str = "") -> list[Heading]:
    """Every column that is understood, rivals for one field included."""
    languages = languages_in(texts)
    found = {
        index: heading_of(index, text, languages) or heading_of(index, text)
        for index, text in enumerate(texts)
        if text and not is_notice_key(text)
    }
    found |= {heading.index: heading for heading in _by_azimuth(texts)}
    found |= _stated(texts, columns, found)
    return [heading for heading in found.values() if heading]


def is_notice_key(text: str) -> bool:
    """An item of an ITU notice, which is kept as it is written. t_ctry is a country's name too."""
    return (
        text.isascii()
        and text.islower()
        and (text.startswith("t_") or "_t_" in text)
        and text != "t_ctry"
    )


def has_position(headings: Sequence[Heading]) -> bool:
    present = {heading.field for heading in headings}
    return {LAT, LON} <= present or LAT_LON in present or LON_LAT in present


def best_of(rivals: Sequence[Heading]) -> Heading:
    first, *others = sorted(rivals, key=lambda heading: heading.rank)
    if others and others[0].rank == first.rank and others[0].unit == first.unit:
        raise RadioZonesError(
            tr(
                "the columns '{one}' and '{other}' could both be {name}. "
                "Name one in COLUMNS, as '{name} = {column}', or rename the other.",
                one=quoted(first.text),
                other=quoted(others[0].text),
                name=first.field.name,
                column=reference(first.index, first.text, [heading.text for heading in rivals]),
            )
        )
    return first

"""Headings that may mean something else, checked against their values."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from statistics import median

from .. import station_fields as fields
from ..formats.keys import key_of
from ..formats.numbers import quoted
from ..i18n import tr
from ..services.channel_plans import dab_block_mhz
from . import units
from .column_entries import reference
from .decimals import is_empty, readings
from .heading_names import WITHOUT_UNIT, tokens
from .headings import CHANNEL, STATED, Heading
from .languages import folded
from .options import ImportOptions
from .unused_columns import is_flag_column

# Hardly a mast is taller than the first, and no list has most of its masts above the second.
_TALLEST_MAST_M, _TALLEST_USUAL_M = 600.0, 400.0
NO_MAST_M = 650.0
_ABOVE_GROUND = re.compile(
    "(h?agl|ground|grund|sol|suelo|solo|suolo|maaiveld|terenem|zemi|torre|mat|pylone|tower|stozaru)$"
    "|mas[tz]|.*npt|подвес|мачт"
)
_ANTENNA_WORDS = ("ant", "antenna", "aerial", "antenne", "antena", "антенна")
_BLOCK_WORDS = ("block", "dabblock", "blok", "bloc", "bloque", "bloco", "blocco", "блок")


def _metres(heading: Heading, texts: Collection[str], options: ImportOptions) -> list[float]:
    unit = heading.unit or options.units.get(units.HEIGHT.parameter, "m")
    found = []
    for values, written in map(readings, texts):
        own_unit = units.UNIT_BY_KEY.get(key_of(written)) if written else unit
        if values and own_unit in units.HEIGHT.factors:
            found.append(min(values.values()) * units.HEIGHT.factors[own_unit])
    return [height_m for height_m in found if height_m]


def _says_above_ground(heading: Heading) -> bool:
    return any(map(_ABOVE_GROUND.match, [*tokens(heading.text), folded(heading.text)]))


def _is_no_mast(heights_m: list[float], is_said_to_be: bool = False) -> bool:
    """Where the heading says that they are masts, a list may well be of tall towers only."""
    if is_said_to_be:
        return bool(heights_m) and median(heights_m) > NO_MAST_M
    tall = sum(height_m > _TALLEST_MAST_M for height_m in heights_m)
    return bool(heights_m) and (
        median(heights_m) > _TALLEST_USUAL_M or (tall > 1 and 4 * tall > len(heights_m))
    )


def may_be_other_height(heading: Heading) -> bool:
    """Any mast but one that the user has named, or that has the station field's own name."""
    return heading.field is fields.MAST_M and heading.rank not in (STATED, 0)


def checked_headings(
    headings: Sequence[Heading],
    header: Sequence[str],
    texts: Sequence[Collection[str]],
    free: Collection[int],
    options: ImportOptions,
) -> tuple[list[Heading], dict[int, str]]:
    """`free` columns have no meaning yet. Also gives a caution for each column that it doubts."""
    found = {
        heading.index: heading
        for heading in headings
        if heading.field is not fields.PATTERN
        or heading.rank == STATED
        or not is_flag_column(texts[heading.index])
    }
    present, cautions = {heading.field for heading in headings}, {}
    antennas = [
        Heading(at, header[at], fields.MAST_M, units.HEIGHT, rank=400)
        for at in free
        if folded(header[at]) in _ANTENNA_WORDS
    ]
    antennas = [
        h for h in antennas if (m := _metres(h, texts[h.index], options)) and not _is_no_mast(m)
    ]
    for heading in filter(may_be_other_height, headings):
        is_beside_mast = heading.is_vague and len(antennas) == 1
        heights_m = _metres(heading, texts[heading.index], options)
        if not (is_beside_mast or _is_no_mast(heights_m, _says_above_ground(heading))):
            continue
        is_ground = heading.is_vague and fields.SITE_M not in present
        field = fields.SITE_M if is_ground else fields.ANT_AMSL_M
        found[heading.index] = replace(heading, field=field, rank=heading.rank + 400)
        cautions[heading.index] = tr(
            "judging by its values, the column '{column}' is not an antenna height above ground, "
            "and was read as {name}. If that is right, write '{entry} = {reference}' in COLUMNS. "
            "If not, write 'mast = {reference}'.",
            column=quoted(heading.text),
            name=field.name,
            entry=WITHOUT_UNIT[field.name],
            reference=reference(heading.index, heading.text, header),
        )
    now = {heading.field for heading in found.values()}
    if len(antennas) == 1 and fields.SITE_M in now and not now & {fields.MAST_M, fields.ANT_AMSL_M}:
        found[antennas[0].index] = antennas[0]
    if not present & {CHANNEL, fields.FREQ_MHZ}:
        for at in free:
            if folded(header[at]) in _BLOCK_WORDS and any(
                dab_block_mhz(t) for t in texts[at] if not is_empty(t)
            ):
                found[at] = Heading(at, header[at], CHANNEL)
    return list(found.values()), cautions

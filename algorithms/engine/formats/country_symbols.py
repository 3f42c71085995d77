"""Countries and geographical areas by ITU symbol, ISO 3166 code or name."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

from ..errors import RadioZonesError
from ..i18n import tr
from .keys import key_of
from .numbers import quoted
from .tables import RESOURCES, read_table

_COLUMNS = ("itu", "iso_a2", "iso_a3", "name", "other_names", "part_of")


@dataclass(frozen=True)
class Area:
    """`part_of` is the ISO code of the country with which a map may draw it."""

    itu: str
    iso_a2: str
    iso_a3: str
    name: str
    other_names: str
    part_of: str


@lru_cache(1)
def _areas_by_key() -> dict[str, list[Area]]:
    found: dict[str, list[Area]] = {}
    for row in read_table(RESOURCES / "tables" / "countries.csv", _COLUMNS):
        area = Area(*map(row.text, _COLUMNS))
        names = (area.itu, area.iso_a2, area.iso_a3, area.name, *area.other_names.split("|"))
        for key in set(map(key_of, names)) - {""}:
            found.setdefault(key, []).append(area)
    return found


def areas_named(text: str) -> list[Area]:
    """There are two for a code such as MRT: Martinique to the ITU, and Mauritania in ISO 3166."""
    return _areas_by_key().get(key_of(text), [])


def area_of_symbol(symbol: str) -> Area | None:
    return next((area for area in areas_named(symbol) if area.itu == symbol.upper()), None)


def area_of_iso_code(code: str) -> Area | None:
    areas = areas_named(code)
    return next((area for area in areas if code.upper() in (area.iso_a2, area.iso_a3)), None)


def unmistakable(symbol: str) -> str:
    """The ITU symbol itself, or its area's name if ISO 3166 gives the letters to another."""
    area = area_of_symbol(symbol)
    return area.name if area and len(areas_named(symbol)) > 1 else symbol


def ambiguity(text: str) -> str:
    """The message for a text that names two areas."""
    first, second = (area.name for area in areas_named(text)[:2])
    return tr(
        "'{text}' can mean {first} or {second}. Write the name instead.",
        text=quoted(text),
        first=first,
        second=second,
    )


def itu_symbol(text: str, warn: Callable[[str], object]) -> str:
    """Three capitals that the table lacks pass with a warning, since it may be incomplete."""
    areas = areas_named(text)
    if len(areas) > 1:
        raise RadioZonesError(ambiguity(text))
    if areas and areas[0].itu:
        return areas[0].itu
    if not areas and re.fullmatch("[A-Z]{3}", text):
        warn(
            tr(
                "'{text}' is not a known ITU symbol, but was written to the file. Check it.",
                text=text,
            )
        )
        return text
    raise RadioZonesError(
        tr(
            "no ITU symbol is known for '{text}'. Write the symbol, such as CZE or G.",
            text=quoted(text),
        )
    )

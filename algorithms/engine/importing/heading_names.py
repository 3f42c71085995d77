"""The names by which lists call the station fields, in each language."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from .. import station_fields as fields
from ..station_fields import StationField
from . import units
from .languages import folded, keys_of, words_of
from .units import UNIT_BY_KEY, Kind

LAT, LON, LAT_LON, LON_LAT = map(StationField, ("lat", "lon", "lat_lon", "lon_lat"))
ERP, EIRP, CHANNEL = map(StationField, ("erp", "eirp", "channel"))
ANGLE_PARTS = ("deg", "min", "sec", "side")

# Besides each field's own aliases. Of two columns, the one named earlier here is taken.
NAMES: dict[StationField, tuple[Kind | None, str]] = {
    LAT: (None, "latitude, широта, географическая широта, lat dd, latidec, latdec, y, northing"),
    LON: (
        None,
        "longitude, long, lng, долгота, географическая долгота, lon dd, longidec, "
        "londec, longdec, x, easting",
    ),
    LAT_LON: (
        None,
        "latitude longitude, lat long, lat lng, широта долгота, coordinates, coords, координаты, "
        "географические координаты, wkt",
    ),
    LON_LAT: (None, "longitude latitude, long lat, lng lat, долгота широта"),
    fields.ID: (None, "идентификатор, ид, код, номер, no, no пп"),
    fields.NAME: (
        None,
        "наименование, название станции, станция, fac callsign, позывной, site, пункт установки, "
        "пункт, transmitter, uid",
    ),
    fields.SERVICE: (None, "вид службы, вид вещания, стандарт"),
    fields.SYSTEM: (None, ""),
    fields.COUNTRY: (None, ""),
    fields.POL: (None, "polar"),
    fields.SFN: (None, ""),
    fields.PATTERN: (None, ""),
    fields.RECEIVE: (None, ""),
    fields.FIXED: (None, ""),
    fields.OFFSET12: (None, ""),
    fields.PROPOSED: (None, ""),
    fields.DELAY_US: (None, ""),
    CHANNEL: (None, "chan, ch, канал, твк, номер канала"),
    fields.FREQ_MHZ: (
        units.FREQUENCY,
        "frequency, freq, centre frequency, center frequency, tx frequency, частота, несущая "
        "частота, рабочая частота, частота передачи, f",
    ),
    fields.BW_MHZ: (units.BANDWIDTH, "bandwidth, bw, полоса, ширина полосы"),
    fields.MAST_M: (
        units.HEIGHT,
        "mast, antenna height agl, height above ground, antenna height above ground, высота "
        "подвеса, высота подвеса антенны, "
        "высота антенны, высота мачты, antenna height, ant height, aerial height, in use ae ht, "
        "aerial ht, tower height, height, высота",
    ),
    fields.SITE_M: (
        units.HEIGHT,
        "site height, site altitude, site elevation, ground elevation, ground level, высота "
        "основания, высота места, отметка земли, высота земли, site ht",
    ),
    fields.ANT_AMSL_M: (
        units.HEIGHT,
        "antenna height amsl, height amsl, antenna height asl, высота антенны над уровнем моря",
    ),
    fields.HEFF_M: (units.HEIGHT, "hef, эффективная высота, эффективная высота антенны"),
    ERP: (units.POWER, "effective radiated power, power erp, эим, эффективная излучаемая мощность"),
    EIRP: (units.POWER, "power eirp, эиим"),
    fields.POWER_W: (units.POWER, "power, output power, tpo, мощность"),
    fields.GAIN_DBD: (
        units.GAIN,
        "gain, antenna gain, ant gain, усиление, усиление антенны, ку антенны, коэффициент "
        "усиления, "
        "коэффициент усиления антенны, ку",
    ),
    fields.LOSS_DB: (
        units.DECIBELS,
        "loss, cable loss, потери, потери в фидере, потери в афт, затухание фидера",
    ),
    fields.EMIN_DBU: (units.FIELD, "minimum field, минимальная напряженность поля"),
    fields.TRIG_DBU: (units.FIELD, "trigger"),
    fields.RADIUS_KM: (units.DISTANCE, "radius, service radius, радиус, радиус зоны"),
    fields.LINK_KM: (units.DISTANCE, "link length, длина линии, длина пролета"),
    fields.COORD_KM: (units.DISTANCE, "coordination distance, координационное расстояние"),
    fields.MIN_R_KM: (units.DISTANCE, "required radius, необходимый радиус"),
    fields.RX_M: (units.HEIGHT, "receiver height, высота приемной антенны"),
    fields.RX_GAIN_DB: (units.DECIBELS, "receiver gain"),
    fields.RX_MIN_DBW: (units.SENSITIVITY, "sensitivity, чувствительность"),
    fields.AZIMUTH: (units.ANGLE, "antenna azimuth"),
    fields.TILT: (units.ANGLE, "угол наклона"),
    fields.BEAM_DEG: (units.ANGLE, "half power beamwidth, ширина луча, ширина дн"),
    fields.TIME_SHARE: (units.RATIO, ""),
    fields.WEIGHT: (units.RATIO, ""),
}
# In COLUMNS a name such as mast_m states metres, whatever HEIGHT_UNIT says. Advice uses these.
WITHOUT_UNIT = {
    "freq_mhz": "frequency",
    "bw_mhz": "bandwidth",
    "power_w": "power",
    "gain_dbd": "gain",
    "mast_m": "mast",
    "site_m": "site_height",
    "ant_amsl_m": "ant_amsl",
    "heff_m": "heff",
    "rx_m": "rx_height",
    "rx_min_dbw": "sensitivity",
}
PART_BY_WORD = {
    word: part
    for part, words in zip(
        ANGLE_PARTS,
        (
            "d deg degree degrees град гр градусы",
            "m min minute minutes мин минуты",
            "s sec second seconds сек секунды",
            "dir direction side hem hemi hemisphere ref ns ew полушарие",
        ),
    )
    for word in words.split()
}
_PLANES = {
    "H": "h hp hpol hor horiz horizontal гор горизонтальная",
    "V": "v vp vpol ver vert vertical верт вертикальная",
}
# Words that change no heading's meaning; and those that change that of a height or an id only.
_FILLERS = (
    "tx transmit transmitter transmitting licensed assigned max maximum main mechanical "
    "use 3db wgs84 wgs 84 etrs89 gps geo geographic decimal dec dd"
)
_PLACES = "site station antenna ant aerial sector tower"
# Heights that may be of the ground, and those of an antenna that may be above the sea.
_VAGUE_HEIGHTS = ("height", "высота")
_WORD = re.compile(r"[^\W_]+")
_CAMEL = re.compile(r"(?:(?<=[a-z]{2})|(?<=Tx))(?=[A-Z][a-z]|[A-Z]{3}|[HV]$)|(?<=ERP)(?=[HV]$)")
# The ranks of names in other languages follow those in English and Russian.
_FOREIGN_RANK = 50


@dataclass(frozen=True)
class Heading:
    """`unit` is empty where the heading states none, and `remark` is what else it says.

    `part` is one of ANGLE_PARTS for a coordinate, and H or V for a value of one polarisation.
    A heading that `is_vague` is just a height.
    """

    index: int
    text: str
    field: StationField
    kind: Kind | None = None
    unit: str = ""
    rank: int = 0
    remark: str = ""
    part: str = ""
    is_vague: bool = False

    @property
    def entry(self) -> str:
        """Its field as COLUMNS names it, leaving the unit to the heading or to a parameter."""
        name = self.field.name
        return f"{name}_{self.part.lower()}" if self.part else WITHOUT_UNIT.get(name, name)


def tokens(text: str) -> list[str]:
    """Its words as keys, also where only a capital letter parts them."""
    return [folded(word) for word in _WORD.findall(_CAMEL.sub(" ", text))]


@dataclass(frozen=True)
class Glossary:
    """All by folded key. `known` has each name, alone and with each of its units."""

    known: dict[str, Heading]
    parts: dict[str, str]
    planes: dict[str, str]
    fillers: set[str]
    places: set[str]
    languages: frozenset[str]


def _add(known: dict[str, Heading], name: str, plain: Heading, joints: set[str]) -> None:
    kind = plain.kind
    spellings = {k: unit for k, unit in UNIT_BY_KEY.items() if kind and unit in kind.factors}
    stem, _, last = name.rpartition("_")
    stem = stem if last in spellings else name
    plain = replace(
        plain, unit=spellings.get(name, ""), is_vague=plain.is_vague or stem in _VAGUE_HEIGHTS
    )
    # Without its unit, a name such as site_m or link_km would mean something else.
    if stem == name or not kind:
        known.setdefault(folded(name), plain)
    with_unit = {unit: replace(plain, unit=unit) for unit in set(spellings.values())}
    for key, unit in spellings.items():
        for joint in joints:
            known.setdefault(folded(stem) + joint + folded(key), with_unit[unit])


@lru_cache(maxsize=1)
def _english_and_russian() -> dict[str, Heading]:
    known: dict[str, Heading] = {}
    for field, (kind, more) in NAMES.items():
        names = [field.name, *field.aliases, *filter(None, more.split(", ")), *field.doubtful]
        for rank, name in enumerate(names):
            _add(known, name, Heading(0, "", field, kind, rank=rank), {"", "in", "в"})
    return known


@lru_cache(maxsize=32)
def glossary(languages: frozenset[str]) -> Glossary:
    """English and Russian, and these languages."""
    known, by_name = dict(_english_and_russian()), {field.name: field for field in NAMES}
    joints = {"", *keys_of("word", "joint", languages)}
    for word in words_of("heading", languages):
        field = by_name[word.meaning]
        plain = Heading(
            0, "", field, NAMES[field][0], rank=_FOREIGN_RANK + word.place, is_vague=word.is_vague
        )
        _add(known, word.text, plain, joints)
    parts = {folded(word.text): word.meaning for word in words_of("part", languages)}
    planes = {folded(word): plane for plane, words in _PLANES.items() for word in words.split()}
    planes |= {key: plane for plane in _PLANES for key in keys_of("polarisation", plane, languages)}
    return Glossary(
        known,
        parts | {folded(word): part for word, part in PART_BY_WORD.items()},
        planes,
        {*_FILLERS.split(), *keys_of("word", "filler", languages)},
        {*_PLACES.split(), *keys_of("word", "place", languages)},
        languages,
    )


@lru_cache(maxsize=1)
def _telling_words() -> dict[str, set[str]]:
    """The languages of each heading that is neither English nor Russian."""
    found: dict[str, set[str]] = {}
    for word in words_of("heading"):
        if not word.is_weak and folded(word.text) not in _english_and_russian():
            found.setdefault(folded(word.text), set()).add(word.language)
    return found


@lru_cache(maxsize=4096)
def languages_of(text: str) -> frozenset[str]:
    """Those that have a heading among its words."""
    words, telling = tokens(text)[:8], _telling_words()
    runs = ("".join(words[a:b]) for a in range(len(words)) for b in range(a + 1, len(words) + 1))
    return frozenset(language for run in runs for language in telling.get(run, ()))

"""The columns that a script may give a station, and the check of each cell."""

from __future__ import annotations

import re
from numbers import Integral
from os import PathLike, fspath
from pathlib import Path
from typing import Any

import numpy as np

from ..engine import station_fields as fields
from ..engine.antennas.entries import NAME_MARK
from ..engine.antennas.files import locate
from ..engine.formats.keys import key_of
from ..engine.formats.numbers import quoted
from ..engine.importing.vocabulary import POLARISATION_BY_KEY, SERVICE_BY_KEY
from ..engine.services import SERVICES
from ..engine.station_fields import StationField
from .checks import existing, not_among, number, wrong_type
from .errors import InputError, suggestion

LON, LAT = (
    StationField("lon", ("longitude", "lon_deg", "lng", "x"), low=-180, high=180),
    StationField("lat", ("latitude", "lat_deg", "y"), low=-90, high=90),
)
_FAMILIES = {field.name: field for field in (fields.HEFF_BY_AZIMUTH, fields.ATTENUATION)}
_BY_NAME = {field.name: field for field in (LON, LAT, *fields.ALL) if field.name not in _FAMILIES}
_BY_ANY_KEY = {
    key_of(word): field.name
    for field in _BY_NAME.values()
    for word in (*field.doubtful, *field.aliases, field.name)
}
_BY_AZIMUTH = re.compile(rf"({'|'.join(_FAMILIES)})_([0-2][0-9][0-9]|3[0-5][0-9])")
_WHOLE = (fields.DEMAND, fields.PROGRAMME)
_MAY_BE_NUMBERED = (fields.ID, fields.NAME, fields.SFN, fields.CHANNEL, fields.CHANNELS)
# What the functions add. A dict that was made from a result still has them.
RESULTS = (
    *("heff_min", "heff_max", "area_km2", "r_mean_km", "r_min_km", "r_max_km", "model", "edition"),
    *("level_dbu", "home", "countries", "noise_km2", "usable_dbu", "rho", "q", "worst_id"),
    *("out_km2", "wt_km2", "net_share", "resource", "fee", "billed_mhz", "chan_name", "blockers"),
    *("moved_km", "change_db", "alone_pct", "server", "field_dbu", "dist_km", "criterion"),
    *("src_row", "service_in", "fid", "blocked_by"),
)
_POWERS, _HEIGHTS = ("erp_dbw", "erp_kw", "erp_w", "power_w"), ("mast_m", "ant_amsl_m")
# The columns that state one quantity in different ways.
RIVALS = {**dict.fromkeys(_POWERS, _POWERS), **dict.fromkeys(_HEIGHTS, _HEIGHTS)}


def field_of(name: str) -> StationField | None:
    match = _BY_AZIMUTH.fullmatch(name)
    return _FAMILIES[match[1]] if match else _BY_NAME.get(name)


def meant_by(name: str) -> str | None:
    """The column for which the engine's reader would take this other spelling."""
    if match := re.fullmatch(rf"({'|'.join(_FAMILIES)})([0-9]{{1,3}})", key_of(name)):
        return f"{match[1]}_{int(match[2]) % 360:03d}"
    return _BY_ANY_KEY.get(key_of(name))


def unknown_column(name: object) -> InputError:
    text = f"there is no column '{quoted(name)}'."
    if meant := meant_by(str(name)):
        return InputError(text + suggestion(meant, [meant]))
    remedy = "To carry a column of your own along, name it in Stations(..., keep=[...])."
    if key_of(str(name)) in ("erp", "power"):
        remedy = "State the unit: erp_kw, erp_w, erp_dbw or power_w."
    return InputError(f"{text}{suggestion(str(name), _BY_NAME)} {remedy}")


def channel_list(name: str, value: Any) -> str:
    """As it would be typed, from a text such as `21-36,38`, a number, or several numbers."""
    if isinstance(value, str) and value.strip():
        return value
    items = (
        list(value)
        if isinstance(value, (list, tuple, set, frozenset, range, np.ndarray))
        else [value]
    )
    if not items or not all(
        isinstance(item, Integral) and not isinstance(item, bool) and int(item) >= 0
        for item in items
    ):
        raise wrong_type(name, value, "channel numbers, or a text such as '21-36,38'")
    return ",".join(map(str, items))


def _text(name: str, value: Any, field: StationField) -> Any:
    if field is fields.PATTERN:
        if isinstance(value, (str, PathLike)) and (found := locate(Path(), fspath(value))):
            path, antenna = found
            return NAME_MARK.join(filter(None, [str(path.absolute()), antenna]))
        return str(existing(name, value).absolute())
    if field in _MAY_BE_NUMBERED and isinstance(value, Integral) and not isinstance(value, bool):
        return int(value)
    if field in (fields.CHANNEL, fields.CHANNELS):
        return channel_list(name, value)
    if not isinstance(value, str):
        raise wrong_type(name, value, "a text")
    if field is fields.SERVICE and key_of(value) not in SERVICE_BY_KEY:
        raise not_among(name, value, SERVICES)
    if field is fields.POL and key_of(value) not in POLARISATION_BY_KEY:
        raise InputError(f"pol is '{quoted(value)}'. Write H, V or M.")
    return str(value)


def checked_cell(name: str, value: Any, field: StationField) -> Any:
    """As a plain Python value. None is an empty cell."""
    if value is None:
        return None
    if field.high == np.inf:  # only texts have no limits
        return _text(name, value, field)
    if field.is_flag and isinstance(value, (bool, np.bool_)):
        return int(value)
    is_whole = field.is_flag or field in _WHOLE
    try:
        found = number(name, value, field, is_whole=is_whole)
    except InputError as error:
        if field not in (LON, LAT):
            raise
        hint = "Positions are degrees on WGS 84: check that lon and lat are not swapped."
        raise InputError(f"{error} {hint}") from None
    return int(found) if is_whole else found

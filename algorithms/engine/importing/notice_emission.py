"""A notice's system, bandwidth and line offset. The station's fields win over its kept items."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping

from ..formats.keys import key_of
from ..formats.notice_columns import number_in
from ..formats.notice_reader import SERVICE_BY_TYPE
from ..formats.notice_systems import CODE_KEY_BY_SERVICE, code_of, system_of, variant_width_mhz
from ..stations import Stations
from .notice_fields import KeptItems
from .notice_items import LINE_OFFSETS, OF_SOME_TYPES, TARGET_ID, TARGET_PLACE


def _differs(value: float, earlier: float) -> bool:
    return not (math.isnan(earlier) or abs(value - earlier) < 1e-6)


def is_retuned(stations: Stations, row: int, kept: KeptItems) -> bool:
    return _differs(stations.freq_mhz[row], kept.was("freq_mhz"))


def outdated_keys(stations: Stations, row: int, kept: KeptItems) -> Iterator[str]:
    """The kept items that describe the station as it was before an edit."""
    service = stations.service[row]
    earlier_service = SERVICE_BY_TYPE.get(kept.cells.get("t_notice_type", "").upper())
    if earlier_service not in (None, service.removesuffix("2")):
        yield from ("t_notice_type", "t_fragment", "t_offset", *OF_SOME_TYPES)
    if is_retuned(stations, row, kept):
        yield "t_offset"
    if _differs(stations.offset12[row], kept.was("offset12")):
        yield from LINE_OFFSETS
    has_new_width = _differs(stations.bw_mhz[row], kept.was("bw_mhz"))
    if has_new_width:
        yield "t_bdwdth"
    if earlier_system := kept.imported.get("system"):
        has_new_system = key_of(stations.system[row]) != key_of(earlier_system)
        for of_service, key in CODE_KEY_BY_SERVICE.items():
            was_read = system_of(of_service, kept.cells.get(key, "")) == earlier_system
            is_new_variant = key == "t_sys_var" and (has_new_width or service != "dvbt")
            if was_read and (has_new_system or is_new_variant):
                yield key
    if stations.replaces[row] not in ("", kept.cells.get(TARGET_ID)):
        yield from (TARGET_ID, *TARGET_PLACE)


def emission_items(
    stations: Stations, row: int, kept: KeptItems, given: Mapping[str, str]
) -> dict[str, str]:
    """What the station's fields add to the `given` items, or put in their place."""
    service, system = stations.service[row], stations.system[row]
    bw_mhz, offset12, items = stations.bw_mhz[row], stations.offset12[row], {}
    if key := CODE_KEY_BY_SERVICE.get(service):
        code = code_of(service, system, stations.freq_mhz[row], bw_mhz)
        named = system_of(service, given.get(key, ""))
        # The given code may tell more than the station does, such as the deviation.
        agrees = bool(named) and key_of(named) == key_of(system)
        if agrees and service == "dvbt":
            agrees = not abs(variant_width_mhz(given[key]) - bw_mhz) >= 0.5
        # A reference planning configuration stands in place of a system variant.
        has_code = bool(given.get(key) or kept.cells.get(key))
        is_needed = service != "dvbt" or has_code or "t_ref_plan_cfg" not in given
        if code and is_needed and not agrees:
            items[key] = code
        elif not agrees and service == "fm" and key_of(system) in ("mono", "stereo"):
            items[key] = ""
    given_khz = number_in(given.get("t_bdwdth", ""))
    if service == "fm" and bw_mhz > 0 and not math.isclose(given_khz, 1000 * bw_mhz):
        items["t_bdwdth"] = f"{1000 * bw_mhz:.6g}"
    if service == "tv" and not math.isnan(offset12):
        is_given_in_khz = "t_oset_v_khz" in given and offset12 == kept.was("offset12")
        if not is_given_in_khz and number_in(given.get("t_oset_v_12", "")) != offset12:
            items |= {"t_oset_v_12": f"{offset12:g}", "t_oset_v_khz": ""}
    return items

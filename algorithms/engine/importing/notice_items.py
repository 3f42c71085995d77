"""The items of a notice that no station field gives: which are mandatory, and those typed."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field

from ..errors import RadioZonesError
from ..formats import notice_columns as columns
from ..formats.notice_reader import SERVICE_BY_TYPE
from ..formats.numbers import quoted
from ..i18n import tr

COORDINATED = columns.column_of(columns.COORD, "t_adm")
HEAD_KEYS = ("t_d_sent", "t_email_addr")
# The station and the dialog's own parameters give these, so no column or typed item does.
DERIVED = (
    *("t_char_set", "t_adm", "t_num_notices", "t_adm_ref_id", "t_freq_assgn", "t_site_name"),
    *("t_ctry", "t_long", "t_lat", "t_erp_h_dbw", "t_erp_v_dbw", "t_ant_dir", "t_polar"),
    *("t_hgt_agl", "t_site_alt", "t_eff_hgtmax", "t_sfn_id", "t_action"),
    *(*map(columns.pattern_column, "hv"), columns.IMPORTED, columns.LAYOUT),
)
TARGET_PLACE = ("t_trg_freq_assgn", "t_trg_long", "t_trg_lat")
TARGET_ID = "t_trg_adm_ref_id"
LINE_OFFSETS = ("t_oset_v_12", "t_oset_v_khz", "t_oset_s_12", "t_oset_s_khz")

_DIGITAL = ("t_plan_entry", "t_assgn_code", "t_spect_mask", "t_is_pub_req")
_RECEPTION = ("t_sys_var", "t_rx_mode")
_ANALOGUE_TV = ("t_tran_sys", "t_freq_stabl", "t_color", "t_pwr_ratio")
_ALWAYS = (
    *("t_fragment", "t_site_name", "t_ctry", "t_polar"),
    *("t_hgt_agl", "t_site_alt", "t_eff_hgtmax"),
)
_MANDATORY = {
    "T01": ("t_tran_sys", "t_bdwdth"),
    "GT1": _DIGITAL,
    "GS1": _DIGITAL,
    "G02": (*_ANALOGUE_TV, "t_oset_v_12"),
    "T02": (*_ANALOGUE_TV, "t_oset_v_12"),
}
_OPTIONAL = {
    "GT1": ("t_ref_plan_cfg", *_RECEPTION),
    "GS1": ("t_ref_plan_cfg", *_RECEPTION),
    "G02": (*LINE_OFFSETS, "t_is_pub_req"),
    "T02": LINE_OFFSETS,
}
_OF_TYPE = {kind: {*keys, *_OPTIONAL.get(kind, ())} for kind, keys in _MANDATORY.items()}
OF_SOME_TYPES = frozenset().union(*_OF_TYPE.values())
KNOWN = OF_SOME_TYPES | {
    *(*DERIVED, *HEAD_KEYS, *TARGET_PLACE, TARGET_ID, COORDINATED, columns.REMARKS),
    *("t_notice_type", "t_fragment", "t_prov", "t_call_sign", "t_station_id", "t_offset"),
    *("t_d_inuse", "t_d_expiry", "t_d_adm_ntc", "t_op_agcy", "t_addr_code", "t_op_hh_fr"),
    *("t_op_hh_to", "t_is_resub", "t_remark_conds_met", "t_signed_commitment"),
    *("t_associated_adm_allot_id", "t_associated_allot_sfn_id"),
}

_NUMBER = r"[+-]?[0-9]+(\.[0-9]+)?"
_DATE = r"[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])", "2030-12-31"
# A pattern, and how it reads in a message. By key, or by type and key.
_FORMS = {
    "t_is_pub_req": ("TRUE|FALSE", "TRUE, FALSE"),
    "t_plan_entry": ("[1-5]", "1…5"),
    "t_assgn_code": ("[LCS]", "L, C, S"),
    "t_rx_mode": ("FX|PO|PI|MO", "FX, PO, PI, MO"),
    "GT1.t_spect_mask": ("[NS]", "N, S"),
    "GS1.t_spect_mask": ("[1-3]", "1…3"),
    "GT1.t_ref_plan_cfg": ("RPC[1-3]", "RPC1…RPC3"),
    "GS1.t_ref_plan_cfg": ("RPC[45]", "RPC4, RPC5"),
    "T01.t_tran_sys": ("[1-5]", "1…5"),
    "G02.t_tran_sys": ("[BDKL]1?|[GHIMN]", "B, B1, D, D1, G, H, I, K, K1, L, L1, M, N"),
    "t_bdwdth": (r"[1-9][0-9]{1,2}(\.[0-9]+)?", "300 (kHz)"),
    "t_pwr_ratio": (_NUMBER, "10.5"),
    "t_oset_v_12": ("[+-]?[0-9]+", "-8"),
    **dict.fromkeys(("t_d_inuse", "t_d_expiry", "t_d_adm_ntc"), _DATE),
}
# A semicolon ends an item only before another, so that a remark may hold one.
_BETWEEN_ITEMS = re.compile(r"[\r\n]|;(?=\s*(?:[\w.]*t_\w+\s*=|$))", re.IGNORECASE | re.MULTILINE)


@dataclass(frozen=True)
class TypedItems:
    """Values by key, or by notice type and key, as `T01.t_tran_sys`."""

    values: Mapping[str, str] = field(default_factory=dict)

    @classmethod
    def parse(cls, text: str, warn: Callable[[str], None]) -> TypedItems:
        values: dict[str, str] = {}
        for line in filter(str.strip, _BETWEEN_ITEMS.split(text)):
            name, _, value = (part.strip() for part in line.partition("="))
            kind, dot, key = name.lower().rpartition(".")
            is_key = columns.PLAIN_KEY.fullmatch(key) or key == COORDINATED
            if not (is_key and value) or (dot and kind.upper() not in SERVICE_BY_TYPE):
                raise RadioZonesError(
                    tr(
                        "'{text}' is not an item of a notice. Write each as 't_plan_entry = 1', "
                        "or for one notice type as 'T01.t_tran_sys = 4'.",
                        text=quoted(line),
                    )
                )
            if key in DERIVED:
                raise RadioZonesError(
                    tr(
                        "{key} comes from the stations or from another parameter. Remove it from "
                        "'Further items'.",
                        key=key,
                    )
                )
            if key not in KNOWN:
                warn(tr("The item {key} is not known to RadioZones. Check its spelling.", key=key))
            name = key if key in HEAD_KEYS else kind.upper() + dot + key
            if name in values and key == COORDINATED:
                values[name] += columns.SEPARATOR + value
            elif values.setdefault(name, value) != value:
                raise RadioZonesError(tr("{key} is given twice. Keep one.", key=key))
        return cls(values)

    def of_head(self) -> dict[str, str]:
        return {key: self.values[key] for key in HEAD_KEYS if key in self.values}

    def notice_type(self, usual: str) -> str:
        return self.of_type(usual).get("t_notice_type", usual).upper()

    def of_type(self, kind: str) -> dict[str, str]:
        """An item that only other types have is not among them, unless it names this type."""
        foreign = OF_SOME_TYPES - _OF_TYPE.get(kind, OF_SOME_TYPES)
        general, special = {}, {}
        for name, value in self.values.items():
            for_kind, _, key = name.rpartition(".")
            if for_kind == kind:
                special[key] = value
            elif not for_kind and key not in (*foreign, *HEAD_KEYS):
                general[key] = value
        return general | special


def missing(items: Mapping[str, str]) -> Iterator[str]:
    """The mandatory items that a notice lacks."""
    kind = items["t_notice_type"]
    present = {key for key, value in items.items() if value}
    if "t_oset_v_khz" in present:
        present.add("t_oset_v_12")
    if items.get("t_fragment") == "NTFD_RR":  # only a change of the Plan is published
        present.add("t_is_pub_req")
    yield from (key for key in (*_ALWAYS, *_MANDATORY.get(kind, ())) if key not in present)
    if kind in ("GT1", "GS1") and not ("t_ref_plan_cfg" in present or present >= {*_RECEPTION}):
        lacking = " + ".join(key for key in _RECEPTION if key not in present)
        yield f"t_ref_plan_cfg / {lacking}"
    if items["t_action"] == "MODIFY" and not (TARGET_ID in present or present >= {*TARGET_PLACE}):
        yield TARGET_ID


def doubts(items: Mapping[str, str]) -> Iterator[str]:
    """The forms are not checked against the ITU's text, so an odd value is still written."""
    for key, value in items.items():
        form = _FORMS.get(f"{items['t_notice_type']}.{key}") or _FORMS.get(key)
        if value and form and not re.fullmatch(form[0], value):
            yield tr(
                "{key} is '{text}', and a notice expects a value such as {usual}. Correct it.",
                key=key,
                text=quoted(value),
                usual=form[1],
            )

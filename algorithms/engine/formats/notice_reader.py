"""ITU electronic notices, read as a sheet with a row per notice."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import chain, islice
from pathlib import Path

from ..errors import RadioZonesError
from ..i18n import tr
from ..progress import Progress
from ..station_fields import BW_MHZ, OFFSET12
from . import notice_columns as columns
from .angles import looks_packed, parse_angle
from .country_symbols import unmistakable
from .notice_columns import Block, number_in
from .notice_systems import CODE_KEY_BY_SERVICE, system_of, variant_width_mhz
from .numbers import listed, parse_number, quoted
from .sheet import Row, Sheet, refuse_if_too_large

SERVICE_BY_TYPE = {"T01": "fm", "GT1": "dvbt", "GS1": "dab", "G02": "tv", "T02": "tv"}
DVBT2_REMARK = "DVB-T2"
AZIMUTHS_DEG = range(0, 360, 10)

_COLUMN_BY_KEY = {
    "t_adm_ref_id": "id",
    "t_site_name": "name",
    "t_lat": "lat",
    "t_long": "lon",
    "t_freq_assgn": "freq_mhz",
    "t_hgt_agl": "mast_m",
    "t_site_alt": "site_m",
    "t_polar": "pol",
    "t_sfn_id": "sfn",
    "t_ctry": "country",
}
_TAG = re.compile(r"<\s*(/?)\s*(\w+)\s*>")
_BY_AZIMUTH = re.compile(r"t_(?:eff_hgt|attn)@azm([0-9]{1,3})")
_AZIMUTH_SECTIONS = ("ANT_HGT", "ANT_DIAGR_H", "ANT_DIAGR_V")
_RECORDED = ("freq_mhz", "mast_m", "site_m", "pol", "system", "bw_mhz", "offset12")
# Of the line frequency of the 625-line systems, which are all but M.
_TWELFTH_KHZ = 15.625 / 12


@dataclass
class _Notice:
    line: int
    head: dict[str, str]
    blocks: list[Block] = field(default_factory=lambda: [Block("", [])])
    values: dict[str, str] = field(default_factory=dict)
    sections: dict[str, dict[int, str]] = field(default_factory=dict)
    problem: str = ""

    def take(self, line: int, text: str) -> None:
        section = self.blocks[-1].name
        key, equals, value = (part.strip() for part in text.partition("="))
        key = key.lower()
        if not equals:
            self.problem = self.problem or tr(
                "line {line} is not 'key = value'. Correct it.", line=line
            )
            return
        azimuth = _BY_AZIMUTH.fullmatch(key)
        if not (azimuth and section in _AZIMUTH_SECTIONS):
            self.blocks[-1].pairs.append((key, value))
        if azimuth:
            earlier = self.sections.setdefault(section, {}).setdefault(int(azimuth[1]), value)
        else:
            key = columns.column_of(section, key)
            earlier = self.values.setdefault(key, value)
        if earlier != value and (azimuth or not (section or key == columns.REMARKS)):
            self.problem = self.problem or tr("{key} is given twice. Keep one.", key=key)
        elif earlier != value:
            self.values[key] += columns.SEPARATOR + value

    def _round_the_circle(self, section: str) -> list[str]:
        given = self.sections[section]
        if sorted(given) != list(AZIMUTHS_DEG) or not all(given.values()):
            raise RadioZonesError(
                tr("{section} does not have its 36 values. Complete it.", section=section)
            )
        return [given[azimuth] for azimuth in AZIMUTHS_DEG]

    def _radiation(self) -> dict[str, str]:
        """Both polarisations together for the station, and each one's pattern as it is given."""
        is_directional = self.values.get("t_ant_dir", "").upper() == "D"
        parts, cells = [], {}
        for letter in "hv":
            key, section = columns.erp_key(letter), columns.pattern_section(letter)
            if section in self.sections:
                given = sorted(self.sections[section].items())
                cells[columns.pattern_column(letter)] = " ".join(
                    f"{number_in(text):.10g}" for _, text in given
                )
            if not self.values.get(key):
                continue
            if is_directional and section not in self.sections:
                raise RadioZonesError(
                    tr("it is directional, but has no {section}. Add it.", section=section)
                )
            texts = self._round_the_circle(section) if section in self.sections else ["0"] * 36
            erp_dbw, *attenuations_db = (parse_number(t, key) for t in (self.values[key], *texts))
            if (
                not all(abs(value) < 200 for value in (erp_dbw, *attenuations_db))
                or min(attenuations_db) < 0
            ):
                raise RadioZonesError(
                    tr("{key} or its pattern is out of range. Correct it.", key=key)
                )
            parts.append((erp_dbw, attenuations_db))
        if not parts:
            return {}
        erp_dbw, attenuations_db = columns.combined(parts)
        station = {"erp_dbw": f"{erp_dbw:.4f}"}
        if any(name.startswith("ANT_DIAGR") for name in self.sections):
            station |= {f"att_{a:03d}": f"{db:.4f}" for a, db in zip(AZIMUTHS_DEG, attenuations_db)}
        return station | cells

    def _emission(self, service: str) -> dict[str, str]:
        """The system, the bandwidth and the line offset, where a station field can hold them."""
        key = CODE_KEY_BY_SERVICE.get(service)
        code = self.values.get(key, "") if key else ""
        cells = {"system": system} if (system := system_of(service, code)) else {}
        bw_mhz = number_in(self.values.get("t_bdwdth", "")) / 1000
        if system and service == "dvbt":
            bw_mhz = variant_width_mhz(code)
        if BW_MHZ.low <= bw_mhz <= BW_MHZ.high:
            cells["bw_mhz"] = f"{bw_mhz:.10g}"
        twelfths = number_in(self.values.get("t_oset_v_12", ""))
        if not self.values.get("t_oset_v_12") and system != "M":
            twelfths = number_in(self.values.get("t_oset_v_khz", "")) / _TWELFTH_KHZ
        if service == "tv" and OFFSET12.low <= twelfths <= OFFSET12.high:
            cells["offset12"] = str(round(twelfths))
        return cells

    def _layout(self) -> dict[str, str]:
        """Nothing for the usual notice, whose lines all follow from its columns."""
        main_pairs = [pair for block in self.blocks if not block.name for pair in block.pairs]
        has_many_remarks = sum(key == columns.REMARKS for key, _ in main_pairs) > 1
        odd = [
            (key, value)
            for key, value in main_pairs
            if not columns.PLAIN_KEY.fullmatch(key) or (key == columns.REMARKS and has_many_remarks)
        ]
        named = [block for block in self.blocks if block.name]
        blocks = [block for block in (Block("", odd), *named) if block.pairs]
        is_usual = [block.name for block in blocks] in ([], [columns.COORD]) and all(
            key == "t_adm" for block in blocks for key, _ in block.pairs
        )
        return {} if is_usual else {columns.LAYOUT: columns.as_cell(blocks)}

    def _record(self, cells: dict[str, str]) -> str:
        record = {name: cells[name] for name in _RECORDED if cells.get(name)}
        for name in ("lat", "lon"):
            is_packed = "." not in cells[name] or looks_packed(cells[name])
            with suppress(RadioZonesError):  # the import rejects the row for it
                angle = parse_angle(cells[name], is_packed=is_packed)
                record[name] = f"{angle.degrees:.5f}"
        heights = (cells.get(f"heff_{azimuth:03d}", "") for azimuth in AZIMUTHS_DEG)
        record["heff"] = columns.heights_checksum(map(number_in, heights))
        return columns.as_cell(record)

    def cells(self) -> dict[str, str]:
        cells = {_COLUMN_BY_KEY.get(key, key): value for key, value in self.values.items()}
        cells["service"] = SERVICE_BY_TYPE.get(self.values.get("t_notice_type", "").upper(), "")
        remarks = columns.values_by_column(self.blocks).get(columns.REMARKS, [])
        if cells["service"] == "dvbt" and DVBT2_REMARK in remarks:
            cells["service"] = "dvbt2"
        if "country" in cells:
            cells["country"] = unmistakable(cells["country"])
        for key in ("lat", "lon"):  # in a notice, no sign is a plus
            cells[key] = re.sub(r"^(?=[0-9])", "+", cells.get(key, ""))
        if (action := self.values.get("t_action", "").upper()) in ("SUPPRESS", "WITHDRAW"):
            self.problem = tr(
                "its action is {action}, so it does not describe a station.", action=action
            )
        try:
            cells |= self._radiation()
            if "ANT_HGT" in self.sections:
                cells |= {
                    f"heff_{a:03d}": main_pairs
                    for a, main_pairs in zip(AZIMUTHS_DEG, self._round_the_circle("ANT_HGT"))
                }
        except RadioZonesError as error:
            self.problem = self.problem or str(error)
        cells = {"t_adm": self.head.get("t_adm", "")} | cells
        for name, text in self._emission(cells["service"]).items():
            cells.setdefault(name, text)
        for key, value in self.head.items():
            if key not in ("t_adm", "t_char_set") and columns.PLAIN_KEY.fullmatch(key):
                cells[columns.HEAD_PREFIX + key] = value
        return cells | self._layout() | {columns.IMPORTED: self._record(cells)}


def is_notice_file(path: Path, encoding: str) -> bool:
    with path.open(encoding=encoding) as file:
        tags = (_TAG.fullmatch(line.strip()) for line in islice(file, 30))
        return any(tag and tag[2].upper() in ("HEAD", "NOTICE") for tag in tags)


def _notices(path: Path, encoding: str) -> Iterator[_Notice]:
    """Each has the head before it, since several files may have been joined."""
    notice, head, in_tail = None, dict[str, str](), False
    with path.open(encoding=encoding) as file:
        for line, raw in enumerate(chain(file, ["<TAIL>"]), 1):
            text = raw.strip().strip("\x1a")
            tag = _TAG.fullmatch(text)
            closes, name = (bool(tag[1]), tag[2].upper()) if tag else (False, "")
            if name in ("NOTICE", "HEAD", "TAIL"):
                if notice is not None:
                    if not (closes and name == "NOTICE"):
                        notice.problem = tr(
                            "it is not closed by </NOTICE>. Get a complete copy of it."
                        )
                    yield notice
                if name == "HEAD" and not closes:
                    head = {}
                notice = _Notice(line, head) if name == "NOTICE" and not closes else None
                in_tail = name == "TAIL"
            elif notice is not None and tag:
                notice.blocks.append(Block("" if closes else name, []))
            elif notice is not None and text:
                notice.take(line, text)
            elif "=" in text and not in_tail:
                key, _, value = text.partition("=")
                head[key.strip().lower()] = value.strip()


def _verify_count(
    path: Path, encoding: str, warn: Callable[[str], None], progress: Progress
) -> None:
    """A head promises a tail, which counts the notices. Several files may have been joined."""
    count, awaits_tail = 0, False
    with path.open(encoding=encoding) as file:
        for text in progress.checked(line.strip().strip("\x1a") for line in file):
            tag, (key, _, stated) = _TAG.fullmatch(text), text.partition("=")
            name = tag[1] + tag[2].upper() if tag else ""
            if name == "HEAD" and awaits_tail:
                break
            if name in ("HEAD", "/TAIL"):
                awaits_tail = name == "HEAD"
            count += name == "NOTICE"
            if key.strip().lower() == "t_num_notices" and stated.strip():
                if stated.strip().lstrip("0") != str(count).lstrip("0"):
                    raise RadioZonesError(
                        tr(
                            "it has {count} notices, and t_num_notices is {stated}. Get a "
                            "complete copy. If notices were added or removed on purpose, correct "
                            "the count.",
                            count=count,
                            stated=quoted(stated.strip()),
                        )
                    )
                count, awaits_tail = 0, False
    if awaits_tail:
        raise RadioZonesError(
            tr(
                "it has a <HEAD> but no <TAIL> with t_num_notices, so it seems to be cut short. "
                "Get a complete copy."
            )
        )
    if count:
        warn(
            tr(
                "it has {count} notices, and t_num_notices is {stated}. Check that it is complete.",
                count=count,
                stated="–",
            )
        )


def notice_sheet(
    path: Path, encoding: str, warn: Callable[[str], None], progress: Progress
) -> Sheet:
    _verify_count(path, encoding, warn, progress)
    unread_offsets = []
    header = dict.fromkeys(["id", "name", "service", "lat", "lon", "t_adm"])
    for count, notice in enumerate(progress.checked(_notices(path, encoding)), 1):
        cells = notice.cells()
        header |= dict.fromkeys(cells)
        refuse_if_too_large(rows=count, columns=len(header))
        has_offset = cells.get("t_oset_v_12") or cells.get("t_oset_v_khz")
        if cells["service"] == "tv" and has_offset and "offset12" not in cells:
            unread_offsets.append(str(notice.line))
    if unread_offsets:
        warn(
            tr(
                "the notices at these lines have a frequency offset that does not fit offset12 "
                "(-36 to 36 twelfths): {lines}. Fill in offset12 for them.",
                lines=listed(unread_offsets, 10),
            )
        )

    def rows() -> Iterator[Row]:
        yield Row(0, list(header))
        for notice in _notices(path, encoding):
            cells = notice.cells()
            yield Row(notice.line, [cells.get(key, "") for key in header], notice.problem)

    return Sheet("", rows)

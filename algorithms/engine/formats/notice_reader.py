"""ITU electronic notices, read as a sheet with a row per notice."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import chain, islice
from pathlib import Path

from ..errors import RadioZonesError
from ..i18n import tr
from ..progress import Progress
from .numbers import parse_number, quoted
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


@dataclass
class _Notice:
    line: int
    values: dict[str, str] = field(default_factory=dict)
    sections: dict[str, dict[int, str]] = field(default_factory=dict)
    problem: str = ""

    def take(self, section: str, line: int, text: str) -> None:
        key, equals, value = (part.strip() for part in text.partition("="))
        key = key.lower()
        if not equals:
            self.problem = self.problem or tr(
                "line {line} is not 'key = value'. Correct it.", line=line
            )
            return
        azimuth = _BY_AZIMUTH.fullmatch(key)
        if azimuth:
            earlier = self.sections.setdefault(section, {}).setdefault(int(azimuth[1]), value)
        else:
            key = f"{section.lower()}_{key}" if section else key
            earlier = self.values.setdefault(key, value)
        if earlier != value and (azimuth or not (section or key == "t_remarks")):
            self.problem = self.problem or tr("{key} is given twice. Keep one.", key=key)
        elif earlier != value:
            self.values[key] += ", " + value

    def _round_the_circle(self, section: str) -> list[str]:
        given = self.sections[section]
        if sorted(given) != list(AZIMUTHS_DEG) or not all(given.values()):
            raise RadioZonesError(
                tr("{section} does not have its 36 values. Complete it.", section=section)
            )
        return [given[azimuth] for azimuth in AZIMUTHS_DEG]

    def _radiation(self) -> dict[str, str]:
        """Both polarisations together: their powers add, azimuth by azimuth."""
        is_directional = self.values.get("t_ant_dir", "").upper() == "D"
        parts_dbw = []
        for letter in "hv":
            key, section = f"t_erp_{letter}_dbw", f"ANT_DIAGR_{letter.upper()}"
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
            parts_dbw.append([erp_dbw - attenuation_db for attenuation_db in (0, *attenuations_db)])
        if not parts_dbw:
            return {}
        erp_dbw, *each_dbw = (
            10 * math.log10(sum(10 ** (p / 10) for p in own)) for own in zip(*parts_dbw)
        )
        cells = {"erp_dbw": f"{erp_dbw:.4f}"}
        if any(name.startswith("ANT_DIAGR") for name in self.sections):
            cells |= {
                f"att_{a:03d}": f"{abs(erp_dbw - own):.4f}"
                for a, own in zip(AZIMUTHS_DEG, each_dbw)
            }
        return cells

    def cells(self) -> dict[str, str]:
        cells = {_COLUMN_BY_KEY.get(key, key): value for key, value in self.values.items()}
        cells["service"] = SERVICE_BY_TYPE.get(self.values.get("t_notice_type", "").upper(), "")
        if cells["service"] == "dvbt" and self.values.get("t_remarks") == DVBT2_REMARK:
            cells["service"] = "dvbt2"
        for key in ("lat", "lon"):  # in a notice, no sign is a plus
            cells[key] = re.sub(r"^(?=[0-9])", "+", cells.get(key, ""))
        if (action := self.values.get("t_action", "").upper()) in ("SUPPRESS", "WITHDRAW"):
            self.problem = tr("its action is {action}, so it is no station.", action=action)
        try:
            cells |= self._radiation()
            if "ANT_HGT" in self.sections:
                cells |= {
                    f"heff_{a:03d}": own
                    for a, own in zip(AZIMUTHS_DEG, self._round_the_circle("ANT_HGT"))
                }
        except RadioZonesError as error:
            self.problem = self.problem or str(error)
        return cells


def is_notice_file(path: Path, encoding: str) -> bool:
    with path.open(encoding=encoding) as file:
        tags = (_TAG.fullmatch(line.strip()) for line in islice(file, 30))
        return any(tag and tag[2].upper() in ("HEAD", "NOTICE") for tag in tags)


def _notices(path: Path, encoding: str, outside: dict[str, str]) -> Iterator[_Notice]:
    """`outside` gathers the values of the head and the tail."""
    notice, section = None, ""
    with path.open(encoding=encoding) as file:
        for line, raw in enumerate(chain(file, ["<TAIL>"]), 1):
            text = raw.strip().strip("\x1a")
            tag = _TAG.fullmatch(text)
            closes, name = (bool(tag[1]), tag[2].upper()) if tag else (False, "")
            if name in ("NOTICE", "HEAD", "TAIL"):
                if notice is not None:
                    if not (closes and name == "NOTICE"):
                        notice.problem = tr(
                            "it is not closed by </NOTICE>. Get a whole copy of it."
                        )
                    yield notice
                notice, section = _Notice(line) if name == "NOTICE" and not closes else None, ""
            elif tag:
                section = "" if closes else name
            elif notice is not None and text:
                notice.take(section, line, text)
            elif "=" in text:
                key, _, value = text.partition("=")
                outside[key.strip().lower()] = value.strip()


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
                            "it has {count} notices, and t_num_notices is {stated}. Get a whole "
                            "copy. If notices were added or removed on purpose, correct the count.",
                            count=count,
                            stated=quoted(stated.strip()),
                        )
                    )
                count, awaits_tail = 0, False
    if awaits_tail:
        raise RadioZonesError(
            tr(
                "it has a <HEAD> but no <TAIL> with t_num_notices, so it seems to be cut short. "
                "Get a whole copy."
            )
        )
    if count:
        warn(
            tr(
                "it has {count} notices, and t_num_notices is {stated}. Check that it is whole.",
                count=count,
                stated="–",
            )
        )


def notice_sheet(
    path: Path, encoding: str, warn: Callable[[str], None], progress: Progress
) -> Sheet:
    _verify_count(path, encoding, warn, progress)
    outside: dict[str, str] = {}
    header = dict.fromkeys(["id", "name", "service", "lat", "lon", "t_adm"])
    for count, notice in enumerate(progress.checked(_notices(path, encoding, outside)), 1):
        header |= dict.fromkeys(notice.cells())
        refuse_if_too_large(rows=count, columns=len(header))

    def rows() -> Iterator[Row]:
        yield Row(0, list(header))
        for notice in _notices(path, encoding, {}):
            cells = {"t_adm": outside.get("t_adm", "")} | notice.cells()
            yield Row(notice.line, [cells.get(key, "") for key in header], notice.problem)

    return Sheet("", rows)

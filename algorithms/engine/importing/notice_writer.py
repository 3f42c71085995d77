"""Stations as ITU electronic notices."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..advice import advised
from ..antennas import aiming, transmitter
from ..arrays import Floats, first_known
from ..formats.angles import packed
from ..formats.keys import key_of
from ..formats.notice_reader import AZIMUTHS_DEG, DVBT2_REMARK
from ..formats.numbers import quoted
from ..i18n import tr
from ..progress import SILENT, Progress
from ..services import RECORDS
from ..services.presets import Presets
from ..stations import Stations
from ..statuses import Statuses
from .vocabulary import POLARISATION_BY_KEY

_TYPE_AND_PLAN = {service.code: service.notice for service in RECORDS if service.notice}
_LETTERS = {"H": "h", "V": "v", "M": "hv"}
_AZIMUTHS_DEG = np.array(AZIMUTHS_DEG, dtype=float)


@dataclass(frozen=True)
class Particulars:
    """What a notice needs besides `Stations`, with a text per station."""

    names: Sequence[str]
    polarisations: Sequence[str]
    networks: Sequence[str]
    administration: str = ""


def one_line(text: str) -> str:
    """Without anything that could end the line or pass for a tag."""
    kept = (" " if unicodedata.category(letter)[0] in "CZ" else letter for letter in text)
    return " ".join("".join(kept).replace("<", "(").replace(">", ")").split())


def _section(name: str, pairs: Iterable[tuple[str, str]], inner: str = "") -> str:
    lines = "".join(f"{key} = {one_line(value)}\n" for key, value in pairs if one_line(value))
    return f"<{name}>\n{lines}{inner}</{name}>\n"


def _figure(value: float, decimals: int) -> str:
    return "" if math.isnan(value) else f"{round(value, decimals) + 0.0:.{decimals}f}"


def _by_azimuth(name: str, key: str, values: Floats, decimals: int) -> str:
    pairs = zip(AZIMUTHS_DEG, values.tolist())
    return _section(
        name, ((f"{key}@azm{azimuth}", _figure(value, decimals)) for azimuth, value in pairs)
    )


def _screened_heights_m(stations: Stations, statuses: Statuses) -> Floats:
    """A notice is a legal statement, so none of its 36 heights is estimated."""
    given = stations.heff_by_azimuth_m
    is_wanted = np.isin(given.azimuths_deg, _AZIMUTHS_DEG)
    is_whole = (~np.isnan(given.values[:, is_wanted])).sum(axis=1) == len(_AZIMUTHS_DEG)
    statuses.caution_where(
        ~is_whole,
        tr(
            "it lacks some of its 36 effective heights, so its notice has none. "
            "Give a DEM that covers it."
        ),
    )
    return np.where(is_whole[:, None], given.at(_AZIMUTHS_DEG), np.nan)


def notices(
    stations: Stations, given: Particulars, statuses: Statuses, progress: Progress = SILENT
) -> Iterator[str]:
    """The file's text. A station that fails in `statuses` is left out of it."""
    stations.require_positions(statuses)
    statuses.fail_where(
        ~np.isin(stations.service, list(_TYPE_AND_PLAN)),
        tr(
            "its service has no notice type here. Use one of {names}.",
            names=", ".join(_TYPE_AND_PLAN),
        ),
    )
    statuses.fail_where(stations.receive == 1, tr("it only receives, so it has nothing to notify."))
    erp_dbw = transmitter.erp_dbw(stations, Presets.read(), statuses)
    transmitter.require_frequency(stations, statuses)
    freq_mhz = stations.freq_mhz
    in_ge06 = ((freq_mhz >= 174) & (freq_mhz <= 230)) | ((freq_mhz >= 470) & (freq_mhz <= 862))
    statuses.caution_where(
        ~np.where(stations.service == "fm", (freq_mhz >= 87.5) & (freq_mhz <= 108), in_ge06),
        tr("its frequency is outside GE84 and GE06. Correct t_notice_type and t_fragment."),
    )
    statuses.caution_where(
        np.array([len(name) > 3 for name in stations.country], dtype=bool),
        tr("its country is no ITU symbol. Correct t_ctry."),
    )
    aiming.screen(stations, statuses)
    attenuation_db = aiming.attenuation_db(stations, _AZIMUTHS_DEG)
    heff_m = _screened_heights_m(stations, statuses)
    site_m = first_known(stations.site_m, stations.ant_amsl_m - stations.mast_m)
    mast_m = stations.above_ground_m
    statuses.caution_where(
        np.isnan(mast_m + site_m), tr("its notice lacks the mast's or the site's height.")
    )

    yield _section("HEAD", [("t_char_set", "UTF-8"), ("t_adm", given.administration)])
    for row in progress.each(range(len(stations)), len(stations)):
        polarisation = _polarisation(given.polarisations[row], row, statuses)
        if statuses.failed[row]:
            continue
        if any(
            one_line(text) != " ".join(text.split(" "))
            for text in (given.names[row], stations.id[row])
        ):
            statuses.caution(
                row, tr("its name or id was changed to fit on one line, with no < or >.")
            )
        letters, is_directional = _LETTERS[polarisation], bool(attenuation_db[row].round(1).any())
        kind, plan = _TYPE_AND_PLAN[stations.service[row]]
        each_dbw = _figure(erp_dbw[row] - 10 * math.log10(len(letters)), 2)
        pairs = [
            ("t_notice_type", kind),
            ("t_fragment", plan),
            ("t_action", "ADD"),
            ("t_adm_ref_id", stations.id[row]),
            ("t_freq_assgn", _figure(stations.freq_mhz[row], 6).rstrip("0").rstrip(".")),
            ("t_site_name", given.names[row]),
            ("t_ctry", stations.country[row] or given.administration),
            ("t_long", packed(stations.lon_deg[row], 3)),
            ("t_lat", packed(stations.lat_deg[row], 2)),
            *((f"t_erp_{letter}_dbw", each_dbw) for letter in letters),
            ("t_ant_dir", "D" if is_directional else "ND"),
            ("t_polar", polarisation),
            ("t_hgt_agl", _figure(mast_m[row], 1).removesuffix(".0")),
            ("t_site_alt", _figure(site_m[row], 0)),
            ("t_eff_hgtmax", _figure(heff_m[row].max(), 0)),
            ("t_sfn_id", given.networks[row]),
            ("t_remarks", DVBT2_REMARK if stations.service[row] == "dvbt2" else ""),
        ]
        inner = (
            "" if np.isnan(heff_m[row, 0]) else _by_azimuth("ANT_HGT", "t_eff_hgt", heff_m[row], 0)
        )
        if is_directional:
            for letter in letters.upper():
                inner += _by_azimuth(f"ANT_DIAGR_{letter}", "t_attn", attenuation_db[row], 1)
        yield _section("NOTICE", pairs, inner)
    yield _section("TAIL", [("t_num_notices", str(int((~statuses.failed).sum())))])


def _polarisation(text: str, row: int, statuses: Statuses) -> str:
    if not text:
        statuses.caution(row, advised(tr("it has no pol, so H was written. Fill it in."), "POL"))
        return "H"
    if key_of(text) not in POLARISATION_BY_KEY:
        statuses.fail(row, tr("pol is '{text}'. Write H, V or M.", text=quoted(text)))
    return POLARISATION_BY_KEY.get(key_of(text), "")

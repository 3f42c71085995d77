"""A notice's ERP and pattern for each polarisation, from a station's one ERP and pattern."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..formats import notice_columns as columns
from ..formats.notice_columns import Block, by_azimuth, figure, number_in
from ..i18n import tr
from .notice_fields import KeptItems

DEEPEST_DB = 40.0
_LETTERS = {"H": "h", "V": "v", "M": "hv"}
# The import rounds the station's values to 0.0001 dB.
_SAME_DB = 0.001


class Radiation(NamedTuple):
    items: dict[str, str]
    diagrams: list[Block]
    is_as_imported: bool


def _kept_patterns_db(kept: KeptItems) -> dict[str, Floats]:
    found = {}
    for letter in "hv":
        texts = kept.cells.get(columns.pattern_column(letter), "").split()
        pattern_db = np.array(list(map(number_in, texts)))
        if len(texts) == 36 and (pattern_db >= 0).all() and (pattern_db < 200).all():
            found[letter] = pattern_db
    return found


def _diagram(
    letter: str, pattern_db: Floats, is_kept: bool, caution: Callable[[str], None]
) -> Block:
    if (excess_db := float(pattern_db.max()) - DEEPEST_DB) >= 0.05:
        caution(
            tr(
                "a notice allows attenuations of up to 40 dB, so the notified station is up to "
                "{excess:.1f} dB stronger than planned in its nulls. Lower its ERP and all its "
                "attenuations by that much, with none below 0.",
                excess=math.ceil(round(excess_db, 2) * 10) / 10,
            )
        )
    clipped_db = np.minimum(pattern_db, DEEPEST_DB).tolist()
    texts = [f"{db:.10g}" if is_kept else figure(db, 1) for db in clipped_db]
    return by_azimuth(columns.pattern_section(letter), "t_attn", texts)


def radiation(
    erp_dbw: float,
    attenuation_db: Floats,
    polarisation: str,
    kept: KeptItems,
    caution: Callable[[str], None],
) -> Radiation:
    """The imported shares and patterns serve only while they add up to the station's own."""
    texts = {letter: kept.cells.get(columns.erp_key(letter), "") for letter in "hv"}
    kept_dbw = {p: number_in(text) for p, text in texts.items() if abs(number_in(text)) < 200}
    letters = _LETTERS.get(polarisation) or "".join(kept_dbw) or "h"
    if kept_dbw and kept.imported and polarisation == kept.imported.get("pol", "").upper():
        letters = "".join(kept_dbw)
    has_shares = set(letters) == set(kept_dbw)
    shares_dbw = kept_dbw if has_shares else dict.fromkeys(letters, 0.0)
    patterns_db = _kept_patterns_db(kept)
    total_dbw, total_db = columns.combined(
        [(dbw, patterns_db.get(p, np.zeros(36)).tolist()) for p, dbw in shares_dbw.items()]
    )
    has_patterns = has_shares and bool(np.abs(attenuation_db - total_db).max() < _SAME_DB)
    has_erp = has_shares and abs(erp_dbw - total_dbw) < _SAME_DB
    items = {
        columns.erp_key(p): f"{dbw:.10g}" if has_erp else figure(dbw + erp_dbw - total_dbw, 2)
        for p, dbw in shares_dbw.items()
    }
    if not has_patterns:
        is_directional = bool(attenuation_db.round(1).any())
        were_alike = len(patterns_db) == 2 and np.array_equal(patterns_db["h"], patterns_db["v"])
        was_directional = bool(patterns_db) or kept.cells.get("t_ant_dir", "").upper() == "D"
        if has_shares and len(letters) == 2 and was_directional and not were_alike:
            caution(
                tr(
                    "its imported H and V patterns do not add up to its attenuations, so the "
                    "attenuations were written for both. If that is right, clear t_ant_dir, "
                    "t_attn_h and t_attn_v."
                )
            )
        patterns_db = dict.fromkeys(letters if is_directional else "", attenuation_db)
    is_round = not any(pattern_db.any() for pattern_db in patterns_db.values())
    was_round = kept.cells.get("t_ant_dir", "").upper() == "ND"
    items["t_ant_dir"] = "ND" if not patterns_db or (is_round and was_round) else "D"
    if items["t_ant_dir"] == "D":
        patterns_db = dict.fromkeys(letters, np.zeros(36)) | patterns_db
    diagrams = [_diagram(p, db, has_patterns, caution) for p, db in patterns_db.items()]
    return Radiation(items, diagrams, has_erp and has_patterns)

"""NSMA files: a pattern for each frequency and polarisation, with elevations counted upwards."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from functools import partial

import numpy as np

from ..arrays import Floats
from ..formats.numbers import quoted
from ..i18n import tr
from . import doubts
from .entries import Entry
from .nsma_records import CutRecord, Records, points, read_records
from .pattern import Cut, Gain, Pattern
from .source import DIPOLE_DBI, Source, band_of, counted_once, field_to_db, gain_of

_SIGN = re.compile(r'(?:^|\r)[ \t"]*(?:REVNUM|GUNITS|PATCUT)[ \t]*:', re.IGNORECASE | re.MULTILINE)
# AZ and EL pass through the peak of a tilted beam, so they are preferred to H and V.
_HORIZONTAL, _VERTICAL = ("AZ", "H"), ("EL", "V")
_UNITS = ("DBI", "DBD", "DBR", "LIN")
# How far the peak at one frequency may lie from the mid-band gain.
_GAIN_SPREAD_DB = 3.0
_WIDEST_SEAM_DEG = 90.0
_STEP_DEG = 1e-6


def recognises(file: Source) -> bool:
    return bool(_SIGN.search(file.text))


def _units(file: Source, records: Records) -> list[str]:
    """Those of the gain and of the cuts."""
    units = re.split(r"\s*[/,;\s]\s*", records.text("GUNITS").upper())
    if len(units) != 2 or not set(units) <= set(_UNITS):
        raise file.error(
            tr(
                "its GUNITS is '{text}'. Give the units of the gain and of the cuts, as in "
                "'GUNITS:,DBI/DBR'.",
                text=quoted(records.text("GUNITS")),
            )
        )
    return units


def _record(file: Source, cuts: list[CutRecord], kinds: tuple[str, ...]) -> CutRecord | None:
    for kind in kinds:
        if not (found := [cut for cut in cuts if cut.kind == kind]):
            continue
        if len(found) > 1:
            raise file.error(
                tr(
                    "lines {first} and {second} start the same cut for one frequency and "
                    "polarisation. Keep one of them.",
                    first=found[0].line,
                    second=found[1].line,
                )
            )
        return found[0]
    return None


def _count_doubts(file: Source, cut: CutRecord) -> Iterator[str]:
    """Writers often miscount by one, since -180° and 180° are the same direction."""
    if not (miscount := abs(len(cut.rows) - cut.stated_points)) > 0:
        return
    cause = tr(
        "the cut at line {line} has {count} points, but its NUPOIN is {stated:g}. Get a complete "
        "copy. If it is complete, correct NUPOIN.",
        line=cut.line,
        count=len(cut.rows),
        stated=cut.stated_points,
    )
    if miscount > 1:
        raise file.error(cause)
    yield str(file.error(cause))


def _samples(file: Source, cut: CutRecord, *, is_envelope: bool) -> Floats:
    """Two rows, angles and values, with the angles rising as they are counted in a `Cut`."""
    samples = np.reshape(points(file, cut), (-1, 2)).T
    if cut.kind in _VERTICAL:
        samples[0] *= -1
    if samples.size and samples[0, 0] > samples[0, -1]:
        samples = samples[:, ::-1]
    if is_envelope:
        # An envelope draws a step as two points at one angle.
        samples[0, 1:] += _STEP_DEG * (np.diff(samples[0]) == 0)
    return samples


def _is_circle(angles_deg: Floats) -> bool:
    """An envelope has few points, so only the gap between the last and the first can tell."""
    seam_deg = 360 - np.ptp(angles_deg)
    return bool(seam_deg <= min(np.diff(angles_deg).max() + 1e-3, _WIDEST_SEAM_DEG))


def _peak_dbd(file: Source, found_dbd: float, gain: Gain | None, *, has_peak: bool) -> float:
    """What cuts in dBi or dBd are measured from. An H cut alone may pass above the beam."""
    if gain is None:
        return found_dbd
    if abs(found_dbd - gain.dbd) > _GAIN_SPREAD_DB:
        raise file.error(
            tr(
                "its cuts peak at {peak:.1f} dBd, but its MDGAIN is {gain:.1f} dBd. "
                "Correct GUNITS or MDGAIN.",
                peak=found_dbd,
                gain=gain.dbd,
            )
        )
    return found_dbd if has_peak else max(found_dbd, gain.dbd)


def _attenuations_db(
    file: Source, records: Records, values: list[Floats], *, has_peak: bool
) -> tuple[list[Floats], Gain | None]:
    """Those of each cut, and the gain that they are measured from."""
    gain_unit, unit = _units(file, records)
    gain = gain_of(records.number("MDGAIN"), gain_unit)
    if unit == "DBR":
        return [-cut_db for cut_db in values], gain
    if unit == "LIN":
        return [field_to_db(field) for field in values], gain
    cuts_dbd = [cut_db - (DIPOLE_DBI if unit == "DBI" else 0.0) for cut_db in values]
    found_dbd = float(np.concatenate(cuts_dbd).max(initial=-np.inf))
    peak_dbd = _peak_dbd(file, found_dbd, gain, has_peak=has_peak)
    return [peak_dbd - cut_dbd for cut_dbd in cuts_dbd], gain_of(peak_dbd, "dBd")


def _vertical(file: Source, down_deg: Floats, attenuation_db: Floats, notes: list[str]) -> Cut:
    cut = file.normalised(file.cut(down_deg, attenuation_db, is_full=False))
    if _is_circle(down_deg):
        return cut
    if not down_deg[0] < 0 < down_deg[-1]:
        raise file.not_whole_circle()
    if down_deg[0] > -89 or down_deg[-1] < 89:
        notes.append(
            tr(
                "its vertical cut covers only {low:g}° to {high:g}°, so the gain at steeper "
                "angles is uncertain. For those, get a pattern with the whole cut.",
                low=-down_deg[-1],
                high=-down_deg[0],
            )
        )
    return cut


def _pattern(file: Source, records: Records, cuts: list[CutRecord], pol: str) -> Pattern:
    planes = (_record(file, cuts, kinds) for kinds in (_HORIZONTAL, _VERTICAL))
    used = [cut for cut in planes if cut is not None]
    notes = [text for cut in used for text in _count_doubts(file, cut)]
    is_envelope = records.text("PATTYP").upper() == "ENVELOPE"
    angles_deg, values = zip(*(_samples(file, cut, is_envelope=is_envelope) for cut in used))
    has_peak = [cut.kind for cut in used] != ["H"]
    cuts_db, gain = _attenuations_db(file, records, list(values), has_peak=has_peak)
    horizontal, vertical = file.cut(angles_deg[0], cuts_db[0], is_full=False), None
    if not _is_circle(angles_deg[0]):
        raise file.not_whole_circle()
    if len(used) > 1:
        vertical = _vertical(file, angles_deg[1], cuts_db[1], notes)
        horizontal = counted_once(horizontal, vertical)
    elif any(cut.kind in _VERTICAL for cut in records.cuts):
        notes.append(
            tr(
                "its pattern file has a vertical cut only for another frequency or polarisation, "
                "so none was used. Check the file's PATFRE and POLARI."
            )
        )
    notes += doubts.about_sides(file.normalised(horizontal))
    notes += doubts.about_beam(vertical, records.number("ELTILT"))
    band_mhz = band_of(records.number("LOWFRQ"), records.number("HGHFRQ"))
    return Pattern(horizontal, vertical, gain=gain, band_mhz=band_mhz, pol=pol, doubts=tuple(notes))


def _is_copolar(cut: CutRecord) -> bool:
    return len(set(cut.polarisation.split("/"))) == 1


def entries(file: Source) -> list[Entry]:
    records = read_records(file)
    groups: dict[str, list[CutRecord]] = {}
    for cut in filter(_is_copolar, records.cuts):
        frequency = "" if math.isnan(cut.freq_mhz) else f"{cut.freq_mhz:.10g} MHz"
        groups.setdefault(f"{frequency} {cut.polarisation}".strip(), []).append(cut)
    model = f"{records.text('ANTMAN')} {records.text('MODNUM')}".strip() or file.path.stem
    found = []
    for name, cuts in groups.items():
        if any(cut.kind in _HORIZONTAL for cut in cuts):
            pol = cuts[0].polarisation.partition("/")[0]
            build = partial(_pattern, file, records, cuts, pol)
            found.append(Entry(name or model, build, cuts[0].freq_mhz, pol, model))
    if not found:
        raise file.error(
            tr("it has no co-polar cut of the kind H or AZ. Get a file with a horizontal cut.")
        )
    return found

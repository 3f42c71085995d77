import math

import numpy as np
import pytest
from support.antennas import (
    AROUND_DEG,
    AZ,
    EL,
    atoll,
    atoll_cell,
    beam_db,
    lobe_db,
    msi,
    nsma,
    nsma_cut,
)

from radiozones.algorithms.engine.antennas import doubts
from radiozones.algorithms.engine.antennas.files import locate, read_pattern_file
from radiozones.algorithms.engine.errors import RadioZonesError

LOBE_DB, BEAM_DB = lobe_db(AROUND_DEG), beam_db(AROUND_DEG)
SIDES_DEG = np.array([0.0, 90, 270])


@pytest.fixture
def read(tmp_path):
    def written(text, name="a.txt", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return read_pattern_file(tmp_path / name)

    return written


def in_units(units, convert, **keywords):
    cuts = [nsma_cut("AZ", convert(LOBE_DB)), nsma_cut("EL", convert(BEAM_DB))]
    return nsma({100: cuts}, GUNITS=units, **keywords)


CROSS = nsma_cut("AZ", -LOBE_DB - 3, "V/H")
SAME_ANTENNA = {
    "msi": msi(),
    "nsma": nsma(),
    "nsma dbd": nsma(GUNITS="DBD/DBR", MDGAIN="10.0,0.5"),
    "nsma cuts in dbi": in_units("DBD/DBI", lambda db: 12.15 - db, MDGAIN=10),
    "nsma cuts in dbd": in_units("DBI/DBD", lambda db: 10 - db),
    "nsma linear": in_units("DBI/LIN", lambda db: 10 ** (-db / 20)),
    "nsma h and v": nsma({100: [nsma_cut("V", -BEAM_DB), nsma_cut("H", -LOBE_DB - 2)]}),
    "nsma cross-polar": nsma({100: [CROSS, AZ, EL, CROSS.replace("V/H", "H/V")]}),
    "nsma from 0": nsma(
        {100: [nsma_cut("AZ", -lobe_db(AROUND_DEG + 180), angles=AROUND_DEG + 180), EL]}
    ),
    "nsma comments": nsma().replace("\n", " ! checked\r\n").lower(),
    "nsma phases": nsma().replace("0,\n", "0,45.0\n"),
    "nsma spreadsheet": nsma().replace(",", ";").replace(".", ","),
    "atoll": atoll("B2"),
    "atoll commas": atoll("B2", separator=","),
    "atoll spreadsheet": "Antennas\n\n" + atoll("B2", separator=";").replace(".", ","),
    "atoll cross-polar": atoll("B2").replace(" 0\t", " 1 0 0 2 0 25 180 30\t"),
    "atoll without its last count": atoll("Horizontal 2").replace(" 0\t", "\t"),
}


@pytest.mark.parametrize("kind", SAME_ANTENNA)
def test_one_antenna_however_it_is_written(kind, read):
    # The ending is a wrong one: the content tells.
    file = read(SAME_ANTENNA[kind], "a.ant")
    pattern = file.chosen().pattern
    assert file.format_name.lower().startswith(kind.split()[0])
    assert pattern.attenuation_db(SIDES_DEG, 0) == pytest.approx([2, 11, 9.5], abs=1e-3)
    assert pattern.attenuation_db(SIDES_DEG, 0, 10) == pytest.approx([0, 9, 7.5], abs=1e-3)
    assert pattern.attenuation_db(SIDES_DEG, 0, -10) == pytest.approx([4, 13, 11.5], abs=1e-3)
    assert pattern.gain == (pytest.approx(10), "")
    assert not pattern.doubts


@pytest.mark.parametrize(
    ("text", "gain"),
    [
        (msi("GAIN 17.15 dBi"), (15, "")),
        (msi("Gain\t17,15dbi"), (15, "")),
        (msi("GAIN (dBi) 17.15"), (15, "")),
        (msi("GAIN -3 dBd"), (-3, "")),
        (msi("GAIN 15"), (15, "dBd")),
        (msi("GAIN 0"), None),
        (msi("GAIN 1500 dBd"), None),
        (msi("GAIN 15 dBic"), None),
        (msi("GAIN 15 dBd\nGAIN 9 dBd"), None),
        (nsma(MDGAIN="12,15"), None),
        (nsma(MDGAIN=""), None),
        (nsma(GUNITS="LIN/DBR"), None),
        (atoll("A").replace("Gain (dBi)", "Gain (dBd)"), (12.15, "")),
        (atoll("A").replace("Gain (dBi)", "GAIN"), (10, "dBi")),
        (atoll("A").partition("\n")[2], None),
    ],
    ids=lambda value: "" if isinstance(value, str) else None,
)
def test_the_gain_and_its_unit(text, gain, read):
    assert read(text).chosen().pattern.gain == gain


def test_a_frequency_and_a_polarisation_choose_among_cuts(read):
    def both(scale):
        return [nsma_cut("AZ", -LOBE_DB * scale), nsma_cut("AZ", -LOBE_DB * (scale + 1), "H/H")]

    file = read(nsma({90: both(1), 106: both(3)}))
    cases = (("", 97, "V"), ("", 97, "H"), ("", 99, "V"), ("106 mhz  h/h", 90, "V"))
    assert [file.chosen(*case).pattern.horizontal.at(90) for case in cases] == [9, 18, 27, 36]
    with pytest.raises(RadioZonesError, match=r"Fill in freq_mhz.*'a.txt#90 MHz V/V'"):
        file.chosen("", math.nan, "V")
    with pytest.raises(RadioZonesError, match="Set pol to H or V"):
        file.chosen("", 90, "M")


def test_a_table_of_several_antennas(read):
    file = read(atoll("Ель", "Сосна 2", "C").replace(atoll_cell(3), "2 0 0"), encoding="cp1251")
    second = file.chosen("сосна 2").pattern
    assert (second.horizontal.at(90), second.gain.dbd, second.band_mhz) == (18, 11, (88, 108))
    for name, cause in (
        ("", "3 antennas.*'a.txt#Ель'"),
        ("D", "no pattern named"),
        ("C", "line 4"),
    ):
        with pytest.raises(RadioZonesError, match=cause):
            _ = file.chosen(name).pattern
    with pytest.raises(RadioZonesError, match="several patterns named 'A'"):
        read(atoll("A", "A")).chosen("A")


def test_each_beam_of_a_beamforming_antenna_has_a_name(read):
    rows = "".join(f"M\t{beam}\t{atoll_cell(beam)} \n" for beam in (1, 2))
    file = read(f"Beamforming Model\tBeam Index\tBeam Pattern\n{rows}")
    assert file.chosen("M 2").pattern.horizontal.at(90) == 18


def test_a_path_and_a_name_may_both_hold_the_mark(tmp_path):
    (path := tmp_path / "no#1.txt").touch()
    assert locate(tmp_path, "no#1.txt") == (path, "")
    assert locate(tmp_path, "no#1.txt # A#2 V/V") == (path, "A#2 V/V")
    assert locate(tmp_path, "no#2.txt") is None


def test_an_envelope_has_few_points_and_steps(read):
    angles, values = [-180, -20, -20, 0, 20, 20, 180], [-50, -40, -20, 0, -20, -40, -50]
    text = nsma({100: [nsma_cut("AZ", values, angles=angles)]}, PATTYP="Envelope")
    found_db = read(text).chosen().pattern.horizontal.at([10, 21, 100, 350])
    assert found_db == pytest.approx([10, 40.0625, 45, 10], abs=1e-4)


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        (nsma({100: [AZ, nsma_cut("EL", -beam_db(-AROUND_DEG))]}), "points above the horizon"),
        (nsma({100: [AZ, nsma_cut("EL", -beam_db(AROUND_DEG - 90))]}, ELTILT=0), "of 80°"),
        (nsma({100: [nsma_cut("AZ", -lobe_db(AROUND_DEG - 40)), EL]}), "read clockwise"),
        (nsma({100: [AZ, nsma_cut("EL", [-2, 0, -4], angles=[-20, -10, 10])]}), "-20° to 10°"),
        (nsma({100: [AZ, EL.replace("V/V", "H/H")]}), "so none was used"),
        (nsma({100: [AZ.replace(":,36", ":,37"), EL]}), "NUPOIN is 37"),
        (nsma(LOWFRQ=470, HGHFRQ=790), "470 to 790 MHz"),
        (nsma().replace("V/V", "H/H"), "its antenna pattern is for H"),
    ],
    ids=lambda value: value if len(value) < 40 else "",
)
def test_what_may_be_misread_is_a_caution(text, doubt, read):
    (found,) = doubts.about_use(read(text).chosen().pattern, 100, "V")
    assert doubt in found


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "it is empty"),
        ("'A', 12.0, 2\n0, 0.0\n1, -0.1\n", "format is unknown"),
        ("name,pattern,gain\nA,a.msi,3\n", "format is unknown"),
        ("PK\x03\x04", "workbook or an archive"),
        (msi().replace("HORIZONTAL", "HORIZ"), "no HORIZONTAL section"),
        (nsma(GUNITS="DBI"), "GUNITS is 'DBI'"),
        (nsma(GUNITS="DBI/DBI"), "Correct GUNITS or MDGAIN"),
        (nsma({100: [nsma_cut("AZ", LOBE_DB)]}), "above the pattern's maximum"),
        (nsma({100: [nsma_cut("AZ", -LOBE_DB - 20)]}), "none of its values comes near"),
        (nsma({100: [CROSS, EL]}), "no co-polar cut"),
        (nsma({100: [AZ, AZ]}), "start the same cut"),
        (nsma({100: [nsma_cut("AZ", [0, -9, -18], angles=[0, 90, 180])]}), "whole circle"),
        (nsma({100: [AZ, nsma_cut("EL", [-9, 0, -9], angles=[0, 90, 180])]}), "whole circle"),
        (nsma().replace(EL, ""), "NUMCUT is 2"),
        (nsma().replace("NOFREQ:,1", "NOFREQ:,2"), "NOFREQ is 2"),
        (nsma().replace("NUPOIN:,36", "NUPOIN:,72"), "NUPOIN is 72"),
        (nsma().replace(".", ","), "should hold 2"),
        (nsma() * 2, "after ENDFIL"),
        (atoll("A").replace("0 0 36", "0 0 35"), "cut short"),
        (atoll("A", separator=",").replace("12.15", "12,15"), "another column"),
        (atoll("A").replace(" 1 0 36", " 0 5 36"), "not one horizontal cut"),
    ],
    ids=lambda value: value if len(value) < 30 and value.isprintable() else "",
)
def test_a_fault_is_named(text, cause, read):
    with pytest.raises(RadioZonesError, match=f"pattern file 'a.txt'.*{cause}"):
        _ = read(text).chosen().pattern


def test_numbers_of_another_kind_are_not_radio_mobile(read):
    with pytest.raises(RadioZonesError, match="format is unknown"):
        read("".join(f"{angle} -3\n" for angle in range(360)), "a.ant")


@pytest.mark.parametrize("separator", [" ", "\t", ";", ",", " ; "])
def test_splat_comments_beside_any_separator(separator, read, tmp_path):
    rows = "".join(f"{a}{separator}{0.5 if a else 1} ; 3 bays; at {a}\n" for a in range(0, 360, 10))
    elevations = "; tilt, bearing\n2 90 ; mechanical\n-10 0.1\n0 1;peak\n;5 0.3\n90 0.1\n"
    (tmp_path / "a.el").write_text(elevations)
    pattern = read(f"; 2024\n90.0\t; rotation\n{rows}; end", "a.az").chosen().pattern
    assert (pattern.azimuth_deg, pattern.tilt_deg) == (90, 2)
    assert pattern.horizontal.at([0, 100]) == pytest.approx([0, 6.0206], abs=1e-4)
    assert pattern.vertical.at([0, 45]) == pytest.approx([0, 10])


@pytest.mark.parametrize("text", [nsma(), atoll("A"), f"A\t{atoll_cell()}\n"], ids=len)
def test_a_file_cut_short_is_refused_or_gives_the_same_pattern(text, read):
    whole, refused = read(text).chosen().pattern, 0
    ends = [*np.random.default_rng(5).integers(0, len(text), 40), *range(len(text) - 20, len(text))]
    for end in ends:
        try:
            pattern = read(text[:end]).chosen().pattern
        except RadioZonesError:
            refused += 1
        else:
            assert np.array_equal(pattern.horizontal, whole.horizontal)
            assert np.array_equal(pattern.vertical, whole.vertical)
    assert refused > 35


@pytest.mark.parametrize(
    "whole", [nsma(), SAME_ANTENNA["nsma cuts in dbi"], atoll("A", "B")], ids=len
)
def test_any_damage_gives_a_pattern_or_a_clear_error(whole, read):
    rng, refused = np.random.default_rng(23), 0
    for _ in range(80):
        text = list(whole)
        for at in rng.integers(0, len(text), rng.integers(1, 4)):
            text[at] = rng.choice([*'-9.,:;!"# \t\n\x00я', "1e999", "nan", ""])
        try:
            patterns = [entry.pattern for entry in read("".join(text)).entries]
        except RadioZonesError:
            refused += 1
        else:
            found_db = [pattern.attenuation_db(AROUND_DEG, 3) for pattern in patterns]
            assert found_db and np.isfinite(found_db).all()
    assert refused > 20


def test_the_gains_of_vendors_files(data):
    names = "B800A065-18-4E.pln", "SV460-SF2SNM_0890_00T.msi", "DB413-B.ant"
    entries = [read_pattern_file(data / "antennas" / name).chosen() for name in names]
    assert [entry.pattern.gain for entry in entries] == [(13.6, ""), (15, ""), None]
    assert [entry.freq_mhz for entry in entries[:2]] == [851, 890]

import numpy as np
import pytest

from radiozones.algorithms.engine.antennas import aiming
from radiozones.algorithms.engine.antennas.files import read_pattern
from radiozones.algorithms.engine.errors import RadioZonesError
from radiozones.algorithms.engine.stations import ByAzimuth, Stations

DEGREES = np.arange(360)
# Not symmetrical, so that a mirrored pattern shows.
LOBE_DB = np.where(DEGREES < 180, DEGREES / 10, (360 - DEGREES) / 20)
DOWN_DB = np.abs((DEGREES + 180) % 360 - 180 - 2) / 5  # strongest 2° below the horizon


def pairs(angles, values):
    return "".join(f"{angle}\t{value:.8f}\n" for angle, value in zip(angles, values))


SAMPLES = {
    "a.msi": f"NAME A\nGAIN 3 dBd\nHORIZONTAL 360\n{pairs(DEGREES, LOBE_DB)}"
    f"VERTICAL 360\n{pairs(DEGREES, DOWN_DB)}",
    "a.az": "0\n" + pairs(DEGREES, 10 ** (-LOBE_DB / 20)),
    "a.el": "0 0\n" + pairs(range(-10, 91), 10 ** (-DOWN_DB[np.arange(-10, 91)] / 20)),
    "a.ant": "".join(f"{-db:.6f}\n" for db in [*(LOBE_DB + DOWN_DB[0]), *np.roll(DOWN_DB, 90)]),
}


def written(folder, name, **texts):
    for own, text in {**SAMPLES, **texts}.items():
        (folder / own).write_text(text)
    return folder / name


def towards(azimuths, **columns):
    return aiming.attenuation_db(Stations([0], [0], **columns), np.array(azimuths, dtype=float))[0]


@pytest.mark.parametrize("name", SAMPLES)
def test_one_antenna_in_every_format(name, tmp_path):
    pattern = read_pattern(written(tmp_path, name))
    level = towards([350, 20, 330, 349.5], pattern=pattern, azimuth=350)
    assert level == pytest.approx(np.array([0, 3, 1, 0.025]) + 0.4, abs=1e-4)
    # Tilted 5° down, the horizon is 7° above the beam in front, 2° abeam, and 3° below it behind.
    tilted = towards([0, 90, 180], pattern=pattern, azimuth=0, tilt=5)
    assert tilted == pytest.approx([1.4, 9.4, 9.6], abs=1e-4)


def test_a_field_of_a_half_is_6_02_db(tmp_path):
    (tmp_path / "b.az").write_text("0\n" + pairs(DEGREES, np.where(DEGREES < 90, 1, 0.5)))
    assert towards([45, 200], pattern=read_pattern(tmp_path / "b.az")) == pytest.approx(
        [0, 6.0206], abs=1e-4
    )


def test_nothing_is_rotated_twice(tmp_path):
    turned = {"a.az": "90" + SAMPLES["a.az"][1:], "a.el": "5 90" + SAMPLES["a.el"][3:]}
    pattern = read_pattern(written(tmp_path, "a.az", **turned))
    assert towards([90], pattern=pattern) == pytest.approx([1.4], abs=1e-4)
    assert towards([200], pattern=pattern, azimuth=200, tilt=0) == pytest.approx([0.4], abs=1e-4)
    from_north = ByAzimuth(DEGREES[::10] * 1.0, LOBE_DB[None, ::10])
    given = {"attenuation_db": from_north, "azimuth": 90, "pattern": pattern, "beam_deg": 10}
    assert towards([0, 90], **given) == pytest.approx([0, 9])


def test_a_beam_across_north_has_no_seam():
    found = towards([355, 25, 325, 175], beam_deg=60, azimuth=-5)
    assert found == pytest.approx([0, 3, 3, 25])


def test_the_main_beam_of_a_pattern(tmp_path):
    stations = Stations([0], [0], pattern=read_pattern(written(tmp_path, "a.msi")), azimuth=10)
    middle, width = aiming.main_beam_deg(stations)  # 3 dB down at 30° right and 60° left
    assert (middle[0] % 360, width[0]) == pytest.approx((355, 90), abs=0.11)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.msi", ""),
        ("a.msi", SAMPLES["a.msi"][:2000]),
        ("a.msi", SAMPLES["a.msi"].replace("\t1.5", "\t-1.5")),
        ("a.msi", SAMPLES["a.msi"].replace("\t1.50000000", "\tx")),
        ("a.az", SAMPLES["a.az"][2:]),
        ("a.az", SAMPLES["a.az"][:3000].rsplit("\n", 1)[0]),
        ("a.az", "0\n" + pairs(DEGREES, 100 - LOBE_DB)),
        ("a.az", "0\n" + pairs(DEGREES, 0 * LOBE_DB)),
        ("a.el", "0 0\n"),
        ("a.ant", SAMPLES["a.ant"].replace("-", "")),
        ("a.ant", SAMPLES["a.ant"][:999]),
    ],
    ids=lambda value: value if len(value) < 6 else "",
)
def test_a_bad_file_is_an_error(name, text, tmp_path):
    with pytest.raises(RadioZonesError, match=f"pattern file '{name}'"):
        read_pattern(written(tmp_path, name, **{name: text}))


@pytest.mark.parametrize("name", SAMPLES)
def test_any_damage_gives_a_pattern_or_a_clear_error(name, tmp_path):
    rng, refused = np.random.default_rng(17), 0
    for _ in range(60):
        text = list(SAMPLES[name])
        for at in rng.integers(0, len(text), rng.integers(1, 4)):
            text[at] = rng.choice([*"-9.,e;# \n\x00я", "1e999", "nan", ""])
        try:
            pattern = read_pattern(written(tmp_path, name, **{name: "".join(text)}))
        except RadioZonesError:
            refused += 1
        else:
            assert np.isfinite(towards(DEGREES, pattern=pattern, tilt=3)).all()
    assert refused > 10


def test_every_vendors_file_reads(data):
    patterns = {path.name: read_pattern(path) for path in (data / "antennas").iterdir()}
    assert len(patterns) == 7
    for name, width in (
        ("B800A065-18-4E.pln", 65),
        ("SV460-SF2SNM_0890_00T.msi", 15.5),
    ):  # their H_WIDTH
        assert aiming.main_beam_deg(Stations([0], [0], pattern=patterns[name]))[1] == pytest.approx(
            width, rel=0.06
        )
    assert towards([0], pattern=patterns["B800A065-18-4E.pln"]) == pytest.approx([0.2 + 0.9])
    assert patterns["wnju-dt.az"].horizontal.at(1) == pytest.approx(6.0206, abs=1e-4)


def test_the_main_beam_holds_every_strong_lobe():
    two_lobes = np.where(np.isin(DEGREES[::10], (80, 140)), 0.0, 30.0)
    stations = Stations([0], [0], attenuation_db=ByAzimuth(DEGREES[::10] * 1.0, two_lobes[None]))
    assert np.ravel(aiming.main_beam_deg(stations)) == pytest.approx([110, 62], abs=0.11)

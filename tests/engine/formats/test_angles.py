import numpy as np
import pytest

from radiozones.algorithms.engine.errors import RadioZonesError
from radiozones.algorithms.engine.formats.angles import packed, parse_angle, split_pair

SPELLINGS = [
    "{sign}{d}°{m}'{s}\"",
    "{d}° {m}′ {s}″ {side}",
    "{side} {d}º{m}’{s}’’",
    "{d}:{m:02d}:{s}{side}",
    "{d}-{m:02d}-{s:04.1f} {side}",
    "{sign}{d} {m} {s}",
    "{d}d{m}m{s}s{side}",
    "{d} deg {m} min {s} sec {word}",
    "{d:03d}{side}{m:02d} {s}",
    "{d:03d}{side}{m:02d}{s:04.1f}",
    "{sign}{d:03d}{m:02d}{s:04.1f}",
    "{d:02d}{m:02d}{s:04.1f}{side}",
    "{d}°{m}'{s}\" {russian}",
    "{d}°{minutes:.8f}'{side}",
    "{degrees:.9f}° {side}",
]


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_every_spelling(spelling):
    rng = np.random.default_rng(19)
    for d, m, tenths, west in [
        (0, 30, 0, 1),
        *rng.integers(0, (180, 60, 600, 2), (60, 4)).tolist(),
    ]:
        s = tenths / 10
        sides = (("", "E", "East", "в.д."), ("-", "W", "West", "з. д."))[west]
        parts = dict(zip(("sign", "side", "word", "russian"), sides), d=d, m=m, s=s)
        text = spelling.format(
            minutes=m + s / 60, degrees=(degrees := d + m / 60 + s / 3600), **parts
        )
        for variant in (
            text,
            text.upper(),
            text.lower().replace(".", ",") if "д" not in text else text,
        ):
            assert parse_angle(variant).degrees == pytest.approx(
                -degrees if west else degrees, abs=1e-8
            ), variant


@pytest.mark.parametrize(
    "text", ["", "N", "55 61 00", "55.5 30", "-55 N", "55 N E", "1 2 3 4", "55 km", "55.5-", "5+5"]
)
def test_what_is_no_angle(text):
    with pytest.raises(RadioZonesError):
        parse_angle(text)


def test_any_text_gives_an_angle_or_a_clear_error():
    rng, read = np.random.default_rng(20), 0
    for _ in range(5000):
        text = "".join(rng.choice([*"0123456789 .,-+°'\"NSEWdmsюш²٣/;\n"], rng.integers(0, 9)))
        for part in (text, *split_pair(text)):
            try:
                read += np.isfinite(parse_angle(part).degrees)
            except RadioZonesError as error:
                assert "Write it" in str(error) or "Correct it" in str(error)
    assert read > 500


def test_packing_keeps_the_sign_and_carries():
    assert packed(-0.5, 3) == "-0003000"
    assert packed(9 + 59 / 60 + 59.9999 / 3600, 2) == "+100000"
    assert packed(-1e-9, 2) == "+000000"

import csv
import random

import pytest

from radiozones.algorithms.engine.channels.raster import (
    RasterChoice,
    builtin_raster,
    parse_channels,
    read_raster,
)
from radiozones.algorithms.engine.errors import RadioZonesError

FM, UHF, DAB = map(builtin_raster, (RasterChoice.FM, RasterChoice.UHF, RasterChoice.DAB))


@pytest.mark.parametrize(
    ("text", "raster", "channels"),
    [
        ("21-23,38", None, {21, 22, 23, 38}),
        (" 21 – 23; 38 0", None, {0, 21, 22, 23, 38}),
        ("100.0-100.2, 1017", FM, {1000, 1001, 1002, 1017}),
        ("5a-5B", DAB, {101, 102}),
        ("694.0-710.0", UHF, {49, 50}),
        ("471.25", UHF, {21}),
    ],
)
def test_lists(text, raster, channels):
    assert parse_channels(text, "channels", raster) == channels


@pytest.mark.parametrize(
    ("text", "raster"),
    [
        ("36-21", None),
        ("21.5", None),
        ("88-108", FM),
        ("87,6", FM),
        ("11", DAB),
        ("1-999999", None),
    ],
)
def test_what_could_be_misread_is_refused(text, raster):
    with pytest.raises(RadioZonesError, match="channels has"):
        parse_channels(text, "channels", raster)


def test_any_text_gives_channels_or_a_clear_error():
    rng, read = random.Random(6), 0
    for _ in range(3000):
        text = "".join(rng.choices([*"0125-.,; ab²٣", "21", "5A", "1000"], k=rng.randint(1, 6)))
        raster = rng.choice([None, FM, UHF, DAB])
        try:
            found = parse_channels(text, "channels", raster)
        except RadioZonesError:
            continue
        read += 1
        assert parse_channels(",".join(map(str, found)), "channels", raster) == found
    assert read > 100


def test_dab_blocks_are_those_of_ofcom(data):
    text = (data / "stations" / "TxParamsDAB.csv").read_text(encoding="cp1252")
    for block, mhz in {(row["Block"], row["Freq."]) for row in csv.DictReader(text.splitlines())}:
        assert DAB.freq_mhz[DAB.names.index(block)] == pytest.approx(float(mhz), abs=1e-6)


def test_an_own_raster_must_rise(tmp_path):
    path = tmp_path / "raster.csv"
    path.write_text("channel;freq_mhz;bw_mhz\n2;200,5;0,5\n1;200;0,5\n")
    assert read_raster(path).freq_mhz.tolist() == [200, 200.5]
    path.write_text("channel,freq_mhz,bw_mhz\n1,201,1\n2,200,1\n")
    with pytest.raises(RadioZonesError, match="line 3"):
        read_raster(path)


def test_a_name_in_a_legacy_code_page_is_not_garbled(tmp_path):
    path = tmp_path / "raster.csv"
    path.write_text("channel,freq_mhz,bw_mhz,name\n1,200,1,СК1\n", encoding="cp1251")
    with pytest.raises(RadioZonesError, match="UTF-8"):
        read_raster(path)

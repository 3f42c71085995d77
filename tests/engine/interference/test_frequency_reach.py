import numpy as np
import pytest

from radiozones.algorithms.engine.interference.frequency_reach import FrequencyReach
from radiozones.algorithms.engine.stations import Stations


def near(service, freq_mhz, other, offsets_mhz, **more):
    """Of the offsets, those at which the other service matters."""
    station = Stations(np.zeros(1), np.zeros(1), service, freq_mhz)
    places = np.zeros((2, len(offsets_mhz)))
    others = Stations(*places, other, freq_mhz + np.array(offsets_mhz), **more)
    return np.array(offsets_mhz)[FrequencyReach.read().matters(station, others)].tolist()


@pytest.mark.parametrize(("service", "other"), [("fm", "fm"), ("fm", ""), ("", "fm")])
def test_fm_matters_to_400_khz_as_in_bs_412(service, other):
    assert near(service, 98.3, other, [-9.5, -0.5, -0.4, 0, 0.4, 0.5, 9.5]) == [-0.4, 0, 0.4]


@pytest.mark.parametrize(("service", "channels"), [("tv", [-9, -1, 0, 1, 9]), ("dvbt", [-1, 0, 1])])
def test_television_matters_on_the_adjacent_and_the_image_channels_only(service, channels):
    assert near(service, 602, service, 8 * np.arange(-12, 13)) == [8 * n for n in channels]


def test_dab_matters_on_the_adjacent_block():
    assert near("dab", 225.648, "dab", [-3.424, -1.712, 0, 1.712]) == [-1.712, 0, 1.712]


def test_services_with_no_ratio_matter_where_their_bands_touch():
    assert near("dvbt", 474, "land_mobile", [-4.2, -4.1, 3], system="GSM") == [-4.1, 3]
    assert near("dvbt", 474, "fixed", [-19, -18, 18, 19], bw_mhz=28) == [-18, 18]


def test_an_unknown_bandwidth_hides_no_wide_link():
    assert near("fixed", 7000, "fixed", [-6900, 56, 6000]) == [56]

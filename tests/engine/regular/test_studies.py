import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.special import erfc

from radiozones.algorithms.engine.prices import Prices
from radiozones.algorithms.engine.progress import SILENT
from radiozones.algorithms.engine.propagation.free_space import FreeSpace
from radiozones.algorithms.engine.regular.grid_step import GridStep, fewest_channels
from radiozones.algorithms.engine.regular.link_budget import SYSTEMS, Fm, Link, weighting_db
from radiozones.algorithms.engine.regular.modulation import Cellular, Modulation, leakage
from radiozones.algorithms.engine.regular.utilisation import Utilisation, site_cost


def test_the_six_checked_coordination_distances():
    mast_m = np.array([37.5, 37.5, 200, 200, 37.5, 200])
    radius_km = np.append([0.3, 0.8, 0.3, 0.8] * (4.12 * (mast_m[:4] ** 0.5 + 10**0.5)), [30, 30])
    own = Utilisation()
    assert own.erp_dbkw(mast_m, radius_km) == pytest.approx([7.7, 24, 1, 20.8, 23.6, 7], abs=0.06)
    found_km = own.coordination_km(mast_m, radius_km)
    print("\nCoordination distances:", found_km.round(2))
    assert found_km == pytest.approx([106.8, 190.9, 141.5, 244.5, 188.5, 169.3], rel=0.005)


def test_prices_between_and_beyond_the_list():
    prices = Prices(
        np.array([10.0, 10, 20, 20]), np.array([30.0, 50, 30, 50]), np.array([4.0, 8, 6, 10])
    )
    found = [
        site_cost(prices, *own, whole_sizes=False) for own in ((15, 40), (1, 1), (30, 30), (41, 30))
    ]
    assert found == pytest.approx([7, 4, 8, math.nan], nan_ok=True)
    assert site_cost(prices, 15, 30, whole_sizes=True) == 6


@pytest.mark.parametrize(
    ("name", "eb_n0_db"),
    [("BPSK", 9.6), ("qpsk", 9.6), ("8PSK", 13.0), ("16-QAM", 13.4), ("64QAM", 17.8)],
)
def test_the_textbook_ratios_for_one_error_in_100_000(name, eb_n0_db):
    own = Modulation.parse(name)
    assert own.snr_db(1e-5) - 10 * math.log10(own.bits) == pytest.approx(eb_n0_db, abs=0.05)


@pytest.mark.parametrize("order", [4, 16, 64, 256])
def test_qam_against_the_exact_sum_over_every_level(order):
    side = math.isqrt(order)
    levels, gray = 2.0 * np.arange(side) - side + 1, np.arange(side) ^ np.arange(side) >> 1
    flips = np.array([[bin(a ^ b).count("1") for b in gray] for a in gray])

    def rate(snr_db):
        sigma = math.sqrt((levels**2).mean() / 10 ** (snr_db / 10))
        above = (
            erfc((np.r_[-np.inf, levels[1:] - 1, np.inf] - levels[:, None]) / sigma / 2**0.5) / 2
        )
        return (-np.diff(above) * flips).sum() / side / math.log2(side)

    exact_db = brentq(lambda db: rate(db) - 1e-4, 0, 50)
    assert Modulation(order, True).snr_db(1e-4) == pytest.approx(exact_db, abs=0.001)


def test_leakage_of_flat_and_of_rolled_off_spectra():
    assert leakage(np.array([0, 0.25, 1.0]), 0) == pytest.approx([1, 0.75, 0], abs=0.003)
    # One symbol rate apart only the skirts overlap: β / 8 against 1 - β / 4.
    assert leakage(np.array([1 / 1.4]), 0.4) == pytest.approx(0.05 / 0.9, rel=1e-3)


def test_a_cellular_cluster_by_hand():
    """In free space, with three rings of a cluster of 7 seen from a corner."""
    x, y = np.mgrid[-4:5, -4:5].reshape(2, -1)
    nodes = (x + y * np.exp(1j * np.pi / 3))[(x | y != 0) & (x * x + x * y + y * y <= 9)]
    others = math.sqrt(21) * np.exp(1j * math.atan2(3**0.5 / 2, 2.5)) * nodes
    ratio_db = -10 * math.log10((np.abs(others - np.exp(1j * np.pi / 6)) ** -2).sum())
    own = Cellular(model=FreeSpace())
    assert (
        own.cluster(ratio_db - 0.01, 1, 100, SILENT)
        <= 7
        < own.cluster(ratio_db + 0.3, 1, 100, SILENT)
    )
    assert own.channels(Modulation(4, False), 50) == pytest.approx(249 * 2 * 200 / 1.35 / 32)


@pytest.mark.parametrize("seed", range(8))
def test_the_fewest_channels_against_every_linear_numbering(seed):
    needed = np.sort(np.random.default_rng(seed).uniform(0.5, 3.6, 1 + seed % 4))[::-1] + 0.6
    x, y = np.mgrid[-6:7, -6:7].reshape(2, -1)
    apart = np.where(x | y, np.sqrt(x * x + x * y + y * y), np.inf)

    def fits(size, p, q):
        step = np.minimum((p * x + q * y) % size, -(p * x + q * y) % size)
        return math.gcd(p, q, size) == 1 and (np.pad(needed, (0, size))[step] <= apart).all()

    least = next(n for n in range(3, 99) if any(fits(n, p, q) for p in range(n) for q in range(n)))
    t1, t2, t3 = fewest_channels(needed)
    assert t1 + t2 + t3 == least and fits(least, t2, -t1)


def test_needed_distances_in_free_space():
    """Behind a station 7 dB takes 2.24 radii; between two, -7 - 12 dB takes 0.11."""
    found = GridStep(radius_km=1, model=FreeSpace()).needed_km(100, np.array([0, 200, 300, 500.0]))
    assert found == pytest.approx([10**2.25 - 1, 1 + 10**-0.25, 1 + 10**-0.95, 0], rel=1e-6)


def test_the_dvb_t_budget_is_ge06s():
    assert SYSTEMS[0][1].emin_dbu == pytest.approx(52.5, abs=0.1)
    # A matched dipole gives E λ / 2π volts across its 73.1 Ω.
    link = Link(100, 1, 0, 0, 0, noise_figure_db=0, location_pct=50)
    volts = math.sqrt(1.380649e-23 * 290 * 1e6 * 73.1)
    assert link.emin_dbu == pytest.approx(
        20 * math.log10(1e6 * volts * 2 * math.pi / 2.998), abs=0.02
    )


def test_fm_against_closed_forms():
    mono = Fm(pilot_pct=0, is_weighted=False, emphasis_us=75)
    plain_db = mono.output_db(is_shaped=False)
    assert plain_db + 10 * math.log10(15e3) == pytest.approx(10 * math.log10(1.5 * 5**2), abs=1e-4)
    x = 2 * math.pi * 75e-6 * 15e3
    assert mono.output_db() - plain_db == pytest.approx(
        10 * math.log10(x**3 / 3 / (x - math.atan(x))), abs=1e-4
    )
    # The known price of stereo, with 75 µs and a pilot of 9%.
    assert mono.output_db() - replace(mono, pilot_pct=9).output_db() == pytest.approx(
        23.0, abs=0.05
    )
    table_db = [-19.8, 0, 12.2, 8.1, 0, -11.7]
    assert weighting_db(np.array([100, 1e3, 6300, 1e4, 12500, 16e3])) == pytest.approx(
        table_db, abs=0.06
    )


def test_the_co_channel_ratio_against_a_simulated_discriminator():
    rate, rng, weak = 2**19, np.random.default_rng(0), 0.01
    freq_hz = np.fft.rfftfreq(rate, 1 / rate)
    sound = np.fft.irfft(np.fft.rfft(rng.normal(size=rate)) * (freq_hz < 2000) * (freq_hz > 30))
    phase = np.angle(1 + weak * np.exp(2j * np.pi * np.cumsum(sound / sound.std() * 13_400) / rate))
    heard = np.abs(np.fft.rfft(phase) * freq_hz / rate)[freq_hz < 15_000]
    found_db = 10 * math.log10(75e3**2 / 2 / (2 * (heard**2).sum()) * weak**2)
    assert Fm(pilot_pct=0).output_db(is_shaped=False, is_beat=True) == pytest.approx(
        found_db, abs=0.3
    )

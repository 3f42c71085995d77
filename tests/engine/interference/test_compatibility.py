from dataclasses import replace
from statistics import NormalDist

import numpy as np
import pytest
from support.planning import around
from support.terrain import GEOD

from radiozones.algorithms.engine.errors import RadioZonesError
from radiozones.algorithms.engine.field.settings import PredictionSettings
from radiozones.algorithms.engine.formats.tables import RESOURCES
from radiozones.algorithms.engine.geometry.region import Region
from radiozones.algorithms.engine.interference.compatibility import (
    Compatibility,
    EmcSettings,
    checked_pairs,
)
from radiozones.algorithms.engine.interference.protection import Protection
from radiozones.algorithms.engine.interference.statistics import power_sum_dbu, usable_field_dbu
from radiozones.algorithms.engine.propagation.catalogue import ModelChoice, ModelSettings
from radiozones.algorithms.engine.propagation.model import Paths
from radiozones.algorithms.engine.propagation.p1546.curves import read_curves
from radiozones.algorithms.engine.propagation.p1546.model import P1546
from radiozones.algorithms.engine.stations import Stations
from radiozones.algorithms.engine.statuses import Statuses
from radiozones.algorithms.engine.zones.reach import all_round

PHI = np.vectorize(NormalDist().cdf)


def two(apart_km=80, **columns):
    lon, lat = around([[0, 0], [apart_km, 0]]).T
    return Stations(lon, lat, **{"erp_dbw": 30, "mast_m": 100, **columns})


def pairs_of(stations, settings=None, emc=None):
    statuses = Statuses(len(stations))
    found = checked_pairs(
        stations, settings or PredictionSettings(), emc or EmcSettings(), statuses
    )
    return found[0], statuses


@pytest.mark.parametrize(
    ("columns", "steady_db", "tropo_db"),
    [
        ({"service": "fm", "freq_mhz": [100, 100]}, 45, 37),
        ({"service": "fm", "freq_mhz": [100, 99.9]}, 33, 25),
        ({"service": "fm", "freq_mhz": [100, 100.4]}, -20, -20),
        ({"service": "fm", "freq_mhz": [100, 100.2125]}, 5.75, 5.75),
        ({"service": "fm", "freq_mhz": [100, 100.05], "system": "Mono"}, 24, 22),
        ({"service": "tv", "freq_mhz": 175.25}, 52, 45),
        ({"service": "tv", "freq_mhz": 175.25, "offset12": [-8, 0]}, 40, 30),
        ({"service": "tv", "freq_mhz": [175.25, 178], "offset12": [10, -8]}, 33, 27),
        ({"service": "tv", "freq_mhz": [183.25, 175.25]}, 1, -9),
        ({"service": "tv", "freq_mhz": [175.25, 183.25]}, -2, -12),
        ({"service": "tv", "freq_mhz": [175.25, 183.25], "system": "D/K"}, 4, -6),
        ({"service": "tv", "freq_mhz": [471.25, 543.25], "system": "k"}, 21, 13),
        ({"service": ["tv", "dvbt2"], "freq_mhz": [471.25, 474]}, 40, 34),
        ({"service": ["dvbt", "tv"], "freq_mhz": [474, 471.25]}, 3, 3),
        ({"service": "dvbt", "freq_mhz": [474, 482]}, -30, -30),
        ({"service": "dvbt2", "freq_mhz": 474, "system": "64QAM 3/5"}, 14.1, 14.1),
        ({"service": "dab", "freq_mhz": 225.648}, 15, 15),
    ],
)
def test_protection_ratios(columns, steady_db, tropo_db):
    pairs, statuses = pairs_of(two(**columns))
    assert (pairs.victim[0], pairs.interferer[0]) == (0, 1) and not statuses.cautions
    assert (pairs.steady_db[0], pairs.tropo_db[0]) == pytest.approx((steady_db, tropo_db))


@pytest.mark.parametrize(
    ("columns", "count"),
    [
        ({"service": "fm", "freq_mhz": [100, 100.5]}, 0),
        ({"service": "tv", "freq_mhz": [175.25, 191.25]}, 0),
        ({"service": "tv", "freq_mhz": [471.25, 543.25]}, 1),
        ({"service": "dab", "freq_mhz": 225.648, "sfn": "A"}, 0),
        ({"service": "dab", "freq_mhz": 225.648, "sfn": "0"}, 2),
        ({"service": "dab", "freq_mhz": 225.648, "sfn": ["A", "B"]}, 2),
        ({"service": "fm", "freq_mhz": [100, 100.1], "sfn": "A"}, 2),
    ],
)
def test_which_stations_are_pairs(columns, count):
    assert len(pairs_of(two(**columns))[0]) == count


@pytest.mark.parametrize(
    ("columns", "words"),
    [
        ({"service": ["dab", "dvbt"], "freq_mhz": [225.6, 226.5]}, "shares its band"),
        ({"service": "land_mobile", "freq_mhz": 160}, "not checked"),
        ({"service": "fm", "radius_km": 5}, "not checked"),
        ({"service": "fm", "freq_mhz": 100, "system": "quad"}, "no system 'quad'"),
    ],
)
def test_what_cannot_be_checked_never_passes_in_silence(columns, words):
    assert words in pairs_of(two(**columns))[1].text(0)


@pytest.mark.parametrize(
    ("columns", "at_0_40_180_db"),
    [
        ({"service": "tv", "freq_mhz": 60}, (0, 0, 6)),
        ({"service": "tv", "freq_mhz": 200}, (0, 12 * 13 / 33, 12)),
        ({"service": "dvbt", "freq_mhz": 600}, (0, 8, 16)),
        ({"service": "tv", "freq_mhz": 200, "pol": ["H", "vertical"]}, (16, 16, 16)),
        ({"service": "fm", "freq_mhz": 100, "pol": ["H", "V"]}, (10, 10, 10)),
        ({"service": "fm", "freq_mhz": 100, "pol": ["H", "M"]}, (0, 12 * 13 / 33, 12)),
        ({"service": "fm", "freq_mhz": 100, "pol": ["H", "V"], "rx_m": 1.5}, (0, 0, 0)),
        ({"service": "dab", "freq_mhz": 225}, (0, 0, 0)),
    ],
)
def test_receiving_antennas(columns, at_0_40_180_db):
    pair = pairs_of(two(**columns))[0][:1]
    steady_dbu, _ = pair.nuisance_dbu(0, 0, np.array([[0, 40, 180]]))
    # μ √2 σ, with σ = 5.5 dB: 95% of locations for DVB-T, and 99% for DAB.
    share = {"dvbt": 0.95, "dab": 0.99}.get(columns["service"], 0.5)
    correction_db = NormalDist().inv_cdf(share) * 2**0.5 * 5.5
    assert pair.steady_db[0] + correction_db - steady_dbu[0] == pytest.approx(at_0_40_180_db)


def test_usable_fields():
    nan = np.nan
    fields = np.array([[60, nan, nan, nan, nan], [60, 60, nan, nan, nan], [64, 72, 60, 50, 45]])
    assert usable_field_dbu(fields, 8.3) == pytest.approx([60, 66.40, 76.42], abs=0.005)
    assert usable_field_dbu(np.array([[30.0], [nan]]), 8.3, 54) == pytest.approx([54, 54])
    assert usable_field_dbu(np.empty((1, 0)), 8.3, 54) == pytest.approx([54])
    assert power_sum_dbu(fields[:2], 61) == pytest.approx([61, 63.0103], abs=1e-4)


def test_the_usable_field_is_beaten_at_half_the_locations():
    rng = np.random.default_rng(5)
    fields, sigma_db = rng.uniform(-20, 90, (60, 200)), rng.uniform(3, 10, 60)
    deviates = (usable_field_dbu(fields, sigma_db)[:, None] - fields) / sigma_db[:, None] / 2**0.5
    assert PHI(deviates).prod(axis=1) == pytest.approx(0.5, abs=1e-9)


def margins_db(stations, azimuth, km):
    """Steady and tropospheric, for FM stereo 100 kHz apart, around the first of two stations."""
    start = np.broadcast_arrays(stations.lon_deg[0], stations.lat_deg[0], azimuth, km * 1000)
    lon, lat, to_own = GEOD.fwd(*map(np.array, start))
    other = np.full(lon.shape, stations.lon_deg[1]), np.full(lon.shape, stations.lat_deg[1])
    to_other, _, metres = GEOD.inv(lon, lat, *other)
    antenna_db = np.interp(np.abs((to_other - to_own + 180) % 360 - 180), [27, 60], [0, 12])

    def field(distance_km, time_pct):
        return P1546().field_dbu(Paths(distance_km, 100, 100, 100, time_pct=time_pct))

    return [
        field(km, 50) - (field(metres / 1000, time_pct) + ratio_db - antenna_db)
        for time_pct, ratio_db in ((50, 33), (1, 25))
    ]


@pytest.mark.parametrize("apart_km", [30, 70, 110, 200])
def test_rho_and_q_against_a_plain_calculation(apart_km):
    stations = two(apart_km, service="fm", freq_mhz=[100, 100.1])
    pairs = pairs_of(stations)[0]
    found = Compatibility(
        stations, all_round(np.full(2, 26.0)), PredictionSettings(), EmcSettings()
    )
    on_edge = margins_db(stations, np.arange(0.0, 360, 10), np.full(36, 26.0))
    rho, culprit = found.rho(pairs)
    expected = PHI(np.array(on_edge) / (8.3 * 2**0.5)).prod(axis=0).min()
    assert rho[0] == pytest.approx(expected, rel=0.01) and list(culprit) == [1, 0]

    azimuth, km = np.meshgrid(np.arange(0.5, 360), 26 * np.sqrt(np.arange(0.5, 200) / 200))
    served = np.minimum(*margins_db(stations, azimuth, km)) >= 0
    assert found.q(pairs)[0] == pytest.approx(served.mean(), abs=0.006)


def test_the_sea_carries_interference_further(curves_file):
    stations = two(150, service="fm", freq_mhz=[100, 100.1])
    land = PredictionSettings(ModelSettings(ModelChoice.P1546, read_curves(curves_file)))
    strait = Region([[[around([[30, -200], [120, -200], [120, 200], [30, 200], [30, -200]])]]])
    rho = [
        Compatibility(stations, all_round(np.full(2, 26.0)), own, EmcSettings()).rho(
            pairs_of(stations, own)[0]
        )[0][0]
        for own in (land, replace(land, sea=strait))
    ]
    assert rho[1] < rho[0] - 0.03


HEADER = "wanted;unwanted;from_mhz;to_mhz;offset12;steady_db;tropo_db\n"


def test_a_users_table_replaces_the_built_in_one(tmp_path):
    (tmp_path / "protection_ratio.csv").write_text(HEADER + "FM;fm;0,2;;;0;0\nfm;fm;0;;;50;40,5\n")
    emc = EmcSettings(Protection.read(tmp_path))
    pairs = pairs_of(two(service="fm", freq_mhz=[100, 99.9]), emc=emc)[0]
    assert (pairs.steady_db[0], pairs.tropo_db[0]) == pytest.approx((25, 20.25))


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("fm;radio;0;;;1;1", "unwanted must be one of"),
        ("fm;fm;2;1;;1;1", "below to_mhz"),
        ("tv;tv;-4;4;12;1;1", "0 to 11"),
        ("tv;tv;-4;4;;450;1", "steady_db is 450"),
        ("tv;tv;-4;4;;45;", "tropo_db has no usable value"),
    ],
)
def test_a_faulty_table_names_its_line(line, words, tmp_path):
    (tmp_path / "protection_ratio.csv").write_text(HEADER + line)
    with pytest.raises(RadioZonesError, match=f"line 2: .*{words}"):
        Protection.read(tmp_path)


@pytest.mark.parametrize("name", ["protection_ratio.csv", "reception.csv"])
def test_a_damaged_table_gives_numbers_or_a_clear_error(name, tmp_path):
    rng, good = np.random.default_rng(8), (RESOURCES / "presets" / name).read_bytes()
    stations, refused = two(service="fm", freq_mhz=100), 0
    for _ in range(60):
        damaged = bytearray(good)
        for at in rng.integers(len(good), size=3):
            damaged[at] = rng.choice(list(b',;-."\n09e '))
        (tmp_path / name).write_bytes(damaged)
        try:
            pairs = pairs_of(stations, emc=EmcSettings(Protection.read(tmp_path)))[0]
            assert np.isfinite(list(vars(pairs).values())).all()
        except RadioZonesError as error:
            refused += name in str(error)
    assert refused > 10


def test_an_empty_table_does_not_make_everything_compatible(tmp_path):
    (tmp_path / "protection_ratio.csv").write_text(HEADER)
    with pytest.raises(RadioZonesError, match="has no rows"):
        Protection.read(tmp_path)

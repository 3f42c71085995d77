import numpy as np
import pytest
from support.terrain import GEOD

from radiozones.algorithms.engine.field.settings import PredictionSettings
from radiozones.algorithms.engine.geometry.geodesy import bearings, earth_centred_km
from radiozones.algorithms.engine.propagation.model import Paths
from radiozones.algorithms.engine.propagation.p1546.model import P1546
from radiozones.algorithms.engine.stations import ByAzimuth, Stations
from radiozones.algorithms.engine.statuses import Statuses
from radiozones.algorithms.engine.zones.coordination import Coordination, coordination_zones
from radiozones.algorithms.engine.zones.countries import Countries

TENS = np.arange(0.0, 360, 10)


def test_bearings_are_those_of_the_geodesic():
    rng = np.random.default_rng(24)
    lon, lat, azimuth, km = rng.uniform([-180, -89, 1, 0.01], [180, 89, 359, 1000], (3000, 4)).T
    ends = np.column_stack(GEOD.fwd(lon, lat, azimuth, km * 1000)[:2])
    offsets_km = earth_centred_km(ends) - earth_centred_km(np.column_stack([lon, lat]))
    found_deg, found_km = bearings(lon, lat, np.arange(3000), offsets_km)
    assert np.abs(found_deg - azimuth).max() < 0.001 and np.abs(found_km - km).max() < 0.02


@pytest.mark.parametrize("seed", range(4))
def test_the_search_finds_what_trying_every_vertex_finds(seed):
    rng, count, turn = np.random.default_rng(seed), 25, np.linspace(0, 360, 1500) % 360
    rings = []
    for azimuth in range(0, 360, 60):
        lon, lat, _ = GEOD.fwd(15, 50, azimuth, rng.uniform(150e3, 350e3))
        radius_m = 60e3 + sum(
            25e3 / n * np.sin(np.radians(n * turn) + rng.random() * 6) for n in (2, 5, 17, 41)
        )
        rings.append(np.column_stack(GEOD.fwd(0 * turn + lon, 0 * turn + lat, turn, radius_m)[:2]))
    heff_m, att_db = rng.uniform(-50, 600, (count, 36)), rng.uniform(0, 25, (count, 36))
    stations = Stations(
        *rng.uniform([14.7, 49.8], [15.3, 50.2], (count, 2)).T,
        **{"freq_mhz": 600, "erp_dbw": 40, "mast_m": 50, "trig_dbu": 21},
        heff_by_azimuth_m=ByAzimuth(TENS, heff_m),
        attenuation_db=ByAzimuth(TENS, att_db),
    )
    countries = Countries([(str(number), [[ring]]) for number, ring in enumerate(rings)])
    settings, listed = Coordination(PredictionSettings(time_pct=1), countries=countries), 0
    for row, result in enumerate(coordination_zones(stations, settings, Statuses(count))):
        found_dbu = {party.party: party.field_dbu for party in result.affected}
        for number, ring in enumerate(rings):
            azimuth, _, metres = GEOD.inv(
                0 * turn + stations.lon_deg[row], 0 * turn + stations.lat_deg[row], *ring.T
            )
            height, loss = (
                np.interp(azimuth, TENS, own[row], period=360) for own in (heff_m, att_db)
            )
            best_dbu = (
                P1546().field_dbu(Paths(metres / 1000, 600, height, 50, time_pct=1)) + 10 - loss
            ).max()
            if best_dbu >= 21 or number in found_dbu:
                listed += 1
                assert found_dbu[number] == pytest.approx(best_dbu, abs=0.02)
    assert count < listed < 6 * count

import csv

import numpy as np
import pytest
from scipy.optimize import brentq
from support.checks import paired
from support.geometry import circle, geodesic_km2, rectangle
from support.terrain import GEOD

from radiozones.algorithms.engine.field.settings import PredictionSettings
from radiozones.algorithms.engine.formats.tables import RESOURCES
from radiozones.algorithms.engine.geometry.outlines import outlines
from radiozones.algorithms.engine.geometry.region import Region
from radiozones.algorithms.engine.geometry.shapes import area_km2, to_shapely
from radiozones.algorithms.engine.progress import Progress
from radiozones.algorithms.engine.propagation.catalogue import ModelChoice, ModelSettings
from radiozones.algorithms.engine.propagation.model import Paths
from radiozones.algorithms.engine.propagation.p1546.curves import (
    Curves,
    builtin_curves,
    read_curves,
)
from radiozones.algorithms.engine.propagation.p1546.model import P1546
from radiozones.algorithms.engine.services.presets import Presets
from radiozones.algorithms.engine.stations import ByAzimuth, Stations
from radiozones.algorithms.engine.statuses import Statuses
from radiozones.algorithms.engine.zones.service_zones import service_zones

FM = {"service": "fm", "freq_mhz": 100, "erp_dbw": 30, "heff_m": 150, "mast_m": 150}
TENS = np.arange(0.0, 360, 10)


def zones(count=1, model=ModelChoice.BY_SERVICE, settings=(), threads=2, **columns):
    stations = Stations(**{"lon_deg": np.full(count, 15.0), "lat_deg": 50, **FM, **columns})
    statuses = Statuses(count)
    chosen = PredictionSettings(**{"models": ModelSettings(model), **dict(settings)})
    found = list(service_zones(stations, chosen, statuses, Progress(threads=threads)))
    return found, [statuses.text(row) for row in range(count)]


def radius_km(zone, azimuth_deg):
    lon, lat = zone.lonlat[0][0].T
    azimuths, _, metres = GEOD.inv(np.full(len(lon), 15.0), np.full(len(lon), 50.0), lon, lat)
    return metres[np.abs((azimuths - azimuth_deg + 180) % 360 - 180).argmin()] / 1000


def test_every_p370_cell():
    with (RESOURCES / "tables" / "p370_service_radius.csv").open() as file:
        cells = list(csv.DictReader(file))
    column = {
        key: np.array([float(c[key]) for c in cells])
        for key in ("table", "erp_dbw", "heff_m", "radius_km")
    }
    table, printed_km = column.pop("table").astype(int), column.pop("radius_km")
    freq_mhz = np.array([0, 0, 60, 90, 200, 500, 700, 100])[table]
    service = np.where(table == 7, "fm", "tv")
    found, _ = zones(len(cells), ModelChoice.P370, freq_mhz=freq_mhz, service=service, **column)
    found_km = np.array([zone.r_mean_km for zone in found])
    cut_short = (table == 4) & (column["erp_dbw"] == 20) & (column["heff_m"] == 100)
    error = np.abs(found_km / printed_km - 1)[~cut_short]
    print(f"P.370, worst of {len(error)} cells: {error.max():.1e}")
    assert len(error) == 692 and error.max() < 0.003
    # Its neighbours at 100 m: 13.5 km for 2 dB less, and 15.4 km for 1 dB more.
    assert found_km[cut_short] == pytest.approx(13.5 + (15.4 - 13.5) * 2 / 3, rel=1e-4)


def test_p370_is_linear_between_cells_and_clamped_outside():
    found, statuses = zones(
        4, ModelChoice.P370, heff_m=[125, 900, 100, 100], erp_dbw=[30, 30, 79, -9]
    )
    expected_km = [(24.6 + 30.5) / 2, 54.1, 111.3, 11.8]
    assert [zone.r_mean_km for zone in found] == pytest.approx(expected_km, rel=1e-5)
    assert statuses[0] == "ok"
    assert "nearest limit was used" in statuses[1] and "cut off" in statuses[2]
    assert "was enlarged to the minimum distance" in statuses[3]


def test_p1546_reaches_the_tabulated_distance(curves_file):
    # Figure 1 gives 42.6853 dB(µV/m) at 50 km for 150 m.
    models = ModelSettings(curves=read_curves(curves_file))
    (zone,), _ = zones(settings={"models": models}, emin_dbu=52.6853, erp_dbw=40)
    assert (zone.r_min_km, zone.r_max_km) == pytest.approx((50, 50), abs=0.01)


def test_the_radius_is_the_outermost_crossing_of_the_model():
    rng, count = np.random.default_rng(7), 150
    columns = {
        "freq_mhz": rng.uniform(40, 3000, count),
        "heff_m": rng.uniform(-200, 1500, count),
        "mast_m": rng.uniform(2, 100, count),
        "emin_dbu": rng.uniform(10, 100, count),
    }
    found, _ = zones(count, **columns)
    distances_km = np.geomspace(0.001, 1000, 4000)
    for zone, (freq_mhz, heff_m, mast_m, emin_dbu) in paired(found, zip(*columns.values())):
        reached = P1546().field_dbu(Paths(distances_km, freq_mhz, heff_m, mast_m)) >= emin_dbu
        assert zone.r_mean_km == pytest.approx(distances_km[reached].max(), rel=0.004)
    assert [z.area_km2 for z in zones(count, threads=1, **columns)[0]] == [
        z.area_km2 for z in found
    ]


def test_a_pattern_points_clockwise_from_north():
    attenuation_db = ByAzimuth(TENS, np.where(TENS == 90, 0.0, 20.0)[None])
    (zone,), _ = zones(model=ModelChoice.FREE_SPACE, emin_dbu=66.9, attenuation_db=attenuation_db)
    assert [radius_km(zone, a) for a in (0, 90, 270)] == pytest.approx([10, 100, 10], rel=1e-5)


def test_heights_per_azimuth_or_their_mean():
    heff_m = ByAzimuth(np.array([0.0, 90, 180, 270]), np.array([[50.0, 100, 150, 300]]))
    given = {"model": ModelChoice.P370, "heff_m": np.nan, "heff_by_azimuth_m": heff_m}
    (zone,), _ = zones(**given)
    found_km = [radius_km(zone, a) for a in (0, 90, 180, 270)]
    assert found_km == pytest.approx([18.5, 24.6, 30.5, 43.2], rel=1e-5)
    (zone,), _ = zones(settings={"circle": True}, **given)
    assert (zone.r_min_km, zone.r_max_km) == pytest.approx((30.5, 30.5), rel=1e-5)


def test_the_horizon_limits_a_model_but_not_a_known_radius():
    found, statuses = zones(
        2, settings={"limit_to_horizon": True}, erp_dbw=60, heff_m=100, radius_km=[np.nan, 80]
    )
    assert [zone.r_max_km for zone in found] == pytest.approx([54.2, 80], abs=0.05)
    assert statuses == ["ok", "ok"]


@pytest.mark.parametrize(
    ("service", "freq_mhz", "emin_dbu"),
    [
        ("tv", 75.9, 48),
        ("tv", 77.25, 52),
        ("tv", 230, 55),
        ("tv", 550, 65),
        ("tv", 583, 70),
        ("fm", 108, 54),
        ("dvbt", 500, 52.5),
        ("dvbt", 800, 56.58),
        ("dvbt2", 200, 47.4),
        ("dvbt2", 650, 54.3),
        ("dab", 200, 60),
        ("dab", 222.064, 61.363),
    ],
)
def test_preset_minimum_fields(service, freq_mhz, emin_dbu):
    found = Presets.read().minimum_fields.field_dbu(
        np.array([service], dtype=object), np.array([freq_mhz])
    )
    assert found[0] == pytest.approx(emin_dbu, abs=0.005)


class TestSea:
    EAST = Region([[[rectangle(15.2, 45, 25, 55)]]])

    def test_each_path_has_its_own_share(self, curves_file):
        curves = read_curves(curves_file)
        settings = {"models": ModelSettings(curves=curves), "sea": self.EAST}
        (zone,), (status,) = zones(settings=settings)
        shore_km = GEOD.inv(15, 50, 15.2, 50)[2] / 1000

        def crossing_km(shore_km):
            def margin_db(km):
                paths = Paths(km, 100, 150, 150, sea_share=max(1 - shore_km / km, 0))
                return P1546(curves).field_dbu(paths) - 54

            return brentq(margin_db, 1, 500)

        assert status == "ok"
        assert radius_km(zone, 90) == pytest.approx(crossing_km(shore_km), rel=0.001)
        assert radius_km(zone, 270) == pytest.approx(crossing_km(np.inf), rel=1e-5)
        assert radius_km(zone, 90) > 1.05 * radius_km(zone, 270)

    def test_without_sea_curves_only_a_station_that_reaches_it_is_refused(self):
        settings = {"models": ModelSettings(curves=Curves(builtin_curves().land)), "sea": self.EAST}
        found, statuses = zones(2, settings=settings, erp_dbw=[30, 5])
        assert found[0] is None and "land only" in statuses[0] and "curve file" in statuses[0]
        assert statuses[1] == "ok"


@pytest.mark.parametrize("reach_km", [0.01, 40, 1000, 9000])
@pytest.mark.parametrize(
    "place", [(15, 50), (0, 0), (180, -17), (-179.9, 66), (20, 89.9), (-100, -89.7), (5, 90)]
)
def test_circles_are_valid_and_true_anywhere(place, reach_km):
    (zone,), _ = zones(lon_deg=[place[0]], lat_deg=place[1], radius_km=reach_km)
    polygon = to_shapely(zone.lonlat)
    assert polygon.is_valid
    assert np.abs(polygon.bounds).max() <= 180
    assert zone.area_km2 == pytest.approx(geodesic_km2(circle(*place, reach_km)), rel=2e-4)


def test_jagged_outlines_are_valid_anywhere():
    rng = np.random.default_rng(8)
    lon, lat = rng.uniform(170, 190, 60), rng.uniform(80, 90, 60)
    lon, lat = (lon + 180) % 360 - 180, lat * rng.choice([-1, 0.5, 1], 60)
    radii_km = ByAzimuth(TENS, rng.uniform(1, 600, (60, 36))).at(np.arange(360.0))
    for x, y, radius, shape in paired(lon, lat, radii_km, outlines(lon, lat, radii_km)):
        ring = np.column_stack(
            GEOD.fwd(np.full(360, x), np.full(360, y), np.arange(360.0), radius * 1000)[:2]
        )
        assert to_shapely(shape).is_valid
        assert area_km2(shape) == pytest.approx(geodesic_km2(ring), rel=2e-4)

import numpy as np
import pytest
from shapely.geometry import Point
from support.planning import KAZAN, area_share, around, box, km2, polygons, reached
from support.terrain import GEOD, Dem

from radiozones.algorithms.engine.errors import RadioZonesError
from radiozones.algorithms.engine.field.settings import PredictionSettings
from radiozones.algorithms.engine.geometry.plane import Plane
from radiozones.algorithms.engine.geometry.shapes import area_km2, rewrapped, to_shapely
from radiozones.algorithms.engine.placement.model.radii import exact_radii_km
from radiozones.algorithms.engine.placement.territory.demand import Samples, spread_over
from radiozones.algorithms.engine.placement.territory.goal import Goal
from radiozones.algorithms.engine.placement.territory.ground import Area, Ground, lattice
from radiozones.algorithms.engine.placement.territory.population_raster import read_counts
from radiozones.algorithms.engine.progress import SILENT
from radiozones.algorithms.engine.stations import ByAzimuth, Stations
from radiozones.algorithms.engine.statuses import Statuses
from radiozones.algorithms.engine.terrain.number_raster import NumberRaster
from radiozones.algorithms.engine.terrain.tile import DemSource


@pytest.mark.parametrize("centre", [KAZAN, (179.9, -17), (20, 89), (-60, 0)])
def test_the_plane_keeps_distances_and_azimuths(centre):
    rng = np.random.default_rng(2)
    lon, lat = around(rng.uniform(-700, 700, (300, 2)), centre).T
    azimuth, km = rng.uniform(0, 360, 300), rng.uniform(1, 200, 300)
    plane = Plane.around(lon, lat)
    starts, ends = plane.points(lon, lat), plane.points(*GEOD.fwd(lon, lat, azimuth, 1000 * km)[:2])
    offsets = plane.offsets(starts, plane.turns(starts), ends)
    assert plane.length_km(offsets) == pytest.approx(km, rel=5e-5)
    turned = np.degrees(np.arctan2(offsets.real, offsets.imag)) - azimuth
    assert np.abs((turned + 180) % 360 - 180).max() < 0.003
    assert np.abs(plane.ends(starts, plane.turns(starts), azimuth, km) - ends).max() < 0.01
    assert GEOD.inv(lon, lat, *plane.lonlat_deg(starts))[2].max() < 0.001


@pytest.mark.parametrize("seed", range(5))
def test_a_lattice_is_the_cell_centres_inside(seed):
    rng = np.random.default_rng(seed)
    discs = [Point(*rng.uniform(-9, 9, 2)).buffer(rng.uniform(1, 6), 3) for _ in range(5)]
    area = Area(discs[0].union(discs[1]).union(discs[2]).symmetric_difference(discs[3] | discs[4]))
    every = (np.add.outer(1j * np.arange(-40, 40), np.arange(-40, 40)).ravel() + 0.5 + 0.5j) * 0.4
    assert lattice(area.shape, 0.4) == pytest.approx(every[area.contains(every)])


def jagged(rng, count, centre=KAZAN):
    heff_m = ByAzimuth(np.arange(0.0, 360, 10), rng.uniform(-50, 400, (count, 36)))
    lon, lat = around(rng.uniform(-40, 40, (count, 2)), centre).T
    stations = Stations(
        (lon + 180) % 360 - 180,
        lat,
        service="fm",
        freq_mhz=100,
        erp_dbw=20,
        mast_m=40,
        heff_by_azimuth_m=heff_m,
        beam_deg=np.where(np.arange(count) % 2, 70, np.nan),
        azimuth=rng.uniform(0, 360, count),
    )
    return stations, exact_radii_km(stations, PredictionSettings(), Statuses(count), SILENT)


@pytest.mark.parametrize("centre", [KAZAN, (179.9, -17)])
def test_coverage_is_that_of_the_drawn_zones(centre):
    rng = np.random.default_rng(3)
    stations, radius_km = jagged(rng, 6, centre)
    territory = rewrapped(
        [[box(90, 70, centre), box(20, 10, centre)], [box(9, 9, centre, (55, 0))]]
    )
    goal, drawn = Goal(Ground([territory])), polygons(stations)
    zones = goal.zones(stations.lon_deg, stations.lat_deg, radius_km)
    expected = area_share(drawn, to_shapely(territory))
    assert goal.total == pytest.approx(90 * 70 - 200 + 81, rel=1e-4)
    assert goal.coverage(zones) == pytest.approx(expected, abs=2e-5)
    assert goal.sampled_coverage(zones) == pytest.approx(expected, abs=1e-3)
    assert area_km2(goal.gaps_lonlat(zones)) == pytest.approx(goal.total * (1 - expected), rel=1e-4)

    points, weights = around(rng.uniform(-60, 60, (3000, 2)), centre), rng.uniform(0, 9, 3000)
    points[:, 0] = (points[:, 0] + 180) % 360 - 180
    goal, inside = Goal(None, Samples(*points.T, weights)), reached(drawn, points)
    zones = goal.zones(stations.lon_deg, stations.lat_deg, radius_km)
    assert goal.coverage(zones) == pytest.approx(weights[inside.any(axis=0)].sum() / weights.sum())
    alone = inside * (inside.sum(axis=0) == 1) @ weights / weights.sum()
    assert goal.demand.served_alone(zones, SILENT) == pytest.approx(alone)


def test_people_in_polygons_are_spread_evenly():
    stations, radius_km = jagged(np.random.default_rng(4), 4)
    districts = [[[box(50, 60, shift_km=(x, 0))]] for x in (-25, 25)] + [[[box(0.01, 0.01)]]]
    people = np.array([1000.0, 9000, 500])
    goal = Goal(None, spread_over(districts, people, SILENT))
    shares = [area_share(polygons(stations), to_shapely(own)) for own in districts]
    found = goal.coverage(goal.zones(stations.lon_deg, stations.lat_deg, radius_km))
    assert goal.total == pytest.approx(10_500)
    assert found == pytest.approx(people @ shares / 10_500, abs=1e-3)


@pytest.mark.parametrize("size", [(30, 30), (1500, 1500)])
def test_a_raster_counts_each_cell_once(size, tmp_path, raster_library):
    cell_m = 60_000 / size[0]
    counts = Dem.flat(*KAZAN, 2.0, crs="EPSG:32639", cell=(cell_m, cell_m), size=size)
    counts.heights[0] = -1
    source = NumberRaster(DemSource(counts.write(tmp_path / "people.tif", nodata=-1)))
    assert read_counts(source, None, SILENT).weights.sum() == pytest.approx(
        2 * size[0] * (size[1] - 1)
    )
    ground = Ground([[[box(30, 20)]]])
    inside = Goal(ground, read_counts(source, ground, SILENT)).total
    assert inside == pytest.approx(2 * km2(to_shapely([[box(30, 20)]])) * 1e6 / cell_m**2, rel=3e-3)
    with pytest.raises(RadioZonesError, match="-1, which is not a valid count"):
        read_counts(
            NumberRaster(DemSource(counts.write(tmp_path / "undeclared.tif"))), None, SILENT
        )

"""Results against calculations of their own, and results as the next step's input."""

import copy
import dataclasses
import json
import math

import numpy as np
import pytest
from shapely.geometry import Point, box, mapping
from support.checks import paired
from support.geometry import geodesic_km2, rectangle
from support.rasters import sampled
from support.scripts import HALVES, LAND, ONE, THREE
from support.terrain import GEOD

from radiozones import api

FREE_SPACE = api.Settings(model="free space")


def free_space_dbu(erp_w, distance_m):
    """E = √(30 P G) / d, with the gain of a half-wave dipole."""
    return 20 * np.log10(math.sqrt(30 * erp_w * 1.64) / distance_m * 1e6)


def test_a_field_strength_in_free_space():
    lon, lat, _ = GEOD.fwd(15, 50, 70, 20_000)
    (point,) = api.field_at_points(ONE, Point(lon, lat), settings=FREE_SPACE)
    assert point.field_dbu == pytest.approx(free_space_dbu(50, 20_000), abs=0.03)
    assert (point.server, point.dist_km) == (1, pytest.approx(20, abs=1e-3))


def test_a_zone_in_free_space():
    station = {**ONE, "emin_dbu": float(free_space_dbu(50, 12_000))}
    (zone,) = api.service_zones(station, settings=FREE_SPACE)
    assert zone.r_mean_km == pytest.approx(12, rel=0.004)
    assert zone.area_km2 == pytest.approx(math.pi * 12**2, rel=0.008)


def test_a_map_in_free_space_and_its_file(terrain, tmp_path):
    found = api.field_strength_map(ONE, terrain, settings=FREE_SPACE, radius_km=8, cell_m=250)
    lon, lat = np.meshgrid(found.lon, found.lat)
    distance_m = GEOD.inv(np.full(lon.shape, 15.0), np.full(lon.shape, 50.0), lon, lat)[2]
    ring = (distance_m > 2000) & (distance_m < 7500)
    assert ring.sum() > 1000 and (found.server[ring] == 0).all()
    np.testing.assert_allclose(found.values[ring], free_space_dbu(50, distance_m[ring]), atol=0.1)
    assert np.isnan(found.values[distance_m > 8500]).all()
    found.save(tmp_path / "map.tif")
    saved = sampled(tmp_path / "map.tif", lon[ring], lat[ring])
    np.testing.assert_allclose(saved, found.values[ring], atol=1 / 31)
    assert [path.name for path in tmp_path.iterdir()] == ["map.tif"]


def test_effective_heights_sample_by_sample(hills, terrain):
    for record, given in paired(api.effective_heights(THREE, terrain), THREE):
        expected_m = hills.plain_heff(given["lon"], given["lat"], 40)
        found_m = [record[f"heff_{azimuth:03d}"] for azimuth in range(0, 360, 10)]
        np.testing.assert_allclose(found_m, expected_m, atol=0.02)


def test_a_fee_by_hand():
    zone = {"geometry": box(14.9, 50, 15.2, 50.1), "bw_mhz": 0.3, "time_share": 0.5}
    west_km2, east_km2 = (
        geodesic_km2(rectangle(a, 50, b, 50.1)) for a, b in ((14.9, 15), (15, 15.2))
    )
    fees = api.spectrum_fees([zone], HALVES, unit_price=7)
    assert fees.total_fee == pytest.approx(7 * 0.3 * 0.5 * (west_km2 + 3 * east_km2), abs=0.011)


def test_channels_under_given_constraints():
    """Three stations, each two 2 apart, need a span of 4."""
    pairs = [{"id_a": a, "id_b": b, "min_sep": 2} for a, b in ("ab", "bc", "ac")]
    rules = api.ChannelRules(channels=range(1, 10), constraints=pairs)
    plan = api.assign_channels([{"id": key} for key in "abc"], rules=rules, objective="least_span")
    assert (plan.span, plan.unmet) == (4, 0)
    assert list(np.diff(sorted(plan.stations.column("channel")))) == [2, 2]
    tuned = [{"id": key, "channel": channel} for key, channel in zip("abc", (1, 2, 7))]
    (violation,) = api.check_plan(tuned, rules=rules).violations
    assert (violation.id_a, violation.id_b, violation.needed) == ("a", "b", 2)


def test_heights_feed_zones_and_zones_feed_fees(terrain):
    zones = api.service_zones(api.effective_heights(THREE, terrain))
    direct = api.service_zones(THREE, terrain)
    np.testing.assert_allclose(zones.column("area_km2"), direct.column("area_km2"), rtol=1e-4)
    everywhere = [{"name": "All", "weight": 2, "geometry": box(10, 45, 20, 55)}]
    fees = api.spectrum_fees([zone.replace(bw_mhz=0.25) for zone in zones], everywhere)
    np.testing.assert_allclose(fees.zones.column("fee"), 0.5 * zones.column("area_km2"), atol=0.01)
    assert list(fees.zones.column("name")) == [station["name"] for station in THREE]


def test_zones_come_back_from_geojson():
    zones = api.service_zones(THREE)
    read = json.loads(json.dumps(zones.__geo_interface__))
    assert (
        api.spectrum_fees(read, HALVES).total_fee == api.spectrum_fees(zones, HALVES).total_fee > 0
    )


def test_a_plan_passes_its_check_until_it_is_spoilt():
    rules = api.ChannelRules(channels="99.0-102.0")
    plan = api.assign_channels(THREE, rules=rules).stations
    assert len(api.check_plan(plan, rules=rules).violations) == 0
    spoilt = [plan[0], plan[1].replace(channel=plan[0].channel, freq_mhz=plan[0].freq_mhz)]
    (violation,) = api.check_plan(spoilt, rules=rules).violations
    assert {violation.id_a, violation.id_b} == {1, 2}
    assert api.interference(plan).mean_q > api.interference(THREE).mean_q


def test_placed_stations_feed_interference(terrain):
    weak = [{**row, "erp_kw": 0.001, "freq_mhz": 90.0 + 3 * row["id"]} for row in THREE[:2]]
    sites = [Point(14.9, 50.08), Point(15.1, 49.92)]
    plan = api.place_stations(weak, terrain, territory=LAND, candidates=sites, cell_m=2000)
    places = sorted((station.lon, station.lat) for station in plan.stations)
    np.testing.assert_allclose(places, [(14.9, 50.08), (15.1, 49.92)], atol=1e-6)
    fresh = [{**row, "lon": at.lon, "lat": at.lat} for row, at in paired(weak, plan.stations)]
    noise_km2 = api.interference(plan.stations).zones.column("noise_km2")
    np.testing.assert_allclose(
        noise_km2, api.service_zones(fresh, terrain).column("area_km2"), rtol=0.01
    )
    assert plan.gaps.area == pytest.approx((1 - plan.coverage) * LAND.area, rel=0.01)


def test_a_replaced_power_or_mast_counts(terrain):
    (old,) = api.effective_heights({**ONE, "erp_kw": None, "erp_dbw": 10}, terrain)
    (zone,) = api.service_zones(old.replace(erp_kw=2, mast_m=90))
    (expected,) = api.service_zones({**ONE, "erp_kw": 2, "mast_m": 90}, terrain)
    assert zone.area_km2 == pytest.approx(expected.area_km2, rel=1e-4)


def test_clearing_one_power_keeps_the_other():
    (station,) = api.Stations({**ONE, "power_w": 20})
    assert station.replace(power_w=None).erp_kw == ONE["erp_kw"]


def test_stations_take_common_values_and_keep_columns():
    rows = [
        {"type": "Feature", "geometry": mapping(Point(15, 50)), "properties": {"owner": "A"}},
        {"lon": np.float32(14), "lat": np.int64(49), "erp_dbw": 20},
    ]
    first, second = copy.deepcopy(api.Stations(rows, keep=["owner"], erp_kw=5))
    assert (first.id, first.lon, first.erp_kw, first.owner) == (1, 15, 5, "A")
    assert (second.id, second.lat, second.erp_kw, second.owner) == (2, 49, None, None)


def test_settings_can_be_copied_with_their_sea():
    settings = dataclasses.replace(api.Settings(sea=box(16, 49, 17, 51)), model="free space")
    assert api.service_zones(ONE, settings=settings)[0].model == "free space"

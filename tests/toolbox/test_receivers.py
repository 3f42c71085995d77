"""Where the receiver stands: at sea, among buildings, and next to a proposed station."""

import math

import pytest
from support.layers import layer, rows_of, run, run_rows
from support.planning import around
from support.rasters import at_points
from support.scenes import CENTRE, Coast

FM = {"at": CENTRE, "service": "fm", "freq_mhz": 100.0, "erp_kw": 1.0, "mast_m": 100.0}


@pytest.mark.parametrize("corrections", [1, 2])
@pytest.mark.parametrize("stated", [{"SURROUNDINGS": 2}, {"LOCATION_PCT": 95}])
def test_a_receiver_at_sea_has_no_buildings_and_no_spread(corrections, stated, tmp_path, data):
    coast, points = Coast(tmp_path), around([(-20, 0), (20, 0)], CENTRE).T
    given = {"INPUT": layer([FM]), "DEM": coast.dem, "SEA": coast.sea, "P1546_TERRAIN": corrections}
    given["CURVES"] = str(data / "itu" / "p1546" / "curves.csv")
    on_land_db, at_sea_db = at_points(*points, **given) - at_points(*points, **given, **stated)
    assert on_land_db > 3 and at_sea_db == 0
    usual, other = (run_rows("servicezones", **given, **more)[0] for more in ({}, stated))
    east = [zone["at"].boundingBox().xMaximum() for zone in (usual, other)]
    assert east[1] == pytest.approx(east[0], abs=0.01) and other["area_km2"] < usual["area_km2"]


def test_a_setting_that_counts_twice_or_not_at_all_is_told():
    digital = layer([FM | {"service": "dvbt2", "freq_mhz": 600.0, "heff_m": 100.0}])
    assert "applied twice" in run_rows("servicezones", INPUT=digital, LOCATION_PCT=95)[0]["status"]
    mobile = layer([FM | {"service": "land_mobile", "freq_mhz": 450.0, "emin_dbu": 60.0}])
    assert "surroundings" in run_rows("servicezones", INPUT=mobile, SURROUNDINGS=2)[0]["status"]
    assert "surroundings" not in run_rows("servicezones", INPUT=mobile)[0]["status"]


@pytest.mark.parametrize("km", [30.0, 31.3, 33.7, 35.0])
def test_a_hole_smaller_than_a_cell_refuses_the_proposal(km):
    """In free space, 300 kHz apart, with a mobile receiver: the ratio is −7 dB."""
    existing = FM | {"emin_dbu": 72.9, "rx_m": 1.5, "proposed": 0}
    proposal = existing | {"at": around((km, 0), CENTRE), "freq_mhz": 100.3, "erp_kw": 0.001}
    stations = layer([existing, proposal | {"proposed": 1}])
    found = run("interference", INPUT=stations, MODEL=5, IMPACT="memory:")
    (impact,) = rows_of(found["IMPACT"])
    nuisance_dbu = 106.9 - 30 - 20 * math.log10(0.25) - 7
    assert impact["rise_db"] >= nuisance_dbu - 72.9 - 0.01 and not impact["accepted"]
    assert found["HARMED"] == 1

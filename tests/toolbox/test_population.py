"""A million people spread evenly from 14° to 16° E, and zones that are strips of that."""

import re

import numpy as np
import pytest
from rasterio import Affine
from support.geometry import geodesic_km2, rectangle, wkt
from support.layers import FM, Log, layer, refusal, rows_of, run
from support.terrain import Dem


def strip(west, east):
    return {"at": wkt(rectangle(west, 49, east, 51))}


@pytest.fixture(params=["points", "polygons", "raster"])
def people(request, tmp_path):
    if request.param == "raster":
        grid = Dem(np.full((2, 7), 1e6 / 14), Affine(2 / 7, 0, 14, 0, -0.5, 50.5))
        return grid.write(tmp_path / "people.tif", "float64")
    if request.param == "polygons":
        parts = [rectangle(west, 49.5, west + 1, 50.5) for west in (14, 15)]
        return layer([{"at": wkt(own), "population": 500_000} for own in parts], "Polygon")
    return layer([{"at": (14.01 + i / 50, 50), "population": 10_000} for i in range(100)])


def test_nobody_is_counted_twice(people, halves):
    zones = layer([strip(14.2, 15), strip(14.6, 15.2), strip(14.7, 14.8)], "Polygon")
    result = run(
        "populationcoverage", INPUT=zones, POPULATION=people, REGIONS=halves, BY_REGION="memory:"
    )
    rows, regions = rows_of(result["OUTPUT"]), rows_of(result["BY_REGION"])
    assert [row["people"] for row in rows] == pytest.approx([4e5, 3e5, 5e4], rel=1e-3)
    assert [row["alone"] for row in rows] == pytest.approx([2e5, 1e5, 0], rel=1e-3)
    assert (result["PEOPLE"], result["PEOPLE_PCT"]) == pytest.approx((5e5, 50), rel=1e-3)
    assert result["AREA_KM2"] == pytest.approx(geodesic_km2(rectangle(14.2, 49, 15.2, 51)), 1e-4)
    assert [row["people_pct"] for row in regions] == pytest.approx([80, 20], rel=1e-3)


def test_a_map_of_the_field_serves_what_reaches_the_minimum(plain_at_100_m):
    given = {"INPUT": layer([{"at": (15, 50), **FM}]), "DEM": plain_at_100_m, "MODEL": 5}
    field = run("fieldstrength", RADIUS_KM=15, **given)["OUTPUT"]
    towns = layer([{"at": (15, 50.085), "population": 7}, {"at": (15, 50.095), "population": 5}])
    result = run("populationcoverage", FIELD=field, EMIN_DBU=86.9, POPULATION=towns)
    assert result["PEOPLE"] == 7 and result["AREA_KM2"] == pytest.approx(100 * np.pi, rel=0.01)
    assert "either zones or a field strength map" in refusal("populationcoverage", POPULATION=towns)


def test_a_map_that_ends_too_soon_says_so(plain_at_100_m):
    given = {"INPUT": layer([{"at": (15, 50), **FM}]), "DEM": plain_at_100_m}
    field, log = run("fieldstrength", RADIUS_KM=5, **given)["OUTPUT"], Log()
    towns = layer([{"at": (15, 50.01), "population": 7}, {"at": (15, 50.1), "population": 5}])
    run("populationcoverage", FIELD=field, POPULATION=towns, log=log)
    assert "count as not served: 5." in log and "may really be larger" in log


def test_the_report_has_the_regions_though_their_layer_is_skipped(halves, tmp_path):
    towns = {14.3: 600, 14.7: 300, 14.9: 49, 15.5: 50}
    people = layer([{"at": (lon, 50), "population": count} for lon, count in towns.items()])
    zones = [strip(14.6, 15) | {"name": "<i>Small"}, strip(14.2, 14.8) | {"name": "Large"}]
    given = {"INPUT": layer(zones, "Polygon"), "POPULATION": people, "REGIONS": halves}
    run("populationcoverage", REPORT=str(tmp_path / "a.html"), **given)
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    # 949 of 999 is 94.995%, which does not meet a condition of 95%.
    assert page.index("served is 949,") < page.index("94.99% of the 999") < page.index("<svg")
    rows = [re.findall(r"<td[^>]*>(.*?)</td>", line) for line in page.splitlines()]
    assert [row[:3] for row in rows if len(row) > 2] == [
        ["West", "949", "949"],
        ["East", "50", "0"],
        ["Large", "900", "600"],
        ["&lt;i&gt;Small", "349", "49"],
    ]


def test_the_report_of_a_map_that_serves_nobody(plain_at_100_m, tmp_path):
    given = {"INPUT": layer([{"at": (15, 50), **FM}]), "DEM": plain_at_100_m, "MODEL": 5}
    field, path = run("fieldstrength", RADIUS_KM=2, **given)["OUTPUT"], tmp_path / "a.html"
    people = layer([{"at": (15, 50), "population": 7}])
    run("populationcoverage", FIELD=field, EMIN_DBU=199, POPULATION=people, REPORT=str(path))
    page = path.read_text(encoding="utf-8")
    assert "served is 0, in an area of 0.0 km²" in page and "There is no map" in page
    assert "at least 199." in page

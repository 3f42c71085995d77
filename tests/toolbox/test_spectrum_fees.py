from html.parser import HTMLParser

import numpy as np
import pytest
from qgis.core import QgsFeatureRequest, QgsProcessingContext, QgsProject
from support.geometry import circle, geodesic_km2, rectangle, wkt
from support.layers import FM, Log, layer, refusal, rows_of, run, run_rows
from support.terrain import projected

DISC = circle(15, 50, 30)
DISC_KM2 = geodesic_km2(DISC)
ZONE = {"at": wkt(DISC), "name": "Zone", "bw_mhz": 8.0}


def zones(*rows):
    return layer(rows or [ZONE], "Polygon", name="zones")


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, _attributes):
        self.tags.add(tag)

    def handle_data(self, text):
        self.text += text.replace("\N{NARROW NO-BREAK SPACE}", "") + " "


def test_every_factor_of_a_fee(halves, tmp_path):
    given = zones({**ZONE, "time_share": 0.5, "weight": 1.5}, {**ZONE, "time_share": None})
    result = run(
        "spectrumfees",
        INPUT=given,
        CATEGORIES=halves,
        UNIT_PRICE=2.5,
        PARTS="memory:",
        REPORT=str(tmp_path / "a.html"),
    )
    first, second = rows_of(result["OUTPUT"])
    found = [first[key] for key in ("area_km2", "out_km2", "wt_km2", "resource", "fee")]
    assert found == pytest.approx(np.array([1, 0, 2, 12, 30]) * DISC_KM2, rel=1e-6)
    assert second["resource"] == pytest.approx(16 * DISC_KM2, rel=1e-6)
    assert result["TOTAL_FEE"] == pytest.approx(first["fee"] + second["fee"], abs=1e-6)
    parts = rows_of(result["PARTS"])
    assert [(p["id"], p["category"]) for p in parts] == [
        (n, c) for n in (1, 2) for c in ("West", "East")
    ]
    assert parts[0]["area_km2"] == pytest.approx(DISC_KM2 / 2, rel=1e-6)
    assert parts[0]["at"].boundingBox().xMaximum() == pytest.approx(15)
    text = Page(tmp_path / "a.html").text
    assert f"8 MHz × {first['wt_km2']:.10g} km² × time share 0.5 × station weight 1.5" in text
    assert f"Fee = 2.5 × {first['resource']:.10g} = {first['fee']:.2f}" in text


@pytest.mark.parametrize("ellipsoid", ["NONE", "EPSG:7022", "EPSG:7035"])
@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:32633"])
def test_neither_the_crs_nor_the_ellipsoid_matters(crs, ellipsoid):
    ring = np.column_stack(projected(crs, *rectangle(15, 48, 17, 52).T))
    project, context = QgsProject(), QgsProcessingContext()
    project.setEllipsoid(ellipsoid)
    context.setProject(project)
    east = layer([{"at": wkt(ring), "weight": 3.0}], "Polygon", crs)
    (row,) = run_rows(
        "spectrumfees", INPUT=zones(), CATEGORIES=east, OUTSIDE_WEIGHT=1, context=context
    )
    assert (row["out_km2"], row["fee"]) == pytest.approx((DISC_KM2 / 2, 16 * DISC_KM2), rel=1e-5)


def test_a_long_edge_is_straight_in_its_own_crs():
    corners = np.array([[5e5, 5e6], [9e5, 5.6e6], [5e5, 6e6], [5e5, 5e6]])
    dense = np.vstack([np.linspace(a, b, 2000) for a, b in zip(corners, corners[1:])])
    from rasterio.warp import transform

    expected_km2 = geodesic_km2(np.column_stack(transform("EPSG:32633", "EPSG:4326", *dense.T)))
    triangle = layer([{"at": wkt(corners), "weight": 1.0}], "Polygon", "EPSG:32633")
    (row,) = run_rows(
        "spectrumfees",
        INPUT=zones({**ZONE, "at": wkt(rectangle(0, 40, 30, 60, 1))}),
        CATEGORIES=triangle,
    )
    assert row["wt_km2"] == pytest.approx(expected_km2, rel=1e-6)


def test_invalid_polygons_are_repaired_with_a_note(tmp_path):
    bow_tie = "POLYGON((14.9 49.9, 15.1 50.1, 15.1 49.9, 14.9 50.1, 14.9 49.9))"
    categories = layer([{"at": bow_tie, "name": "Knot", "weight": 1.0}], "Polygon")
    context, log = QgsProcessingContext(), Log()
    context.setInvalidGeometryCheck(QgsFeatureRequest.InvalidGeometryCheck.GeometryAbortOnInvalid)
    given = {"INPUT": zones(ZONE, {**ZONE, "at": bow_tie}), "CATEGORIES": categories}
    disc, knot = run_rows(
        "spectrumfees", context=context, log=log, REPORT=str(tmp_path / "a.html"), **given
    )
    half_km2 = geodesic_km2(rectangle(14.9, 49.9, 15.1, 50.1)) / 2
    assert (disc["wt_km2"], knot["wt_km2"]) == pytest.approx((half_km2, half_km2), rel=1e-4)
    assert "repaired" in knot["status"] and knot["at"].isGeosValid()
    assert "repaired for this run: 1 (Knot)" in log
    assert "repaired for this run: 1 (Knot)" in Page(tmp_path / "a.html").text


def test_a_revenue_and_a_network(halves, tmp_path):
    given = zones({**ZONE, "sfn": "A"}, {**ZONE, "sfn": "A"}, {**ZONE, "sfn": None})
    rows = run_rows(
        "spectrumfees",
        INPUT=given,
        CATEGORIES=halves,
        NETWORK_FIELD="sfn",
        REVENUE=1000,
        REPORT=str(tmp_path / "a.html"),
    )
    assert [(row["fee"], row["net_share"]) for row in rows] == [(250, 0.5), (250, 0.5), (500, 1)]
    assert "in the network 'A'" in Page(tmp_path / "a.html").text


def test_names_stay_text_in_the_statement(tmp_path):
    evil = '<script>alert("x")</script> & {name} <img src=x>'
    categories = layer(
        [{"at": wkt(DISC), "name": evil, "weight": 1.0}, {"name": evil, "weight": 1.0}],
        "Polygon",
        name=evil,
    )
    given = zones({**ZONE, "name": evil, "id": evil, "sfn": evil}, {**ZONE, "bw_mhz": evil})
    run(
        "spectrumfees",
        INPUT=given,
        CATEGORIES=categories,
        NETWORK_FIELD="sfn",
        REPORT=str(tmp_path / "a.html"),
    )
    page = Page(tmp_path / "a.html")
    assert not page.tags & {"script", "img"}
    assert page.text.count(evil) >= 6


def test_failures_and_cautions_travel_down_the_chain(halves):
    rows = [
        {"at": (15, 50), "bw_mhz": 0.3, **FM, **change}
        for change in (
            {"heff_m": None},
            {"erp_kw": None},
            {"bw_mhz": None, "service": None, "emin_dbu": 54.0},
        )
    ]
    fees = run(
        "spectrumfees", INPUT=run("servicezones", INPUT=layer(rows))["OUTPUT"], CATEGORIES=halves
    )["OUTPUT"]
    cautioned, no_zone, no_bandwidth = rows_of(fees)
    assert cautioned["status"].startswith("ok: it has no effective antenna height")
    assert no_zone["fee"] is None and "no power" in no_zone["status"]
    assert no_bandwidth["fee"] is None and "no bandwidth" in no_bandwidth["status"]
    again = run("spectrumfees", INPUT=fees, CATEGORIES=halves)["OUTPUT"]
    assert again.fields().names() == fees.fields().names()
    assert [(r["fee"], r["status"]) for r in rows_of(again)] == [
        (r["fee"], r["status"]) for r in rows_of(fees)
    ]


def test_a_layer_with_no_bandwidth_is_charged_per_mhz_and_says_so(halves):
    (row,) = run_rows("spectrumfees", INPUT=zones({"at": wkt(DISC)}), CATEGORIES=halves)
    assert row["resource"] == row["wt_km2"] and "for 1 MHz" in row["status"]


@pytest.mark.parametrize(
    ("weight", "cause"),
    [(None, "tariff is empty. Give it"), ("high", "tariff is 'high'"), (-1.0, "tariff is -1")],
)
def test_a_bad_category_weight_stops_the_run(weight, cause):
    categories = layer(
        [{"at": wkt(DISC), "title": "Brno", "tariff": weight}], "Polygon", name="towns"
    )
    picked = {"CATEGORY_FIELD": "title", "WEIGHT_FIELD": "tariff"}
    message = refusal("spectrumfees", INPUT=zones(), CATEGORIES=categories, **picked)
    assert f"Layer 'towns': feature 'Brno': {cause}" in message


def test_curved_and_three_dimensional_polygons(halves):
    x, y = map(float, projected("EPSG:32633", 15, 50))
    ring = f"CIRCULARSTRING Z({x - 1e4} {y} 5, {x + 1e4} {y} 5, {x - 1e4} {y} 5)"
    given = layer([{**ZONE, "at": f"CURVEPOLYGON Z({ring})"}], "CurvePolygonZ", "EPSG:32633")
    (row,) = run_rows("spectrumfees", INPUT=given, CATEGORIES=halves)
    assert row["area_km2"] == pytest.approx(np.pi * (10 / 0.9996) ** 2, rel=1e-4)

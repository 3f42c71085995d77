import csv
import subprocess

import numpy as np
import pytest
import rasterio
from bootstrap import ROOT
from qgis.core import QgsVectorLayer
from support.checks import paired
from support.layers import FM, layer, rows_of, run, run_rows
from support.terrain import GEOD, Dem

pytestmark = pytest.mark.usefixtures("plugin")


def table(path):
    return list(csv.DictReader(path.read_text(encoding="cp1252", errors="replace").splitlines()))


def test_haat_against_the_fccs_own_figures(data):
    differences_m = []
    for name, folder in (("fcc_official_haat", "usa"), ("fcc_haat_california", "california")):
        stations = [
            {"at": (row["lon"], row["lat"]), **row}
            for row in table(data / "stations" / f"{name}.csv")
        ]
        tiles = [
            str(path)
            for path in sorted((data / "dem" / folder).glob("N*"))
            if path.suffix in (".hgt", ".zip", ".tif")
        ]
        rows = run_rows("effectiveheight", INPUT=layer(stations), DEM=tiles, METHOD=2)
        assert [row["status"] for row in rows] == ["ok"] * len(stations)
        found_m = [abs(row["heff_m"] - float(row["official_haat_m"])) for row in rows]
        assert np.median(found_m) <= 7
        differences_m += found_m
    print(f"HAAT: median {np.median(differences_m):.1f} m, worst {max(differences_m):.1f} m")
    assert len(differences_m) == 74


def test_the_corner_of_four_srtm_tiles(data):
    paths = [
        data / "dem" / "czechia" / f"N{lat}E0{lon}.hgt" for lat in (50, 49) for lon in (14, 15)
    ]
    tiles = []
    for path in reversed(paths):
        with rasterio.open(path) as file:
            tiles.insert(0, file.read(1).astype(float))
            affine = file.transform
    mosaic = np.block([[tiles[0], tiles[1][:, 1:]], [tiles[2][1:], tiles[3][1:, 1:]]])
    (row,) = run_rows(
        "effectiveheight",
        INPUT=layer([{"at": (15.0, 50.0), "mast_m": 40}]),
        DEM=list(map(str, paths)),
    )
    found_m = np.array([row[f"heff_{azimuth:03d}"] for azimuth in range(0, 360, 10)])
    assert np.abs(found_m - Dem(mosaic, affine).plain_heff(15.0, 50.0, 40)).max() < 0.02


@pytest.mark.parametrize(
    ("dem", "place", "remark"),
    [
        ("dem/awkward/N45E006.hgt", (6.75, 45.85), "voids"),
        ("dem/awkward/bigtujunga_utm11n.tif", (-118.15, 34.32), "terrain ends"),
        ("dem/awkward/swellendam_utm33s.tif", (20.2, -34.0), "padding"),
        ("sao_miguel/eu_dem_v11.tif", (-25.5, 37.77), "voids on"),
        ("dem/baltic/N54E018.hgt", (18.55, 54.5), "ok"),
    ],
)
def test_awkward_terrain_is_named_for_what_it_is(dem, place, remark, data):
    stations = layer([{"at": place, "mast_m": 30}])
    (row,) = run_rows("effectiveheight", INPUT=stations, DEM=str(data / dem), MIN_RADIALS_PCT=1)
    assert row["status"] == "ok" if remark == "ok" else remark in row["status"]


def test_fees_on_the_czech_districts_in_three_crss(data):
    import processing

    districts = QgsVectorLayer(f"{data}/vector/cz_admin.gpkg|layername=okresy")
    weighted = processing.run(
        "native:fieldcalculator",
        {"INPUT": districts, "FIELD_NAME": "weight", "FORMULA": "1 + $id % 7", "OUTPUT": "memory:"},
    )["OUTPUT"]
    places = np.random.default_rng(14).uniform([13, 49.2], [17.5, 50.3], (20, 2))
    zones = run("servicezones", INPUT=layer([{"at": at, "bw_mhz": 8, **FM} for at in places]))[
        "OUTPUT"
    ]
    expected = []
    for zone in zones.getFeatures():
        cuts = [
            (zone.geometry().intersection(d.geometry()), d["weight"])
            for d in weighted.getFeatures()
        ]
        from shapely import wkt
        from shapely.ops import orient

        areas = [
            (GEOD.geometry_area_perimeter(orient(wkt.loads(c.asWkt())))[0], w)
            for c, w in cuts
            if c.area() > 0
        ]
        expected.append(8 * sum(area * weight for area, weight in areas) / 1e6)
    for crs in ("EPSG:4326", "EPSG:3857", "EPSG:32633"):
        moved = processing.run(
            "native:reprojectlayer", {"INPUT": weighted, "TARGET_CRS": crs, "OUTPUT": "memory:"}
        )
        fees = [
            row["fee"] for row in run_rows("spectrumfees", INPUT=zones, CATEGORIES=moved["OUTPUT"])
        ]
        error = np.abs(np.divide(fees, expected) - 1).max()
        print(f"Fees in {crs}: worst relative error {error:.1e}")
        assert error < 5e-4


def ofcom_stations(data):
    names = {row["id"]: row for row in table(data / "stations" / "TxParamsDAB.csv")}
    for row in table(data / "stations" / "TxAntennaDAB.csv"):
        if 55 <= float(row["Lat"]) < 56 and -4 <= float(row["Long"]) < -2:
            yield {
                "at": (row["Long"], row["Lat"]),
                "id": row["id"],
                "name": names[row["id"]]["Site"],
                "service": "dab",
                "freq_mhz": float(names[row["id"]]["Freq."]),
                "bw_mhz": 1.536,
                "site_m": row["Site Height"],
                "mast_m": row["In-Use Ae Ht"],
                "erp_kw": float(row["In-Use ERP Total"].replace(",", "")),
                **{f"att_{azimuth:03d}": row[str(azimuth)] for azimuth in range(0, 360, 10)},
            }


@pytest.mark.long
def test_the_ofcom_chain_through_qgis_process(data, tmp_path):
    import processing

    def process(name, *arguments):
        command = [ROOT / "scripts" / "process", "run", f"radiozones:{name}", "--", *arguments]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
        assert done.returncode == 0 and "Traceback" not in done.stderr, done.stderr
        return done.stdout + done.stderr

    stations = list(ofcom_stations(data))
    processing.run(
        "native:savefeatures", {"INPUT": layer(stations), "OUTPUT": str(tmp_path / "stations.gpkg")}
    )
    tiles = [f"DEM={path}" for path in (data / "dem" / "scotland").glob("*.hgt")]
    process("effectiveheight", "INPUT=stations.gpkg", *tiles, "OUTPUT=heights.gpkg")
    process("servicezones", "INPUT=heights.gpkg", "OUTPUT=zones.gpkg")
    log = process(
        "spectrumfees",
        "INPUT=zones.gpkg",
        f"CATEGORIES={data}/vector/gb_local_authorities.topojson",
        *[
            "CATEGORY_FIELD=LAD13NM",
            "REVENUE=100000",
            "OUTPUT=fees.gpkg",
            "PARTS=parts.gpkg",
            "REPORT=fees.html",
        ],
    )
    rows, parts = rows_of(tmp_path / "fees.gpkg"), rows_of(tmp_path / "parts.gpkg")
    assert [row["id"] for row in rows] == [station["id"] for station in stations] and len(
        rows
    ) == 30
    assert "repaired" in log and "no CRS" in log
    assert sum(round(100 * (row["fee"] or 0)) for row in rows) == 10_000_000
    assert all(part["at"].isGeosValid() for part in parts)
    near_edge = 0
    for station, row in paired(stations, rows):
        lon, lat = map(float, station["at"])
        edges = [(-4, lat), (-2, lat), (lon, 55), (lon, 56)]
        edge_km = min(GEOD.inv(lon, lat, *edge)[2] for edge in edges) / 1000
        assert ("terrain ends" in row["status"]) == (edge_km < 13.75), row
        near_edge += edge_km < 13.75
        own_km2 = sum(part["area_km2"] for part in parts if part["id"] == row["id"])
        assert own_km2 + row["out_km2"] == pytest.approx(row["area_km2"], abs=1e-4)
    print(f"Ofcom: {near_edge} of 30 near the terrain's edge")
    assert near_edge >= 3

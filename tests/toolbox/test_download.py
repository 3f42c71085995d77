"""Downloads, from a server of the test's own."""

from pathlib import Path

import numpy as np
import pytest
import rasterio
from support.layers import Log, layer, refusal, run, run_rows
from support.rasters import sampled
from support.terrain import Dem
from support.tiles import slope_m, tile

from radiozones.algorithms.engine.terrain.copernicus import PRODUCTS, Square, squares


@pytest.fixture
def given(tile_server, tmp_path, monkeypatch):
    from radiozones.algorithms.layers.downloading import download

    monkeypatch.setattr(download, "PAUSES_S", (0, 0, 0))
    extent = "14.2,15.8,49.2,50.8 [EPSG:4326]"
    return {"EXTENT": extent, "SOURCE": tile_server.address, "CACHE": str(tmp_path / "cache")}


def test_names_are_those_of_the_data_sets_readme():
    assert Square(-125, -50).name(PRODUCTS[1]) == "Copernicus_DSM_COG_10_S50_00_W125_00_DEM"
    assert Square(9, 47).name(PRODUCTS[0]) == "Copernicus_DSM_COG_30_N47_00_E009_00_DEM"
    assert squares(np.array([[14.0, 49], [15, 50]]), 0) == [(14, 49)]
    assert len(squares(np.array([[14.1, 49.1], [14.9, 49.9]]), 16)) == 9
    assert squares(np.array([[179.5, -16.5], [-179.5, -16.2]]), 0) == [(179, -17), (-180, -17)]


@pytest.mark.parametrize("suffix", [".tif", ".vrt"])
def test_the_mosaic_is_a_terrain_across_tiles_of_two_widths(
    given, suffix, tmp_path, raster_library
):
    log = Log()
    path = run("downloadterrain", OUTPUT=str(tmp_path / f"dem{suffix}"), log=log, **given)["OUTPUT"]
    assert "Tiles to download: 4 (" in log and "Copernicus WorldDEM-90 © DLR" in log
    assert "© DLR".encode() in Path(path).read_bytes()
    places = [(14.5, 49.5), (15.0, 50.0), (15.002, 50.4), (15.6, 50.61)]
    rows = run_rows(
        "effectiveheight", INPUT=layer([{"at": at} for at in places]), DEM=path, MAST_M=30
    )
    assert [row["site_m"] for row in rows] == pytest.approx(
        [slope_m(*at) for at in places], abs=0.5
    )
    assert [row["heff_m"] for row in rows] == pytest.approx([30] * 4, abs=0.5)


def test_the_size_comes_first_and_the_cache_serves_next_time(given, tile_server):
    size_mb = 2 * (len(tile(14, 49)) + len(tile(14, 50))) / 1e6
    assert f"download: 4 ({size_mb:.1f} MB)" in refusal("downloadterrain", MAX_MB=0, **given)
    assert {method for method, _ in tile_server.requests} == {"HEAD"}
    given["EXTENT"], tile_server.sea = "-26.8,-24.2,37.2,37.8 [EPSG:4326]", {"N37W027"}
    assert run("downloadterrain", **given)["TILES"] == 2
    tile_server.requests.clear()
    assert run("downloadterrain", MAX_MB=0, **given)["SEA_TILES"] == 1 and not tile_server.requests


def test_absent_land_has_no_data_and_is_named(given, tile_server):
    tile_server.sea, log = {"N49E015"}, Log()
    path = run("downloadterrain", log=log, **given)["OUTPUT"]
    assert np.isnan(sampled(path, np.array([15.5]), np.array([49.5]))).all()
    assert "no tile for N49E015" in log
    tile_server.sea = set()
    assert run("downloadterrain", **given)["TILES"] == 4
    assert "no tile in this extent" in refusal(
        "downloadterrain", **given | {"SOURCE": tile_server.address + "/x"}
    )


def test_an_absent_tile_of_the_open_sea_is_at_0_m(given, tile_server):
    given["EXTENT"], tile_server.sea = "-26.8,-24.2,37.2,37.8 [EPSG:4326]", {"N37W027"}
    path = run("downloadterrain", **given)["OUTPUT"]
    assert sampled(path, np.array([-26.5]), np.array([37.5])) == 0


@pytest.mark.parametrize("suffix", [".tif", ".vrt"])
def test_tbilisi_is_filled_from_glo_90(given, tile_server, suffix, tmp_path, raster_library):
    tile_server.withheld, log = {"N41E044"}, Log()
    given |= {"EXTENT": "44.2,44.9,41.2,42.8 [EPSG:4326]", "RESOLUTION": 1}
    path = run("downloadterrain", OUTPUT=str(tmp_path / f"dem{suffix}"), log=log, **given)["OUTPUT"]
    assert "GLO-30 has no tile for N41E044" in log
    places = [(44.8, 41.7), (44.5, 42.0), (44.5, 42.5)]
    stations = layer([{"at": at, "mast_m": 30} for at in places])
    rows = run_rows("effectiveheight", INPUT=stations, DEM=path)
    assert [row["status"] for row in rows] == ["ok"] * 3
    assert [row["site_m"] for row in rows] == pytest.approx([slope_m(*at) for at in places], abs=1)
    for metres in (30, 90):
        sentence = f"do not incur any liability for any use of the Copernicus WorldDEM-{metres}"
        assert sentence in log and sentence.encode() in Path(path).read_bytes()
    tile_server.requests.clear()
    assert run("downloadterrain", MAX_MB=0, **given)["TILES"] == 2 and not tile_server.requests


def test_withheld_land_that_no_source_has_is_not_sea(given, tile_server):
    tile_server.sea = {"N41E044"}
    given |= {"EXTENT": "44.2,44.9,41.2,42.8 [EPSG:4326]", "RESOLUTION": 1}
    path = run("downloadterrain", **given)["OUTPUT"]
    tbilisi = layer([{"at": (44.8, 41.7), "mast_m": 30}])
    assert "no station could be computed" in refusal("effectiveheight", INPUT=tbilisi, DEM=path)


def test_a_download_of_the_first_release_is_not_believed_in_tbilisi(tmp_path):
    path = Dem.flat(44.8, 41.7, height=0).write(tmp_path / "old.tif")
    with rasterio.open(path, "r+") as file:
        file.update_tags(TIFFTAG_COPYRIGHT=PRODUCTS[1].source_notice)
    tbilisi = layer([{"at": (44.8, 41.7), "mast_m": 30}])
    assert "no station could be computed" in refusal("effectiveheight", INPUT=tbilisi, DEM=path)


def test_across_the_date_line(given):
    path = run("downloadterrain", **given | {"EXTENT": "179.5,180.5,-16.8,-16.2 [EPSG:4326]"})[
        "OUTPUT"
    ]
    rows = run_rows("effectiveheight", INPUT=layer([{"at": (-179.5, -16.5)}]), DEM=path, MAST_M=30)
    assert rows[0]["site_m"] == pytest.approx(slope_m(-179.5, -16.5), abs=0.01)


@pytest.mark.parametrize(
    ("method", "fault"),
    [
        ("HEAD", 503),
        ("HEAD", 403),
        ("GET", 500),
        ("GET", 404),
        ("GET", "cut"),
        ("GET", "page"),
        ("GET", "another"),
    ],
)
def test_a_failed_request_is_no_sea_and_leaves_no_part(given, tile_server, method, fault, tmp_path):
    tile_server.faults[method, "N50E015"] = [fault]
    assert "N50E015 could not be downloaded" in refusal("downloadterrain", **given)
    assert all(
        own.suffix == ".tif" and "N50_00_E015" not in own.name for own in tmp_path.glob("cache/*/*")
    )
    tile_server.faults[method, "N50E015"] = [None] if fault in (403, 404) else [fault, fault, None]
    assert run("downloadterrain", **given)["TILES"] == 4


def test_what_is_refused_before_any_request(given, tile_server):
    assert "needs from 1 to 1000" in refusal(
        "downloadterrain", **given | {"EXTENT": "0,60,0,60 [EPSG:4326]"}
    )
    assert "http or https" in refusal("downloadterrain", **given | {"SOURCE": "tiles"})
    assert not tile_server.requests


def test_around_one_point_and_after_damage_to_the_cache(given, tmp_path):
    given |= {"EXTENT": "14.95,14.95,49.5,49.5 [EPSG:4326]", "MARGIN_KM": 16}
    assert run("downloadterrain", **given)["TILES"] == 2
    cached = next(tmp_path.glob("cache/*/*E014*.tif"))
    cached.write_bytes(cached.read_bytes()[:9000])
    run("downloadterrain", **given)
    assert cached.read_bytes() == tile(14, 49)

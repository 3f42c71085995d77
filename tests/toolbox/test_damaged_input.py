"""Damaged input is refused, and never half read."""

import gzip
import os
import re
import shutil
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from support.layers import FM, Log, layer, refusal, rows_of, run, run_rows
from support.terrain import Dem

STATION = {"at": (15, 50), **FM}
GRID = {"cell": (0.005, 0.005), "size": (100, 80)}
USER_MINIMUM = "service,from_mhz,to_mhz,emin_dbu,ref_mhz,db_per_decade\nfm,87.5,108,66,,\n"


def saved(path, count=100):
    import processing

    rows = [{"at": (13 + n / 30, 49.5), "id": n, "note": "x" * 40, **FM} for n in range(count)]
    return processing.run("native:savefeatures", {"INPUT": layer(rows), "OUTPUT": str(path)})[
        "OUTPUT"
    ]


def cut(path, share):
    os.truncate(path, int(Path(path).stat().st_size * share))


def translated(source, path, **options):
    gdal.Translate(str(path), str(source), **options).FlushCache()
    return str(path)


@pytest.mark.parametrize("share", [0.31, 0.6, 0.97])
@pytest.mark.parametrize(
    ("suffix", "part"),
    [
        *((".shp", part) for part in (".dbf", ".shp", ".shx")),
        *((suffix, suffix) for suffix in (".gpkg", ".geojson", ".fgb", ".gml", ".kml", ".sqlite")),
        (".tab", ".dat"),
    ],
)
def test_a_layer_that_is_cut_short(suffix, part, share, tmp_path):
    (tmp_path / "whole").mkdir()
    saved(tmp_path / "whole" / f"a{suffix}")
    shutil.copytree(tmp_path / "whole", tmp_path / "cut")
    cut(tmp_path / "cut" / f"a{part}", share)
    message = refusal("servicezones", INPUT=str(tmp_path / "cut" / f"a{suffix}"))
    assert re.search("cannot be read completely|Could not load source layer", message)


def test_a_selection_does_not_hide_the_damage(tmp_path):
    path, project, context = saved(tmp_path / "a.shp"), QgsProject(), QgsProcessingContext()
    cut(tmp_path / "a.dbf", 0.6)
    context.setProject(project)
    project.addMapLayer(stations := QgsVectorLayer(path))
    stations.selectByIds([1, 99])
    selection = QgsProcessingFeatureSourceDefinition(stations.id(), True)
    assert "'a.dbf' is cut short" in refusal("servicezones", INPUT=selection, context=context)


def test_a_geopackage_with_fewer_rows_than_it_declares(tmp_path):
    with closing(sqlite3.connect(saved(tmp_path / "a.gpkg"))) as connection, connection:
        connection.execute("UPDATE gpkg_ogr_contents SET feature_count = 120")
    message = refusal("servicezones", INPUT=str(tmp_path / "a.gpkg"))
    assert "declares 120 features, but only 100 could be read" in message


def test_deleted_records_a_filter_and_unsaved_edits_are_no_damage(tmp_path):
    source = ogr.Open(path := saved(tmp_path / "a.shp", 5), 1)
    source.GetLayer().DeleteFeature(2)
    del source
    assert len(run_rows("servicezones", INPUT=path)) == 4
    stations = QgsVectorLayer(saved(tmp_path / "a.gpkg", 5))
    stations.setSubsetString("id > 0")
    assert stations.startEditing() and stations.deleteFeature(3)
    assert [row["id"] for row in run_rows("servicezones", INPUT=stations)] == [1, 3, 4]
    stations.rollBack()


@pytest.mark.parametrize("share", [0.25, 0.99])
@pytest.mark.parametrize(
    ("name", "driver"),
    [
        ("a.asc", "AAIGrid"),
        ("a.xyz", "XYZ"),
        ("a.bil", "EHdr"),
        ("a.dat", "ENVI"),
        ("a.nc", "netCDF"),
        ("a.tif", "GTiff"),
    ],
)
def test_a_terrain_that_is_cut_short(name, driver, share, tmp_path, raster_library):
    from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

    def heights():
        dem = QgsRasterLayer(path) if driver == "XYZ" else path
        if driver == "XYZ":  # it has no CRS of its own
            dem.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
        return {"INPUT": layer([STATION]), "DEM": [dem]}

    flat = Dem.flat(15, 50, 400, **GRID).write(tmp_path / "flat.tif")
    path = translated(flat, tmp_path / name, format=driver)
    assert run_rows("effectiveheight", **heights())[0]["heff_m"] == 150
    cut(path, share)
    assert refusal("effectiveheight", **heights()).startswith(("Terrain '", "Layer '"))


def flipped(path, marker):
    """One byte of a stored member changes, and its checksum does not."""
    data = bytearray(Path(path).read_bytes())
    data[data.rindex(marker) + 2] ^= 0x10
    Path(path).write_bytes(data)


def test_a_zipped_terrain_that_fails_its_checksum(tmp_path, raster_library):
    flat = Dem.flat(15, 50, **GRID).write(tmp_path / "flat.tif")
    with zipfile.ZipFile(path := str(tmp_path / "a.zip"), "w") as archive:
        archive.write(flat, "flat.tif")
    assert run_rows("effectiveheight", INPUT=layer([STATION]), DEM=path)[0]["heff_m"] == 150
    flipped(path, np.float32(100).tobytes() * 500)
    assert "fails its checksum" in refusal("effectiveheight", INPUT=layer([STATION]), DEM=path)


def test_a_gzipped_terrain_that_fails_its_checksum(tmp_path):
    flat = Path(Dem.flat(15, 50, **GRID).write(tmp_path / "flat.tif"))
    (path := tmp_path / "a.tif.gz").write_bytes(gzip.compress(flat.read_bytes(), 0))
    flipped(path, np.float32(100).tobytes() * 500)
    given = {"INPUT": layer([STATION]), "DEM": f"/vsigzip/{path}"}
    assert "fails its checksum" in refusal("effectiveheight", **given)


def test_a_zipped_layer_that_fails_its_checksum(tmp_path):
    saved(tmp_path / "a.shp", 5)
    with zipfile.ZipFile(path := tmp_path / "stations.zip", "w") as archive:
        for part in tmp_path.glob("a.*"):
            archive.write(part, part.name)
    stations = QgsVectorLayer(f"/vsizip/{path}/a.shp")
    assert len(run_rows("servicezones", INPUT=stations)) == 5
    flipped(path, b"x" * 40)
    assert "fails its checksum" in refusal("servicezones", INPUT=stations)


@pytest.fixture
def gappy(tmp_path):
    """Two tiles with no no-data value, to the south-west and north-east of 15° E, 50° N."""
    tiles = [
        Dem.flat(lon, lat, 400, cell=(0.01, 0.01), size=(100, 100)).write(
            tmp_path / f"{lon}.tif", "int16"
        )
        for lon, lat in ((14.5, 49.5), (15.5, 50.5))
    ]
    gdal.BuildVRT(str(tmp_path / "a.vrt"), tiles).FlushCache()
    return str(tmp_path / "a.vrt"), tiles


@pytest.mark.parametrize("form", ["plain", "nested", "warped"])
def test_a_gap_of_a_vrt_is_missing_terrain(form, gappy, tmp_path, raster_library):
    path, outer = gappy[0], str(tmp_path / "b.vrt")
    if form == "nested":
        gdal.BuildVRT(outer, [path]).FlushCache()
    elif form == "warped":
        gdal.Warp(
            outer, path, format="VRT", dstSRS="EPSG:32633", resampleAlg="bilinear"
        ).FlushCache()
    places = [(14.5, 49.5), (15.5, 49.5), (14.9, 49.5)]
    stations = layer([{"at": at, "ant_amsl_m": 560.0} for at in places])
    inside, in_gap, beside = run_rows(
        "effectiveheight", INPUT=stations, DEM=path if form == "plain" else outer
    )
    assert (inside["heff_m"], inside["status"]) == (160, "ok") and in_gap["heff_m"] is None
    assert beside["heff_max"] == 160 and beside["status"].startswith("ok: the terrain")
    assert beside["heff_090"] is None


def test_a_vrt_whose_tile_is_gone_or_cut(gappy):
    path, (tile, _) = gappy
    stations = layer([{"at": (14.5, 49.5), "mast_m": 50.0}])
    cut(tile, 0.5)
    assert "cannot be read" in refusal("effectiveheight", INPUT=stations, DEM=path)
    Path(tile).unlink()
    assert "14.5.tif' is missing" in refusal("effectiveheight", INPUT=stations, DEM=path)


def radius_km(**given):
    return run_rows("servicezones", INPUT=layer([STATION]), **given)[0]["r_mean_km"]


@pytest.mark.parametrize(
    "name", ["minimum_field.csv", "minimum_field.csv.csv", "Minimum_Field.CSV.txt"]
)
def test_a_table_of_presets_is_used(name, tmp_path):
    (tmp_path / name).write_text(USER_MINIMUM)
    (tmp_path / "minimum_field.xlsx").touch()
    (tmp_path / "notes.txt").touch()
    assert radius_km(PRESETS=str(tmp_path)) == radius_km(EMIN_DBU=66) < radius_km()


@pytest.mark.parametrize("others", [False, True])
@pytest.mark.parametrize(
    "name", ["minimum_field (1).csv", "minimum fields.csv", "minimum_field.xlsx"]
)
def test_a_table_of_presets_that_would_be_passed_over(name, others, tmp_path):
    (tmp_path / name).write_text(USER_MINIMUM)
    if others:
        (tmp_path / "bandwidth.csv").write_text("service,from_mhz,to_mhz,bw_mhz\nfm,87,108,0.2\n")
    message = refusal("servicezones", INPUT=layer([STATION]), PRESETS=str(tmp_path))
    assert name in message and "minimum_field.csv" in message.replace(name, "")


def test_a_list_and_notices_that_are_cut_short(tmp_path):
    (path := tmp_path / "a.csv").write_text("name,lon,lat,mast_m\nA,15,50,120\nB,15.1,5")
    assert "cut short" in refusal("importstations", FILE=str(path))
    notices = run("exportnotices", INPUT=layer([STATION] * 3), ADM="CZE")["OUTPUT"]
    assert len(rows_of(run("importstations", FILE=notices)["OUTPUT"])) == 3
    text = Path(notices).read_text(encoding="latin-1")
    path.write_text(text[: text.rindex("<NOTICE>")], encoding="latin-1")
    assert "cut short" in refusal("importstations", FILE=str(path))


def text_layer(text, folder, separator=","):
    (path := folder / "a.csv").write_text(text)
    source = f"{path.as_uri()}?xField=x&yField=y&crs=EPSG:4326&delimiter={separator}"
    return QgsVectorLayer(source, "a", "delimitedtext")


@pytest.mark.parametrize(
    ("text", "count", "words"),
    [
        ("x,y,radius_km\n15,50,5\n15,50,5\n15,5", 3, "seems to end in the middle of a row"),
        ("x,y,radius_km\n15,50,5\nn/a,50,5\n15,50,5\n", 2, "has not loaded 1 of its rows"),
        ('x,y,radius_km,name\n15,50,5,"a\nb"\n\n15,50,6,c', 2, ""),
        ("x;y;radius_km;name, place\n15;50;5,5;a, b\n15;50;6;c, d", 2, ""),
    ],
)
def test_a_text_layer_that_may_have_lost_rows(text, count, words, tmp_path):
    stations, log = text_layer(text, tmp_path, text[1]), Log()
    assert len(run_rows("servicezones", log=log, INPUT=stations)) == count
    assert words in log if words else not log.warnings


def test_a_text_layer_with_an_open_quotation(tmp_path):
    stations = text_layer('name,x,y,radius_km\na,15,50,5\n"b,15,50,5\nc,15,50,5\n', tmp_path)
    assert "is never closed" in refusal("servicezones", INPUT=stations)


@pytest.mark.parametrize("ending", ["", "\n", "\nEND\n", "\n\0"])
def test_a_whole_ascii_grid_however_it_ends(ending, tmp_path):
    flat = Dem.flat(15, 50, 400, **GRID).write(tmp_path / "flat.tif", "int16")
    path = Path(translated(flat, tmp_path / "a.asc", format="AAIGrid"))
    path.write_text(path.read_text().rstrip().removesuffix("400") + "99" + ending)
    assert run_rows("effectiveheight", INPUT=layer([STATION]), DEM=str(path))[0]["heff_m"] == 150


def test_a_vrt_whose_tile_has_another_size_now(gappy):
    path, (near, _) = gappy
    given = {"INPUT": layer([{"at": (14.3, 49.3), "mast_m": 50.0}]), "DEM": path}
    Dem.flat(14.5, 49.5, 400, cell=(0.02, 0.02), size=(50, 50)).write(near, "int16")
    assert "no longer has the size" in refusal("effectiveheight", **given)

"""Every result says how it was made."""

import configparser
from datetime import datetime, timezone
from html import escape
from pathlib import Path

import pytest
import rasterio
from bootstrap import ROOT
from qgis.core import QgsApplication, QgsRasterLayer, QgsVectorLayer
from support.layers import FM, layer, run

from radiozones.algorithms.provider import ALGORITHMS

pytestmark = pytest.mark.usefixtures("brief_search")

STATION = {"at": (15, 50), "name": "<b>A</b>", "bw_mhz": 0.3, **FM}
WITH_MODEL = (
    *("servicezones", "coordinationzones", "fieldatpoints", "interference", "placestations"),
    *("selectsites", "optimiseparameters", "channelconstraints", "assignchannels", "checkplan"),
    *("findchannel", "fieldstrength", "pathprofile", "regularnetwork", "gridstepstudy"),
    *("modulationstudy", "utilisationstudy", "calibratemodel", "designnetwork"),
)


def version():
    (parser := configparser.ConfigParser()).read(ROOT / "metadata.txt", encoding="utf-8")
    return "RadioZones " + parser["general"]["version"]


def today():
    return f"{datetime.now(timezone.utc):%Y-%m-%d}"


def as_the_desktop_opens(opened):
    opened.loadDefaultMetadata()
    return opened


def told_by(result):
    if isinstance(result, QgsVectorLayer):
        return result.metadata().abstract()
    if result.endswith(".html"):
        return Path(result).read_text(encoding="utf-8").partition("</details>")[0]
    with rasterio.open(result) as file:
        return "\n".join(file.tags().values())


@pytest.mark.parametrize(
    "name", [own.ID for own in ALGORITHMS if own.ID not in ("exportnotices", "exportmap")]
)
def test_every_output(name, small_inputs):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"radiozones:{name}")
    outputs = [output.name() for output in algorithm.destinationParameterDefinitions()]
    if name == "calibratemodel":  # its file is a table of the correction, and has no date
        outputs.remove("OUTPUT")
    days, given = {today()}, small_inputs[name]
    found = run(name, **given, **dict.fromkeys(outputs, "TEMPORARY_OUTPUT"))
    days.add(today())
    for text in (told_by(found[output]) for output in outputs):
        assert version() in text and any(day in text for day in days) and "Presets: built" in text
        assert "/tmp" not in text and "pytest" not in text
        if given.get("DEM"):
            assert f"Terrain: {Path(given['DEM'][0]).name}" in text
        if name in WITH_MODEL:
            model = {"fieldstrength": "free space", "pathprofile": "ITU-R P.1812-6"}
            model |= dict.fromkeys(("modulationstudy", "utilisationstudy"), "Hata")
            usual = "ITU-R P.1812-6" if given.get("MODEL") == 2 else "ITU-R P.1546-6"
            assert f"Propagation model: {model.get(name, usual)}" in text


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
def test_a_fee_statement_tells_of_the_steps_before_it(suffix, halves, plain_at_100_m, tmp_path):
    (presets := tmp_path / "presets").mkdir()
    (presets / "minimum_field.csv").write_text(
        "service,from_mhz,to_mhz,emin_dbu,ref_mhz,db_per_decade\nfm,87.5,108,66,,\n"
    )
    stations = layer([STATION, STATION | {"erp_kw": None}])
    paths = [str(tmp_path / f"{name}{suffix}") for name in ("heights", "zones")]
    run("effectiveheight", INPUT=stations, DEM=plain_at_100_m, OUTPUT=paths[0])
    run("servicezones", INPUT=paths[0], TIME_PCT=10, PRESETS=str(presets), OUTPUT=paths[1])
    opened = as_the_desktop_opens(QgsVectorLayer(paths[1]))
    assert "Percentage of time, % (TIME_PCT): 10" in opened.metadata().abstract()
    assert len(opened.metadata().history()) == 2
    found = run("spectrumfees", INPUT=paths[1], CATEGORIES=halves, REPORT=str(tmp_path / "a.html"))
    page = Path(found["REPORT"]).read_text(encoding="utf-8")
    head, method = page.partition("<h2>")[0], page.partition("<h2>How it was computed")[2]
    for words in (
        "Terrain: plain.tif",
        "P.1546-6",
        "own minimum_field.csv",
        "Percentage of time, %: 10",
    ):
        assert words in method
    assert escape("There is no result for 1 of 2 ('<b>A</b>')") in head and "<b>" not in page


def test_a_raster_as_qgis_opens_it_and_the_step_that_follows(small_inputs, tmp_path):
    path = run("fieldstrength", OUTPUT=str(tmp_path / "a.tif"), **small_inputs["fieldstrength"])
    assert (
        "(RADIUS_KM): 3"
        in as_the_desktop_opens(QgsRasterLayer(path["OUTPUT"])).metadata().abstract()
    )
    served = run("populationcoverage", FIELD=path["OUTPUT"], POPULATION=layer([STATION]))["OUTPUT"]
    assert "free space" in served.metadata().history()[0]


def test_an_address_is_recorded_without_its_password(inputs):
    given = inputs["downloadterrain"] | {"EXTENT": "14.2,14.8,49.2,49.8 [EPSG:4326]"}
    source = given["SOURCE"].replace("//", "//user:secret@")
    text = told_by(run("downloadterrain", **given | {"SOURCE": source})["OUTPUT"])
    assert given["SOURCE"] in text and "secret" not in text


def test_a_receiver_height_that_serves_for_land_mobile_too_is_recorded_so():
    zones = run("servicezones", INPUT=layer([STATION]), RX_HEIGHT_M=3)["OUTPUT"]
    assert "(MOBILE_RX_M): 3" in told_by(zones)

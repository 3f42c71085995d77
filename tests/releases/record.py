"""Record a release: its engine's public names, files that it stores, and its results on them.

Usage: record.py CHECKOUT, where CHECKOUT holds the release. It writes the folder of that version.
"""

import configparser
import json
import os
import re
import shutil
import sys
from pathlib import Path

HERE, RELEASE = Path(__file__).resolve().parent, Path(sys.argv[1]).resolve()
sys.path[:0] = [str(RELEASE / "scripts"), str(HERE.parent), str(HERE)]

import bootstrap  # noqa: E402

bootstrap.start_qgis()

from jobs import jobs  # noqa: E402
from qgis.core import (  # noqa: E402
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from support.geometry import rectangle, wkt  # noqa: E402
from support.layers import Log, layer, run  # noqa: E402
from support.surface import surface  # noqa: E402
from support.terrain import Dem  # noqa: E402

REGISTER = """id,name,lon,lat,service,freq_mhz,bw_mhz,erp_kw,mast_m,pol
1,Alder,14.95,49.97,dvbt2,482,8,0.5,60,H
2,Берёза,15.06,50.02,dvbt2,490,8,0.2,45,V
3,Čedar,14.99,50.06,dvbt2,498,8,1,80,H
"""


def write_json(path, values):
    lines = (f"{json.dumps(key)}: {json.dumps(own)}" for key, own in values.items())
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n")


def write_inputs():
    Path("register.csv").write_text(REGISTER, encoding="utf-8")
    Path("prices.csv").write_text("power_w,mast_m,cost\n100,30,5\n1000,60,9\n")
    dem = Dem.rough(15, 50, cell=(1 / 100, 1 / 150), size=(80, 80))
    dem.heights //= 5
    dem.write("terrain.tif", "int16")
    halves = [
        {"at": wkt(rectangle(14.7, 49.8, 15, 50.2)), "name": "West", "weight": 1.0},
        {"at": wkt(rectangle(15, 49.8, 15.3, 50.2)), "name": "East", "weight": 3.0},
    ]
    districts = layer(halves, "Polygon")
    QgsVectorFileWriter.writeAsVectorFormat(
        districts, "districts.geojson", "UTF-8", districts.crs(), "GeoJSON"
    )
    shutil.copytree(RELEASE / "resources" / "presets", "presets")
    table = Path("presets", "minimum_field.csv")
    table.write_text(table.read_text(encoding="utf-8").replace("56.48", "60"), encoding="utf-8")


def store(project, name, output, **parameters):
    """As the toolbox does it: the layer joins the project, with its style."""
    context, path = QgsProcessingContext(), str(Path(output).resolve())
    algorithm = QgsApplication.processingRegistry().algorithmById(f"radiozones:{name}")
    sink = QgsProcessingOutputLayerDefinition(path, project)
    assert algorithm.run({**parameters, "OUTPUT": sink}, context, Log())[1]
    if output.endswith(".gpkg"):
        made = QgsVectorLayer(path, Path(output).stem)
        styler = context.layerToLoadOnCompletionDetails(path).postProcessor()
        styler.postProcessLayer(made, context, Log())
        project.addMapLayer(made)


def write_outputs(project):
    from radiozones.algorithms.toolbox.models import editable

    dem, heights = {"DEM": ["terrain.tif"]}, {"INPUT": "heights.gpkg"}
    store(project, "importstations", "stations.gpkg", FILE="register.csv")
    for name in ("heights.gpkg", "heights.shp"):
        store(project, "effectiveheight", name, INPUT="stations.gpkg", **dem)
    store(project, "servicezones", "zones.gpkg", **heights)
    for name in ("constraints.gpkg", "constraints.csv"):
        store(project, "channelconstraints", name, **heights, CHANNELS="21-30")
    store(project, "assignchannels", "plan.gpkg", **heights, CHANNELS="21-30", METHOD=1)
    placing = {"TERRITORY": "districts.geojson", "METHOD": 2, "EMC": False}
    store(project, "placestations", "placed.geojson", **heights, **dem, **placing)
    run("exportnotices", **heights, ADM="CZE", OUTPUT="notices.txt")
    for chain in sys.modules["radiozones.algorithms.provider"].chains():
        assert editable(chain, "radiozones").toFile(f"{chain.name}.model3")
    assert project.write("project.qgs")
    text = Path("project.qgs").read_text(encoding="utf-8")
    Path("project.qgs").write_text(re.sub(r' saveUser\w*="[^"]*"', "", text), encoding="utf-8")


metadata = configparser.ConfigParser()
metadata.read(RELEASE / "metadata.txt", encoding="utf-8")
(folder := HERE / metadata["general"]["version"]).mkdir()
os.chdir(folder)
write_json(folder / "engine.json", surface())
write_inputs()
write_outputs(QgsProject.instance())
write_json(folder / "results.json", {name: job() for name, job in jobs(folder).items()})
QgsProject.instance().clear()
for scrap in [*folder.glob("*.gpkg-*"), *folder.glob("*_attachments.zip")]:
    scrap.unlink()
bootstrap.stop_qgis()

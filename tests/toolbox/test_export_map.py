"""Maps as sheets and as KMZ files."""

import io
import re
import shutil
import zipfile
from functools import partial
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
import rasterio
import rasterio.warp
from osgeo import ogr
from pyproj import Geod
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemScaleBar,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
    QgsRasterLayer,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop
from qgis.PyQt.QtGui import QColor, QImage
from support.geometry import rectangle, wkt
from support.layers import FM, Log, layer, refusal, rows_of, run
from support.terrain import Dem

from radiozones.algorithms.layers.mapping import pages

TRICKY = "A <b>b</b> & [% 1 + 1 %] $CURRENT_DATE $[name]"
RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)
GEOD = Geod(ellps="WGS84")


def painted(made, colour):
    symbol = QgsSymbol.defaultSymbol(made.geometryType())
    symbol.setColor(QColor(*colour))
    if hasattr(symbol, "setWidth"):
        symbol.setWidth(1.5)
    made.setRenderer(QgsSingleSymbolRenderer(symbol))
    return made


def pixels(png):
    image = QImage.fromData(png).convertToFormat(QImage.Format.Format_RGBA8888)
    data = image.constBits().asstring(image.sizeInBytes())
    return np.frombuffer(data, np.uint8).reshape(image.height(), image.width(), 4)


def where(picture, colour):
    """Rows and columns."""
    return np.nonzero((picture[..., :3] == colour).all(axis=-1))


class Sheet:
    """What a layout held as it was exported."""

    def note(self, layout):
        def of(kind):
            return [item for item in layout.items() if isinstance(item, kind)]

        labels = sorted(of(QgsLayoutItemLabel), key=lambda item: item.pos().y())
        self.labels = [" ".join(label.currentText().split()) for label in labels]
        self.text = " ".join(self.labels)
        (legend,), (bar,) = of(QgsLayoutItemLegend), of(QgsLayoutItemScaleBar)
        self.legend = [
            node.data(0)
            for tree in legend.model().rootGroup().findLayers()
            for node in legend.model().layerLegendNodes(tree)
        ]
        self.headings = [node.name() for node in legend.model().rootGroup().findLayers()]
        self.legend_mm, self.bar_mm = legend.sceneBoundingRect(), bar.sceneBoundingRect()
        self.bar_length = bar.numberOfSegments() * bar.unitsPerSegment()
        self.bar_length /= bar.mapUnitsPerScaleBarUnit()
        self.bar_unit = bar.unitLabel()


@pytest.fixture
def sheet(monkeypatch):
    seen = Sheet()

    def spy(real, layout, *rest):
        made = real(layout, *rest)
        seen.note(layout)
        return made

    for name in ("page_as_png", "write_as_pdf"):
        monkeypatch.setattr(pages, name, partial(spy, getattr(pages, name)))
    return seen


@pytest.fixture
def export(tmp_path):
    def exported(ending, *layers, **more):
        path = tmp_path / f"map{ending}"
        run("exportmap", **{"LAYERS": list(layers), "OUTPUT": str(path), "DPI": 60} | more)
        return path.read_bytes()

    return exported


def field_map(folder, lon_deg, lat_deg, crs):
    dem = Dem.flat(lon_deg, lat_deg, crs=crs, cell=(1000, 1000), size=(80, 80))
    given = {"DEM": [dem.write(folder / "dem.tif")], "MODEL": 5, "RADIUS_KM": 20, "CELL_M": 500}
    stations = layer([{"at": (lon_deg, lat_deg), **FM, "erp_kw": 0.001}])
    return run("fieldstrength", INPUT=stations, OUTPUT=str(folder / "f.tif"), **given)["OUTPUT"]


@pytest.fixture(scope="module")
def fields(plugin, tmp_path_factory):
    """Of 1 W in free space, by the station's place."""
    places = {(15, 50): "EPSG:32633", (179.95, -17): "EPSG:32760"}
    return {at: field_map(tmp_path_factory.mktemp("f"), *at, crs) for at, crs in places.items()}


@pytest.fixture(scope="module")
def zones(plugin, tmp_path_factory):
    stations = [{"at": (15, 50), "name": TRICKY, **FM}, {"at": (16, 50), "name": "Mute"}]
    path = str(tmp_path_factory.mktemp("zones") / "OUTPUT.gpkg")
    return run("servicezones", INPUT=layer(stations), TIME_PCT=10, OUTPUT=path)["OUTPUT"]


class Kmz:
    def __init__(self, content):
        self.archive = zipfile.ZipFile(io.BytesIO(content))
        text = self.archive.read("doc.kml").decode()
        self.root = ElementTree.fromstring(re.sub(' xmlns="[^"]*"', "", text, count=1))

    def style_of(self, feature):
        return self.root.find(f".//Style[@id='{feature.findtext('styleUrl')[1:]}']")

    def picture(self, owner):
        return pixels(self.archive.read(owner.findtext(".//Icon/href")))

    def paths(self, kind):
        texts = (element.findtext(".//coordinates") for element in self.root.iter(kind))
        return [np.array([pair.split(",") for pair in text.split()], float) for text in texts]

    def colour_at(self, lon_deg, lat_deg):
        for overlay in self.root.iter("GroundOverlay"):
            sides = "west", "south", "east", "north"
            west, south, east, north = (float(overlay.findtext(f".//{side}")) for side in sides)
            assert -180 <= west < east <= 180
            if west <= lon_deg < east and south < lat_deg <= north:
                rows, columns, _ = (picture := self.picture(overlay)).shape
                row, column = (north - lat_deg) / (north - south), (lon_deg - west) / (east - west)
                return picture[int(row * rows), int(column * columns)].tolist()
        raise AssertionError("no overlay is there")


class Balloon(HTMLParser):
    """As a browser reads a description."""

    def __init__(self, feature):
        super().__init__()
        self.tags, self.texts = set(), []
        self.feed(feature.findtext("description"))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)

    def handle_data(self, text):
        self.texts.append(text)


def test_a_pdf_of_files_has_title_legend_and_method_as_text(export, sheet, zones, fields):
    pdf = export(".pdf", fields[15, 50], zones, TITLE=TRICKY)
    assert pdf.startswith(b"%PDF") and b"/ToUnicode" in pdf and pdf.count(b"/Type /Page\n") == 1
    assert sheet.labels[0] == TRICKY
    assert sheet.headings == ["Service zones", "Field strength"]
    assert "54 to 60 dB(µV/m)" in sheet.legend and len(sheet.legend) == 1 + 9
    for words in (
        "ITU-R P.1546-6",
        "Percentage of time, %: 10",
        "free space",
        "There is no result for 1 of 2 ('Mute')",
    ):
        assert words in sheet.text


@pytest.mark.parametrize(
    ("ends_deg", "crs"),
    [
        (((14, 50), (16, 50)), None),
        (((179.5, 70), (-179.5, 70)), None),
        (((14, 60), (16, 60)), "EPSG:3857"),
        (((15, 50), (15.01, 50)), None),
    ],
)
def test_the_scale_bar_measures_the_ground(ends_deg, crs, export, sheet):
    points = [painted(layer([{"at": at}]), ink) for at, ink in zip(ends_deg, (RED, BLUE))]
    picture = pixels(export(".png", *points, CRS=crs, DPI=127))  # 5 pixels to the millimetre
    frame = picture[:, : int(5 * sheet.legend_mm.left())]
    apart_px = np.hypot(*np.subtract(*(np.mean(where(frame, ink), axis=1) for ink in (RED, BLUE))))
    bar = picture[int(5 * sheet.bar_mm.top()) : int(5 * sheet.bar_mm.bottom()), frame.shape[1] :]
    # Its outline is the longest dark row.
    bar_px = (bar[..., :3] < 128).all(axis=-1).sum(axis=1).max()
    shown_m = apart_px / bar_px * sheet.bar_length * {"km": 1000, "m": 1}[sheet.bar_unit]
    assert shown_m == pytest.approx(GEOD.inv(*ends_deg[0], *ends_deg[1])[2], rel=0.02)


def test_points_lie_on_lines_on_polygons_on_rasters(export, fields):
    point = painted(layer([{"at": (15, 50)}]), RED)
    line = painted(layer([{"at": "LINESTRING(14.9 50, 15.1 50)"}], "LineString"), GREEN)
    area = painted(layer([{"at": wkt(rectangle(14.8, 49.9, 15.2, 50.1))}], "Polygon"), BLUE)
    frame = pixels(export(".png", fields[15, 50], area, line, point, DPI=100))[:, :850]
    row, column = np.mean(where(frame, RED), axis=1).round().astype(int)
    found = [frame[row, column], frame[row, column + 30], frame[row + 30, column]]
    assert [tuple(colour[:3]) for colour in found] == [RED, GREEN, BLUE]


def test_the_world_maps_coast_or_the_users_borders(export, sheet, halves):
    in_the_channel = layer([{"at": (1.4, 51.3)}, {"at": (1.6, 50.7)}])
    picture = pixels(export(".png", in_the_channel))
    assert min(len(where(picture, ink)[0]) for ink in ((228, 239, 247), (251, 250, 246))) > 5000
    picture = pixels(export(".png", layer([{"at": (15, 50)}]), BORDERS=halves, DPI=150))
    assert "Borders" in sheet.legend and "world map" not in sheet.text
    # The halves meet on the station's meridian.
    assert np.bincount(np.nonzero(picture[200:1000, 100:1200, 0] < 200)[1]).max() > 700


def test_a_field_strength_map_is_drawn_on_both_sides_of_the_antimeridian(export, fields):
    frame = pixels(export(".png", fields[179.95, -17]))[60:420, 30:520].astype(int)
    rows, columns = np.nonzero(np.ptp(frame[..., :3], axis=-1) > 60)
    assert np.ptp(columns) == pytest.approx(np.ptp(rows), rel=0.03) and np.ptp(rows) > 300


def test_a_long_method_runs_on_and_a_long_legend_is_cut(export, sheet):
    many, log = layer([{"at": (15, 50 + n / 100), "n": n} for n in range(200)]), Log()
    root = QgsRuleBasedRenderer.Rule(None)
    for n in range(200):
        symbol = QgsSymbol.defaultSymbol(many.geometryType())
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, f"n = {n}", f"[% {n} %]"))
    many.setRenderer(QgsRuleBasedRenderer(root))
    metadata = many.metadata()
    metadata.setHistory([f"RadioZones step {n}." for n in range(30)])
    many.setMetadata(metadata)
    assert export(".pdf", many, log=log).count(b"/Type /Page\n") == 2
    assert re.findall(r"step (\d+)\.", sheet.text) == list(map(str, range(30)))
    assert sheet.legend[1].replace("\u2060", "") == "[% 1 %]" and "no space for all" in log
    assert sheet.legend[-1] == f"… and {201 - len(sheet.legend)} more"
    assert sheet.legend_mm.bottom() < sheet.bar_mm.top() and sheet.legend_mm.right() < 297
    height_px, width_px, _ = pixels(export(".png", many)).shape
    assert height_px / width_px > 1.2 * 210 / 297


def test_a_raster_with_no_style_has_a_legend_of_values(export, sheet, fields, tmp_path):
    dem = Dem.rough(15, 50, "EPSG:32633", (500, 500), (30, 30)).write(tmp_path / "dem.tif")
    export(".png", dem, shutil.copy(fields[15, 50], tmp_path / "alone.tif"))
    with rasterio.open(dem) as file:
        heights_m = file.read(1)
    assert sheet.legend[0] == "84 dB(µV/m) and more" and "free space" in sheet.text
    ends_m = float(sheet.legend[9]), float(sheet.legend[-1])
    assert ends_m == pytest.approx((heights_m.max(), heights_m.min()), abs=0.1)


def test_a_kmz_has_folders_colours_and_names_as_text(export, zones, tmp_path):
    stations = painted(layer([{"at": (15, 50), "name": TRICKY, "<i>": "\x01"}], name=TRICKY), RED)
    kmz = Kmz(export(".kmz", zones, stations, TITLE=TRICKY))
    folders = list(kmz.root.iter("Folder"))
    assert [folder.findtext("name") for folder in folders] == [TRICKY, "Service zones"]
    station, zone = marks = list(kmz.root.iter("Placemark"))
    for feature in (kmz.root[0], folders[0], *marks):
        balloon = Balloon(feature)
        assert feature.findtext("name") == balloon.texts[0] == TRICKY
        assert not balloon.tags & {"b", "i"} and "$[" not in feature.findtext("description")
        assert kmz.style_of(feature).findtext("BalloonStyle/text") == "$[description]"
    cells = Balloon(zone).texts
    assert cells[cells.index("fm") + 2] == "100"
    assert "P.1546-6" in " ".join(Balloon(folders[1]).texts)
    # The first class of the file's own style, though an ELSE rule follows it.
    saved = QgsVectorLayer(zones)
    classes = saved.renderer().legendSymbolItems()
    red, green, blue, alpha = classes[0].symbol().color().getRgb()
    assert kmz.style_of(zone).findtext("PolyStyle/color") == bytes((alpha, blue, green, red)).hex()
    assert kmz.style_of(zone).findtext("LineStyle/color") != "ff008ae0"
    assert kmz.picture(kmz.style_of(station))[32, 32].tolist() == [*RED, 255]
    assert len(where(kmz.picture(kmz.root.find(".//ScreenOverlay")), RED)[0])
    if ogr.GetDriverByName("LIBKML") is None:
        pytest.skip("this QGIS cannot open a KMZ file")
    (reopened,) = rows_of(f"{tmp_path / 'map.kmz'}|layername=Service zones")
    assert reopened["Name"] == TRICKY
    assert reopened["at"].area() == pytest.approx(rows_of(zones)[0]["at"].area(), rel=1e-4)


@pytest.mark.parametrize("at_deg", [(15, 50), (179.95, -17)])
def test_an_overlay_has_the_colours_of_free_space(at_deg, export, fields):
    """1 W gives 76.9 dB(µV/m) at 1 km, so 63 at 5 km, 57 at 10 km and 52 at 17 km."""
    kmz = Kmz(export(".kmz", fields[at_deg]))
    for azimuth_deg in (0, 90, 270):
        for distance_km, colour in ((5, "#fde76b"), (10, "#8fd06a"), (17, "#35a79c")):
            found = kmz.colour_at(*GEOD.fwd(*at_deg, azimuth_deg, 1000 * distance_km)[:2])
            assert found == pytest.approx([*QColor(colour).getRgb()[:3], 204], abs=2)
    assert kmz.colour_at(*GEOD.fwd(*at_deg, 45, 24_000)[:2])[3] == 0


def test_a_projected_raster_is_reprojected_for_its_overlay(export, tmp_path):
    values = np.zeros((1, 40, 40), "uint8")
    values[0, :20, 20:], values[0, 20:] = 1, 2
    layout = {"width": 40, "height": 40, "count": 1, "dtype": "uint8", "nodata": 0}
    place = {"crs": "EPSG:32760", "transform": rasterio.Affine(2e3, 0, 780e3, 0, -2e3, 8160e3)}
    with rasterio.open(path := tmp_path / "a.tif", "w", **layout, **place) as file:
        file.write(values)
        file.write_colormap(1, {1: RED, 2: BLUE})
    kmz = Kmz(export(".kmz", str(path)))
    # 1 km from its middle, which lies on the antimeridian, and far out.
    x, y = [821e3, 819e3, 819e3, 858e3], [8121e3, 8121e3, 8119e3, 8119e3]
    found = list(map(kmz.colour_at, *rasterio.warp.transform("EPSG:32760", "EPSG:4326", x, y)))
    assert [found[0][:3], found[1][3], found[2][:3], found[3][:3]] == [[*RED], 0, [*BLUE], [*BLUE]]


def test_placemarks_are_cut_at_the_antimeridian(export):
    corners = "780000 8100000, 860000 8100000, 860000 8140000"
    line = layer([{"at": f"LINESTRING({corners})"}], "LineString", "EPSG:32760")
    area = layer([{"at": f"POLYGON(({corners}, 780000 8100000))"}], "Polygon", "EPSG:32760")
    painted(line, RED).setOpacity(0.4)
    kmz = Kmz(export(".kmz", line, area))
    assert kmz.style_of(kmz.root.find(".//Placemark")).findtext("LineStyle/color") == "660000ff"
    lines, rings = kmz.paths("LineString"), kmz.paths("Polygon")
    assert len(lines) == len(rings) == 2
    assert max(np.ptp(path[:, 0]) for path in lines + rings) < 1
    assert sum(GEOD.line_length(*path.T) for path in lines) == pytest.approx(120e3, rel=0.003)
    area_m2 = sum(abs(GEOD.polygon_area_perimeter(*ring.T)[0]) for ring in rings)
    assert area_m2 == pytest.approx(80e3 * 40e3 / 2, rel=0.005)


def test_a_background_run_draws_the_project_as_it_was_when_the_run_began(tmp_path):
    project, context, loop = QgsProject(), QgsProcessingContext(), QEventLoop()
    context.setProject(project)
    stations = painted(layer([{"at": (15, 50), "name": name} for name in "ABC"]), GREEN)
    project.addMapLayer(stations)
    stations.setSubsetString("name != 'C'")
    stations.startEditing()
    stations.changeAttributeValue(1, 0, "Edited")
    given = {"LAYERS": [stations.id()], "OUTPUT": str(path := tmp_path / "a.kmz")}
    algorithm = QgsApplication.processingRegistry().algorithmById("radiozones:exportmap")
    task = QgsProcessingAlgRunnerTask(algorithm, given, context, log := Log())
    project.removeAllMapLayers()
    task.executed.connect(loop.quit)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert not log.warnings and not project.mapLayers()
    marks = list((kmz := Kmz(path.read_bytes())).root.iter("Placemark"))
    assert sorted(mark.findtext("name") for mark in marks) == ["B", "Edited"]
    assert kmz.picture(kmz.style_of(marks[0]))[32, 32].tolist() == [*GREEN, 255]


def test_a_model_draws_results_that_were_never_loaded(sheet, plain_at_100_m):
    import processing

    model, source = QgsProcessingModelAlgorithm("map"), QgsProcessingModelChildParameterSource
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    stations = project.addMapLayer(layer([{"at": (15, 50), **FM}])).id()
    near = {"DEM": [plain_at_100_m], "MODEL": 5, "RADIUS_KM": 3, "CELL_M": 500}
    steps = {
        "servicezones": {"INPUT": stations},
        "fieldstrength": {"INPUT": stations, **near},
        "exportmap": {"DPI": 50},
    }
    for name, values in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"radiozones:{name}")
        child.setChildId(name)
        for key, value in values.items():
            child.addParameterSources(key, [source.fromStaticValue(value)])
        if name == "exportmap":
            earlier = [source.fromChildOutput(step, "OUTPUT") for step in list(steps)[:2]]
            child.addParameterSources("LAYERS", earlier)
        model.addChildAlgorithm(child)
    processing.run(model, {}, context=context, feedback=Log())
    assert sheet.headings == ["Service zones", "Field strength"]
    assert sheet.legend[0] and sheet.legend[1] == "84 dB(µV/m) and more"
    assert "P.1546-6" in sheet.text and "free space" in sheet.text


def test_a_shapefile_is_drawn_plainly_with_its_method(export, sheet, tmp_path):
    path, log = str(tmp_path / "a.shp"), Log()
    run("servicezones", INPUT=layer([{"at": (15, 50), **FM}]), OUTPUT=path)
    export(".png", path, log=log)
    assert sheet.legend == ["Service zones"] and "P.1546-6" in sheet.text
    assert "holds no style" in log


def test_what_cannot_be_drawn_is_named(tmp_path):
    table, empty = layer([{"a": 1}], "None", name="table"), layer([{"at": None}], name="empty")
    good, log = layer([{"at": (15, 50)}]), Log()
    assert run("exportmap", log=log, LAYERS=[table, empty, good], DPI=50)["DRAWN"] == 1
    assert "'table' is not on the map: it is a table" in log and "no features to draw" in log
    assert "nothing to draw" in refusal("exportmap", LAYERS=[table, empty])
    (lost := layer([{"at": (15, 50)}], name="lost")).setCrs(QgsCoordinateReferenceSystem())
    assert "'lost': it has no CRS" in refusal("exportmap", LAYERS=[lost])
    assert "'absent.gpkg': it cannot be opened" in refusal("exportmap", LAYERS=["absent.gpkg"])
    assert "polygons or lines" in refusal("exportmap", LAYERS=[good], BORDERS=good)
    in_metres = layer([{"at": (500_000, 5_500_000)}], name="metres")
    for name in ("a.pdf", "a.kmz"):
        message = refusal("exportmap", LAYERS=[in_metres], OUTPUT=str(tmp_path / name))
        assert "'metres': its coordinates do not fit" in message
    for name in ("a.jpg", "a"):
        message = refusal("exportmap", LAYERS=[good], OUTPUT=str(tmp_path / name))
        assert ".pdf, .png or .kmz" in message
    assert not list(tmp_path.iterdir())


def test_a_picture_that_is_a_layer_of_the_map_is_not_written_over(export, tmp_path):
    before = export(".png", layer([{"at": (15, 50)}]))
    path = str(tmp_path / "map.png")
    crs = QgsCoordinateReferenceSystem("EPSG:32633")
    (backdrop := QgsRasterLayer(path)).setCrs(crs)
    assert "an input of this run" in refusal("exportmap", LAYERS=[backdrop], OUTPUT=path)
    assert Path(path).read_bytes() == before

"""Run inside QGIS by test_desktop.py. It tries what the guides do not."""

import os
import re
import sys

sys.path.insert(0, os.environ["RADIOZONES_DESKTOP_TESTS"])

import driving
import processing
import qgis.utils
from driving import HOME, IS_RUSSIAN, SHOTS, pause, project, registry, until, window
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayerUtils
from qgis.gui import QgsAttributeDialog
from qgis.PyQt.QtCore import QEvent, QLocale, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QTextEdit, QToolBar
from qgis.utils import iface

FORM = "name", "service", "freq_mhz", "erp_kw", "mast_m"
DEMO_LAYERS = 10


def shot(widget, name):
    if SHOTS:
        driving.picture(widget, f"{SHOTS}/{'ru/' * IS_RUSSIAN}{name}.png")


def menu():
    return qgis.utils.plugins["radiozones"].menu


def choose(name):
    window.findChild(QAction, f"radiozones_{name}").trigger()


def loaded(file):
    return next(own for own in project.mapLayers().values() if file in own.source())


def dialog(name, **given):
    made = processing.createAlgorithmDialog(f"radiozones:{name}", given)
    made.resize(1000, 800)
    made.show()
    return made


def click_run(made):
    """Returns the layers that it loaded."""
    before, ends = set(project.mapLayers()), []
    made.algorithmFinished.connect(note := lambda *end: ends.append(end))
    made.runButton().click()
    until(lambda: ends and made.runButton().isEnabled())
    made.algorithmFinished.disconnect(note)
    assert ends[0][0], made.findChild(QTextEdit, "txtLog").toPlainText()
    return [project.mapLayer(own) for own in set(project.mapLayers()) - before]


def install():
    window.resize(1500, 950)
    window.findChild(QDockWidget, "Browser").hide()
    driving.install()
    title = registry.algorithmById("radiozones:servicezones").displayName()
    assert title == ("Зоны обслуживания" if IS_RUSSIAN else "Service zones")
    assert len(window.findChild(QToolBar, "RadioZonesToolbar").actions()) > 8


def open_demo():
    choose("demo")
    until(lambda: menu().commands.dock.trial and menu().commands.dock.is_idle)
    assert len(project.mapLayers()) == DEMO_LAYERS
    shot(window, "demo")


def run_twenty_times():
    made = dialog("servicezones", INPUT=loaded("heights").id(), DEM=[loaded("terrain").id()])
    for _ in range(3 if IS_RUSSIAN else 20):
        (zones,) = click_run(made)
        assert zones.featureCount() == 6 and zones.renderer().type() == "RuleRenderer"
        project.removeMapLayer(zones)
    made.close()


def cancel_a_long_run():
    given = {"INPUT": loaded("heights").id(), "DEM": [loaded("terrain").id()], "MODEL": 2}
    made = dialog(
        "fieldstrength", RADIUS_KM=100, CELL_M=40, OUTPUT=str(HOME / "field.tif"), **given
    )
    made.runButton().click()
    pause(1)
    made.cancelButton().click()
    until(made.runButton().isEnabled)
    assert not list(HOME.glob("*field*")) + list(HOME.glob(".radiozones*"))
    assert len(project.mapLayers()) == DEMO_LAYERS
    made.close()


def drag(start, *steps):
    canvas, left, kinds = iface.mapCanvas(), Qt.MouseButton.LeftButton, QEvent.Type
    place = canvas.getCoordinateTransform().transform(start).toQPointF()
    events = [(kinds.MouseButtonPress, QPoint()), *((kinds.MouseMove, own) for own in steps)]
    for kind, step in (*events, (kinds.MouseButtonRelease, events[-1][1])):
        event = QMouseEvent(kind, place + QPointF(step), left, left, Qt.KeyboardModifier.NoModifier)
        QApplication.sendEvent(canvas.viewport(), event)
        pause(0.02)


def read_number(label):
    return QLocale().toDouble(re.search(r"\d[\d\s.,]*\d", label.text())[0])[0]


def use_the_dock():
    from qgis.core import QgsVectorLayer

    dock, stations = menu().commands.dock, loaded("heights")
    panel, before = dock.panel, stations.getFeature(3)
    home = before.geometry().asPoint()

    def settled():
        until(lambda: dock.trial and dock.is_idle)

    choose("review")
    settled()
    drag(home)
    settled()
    assert panel.title.text().startswith("East Beacon") and not panel.accept.isEnabled()
    panel.azimuth.setValue(250)
    charged = loaded("fees").getFeature(3)["fee"]
    for tab in (1, 2, 4, 0):
        panel.tabs.setCurrentIndex(tab)
        settled()
        assert tab != 1 or read_number(panel.fees.note) == charged
        assert tab != 2 or panel.interferers.item(0, 0).text() == "Valley Relay"
        assert tab != 4 or panel.radial.section is not None
        shot(dock, f"tab{tab}")
    assert not panel.status.text(), panel.status.text()
    covered_km2, card = dock.trial.covered_km2, panel.card
    home_erp = card.erp.value()
    card.erp.setValue(home_erp / 4)
    card.kind.setCurrentIndex(card.kind.count() - 2)
    card.kind.activated.emit(0)
    settled()
    assert dock.trial.covered_km2 < covered_km2 and not stations.isModified()
    shot(window, "card")
    panel.examine.click()
    settled()
    examination = dock.dialogs[-1]
    proposed = QgsVectorLayer(examination.createProcessingParameters()["PROPOSED"])
    assert next(proposed.getFeatures())["beam_deg"] == card.beam.value()
    examination.close()
    promised_km2 = dock.trial.zone.area_km2
    panel.accept.click()
    settled()
    assert abs(dock.trial.zone.area_km2 / promised_km2 - 1) < 1e-9
    assert card.erp.value() == home_erp / 4 and stations.undoStack().count() == 1
    stations.rollBack()
    settled()
    card.frequency.setValue(101.7)
    settled()
    panel.discard.click()
    settled()
    assert (card.frequency.value(), card.erp.value()) == (before["freq_mhz"], home_erp)
    drag(home, QPoint(-20, 10), QPoint(-50, 40))
    settled()
    assert dock.trial.covered_km2 != covered_km2 and not stations.isModified()
    panel.discard.click()
    settled()
    assert dock.trial.covered_km2 == covered_km2
    drag(home, QPoint(-20, -10), QPoint(-60, -35))
    settled()
    shot(window, "drag")
    promised_km2 = dock.trial.covered_km2
    panel.accept.click()
    settled()
    assert abs(dock.trial.covered_km2 / promised_km2 - 1) < 1e-4
    assert (
        stations.getFeature(3)["site_m"] != before["site_m"] and stations.undoStack().count() == 1
    )
    panel.earlier.setLayer(
        earlier := iface.addVectorLayer(
            stations.source().replace("heights.gpkg", "stations.geojson"), "", "ogr"
        )
    )
    panel.tabs.setCurrentIndex(3)
    settled()
    assert panel.comparison.item(1, 1).text() != panel.comparison.item(1, 2).text()
    shot(window, "compare")
    project.removeMapLayer(earlier)
    assert panel.earlier.currentLayer() is None
    iface.setActiveLayer(stations)
    window.findChild(QAction, "mActionUndo").trigger()
    settled()
    after = stations.getFeature(3)
    assert after.geometry().asPoint() == home and after.attributes() == before.attributes()
    assert abs(dock.trial.covered_km2 - covered_km2) < 1e-6
    stations.rollBack()
    dock.close()


def review_a_plan():
    """On a laptop's screen, less its title bar and task bar."""
    dock, before = menu().commands.dock, set(project.mapLayers())
    panel, tab = dock.panel, dock.panel.plan

    def settled():
        until(lambda: dock.trial and dock.is_idle)

    given = {"INPUT": loaded("heights").id(), "TERRITORY": loaded("districts").id()}
    towns = processing.run("native:centroids", {"INPUT": given["TERRITORY"], "OUTPUT": "memory:"})
    towns["OUTPUT"].setName("Towns")
    given |= {"DEMAND": project.addMapLayer(towns["OUTPUT"]), "DEMAND_FIELD": "weight", "COUNT": 2}
    for node in project.layerTreeRoot().findLayers():
        node.setItemVisibilityChecked(node.layer() in (loaded("terrain"), given["DEMAND"]))
        node.setExpanded(False)
    given |= {"DEM": [loaded("terrain").id()], "MODEL": 2, "ZONE_CELL_M": 500, "EMIN_DBU": 72}
    found = processing.runAndLoadResults("radiozones:selectsites", {**given, "OUTPUT": "memory:"})
    iface.setActiveLayer(first := project.mapLayer(found["OUTPUT"]))
    choose("review")
    window.resize(1366, 700)
    settled()
    assert abs(read_number(panel.coverage) - 100 * found["COVERAGE"]) < 0.5
    assert "P.1812" in panel.model.text() and tab.towns.rowCount() and tab.isVisible()
    assert window.width() == 1366 and window.height() == 700
    assert dock.widget().viewport().rect().contains(panel.geometry())
    kept, dropped = first.getFeatures()
    seen, alone = [], tab.stations.item(0, 1).text()
    dock.worker.busy.connect(note := lambda _: seen.append(dock.trial.is_coarse))
    drag(kept.geometry().asPoint(), QPoint(10, 10), QPoint(-90, -60))
    settled()
    dock.worker.busy.disconnect(note)
    assert any(seen) and not dock.trial.is_coarse and tab.stations.item(0, 1).text() != alone
    assert panel.accept.isEnabled() and not tab.search.isEnabled()
    for click in (panel.discard.click, tab.pin.click, lambda: tab.stations.cellClicked.emit(1, 0)):
        click()
        settled()
    tab.radius_km.setValue(4)
    tab.exclude.click()
    shot(window, "plan")
    tab.search.click()
    settled()
    second = panel.stations.currentLayer()
    names = {station["name"] for station in second.getFeatures()}
    assert second is not first and kept["name"] in names and dropped["name"] not in names
    assert dock.review.is_pinned.count(True) == 1 and tab.allow.isEnabled()
    extent = iface.mapCanvas().extent()
    tab.towns.cellClicked.emit(0, 0)
    assert iface.mapCanvas().extent() != extent
    iface.mapCanvas().setExtent(extent)
    first.rollBack()
    dock.close()
    project.removeMapLayers(list(set(project.mapLayers()) - before))
    window.resize(1500, 950)


def make_a_layer():
    menu().commands.new_layer(str(HOME / "mine"))
    layer = iface.activeLayer()
    feature, index = QgsVectorLayerUtils.createFeature(layer), layer.fields().indexOf("mast_m")
    assert layer.isEditable() and feature["id"] == 1
    for mast_m, is_fit in ((-5, False), (150, True)):
        feature["mast_m"] = mast_m
        assert QgsVectorLayerUtils.validateAttribute(layer, feature, index)[0] == is_fit
    form = QgsAttributeDialog(layer, QgsFeature(feature), False, window)
    form.show()
    shot(form, "form")
    form.reject()
    for name in "AB":  # B stays unsaved
        layer.commitChanges(False)
        own = QgsVectorLayerUtils.createFeature(
            layer, QgsGeometry.fromWkt(f"POINT({ord(name)} 50)")
        )
        for key, value in zip(FORM, (name, "fm", 99, 1, 80)):
            own[key] = value
        layer.addFeature(own)
    (zones,) = click_run(made := dialog("servicezones", INPUT=layer.id(), DEM=None))
    made.close()
    assert [own["area_km2"] > 0 for own in zones.getFeatures()] == [True, True]
    choose("review")
    (dock := menu().commands.dock).panel.stations.setLayer(layer)
    until(lambda: dock.review and dock.is_idle)
    assert sorted(dock.review.table.names) == ["A", "B"]
    dock.close()
    project.removeMapLayer(zones)
    layer.rollBack()
    project.removeMapLayer(layer)
    again = iface.addVectorLayer(str(HOME / "mine.gpkg|layername=mine"), "", "ogr")
    assert again.editorWidgetSetup(again.fields().indexOf("service")).type() == "ValueMap"


def run_a_model_and_a_batch():
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    layers = click_run(made := dialog("stationtocoordination", INPUT=loaded("heights").id()))
    made.close()
    assert IS_RUSSIAN or {"Service zones", "Coordination zones"} < {own.name() for own in layers}
    project.removeMapLayers([own.id() for own in layers])
    batch = BatchAlgorithmDialog(registry.createAlgorithmById("radiozones:linkbudget"), window)
    batch.show()
    panel = batch.mainWidget()
    for name, file in (("OUTPUT", "batch.csv"), ("REPORT", "batch.html")):
        panel.tblParameters.cellWidget(1, panel.parameter_to_column[name]).setValue(
            str(HOME / file)
        )
    batch.runAlgorithm()
    until(lambda: (HOME / "batch.html").exists() and batch.runButton().isEnabled())
    batch.close()


def open_everything():
    from radiozones.ui.modeller import open_in_modeller

    for algorithm in registry.providerById("radiozones").algorithms():
        iface.setActiveLayer(brief := project.addMapLayer(loaded("heights").clone()))
        made = dialog(algorithm.name())
        project.removeMapLayer(brief)
        made.close()
    for name in ("registertofees", "stationtocoordination", "placeassignverify"):
        modeller = open_in_modeller(f"radiozones:{name}")
        modeller.resize(1550, 900)
        assert modeller.model().validate()[0]
        shot(modeller, f"model_{name}")
        modeller.close()
    choose("radiozones")
    assert menu().commands.viewer.browser.toPlainText().startswith(("Guide", "Руководство"))
    shot(menu().commands.viewer, "manual")


def unload_and_reload():
    choose("review")
    assert qgis.utils.unloadPlugin("radiozones")
    pause(0.5)
    assert registry.providerById("radiozones") is None
    assert not [
        own
        for own in window.findChildren((QAction, QToolBar, QDockWidget))
        if "radiozones" in own.objectName().lower()
    ]
    assert qgis.utils.loadPlugin("radiozones") and qgis.utils.startPlugin("radiozones")
    iface.setActiveLayer(loaded("heights"))
    choose("review")
    until(lambda: menu().commands.dock.trial)


STEPS = (
    *(install, open_demo, run_twenty_times, cancel_a_long_run, use_the_dock, review_a_plan),
    *(make_a_layer, run_a_model_and_a_batch, open_everything, unload_and_reload),
)
driving.take_steps({step.__name__: step for step in STEPS})

"""An edit on the station card: once accepted, the layer gives the zone that the dock showed."""

import math

import pytest
from qgis.core import QgsField, QgsProject, QgsVectorFileWriter, QgsVectorLayer
from support.antennas import msi
from support.layers import layer, rows_of, run, run_rows
from support.reviewing import review_in, set_terrain
from support.terrain import Dem

from radiozones.algorithms.engine.errors import RadioZonesError
from radiozones.algorithms.layers import compat
from radiozones.algorithms.toolbox.review import Antenna, AntennaKind, Change, Edit, HeightKind
from radiozones.ui.review import editing
from radiozones.ui.review.examining import examination_parameters

HOME, THERE = (15, 50), (15.02, 50.01)
PLAIN = {"at": HOME, "service": "fm", "freq_mhz": 100.0, "erp_kw": 0.1, "mast_m": 40.0}
NO_POWER, NO_MAST = {"erp_kw": None}, {"mast_m": None}
SHAPED = {f"att_{azimuth:03d}": azimuth / 30 for azimuth in range(0, 360, 10)}
RADIALS = {f"heff_{azimuth:03d}": 60 + azimuth / 4 for azimuth in range(0, 360, 10)}
OMNI, BEAM = Antenna(AntennaKind.OMNI), Antenna(AntennaKind.BEAM, 70.0, 200.0)
FILE = Antenna(AntennaKind.FILE, azimuth_deg=120.0, pattern="panel.msi")
LOUDER, HIGHER = Edit(erp_dbw=10 * math.log10(250)), Edit(height_m=75.5)


@pytest.fixture
def project(tmp_path):
    (tmp_path / "panel.msi").write_text(msi())
    (made := QgsProject()).setPresetHomePath(str(tmp_path))
    yield made
    made.clear()


@pytest.fixture(scope="module")
def hills(tmp_path_factory):
    dem = Dem.rough(*HOME, cell=(1 / 300, 1 / 300), size=(300, 200))
    return dem.write(tmp_path_factory.mktemp("dem") / "hills.tif")


def register(cells):
    """The second station is the one to edit. A column of None is left out."""
    station = {name: cell for name, cell in {**PLAIN, **cells}.items() if cell is not None}
    return layer([{**station, "at": (15.1, 50)}, station])


def accepted(stations, project, edit, place_deg=None, **given):
    """The dock's answer and the row, after a check of the zones and of the undo."""

    def zones():
        return run_rows("servicezones", INPUT=stations, PATTERN_FOLDER=project.homePath(), **given)

    def cells():
        return [{**row, "at": row["at"].asWkt()} for row in rows_of(stations)]

    before, old_zones = cells(), zones()
    with review_in(project, stations) as review:
        answer = review.refined(1, place_deg, edit)
        editing.write(stations, review.feature_ids[1], answer.draft)
    after, (other, zone) = cells(), zones()
    # A move stores its heights to a millimetre.
    within = 1e-5 if place_deg else 1e-6
    assert answer.trial.zone.area_km2 == pytest.approx(zone["area_km2"], rel=within)
    assert zone["area_km2"] != pytest.approx(old_zones[1]["area_km2"])
    assert other["area_km2"] == pytest.approx(old_zones[0]["area_km2"])
    assert stations.undoStack().count() == 1
    stations.undoStack().undo()
    assert cells() == before
    return answer, {**after[1], "status": zone["status"], "area_km2": zone["area_km2"]}


def check_cells(row, expected):
    for name, cell in expected.items():
        assert row[name] == (pytest.approx(cell, abs=1e-3) if type(cell) is float else cell), name


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({}, {"erp_kw": 0.25}),
        ({**NO_POWER, "erp_dbw": 20.0}, {"erp_dbw": 23.979}),
        ({**NO_POWER, "erp_watts": "100"}, {"erp_watts": "250"}),
        ({"erp_dbw": 20.0, "erp_w": 100}, {"erp_dbw": 23.979, "erp_kw": 0.25, "erp_w": 250}),
        ({**NO_POWER, "power_w": 20.0, "gain_dbd": 13.0, "loss_db": 3.0}, {"power_w": 25.0}),
        ({**NO_POWER, "power_w": 10.0, "pattern": "panel.msi"}, {"power_w": 25.0}),
        ({"power_w": 10.0, "gain_dbd": 10.0}, {"erp_kw": 0.25, "power_w": 25.0}),
        ({"erp_kw": 1}, {"erp_kw": None, "erp_w": 250.0}),
        ({**NO_POWER, "power_w": 1, "gain_dbd": 20.0}, {"erp_kw": 0.25}),
    ],
)
def test_the_erp_goes_into_the_columns_that_tell_it(cells, expected, project):
    answer, row = accepted(register({"heff_m": 50.0, **cells}), project, LOUDER)
    check_cells(row, expected)
    assert answer.card.erp_dbw == pytest.approx(23.979, abs=1e-3) and "wrong" not in row["status"]


def test_a_new_antennas_gain_counts_towards_the_erp(project):
    stations = register({**NO_POWER, "power_w": 100.0})
    assert accepted(stations, project, Edit(antenna=FILE))[0].card.erp_dbw == pytest.approx(30)
    check_cells(accepted(stations, project, LOUDER._replace(antenna=FILE))[1], {"power_w": 25.0})


@pytest.mark.parametrize(
    ("cells", "kind", "expected"),
    [
        ({}, HeightKind.ABOVE_GROUND, {"mast_m": 75.5}),
        ({"heff_m": 100.0}, HeightKind.ABOVE_GROUND, {"mast_m": 75.5, "heff_m": 135.5}),
        (RADIALS, HeightKind.ABOVE_GROUND, {"heff_000": 95.5, "heff_200": 145.5}),
        (
            {"site_m": 400.0, "ant_amsl_m": 460.0, "heff_m": 90.0},
            HeightKind.ABOVE_GROUND,
            {"mast_m": 75.5, "ant_amsl_m": 475.5, "heff_m": 105.5, "status": "ok"},
        ),
        (
            {**NO_MAST, "ant_amsl_m": 60.0, "heff_m": 30.0},
            HeightKind.ABOVE_SEA,
            {"ant_amsl_m": 75.5, "heff_m": 45.5},
        ),
        ({**NO_MAST, "haat": 30.0}, HeightKind.EFFECTIVE, {"haat": 75.5}),
        (
            {**NO_MAST, "service": "ship", "freq_mhz": 156.8, "ant_amsl_m": 20.0},
            HeightKind.ABOVE_SEA,
            {"ant_amsl_m": 75.5},
        ),
    ],
)
def test_the_height_with_no_terrain(cells, kind, expected, project):
    answer, row = accepted(register(cells), project, HIGHER)
    check_cells(row, expected)
    assert (answer.card.height_m, answer.card.height_kind) == (pytest.approx(75.5), kind)


@pytest.mark.parametrize("has_terrain", [False, True])
@pytest.mark.parametrize("cells", [{}, {**NO_MAST, "ant_amsl_m": 1500.0}, {"site_m": 900.0}])
def test_stored_effective_heights_rise_once(cells, has_terrain, project, hills):
    stations = run("effectiveheight", INPUT=register(cells), DEM=[hills])["OUTPUT"]
    old, given = rows_of(stations)[1], {"DEM": [hills]} if has_terrain else {}
    if has_terrain:
        set_terrain(project, hills)
    answer, row = accepted(stations, project, HIGHER, **given)
    rise_m = 75.5 - (old.get("mast_m") or old["ant_amsl_m"] - old["site_m"])
    assert row["heff_120"] == pytest.approx(old["heff_120"] + rise_m, abs=0.01)
    assert answer.trial.by_azimuth()[0][120] == pytest.approx(row["heff_120"], abs=0.01)


def test_a_whole_number_column_rounds_in_the_trial_too(project):
    answer, row = accepted(register({"mast_m": 40}), project, Edit(height_m=75.4))
    assert row["mast_m"] == 75 and "75.4 became 75" in answer.trial.status


@pytest.mark.parametrize(
    ("cells", "freq_mhz", "expected"),
    [
        ({"channel": 1000}, 91.6, {"channel": 916}),
        ({"channel": 1000}, 91.65, {"channel": None}),
        ({"channel": 7}, 91.6, {"channel": None}),
        ({"service": "dvbt", "freq_mhz": 474.0, "channel": "21"}, 546.0, {"channel": "30"}),
        ({"service": "dvbt", "freq_mhz": None, "channel": 21}, 546.0, {"channel": 30}),
        ({"service": "dab", "freq_mhz": 227.36, "chan": "12C"}, 174.928, {"chan": "5A"}),
    ],
)
def test_the_channel_follows_the_frequency(cells, freq_mhz, expected, project):
    stations = register({"heff_m": 50.0, "emin_dbu": 50.0, **cells})
    if "freq_mhz" in stations.fields().names():
        row = accepted(stations, project, Edit(freq_mhz=freq_mhz))[1]
    else:
        with review_in(project, stations) as review:
            assert review.at_home(1).trial.zone is None
            answer = review.refined(1, None, Edit(freq_mhz=freq_mhz))
        editing.write(stations, 2, answer.draft)
        row = run_rows("servicezones", INPUT=stations)[1]
        assert row["area_km2"] == pytest.approx(answer.trial.zone.area_km2)
    check_cells(row, {"freq_mhz": freq_mhz, **expected, "status": "ok"})


@pytest.mark.parametrize(
    ("cells", "antenna"),
    [
        *((SHAPED, antenna) for antenna in (OMNI, BEAM, FILE)),
        *(({"pattern": "panel.msi", "azimuth": 10.0}, antenna) for antenna in (OMNI, BEAM)),
        *(({"beamwidth": 30.0, "azimuth": 10.0}, antenna) for antenna in (OMNI, BEAM, FILE)),
        ({}, BEAM),
        ({}, FILE),
    ],
)
def test_a_new_antenna_is_as_if_the_station_had_no_other(cells, antenna, project):
    row = accepted(register(cells), project, Edit(antenna=antenna))[1]
    fresh = {"beam_deg": antenna.beam_deg, "azimuth": antenna.azimuth_deg}
    fresh = register({**fresh, "pattern": antenna.pattern or None})
    expected = run_rows("servicezones", INPUT=fresh, PATTERN_FOLDER=project.homePath())[1]
    assert row["area_km2"] == pytest.approx(expected["area_km2"])


@pytest.mark.parametrize("model", [0, 2])
def test_a_move_with_edits_keeps_the_attenuations(model, project, hills):
    set_terrain(project, hills, MODEL=model)
    stations = register({**SHAPED, "emin_dbu": 80.0, "lon": 15.0})
    edit = Edit(91.6, LOUDER.erp_dbw, 75.5)
    answer, row = accepted(stations, project, edit, THERE, DEM=[hills], MODEL=model)
    check_cells(row, {"att_300": 10.0, "mast_m": 75.5, "erp_kw": 0.25, "lon": 15.02})
    assert answer.card.antenna.kind is AntennaKind.ATTENUATIONS


def test_a_move_is_shown_as_columns_of_whole_metres_will_hold_it(project, hills):
    set_terrain(project, hills)
    stations = register({"site_m": 900, "ant_amsl_m": 940, "mast_m": 40})
    accepted(stations, project, Edit(), (15.0213, 50.0117), DEM=[hills])


def test_what_a_column_cannot_take_is_refused(project, tmp_path):
    path, options = str(tmp_path / "a.shp"), QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, source = "ESRI Shapefile", register({"freq_mhz": None})
    source.dataProvider().addAttributes([QgsField("pattern", compat.TEXT, len=5)])
    source.updateFields()
    QgsVectorFileWriter.writeAsVectorFormatV3(source, path, source.transformContext(), options)
    stations = QgsVectorLayer(path)
    stations.addExpressionField("100", QgsField("freq_mhz", compat.DOUBLE))
    with review_in(project, stations) as review:
        with pytest.raises(RadioZonesError, match="'pattern' cannot hold panel"):
            review.dragged(1, None, Edit(antenna=FILE))
        draft = review.dragged(1, None, LOUDER._replace(freq_mhz=91.6)).draft
    with pytest.raises(RadioZonesError, match="'freq_mhz' is virtual"):
        editing.write(stations, 1, draft)
    assert rows_of(stations)[1]["erp_kw"] == 0.1


@pytest.mark.parametrize("cells", [{}, {"id": 7}, {"proposed": 1}])
@pytest.mark.parametrize("place_deg", [None, THERE])
def test_the_proposal_replaces_the_station(cells, place_deg, project):
    """Beside itself, on its own frequency, it would harm itself."""
    station = {**PLAIN, "heff_m": 50.0, "name": "Kleť", "pattern": "panel.msi", "azimuth": 0.0}
    far = {**station, "at": (18, 50), "name": "Far", "id": 3}
    stations = layer(
        [far if "id" in cells else {**station, "at": (18, 50), "name": "Far"}, {**station, **cells}]
    )
    project.addMapLayer(stations)
    with review_in(project, stations) as review:
        proposal = review.proposal(Change(1, place_deg, LOUDER))
    given = examination_parameters(stations, proposal, None, project)
    assert given.keys() == {"INPUT", "PROPOSED"} and given["INPUT"] == stations.id()
    (shown,) = rows_of(given["PROPOSED"])
    assert tuple(shown["at"].asPoint()) == pytest.approx(place_deg or HOME)
    given |= {"INPUT": stations, "PATTERN_FOLDER": project.homePath()}
    (row,) = run_rows("examinestation", **given)
    assert (row["accepted"], row["erp_kw"], row["name"]) == (1, 0.25, "Kleť")
    assert shown["pattern"].startswith(project.homePath())

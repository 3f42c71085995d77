"""What the review dock shows must be what the algorithms give."""

from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest
from osgeo import ogr, osr
from qgis.core import QgsProcessingContext, QgsVectorLayer
from support.layers import FM, Log, layer, rows_of, run, run_rows
from support.terrain import Dem

from radiozones.algorithms.toolbox.review import Review, Sources


@pytest.mark.parametrize("with_terrain", [True, False])
def test_a_moved_station_against_the_algorithms(with_terrain, halves, tmp_path):
    dem = [Dem.rough(15, 50, size=(1200, 900)).write(tmp_path / "a.tif")] * with_terrain
    own = {
        **FM,
        "erp_kw": 0.02,
        "bw_mhz": 0.3,
        "time_share": 0.5,
        "beam_deg": 140.0,
        "azimuth": 30.0,
    }
    stations = [{"at": (14.8 + number / 6, 50), **own} for number in range(3)]
    with closing(
        Review(Sources(layer(stations), dem, halves), QgsProcessingContext(), Log())
    ) as review:
        trial = (answer := review.dragged(1, (14.93, 50.08))).trial
        fee, (q, _, worst) = review.fee(answer, 2.5), review.interferers(trial)
    stations[1]["at"] = 14.93, 50.08
    given = {"INPUT": layer(stations), "DEM": dem or None}
    zones = run("servicezones", **given)["OUTPUT"]
    row = run_rows("spectrumfees", INPUT=zones, CATEGORIES=halves, UNIT_PRICE=2.5)[1]
    assert (trial.zone.area_km2, fee.total) == pytest.approx(
        (row["area_km2"], row["fee"]), rel=1e-5
    )
    assert sum(part[3] for part in fee.parts) == pytest.approx(fee.total, abs=0.01)
    assert trial.by_azimuth()[2].mean() == pytest.approx(row["r_mean_km"], rel=1e-3)
    served = run("populationcoverage", INPUT=zones, POPULATION=layer([{"at": (15, 50)}]))
    assert trial.covered_km2 == pytest.approx(served["AREA_KM2"], rel=1e-4)
    limited = rows_of(run("interference", **given)["OUTPUT"])[1]
    assert (q, worst[0].row + 1) == pytest.approx(
        (limited["q"], int(limited["worst_id"])), abs=1e-5
    )


def opened(stations, *terrain):
    return closing(Review(Sources(stations, list(terrain)), QgsProcessingContext(), Log()))


def test_a_lone_station_moved_with_no_terrain_keeps_its_heights_and_says_so():
    heights = {f"heff_{own:03d}": 50.0 + own for own in range(0, 360, 10)}
    with opened(layer([{"at": (15, 50), **FM, **heights}])) as review:
        trial = review.network.moved(0, 15.001, 50)
    assert trial.covered_km2 == pytest.approx(review.network.covered_km2, rel=1e-4)
    assert "old site" in trial.status


def test_a_move_never_loses_the_antennas_height():
    ship = {"service": "ship", "erp_w": 25.0, "ant_amsl_m": 30.0, "freq_mhz": 156.8}
    fm = {"service": "fm", "erp_w": 25.0, "ant_amsl_m": 520.0, "freq_mhz": 99.0, "site_m": 400.0}
    with opened(layer([{"at": (15, 50), **fm}, {"at": (15, 50), **ship}])) as review:
        on_land, afloat = (review.dragged(row, (15.5, 50)) for row in (0, 1))
    assert afloat.trial.zone and afloat.draft.cells["ant_amsl_m"] == 30
    assert on_land.draft.cells == {"ant_amsl_m": None, "site_m": None, "mast_m": 120}


def test_the_radius_follows_a_long_edge():
    """A zone with shadows has them. This one is a square, 0.2° from north to south."""
    with opened(layer([{"at": (15, 0), **FM}])) as review:
        trial = review.at_home(0).trial
    square = np.array([(14.9, -0.1), (15.1, -0.1), (15.1, 0.1), (14.9, 0.1), (14.9, -0.1)])
    radius_km = replace(trial, zone=replace(trial.zone, lonlat=[[square]])).by_azimuth()[2]
    assert radius_km[:45] == pytest.approx(11.06 / np.cos(np.radians(np.arange(45))), rel=0.015)


def test_a_text_longer_than_its_field_drops_no_station(tmp_path):
    from radiozones.ui.review.editing import copy_of

    file = ogr.GetDriverByName("GPKG").CreateDataSource(path := str(tmp_path / "a.gpkg"))
    (degrees := osr.SpatialReference()).ImportFromEPSG(4326)
    table, field = file.CreateLayer("a", degrees, ogr.wkbPoint), ogr.FieldDefn("name")
    field.SetWidth(4)
    table.CreateField(field)
    for _ in range(2):
        (row := ogr.Feature(table.GetLayerDefn())).SetGeometry(
            ogr.CreateGeometryFromWkt("POINT(15 50)")
        )
        table.CreateFeature(row)
    file.ExecuteSQL("UPDATE a SET name = 'Far too long' WHERE fid = 1")
    file = table = None
    copy, ids = copy_of(QgsVectorLayer(path))
    assert ids == [1, 2] and rows_of(copy)[0]["name"] == "Far too long"
    given = {"SERVICE": 4, "FREQ_MHZ": 99, "ERP_KW": 1, "MAST_M": 50}
    assert run_rows("servicezones", INPUT=path, **given)[0]["name"] == "Far too long"

"""What the review dock shows must be what the algorithms give."""

from contextlib import closing

import pytest
from qgis.core import QgsProcessingContext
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
        trial = review.network.moved(1, 14.93, 50.08)
        fee, (q, _, worst) = review.fee(trial, 2.5), review.interferers(trial)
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

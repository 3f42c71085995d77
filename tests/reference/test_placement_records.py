"""Placement against proven optima, published records and the paper's own stations."""

import numpy as np
import pytest
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp
from shapely import wkb
from support.geometry import wkt
from support.layers import Log, layer, rows_of, run, run_rows
from support.planning import (
    EIGHT,
    EIGHT_KM,
    FIVE,
    FIVE_KM,
    KAZAN,
    area_share,
    box,
    czech_towns,
    reached,
    record_radii,
)
from support.terrain import GEOD

from radiozones.algorithms.engine.clock import Clock
from radiozones.algorithms.engine.geometry.shapes import to_shapely
from radiozones.algorithms.engine.placement.solvers import methods
from radiozones.algorithms.engine.placement.solvers.covering import fewest_rows
from radiozones.algorithms.engine.progress import SILENT

pytestmark = [pytest.mark.usefixtures("plugin"), pytest.mark.long]


def drawn(stations, **more):
    rows = run_rows("servicezones", INPUT=stations, **more)
    return [wkb.loads(row["at"].asWkb().data()) for row in rows]


def land(width_km, height_km):
    ring = box(width_km, height_km)
    return layer([{"at": wkt(ring)}], "Polygon"), to_shapely([[ring]])


@pytest.mark.parametrize("count", [149, 199, 249, 299, 349])
def test_rnd_needs_49_sites_in_any_order(count, data):
    sites = np.loadtxt(data / "benchmarks" / "rnd" / "sites349.csv", delimiter=",", skiprows=1)
    for seed in range(3):
        rng = np.random.default_rng(seed)
        near = np.abs(np.arange(287) - rng.permutation(sites[:count])[:, :, None]) <= 20
        cells = (near[:, 0, :, None] & near[:, 1, None, :]).reshape(count, -1)
        weights, matrix = np.full(287**2, 287.0**-2), sparse.csr_matrix(cells, dtype=np.float32)
        found = fewest_rows(matrix, weights, 1, Clock(600, SILENT), rng)
        assert len(found.rows) == found.bound == 49 and cells[found.rows].any(axis=0).all()


def test_eight_stations_on_150_czech_towns(data):
    towns, tiles = czech_towns(data), [str(p) for p in (data / "dem" / "czechia").glob("*.hgt")]
    radio = {"service": "fm", "freq_mhz": 100.0, "erp_kw": 1.0, "mast_m": 100.0}
    masts = layer([{"at": town["at"], **radio} for town in towns[:150]])
    people = np.array([town["population"] for town in towns], dtype=float)
    inside = reached(drawn(masts, DEM=tiles), [town["at"] for town in towns])
    served_if_covered = sparse.hstack([-sparse.csr_matrix(inside.T * 1.0), sparse.eye(len(towns))])
    is_site = np.arange(150 + len(towns)) < 150
    solved = milp(
        np.append(np.zeros(150), -people),
        constraints=[LinearConstraint(served_if_covered, ub=0), LinearConstraint(is_site, 8, 8)],
        integrality=is_site,
        bounds=Bounds(0, 1),
        options={"mip_rel_gap": 0},
    )
    optimum = -solved.fun / people.sum()

    given = {
        "TERRITORY": f"{data}/vector/cz_admin.gpkg|layername=republika",
        "DEMAND": layer(towns),
        "DEM": tiles,
        "TIME_LIMIT_S": 600,
    }
    chosen = run("selectsites", INPUT=masts, COUNT=8, **given)
    assert chosen["COVERAGE"] == pytest.approx(optimum) == chosen["BOUND"]
    eight = layer([{"at": (15.0, 49.8), **radio}] * 8)
    for method, least in enumerate([0.999, 0.9, 0.9, 0.97]):
        found = run(
            "placestations", INPUT=eight, CANDIDATES=masts, METHOD=method, EMC=False, **given
        )
        print(f"\nMethod {method}: {found['COVERAGE'] / optimum:.2%} of the optimum {optimum:.4%}")
        again = reached(drawn(found["OUTPUT"]), [town["at"] for town in towns]).any(axis=0)
        assert found["COVERAGE"] == pytest.approx(people[again].sum() / people.sum())
        assert least * optimum <= found["COVERAGE"] <= optimum + 1e-9
        assert method or found["BOUND"] == pytest.approx(optimum)


@pytest.mark.parametrize("count", [3, 6, 8])
def test_equal_stations_cover_a_square_at_the_record_radius(count, data, monkeypatch):
    """The benchmark has every count. The paper's methods would only take time here."""
    monkeypatch.setattr(methods, "_run_paper", lambda *_: False)
    territory, square = land(100, 100)
    stations = layer(
        [{"at": KAZAN, "service": "fm", "freq_mhz": 100, "erp_kw": 1, "mast_m": 100}] * count
    )
    given = {"OBJECTIVE": 1, "POWER_RULE": 1, "EMC": False, "TIME_LIMIT_S": 600}
    found = run("placestations", INPUT=stations, TERRITORY=territory, **given)
    radius_km = rows_of(found["OUTPUT"])[0]["r_mean_km"]
    assert radius_km / 100 == pytest.approx(record_radii(data)[count], rel=0.01)
    assert found["COVERAGE"] == 1 and area_share(drawn(found["OUTPUT"]), square) > 1 - 1e-6
    assert found["BOUND"] < found["TOTAL_POWER_W"]


@pytest.mark.parametrize("method", range(4))
def test_the_papers_five_stations(method):
    territory, rectangle = land(*FIVE_KM)
    log, given = Log(), {"METHOD": method, "TIME_LIMIT_S": 5}
    found = run("placestations", log=log, INPUT=layer(FIVE), TERRITORY=territory, **given)
    assert "Lowest coverage probability (ρ): 0.000 before" in log
    first, _, third, *_ = (row["at"].asPoint() for row in rows_of(found["OUTPUT"]))
    apart_km = GEOD.inv(*first, *third)[2] / 1000
    print(f"\nMethod {method}: K {found['COVERAGE']:.3f}, ρ {found['RHO']:.3f}, {apart_km:.1f} km")
    assert found["RHO"] >= 0.5 and found["SOLVED"] and apart_km > 60
    assert found["COVERAGE"] == pytest.approx(
        area_share(drawn(found["OUTPUT"]), rectangle), abs=1e-4
    )


def test_the_papers_eight_stations():
    territory, rectangle = land(*EIGHT_KM)
    given = {"INPUT": layer(EIGHT), "TERRITORY": territory, "OBJECTIVE": 1}
    stepped = [
        run("placestations", METHOD=m, POWER_RULE=2, TIME_LIMIT_S=600, **given) for m in (1, 2)
    ]
    best = run("placestations", TIME_LIMIT_S=8, **given)
    for found in (*stepped, best):
        print(f"\n{found['TOTAL_POWER_W']:.2f} W, ρ {found['RHO']:.3f}")
        assert found["COVERAGE"] == 1 and found["RHO"] >= 0.5
        assert area_share(drawn(found["OUTPUT"]), rectangle) > 1 - 1e-6
        assert sum(row["power_w"] for row in rows_of(found["OUTPUT"])) == pytest.approx(
            found["TOTAL_POWER_W"]
        )
    for found in stepped:
        steps = np.log(found["TOTAL_POWER_W"] / 30_650) / np.log(1.4)
        assert steps == pytest.approx(round(steps)) and steps >= 1
        assert best["TOTAL_POWER_W"] <= found["TOTAL_POWER_W"] / 2

import csv

import numpy as np
import pytest
from support.geometry import rectangle, wkt
from support.layers import FM, NAME, layer, run_rows
from support.terrain import Dem
from support.tiles import TileServer

STUDIES = ["utilisationstudy", "gridstepstudy", "modulationstudy", "linkbudget"]


@pytest.fixture(autouse=True)
def _qgis(plugin):
    """Every test here runs in QGIS."""


@pytest.fixture(scope="session")
def plain_at_100_m(tmp_path_factory):
    return Dem.flat(15, 50, size=(1200, 900)).write(tmp_path_factory.mktemp("dem") / "plain.tif")


def _halves():
    """West of 15° E the weight is 1, and east of it 3."""
    rows = [
        {"at": wkt(rectangle(13, 48, 15, 52)), "name": "West", "weight": 1.0},
        {"at": wkt(rectangle(15, 48, 17, 52)), "name": "East", "weight": 3.0},
    ]
    return layer(rows, "Polygon", name="districts")


@pytest.fixture
def halves():
    return _halves()


@pytest.fixture
def tile_server():
    with TileServer() as server:
        yield server


@pytest.fixture(scope="module")
def brief_search():
    """For tests of the framework. It is cut by a count, not the clock, and so still repeats."""
    from radiozones.algorithms.engine.placement.solvers import equipment_search as outfitting

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(outfitting, "_FIRST_SWEEPS", 1)
        patch.setattr(outfitting, "_IDLE_ROUNDS", 1)
        yield


@pytest.fixture(scope="session")
def shared_inputs(plugin, tmp_path_factory):
    """By algorithm. A test that gives a layer to a project must give it a copy."""
    with TileServer() as server:
        yield _inputs(_halves(), server, tmp_path_factory.mktemp("inputs"))


@pytest.fixture
def inputs(shared_inputs, tmp_path):
    download = shared_inputs["downloadterrain"] | {"CACHE": str(tmp_path / "cache")}
    return shared_inputs | {"downloadterrain": download}


def _zones_of(stations):
    """In a layer that Python made: the wrapper of one that QGIS made may not last a session."""
    rows = run_rows("servicezones", INPUT=stations)
    return layer([row | {"at": row["at"].asWkt()} for row in rows], "MultiPolygon")


def _inputs(halves, tile_server, tmp_path):
    """The terrain is projected, so that coordinates are transformed in the thread pool."""
    points = np.random.default_rng(13).uniform([14.9, 49.9], [15.1, 50.1], (12, 2))
    stations = layer([{"at": at, "name": NAME, "bw_mhz": 0.3, **FM} for at in points])
    dem = Dem.rough(15, 50, "EPSG:32633", (200, 200), (300, 300)).write(tmp_path / "dem.tif")
    zones = _zones_of(stations)
    with (tmp_path / "list.csv").open("w", newline="") as file:
        csv.writer(file).writerows([("name", "lon", "lat"), *((NAME, *at) for at in points)])
    land = layer([{"at": wkt(rectangle(14.4, 49.6, 15.6, 50.4))}], "Polygon")
    weak = layer([{"at": at, "name": NAME, **FM, "erp_kw": 0.002} for at in points])
    (tmp_path / "prices.csv").write_text("power_w,mast_m,cost\n1,30,5\n10,30,9\n")
    (tmp_path / "one_price.csv").write_text("power_w,mast_m,cost\n1,30,5\n")
    sites = layer([{"at": (30 - lon, lat)} for lon, lat in points])
    plan = {"INPUT": weak, "TERRITORY": land, "TIME_LIMIT_S": 600}
    wide = Dem.flat(15, 50, crs="EPSG:32633", cell=(600, 600), size=(300, 300))
    on_terrain = {"INPUT": stations, "DEM": [dem]}
    at_points = {**on_terrain, "POINTS": layer([{"at": (15.2, 50.1), "name": NAME}])}
    apart = [{"at": at, "name": NAME, **FM, "freq_mhz": 90 + i / 5} for i, at in enumerate(points)]
    crowded = layer([{"at": at, "name": NAME, **FM} for at in points])
    drive = np.random.default_rng(14).uniform([14.8, 49.85, 30], [15.2, 50.15, 50], (24, 3))
    measured = layer([{"at": at, "e": level} for *at, level in drive.tolist()])
    return {name: {} for name in STUDIES} | {
        "modulationstudy": {"RADII_KM": "5", "SPACINGS_PCT": "100, 50"},
        "downloadterrain": {
            "EXTENT": "14.2,19.8,49.2,50.8 [EPSG:4326]",
            "SOURCE": tile_server.address,
            "CACHE": str(tmp_path / "cache"),
        },
        "regularnetwork": {"TERRITORY": land, "RADIUS_KM": 10},
        "channelconstraints": {"INPUT": stations, "DEM": [dem]},
        "assignchannels": {"INPUT": stations, "DEM": [dem], "TIME_LIMIT_S": 600},
        "checkplan": {"INPUT": crowded},
        "findchannel": {
            "INPUT": layer([*apart[:6], *({**own, "freq_mhz": None} for own in apart[6:])])
        },
        "examinestation": {
            "INPUT": layer(apart),
            "PROPOSED": layer([{"at": (15.02, 50.01), "name": NAME, **FM}]),
            "CHANNELS": "89.9-90.0",
            "DEM": [dem],
            "POPULATION": sites,
            "BORDERS": halves,
        },
        "fieldstrength": {**on_terrain, "MODEL": 2, "RADIUS_KM": 5, "CELL_M": 250},
        "fieldatpoints": {**at_points, "MODEL": 2},
        "calibratemodel": {**on_terrain, "POINTS": measured, "MEASURED_FIELD": "e", "MODEL": 2},
        "pathprofile": at_points,
        "effectiveheightmap": {"DEM": [wide.write(tmp_path / "wide.tif")]},
        "interference": {"INPUT": layer(apart), "DEM": [dem]},
        "populationcoverage": {"INPUT": zones, "POPULATION": sites, "REGIONS": halves},
        "placestations": {**plan, "DEM": [dem], "CANDIDATES": sites, "METHOD": 1, "EMC": False},
        "selectsites": {**plan, "DEM": [dem], "COUNT": 3},
        "optimiseparameters": {**plan, "COSTS": str(tmp_path / "prices.csv"), "TARGET_PCT": 5},
        "designnetwork": {
            "TERRITORY": layer([{"at": wkt(rectangle(14.95, 49.95, 15.15, 50.05))}], "Polygon"),
            "DEMAND": layer([{"at": (15.001, 50)}, {"at": (15.101, 50)}]),
            "CANDIDATES": layer([{"at": (15, 50)}, {"at": (15.1, 50)}]),
            "DEM": [dem],
            "COSTS": str(tmp_path / "one_price.csv"),
            "MODEL": 1,
            "SERVICE": 4,
            "EMIN_DBU": 70,
            "CHANNELS": "1000,1010",
            "TIME_LIMIT_S": 600,
        },
        "importstations": {"FILE": str(tmp_path / "list.csv")},
        "exportnotices": {"INPUT": stations, "DEM": [dem]},
        "exportmap": {"LAYERS": [zones, stations], "DPI": 50},
        "effectiveheight": {"INPUT": stations, "DEM": [dem]},
        "servicezones": {"INPUT": stations, "DEM": [dem]},
        "coordinationzones": {
            "INPUT": stations,
            "DEM": [dem],
            "BORDERS": halves,
            "OTHERS": stations,
        },
        "spectrumfees": {"INPUT": zones, "CATEGORIES": halves},
    }


@pytest.fixture(scope="session")
def small_inputs(shared_inputs):
    """For tests that run each algorithm many times: two stations, and terrain only if needed."""
    pair = [{"at": (15 + n / 20, 50), "id": n, "name": NAME, "bw_mhz": 0.3, **FM} for n in (1, 2)]
    stations = {"INPUT": layer(pair)}
    on_terrain = stations | {"DEM": shared_inputs["effectiveheight"]["DEM"]}
    zones = {"INPUT": _zones_of(stations["INPUT"])}
    weak = layer([row | {"erp_kw": 1e-4, "freq_mhz": 90.0 + row["id"]} for row in pair])
    land = layer([{"at": wkt(rectangle(14.9, 49.9, 15.2, 50.1))}], "Polygon")
    plan = {"INPUT": weak, "TERRITORY": land, "DEM": None, "CELL_M": 2000}
    changes = {
        **dict.fromkeys(("servicezones", "exportnotices", "checkplan"), stations | {"DEM": None}),
        **dict.fromkeys(("channelconstraints", "assignchannels"), stations | {"DEM": None}),
        **dict.fromkeys(("effectiveheight", "pathprofile", "fieldatpoints"), on_terrain),
        **dict.fromkeys(("spectrumfees", "populationcoverage"), zones),
        **dict.fromkeys(("placestations", "optimiseparameters"), plan),
        "calibratemodel": on_terrain,
        "exportmap": {"LAYERS": [zones["INPUT"]]},
        "selectsites": plan | {"COUNT": 1},
        "coordinationzones": stations | {"DEM": None, "OTHERS": None},
        "interference": {"INPUT": weak, "DEM": None, "CELL_M": 1000},
        "fieldstrength": on_terrain | {"MODEL": 5, "RADIUS_KM": 3, "CELL_M": 500},
        "findchannel": {"INPUT": layer([pair[0], pair[1] | {"freq_mhz": None}])},
        "examinestation": {"INPUT": weak, "DEM": None, "CHANNELS": "91.2"},
        "regularnetwork": {"TERRITORY": land},
        "gridstepstudy": {"SPACINGS_KHZ": "100", "FREQS_MHZ": "100"},
        "modulationstudy": {"MODULATIONS": "QPSK", "RADII_KM": "5", "SPACINGS_PCT": "100"},
        "downloadterrain": {"EXTENT": "14.2,14.8,49.2,49.8 [EPSG:4326]"},
    }
    return {name: given | changes.get(name, {}) for name, given in shared_inputs.items()}

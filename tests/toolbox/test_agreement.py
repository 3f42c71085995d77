"""With the same settings, every route to a field strength or to compatibility gives one answer."""

import numpy as np
import pytest
import rasterio
from support.geometry import wkt
from support.layers import layer, rows_of, run, run_rows
from support.planning import area_share, around, box
from support.rasters import at_points, values_of
from support.scenes import CENTRE, MODELS, ON_TERRAIN, Coast
from support.terrain import GEOD

EDGE_DB, AREA_SHARE = 0.3, 0.03
ANTENNAS = "omni", "attenuations", "beam", "tilted"


@pytest.fixture(scope="module")
def coast(plugin, tmp_path_factory):
    return Coast(tmp_path_factory.mktemp("coast"))


@pytest.fixture
def settings(coast):
    """Land cover comes with the sea, for the model that takes it."""

    def of(model, has_sea):
        given = {"DEM": coast.dem, **MODELS[model]}
        if has_sea:
            given |= {"SEA": coast.sea} | (coast.clutter if model == "P.1812" else {})
        return given

    return of


def receiver(model, rx_m):
    """The P.370 tables are for one height, and have no zone as small as the others'."""
    emin_dbu = {"free space": 78.0, "P.370": 50.0, "P.1812": 70.0}.get(model, 60.0)
    return {"rx_m": 10.0 if model == "P.370" else rx_m, "emin_dbu": emin_dbu}


def area_above_km2(path, level_dbu):
    with rasterio.open(path) as file:
        step, rows = file.transform, np.arange(file.height)
    lons, lats = [0, step.a, step.a, 0], step.f + step.e * (rows[:, None] + [0, 0, 1, 1])
    cell_km2 = [abs(GEOD.polygon_area_perimeter(lons, lat)[0]) / 1e6 for lat in lats]
    return (values_of(path) >= level_dbu).sum(axis=1) @ cell_km2


def vertices(zone):
    return np.array([(point.x(), point.y()) for point in zone["at"].vertices()]).T


def zone_cases():
    for model in MODELS:
        for number, antenna in enumerate(ANTENNAS):
            for has_sea in (False, True):
                is_long = model in ON_TERRAIN and (number + has_sea) % 4 != 0
                yield pytest.param(model, antenna, has_sea, marks=[pytest.mark.long] * is_long)


@pytest.mark.parametrize(("model", "antenna", "has_sea"), list(zone_cases()))
def test_zones_points_and_maps(model, antenna, has_sea, coast, settings):
    rng = np.random.default_rng([list(MODELS).index(model), ANTENNAS.index(antenna), has_sea])
    station = coast.station(rng, antenna) | receiver(model, float(rng.choice([1.5, 10, 20])))
    if model == "P.370" and antenna == "beam":
        station["erp_kw"] = 3.0  # Or the zone behind it is shorter than the tables reach.
    given, level_dbu = {"INPUT": layer([station]), **settings(model, has_sea)}, station["emin_dbu"]
    (zone,) = run_rows("servicezones", ZONE_CELL_M=100, **given)
    cell_m = max(100, 5 * zone["r_max_km"])
    path = run("fieldstrength", RADIUS_KM=1.1 * zone["r_max_km"], CELL_M=cell_m, **given)["OUTPUT"]
    assert area_above_km2(path, level_dbu) == pytest.approx(zone["area_km2"], rel=AREA_SHARE)

    lon, lat = vertices(zone)[:, rng.permutation(len(vertices(zone)[0]))[:360]]
    off_db = at_points(lon, lat, **given) - level_dbu
    if model not in ON_TERRAIN and antenna != "tilted":
        assert np.abs(off_db).max() < EDGE_DB
        return
    # Such a zone is drawn on cells, and a field strength can step by many dB within one: at a
    # wood, a crest or a null. So the level must then be met within the spacing of the radials.
    # Longley-Rice steps wherever a horizon moves, and its outlines follow those steps.
    assert np.median(np.abs(off_db)) < (1.0 if model == "Longley-Rice" else EDGE_DB)
    if len(far := np.flatnonzero(np.abs(off_db) >= EDGE_DB)):
        probes = np.arange(0, 360, 15), np.resize([0.5, 1.0, 1.5], 24) * cell_m
        ends = np.broadcast_arrays(lon[far, None], lat[far, None], *probes)
        near_db = at_points(*GEOD.fwd(*map(np.ravel, ends))[:2], **given) - level_dbu
        towards_db = near_db.reshape(len(far), -1) * np.sign(off_db[far, None])
        missed = np.count_nonzero(towards_db.min(axis=1) >= EDGE_DB)
        # A known limit: at the rim of a wood, a zone can have an islet of a cell or two.
        assert missed <= 0.02 * len(lon) * ("CLUTTER" in given)


@pytest.mark.parametrize("model", [name for name in MODELS if name not in ON_TERRAIN])
@pytest.mark.parametrize("seed", range(3))
def test_zones_and_points_from_stored_heights_with_no_terrain(model, seed, coast, settings):
    """Neighbouring effective heights differ by hundreds of metres, as among mountains."""
    rng = np.random.default_rng(seed)
    station = coast.station(rng, ANTENNAS[seed]) | receiver(model, 1.5) | {"erp_kw": 3.0}
    lowest_m = 30 if model == "P.370" else -100
    station |= {f"heff_{at:03d}": rng.uniform(lowest_m, 500) for at in range(0, 360, 10)}
    given = {"INPUT": layer([station]), **settings(model, seed == 1), "DEM": None}
    (zone,) = run_rows("servicezones", **given)
    assert np.abs(at_points(*vertices(zone), **given) - station["emin_dbu"]).max() < EDGE_DB


def search_cases():
    for model in MODELS:
        for has_sea in (False, True):
            if model not in ON_TERRAIN:
                yield model, has_sea
            elif has_sea == (model == "P.1812"):
                yield pytest.param(model, has_sea, marks=pytest.mark.long)


searches = pytest.mark.parametrize(("model", "has_sea"), list(search_cases()))


def network(model, coast):
    """Three antennas, and three heights of receiver."""
    rng = np.random.default_rng(list(MODELS).index(model))
    kinds = ("tilted", "attenuations", "omni"), ((-9, 3), (5, -4), (-2, 7)), (10.0, 1.5, 20.0)
    erp_kw = 0.005 if model in ON_TERRAIN else 0.05
    return [
        coast.station(rng, antenna, at_km)
        | receiver(model, rx_m)
        | {"id": row, "erp_kw": erp_kw, "freq_mhz": (100.0, 100.3, 100.4)[row]}
        for row, (antenna, at_km, rx_m) in enumerate(zip(*kinds))
    ]


def column(rows, name):
    return [row[name] for row in rows]


LAND = box(30, 24, CENTRE, (-6, 0))


@searches
def test_placement_and_interference(model, has_sea, coast, settings):
    from shapely import wkb
    from shapely.geometry import Polygon

    given = settings(model, has_sea)
    sites = layer([{"at": at} for at in around([(-15, -8), (-12, 9), (3, 8)], CENTRE)])
    plan = run(
        "placestations",
        INPUT=layer(network(model, coast)),
        TERRITORY=layer([{"at": wkt(LAND)}], "Polygon"),
        CANDIDATES=sites,
        METHOD=1,
        TIME_LIMIT_S=600,
        ZONES="memory:",
        **given,
    )
    limited = run_rows("interference", INPUT=plan["OUTPUT"], **given)
    rho = column(limited, "rho")
    assert column(rows_of(plan["OUTPUT"]), "rho") == pytest.approx(rho, abs=0.002)
    assert any(0.005 < value < 0.995 for value in rho), "the case must tell a wrong ρ"
    zones = rows_of(plan["ZONES"])
    assert column(zones, "area_km2") == pytest.approx(column(limited, "noise_km2"), rel=0.001)
    shapes = [wkb.loads(bytes(zone["at"].asWkb())) for zone in zones]
    assert plan["COVERAGE"] == pytest.approx(area_share(shapes, Polygon(LAND)), abs=0.002)


@pytest.mark.parametrize("model", ["P.1546", "P.1812"])
def test_placement_counts_the_echoes_of_an_sfn(model, coast, settings):
    given, dab = settings(model, False), {"service": "dab", "freq_mhz": 220.352, "sfn": "A"}
    stations = [row | dab | {"erp_kw": 0.0005} for row in network(model, coast)[1:]]
    stations[0] |= {"fixed": 1, "delay_us": 900.0}
    plan = run(
        "placestations",
        INPUT=layer(stations),
        TERRITORY=layer([{"at": wkt(box(6, 6, CENTRE))}], "Polygon"),
        CANDIDATES=layer([{"at": CENTRE}]),
        METHOD=1,
        **given,
    )
    rho = column(run_rows("interference", INPUT=plan["OUTPUT"], **given), "rho")
    assert min(rho) < 0.9, "without the echoes it is 1"
    assert column(rows_of(plan["OUTPUT"]), "rho") == pytest.approx(rho, abs=0.002)


@pytest.mark.parametrize(("model", "has_sea"), [c for c in search_cases() if len(c) == 2])
def test_the_choice_of_power_and_interference(model, has_sea, coast, settings, tmp_path):
    (tmp_path / "prices.csv").write_text("power_w,mast_m,cost\n10,40,5\n50,40,9\n50,80,12\n")
    stations = [row | {"freq_mhz": 100 + row["id"] / 10} for row in network(model, coast)]
    given = settings(model, has_sea)
    plan = run(
        "optimiseparameters",
        INPUT=layer(stations),
        TERRITORY=layer([{"at": wkt(LAND)}], "Polygon"),
        COSTS=str(tmp_path / "prices.csv"),
        TARGET_PCT=25,
        TIME_LIMIT_S=600,
        **given,
    )
    q = column(run_rows("interference", INPUT=plan["OUTPUT"], **given), "q")
    assert min(q) < 0.999, "the case must tell a wrong Q"
    assert column(rows_of(plan["OUTPUT"]), "q") == pytest.approx(q, abs=0.002)


@searches
def test_channel_searches_and_interference(model, has_sea, coast, settings):
    given, (*existing, new) = settings(model, has_sea), network(model, coast)
    existing = [row | {"fixed": 1} for row in existing]
    asked = {"INPUT": layer([*existing, new | {"freq_mhz": None}]), **given}
    options = run_rows("findchannel", CHANNELS="1004-1009", **asked)
    option = min((row for row in options if row["free"]), key=lambda row: row["rho"])
    stations = layer([*existing, new | {"freq_mhz": option["freq_mhz"], "proposed": 1}])
    found = run("interference", INPUT=stations, IMPACT="memory:", **given)
    rho = column(rows_of(found["OUTPUT"]), "rho")
    assert option["rho"] == pytest.approx(rho[2], abs=0.005)
    assert option["summed_ok"] == (found["HARMED"] == 0 and rho[2] >= 0.5)
    rise_db = max(column(rows_of(found["IMPACT"]), "rise_db"))
    assert option["rise_db"] == pytest.approx(rise_db, abs=0.1)

    plan = run_rows("assignchannels", CHANNELS=str(option["channel"]), SUMMED_CHECK=True, **asked)
    assert column(plan, "rho") == pytest.approx(rho, abs=0.002)

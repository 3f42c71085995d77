"""Each function against its Processing algorithm, on the same input."""

import inspect
import re

import numpy as np
import pytest
from shapely import wkb
from shapely.geometry import Point, box
from support.checks import paired
from support.rasters import values_of
from support.scripts import HALVES, LAND, ONE, THREE
from support.terrain import Dem

from radiozones import api
from radiozones.algorithms.engine.propagation.registry import MODELS
from radiozones.algorithms.engine.services import SERVICES
from radiozones.algorithms.scripting.checks import Choice, Flag, Number
from radiozones.algorithms.scripting.run import DEFAULTS

pytest.importorskip("qgis.core")
from support.layers import layer, rows_of, run

pytestmark = pytest.mark.usefixtures("plugin")
TEMPORARY = "TEMPORARY_OUTPUT"
# A remedy that only a dialog offers.
IN_THE_DIALOG = re.compile(r" Or [^.]* in the dialog\.")
WEAK = [{**station, "erp_kw": 0.001} for station in THREE]


def points(rows):
    return layer([{"at": (row["lon"], row["lat"]), **row} for row in rows])


def polygons(rows):
    cells = [{**row, "at": row["geometry"].wkt} for row in rows]
    return layer([{k: v for k, v in row.items() if k != "geometry"} for row in cells], "Polygon")


def assert_same(table, output, *required, decimals=3):
    """Every column that both have, which a layer holds rounded; and the polygons."""
    for record, row in paired(table, rows_of(output)):
        assert all(row[name] is not None and record[name] is not None for name in required)
        for name in record.keys() & row.keys():
            if isinstance(row[name], float):
                assert record[name] == pytest.approx(row[name], abs=0.51 * 10**-decimals), name
            else:
                mine, theirs = ("" if at[name] is None else str(at[name]) for at in (record, row))
                assert mine == IN_THE_DIALOG.sub("", theirs), name
        if record.geometry is not None and record.geometry.area:
            theirs = wkb.loads(row["at"].asWkb().data())
            assert record.geometry.symmetric_difference(theirs).area < 1e-6 * theirs.area


def test_read_stations(tmp_path):
    (path := tmp_path / "list.csv").write_text(
        "name;lon;lat;freq_mhz;power;H1;haat\nA;15,5;50,1;97,5;2;100;300\nB;15;95;99;1;90;200\n"
    )
    mine = api.read_stations(
        path, service="fm", power_unit="kW", columns="mast_m = H1; erp = power"
    )
    theirs = run(
        "importstations",
        FILE=str(path),
        POWER_UNIT=2,
        SERVICE=1 + SERVICES.index("fm"),
        COLUMNS="mast_m = H1; erp = power",
        REJECTED=TEMPORARY,
    )
    assert_same(mine, theirs["OUTPUT"], "freq_mhz", "mast_m", "heff_m", "heff_from", "service")
    assert_same(mine.rejected, theirs["REJECTED"], "src_row", "reason")


@pytest.mark.parametrize(
    ("method", "number"), [("itu", 0), ("four_directions", 1), ("fcc_haat", 2)]
)
def test_effective_heights(terrain, dem_file, method, number):
    mine = api.effective_heights(THREE, terrain, settings=api.Settings(height_method=method))
    theirs = run("effectiveheight", INPUT=points(THREE), DEM=[dem_file], METHOD=number)
    assert_same(mine, theirs["OUTPUT"], "site_m", "heff_m", "heff_090", "heff_from", decimals=6)


@pytest.mark.parametrize(
    ("settings", "options", "parameters"),
    [
        ({}, {}, {}),
        ({"time_pct": 10, "location_pct": 90}, {}, {"TIME_PCT": 10, "LOCATION_PCT": 90}),
        ({"rx_height_m": 3, "surroundings": "urban"}, {}, {"RX_HEIGHT_M": 3, "SURROUNDINGS": 2}),
        ({"mobile_rx_height_m": 3}, {"fade_margin_db": 9}, {"MOBILE_RX_M": 3, "FADE_MARGIN_DB": 9}),
        ({"model": "Hata"}, {"shape": "circle"}, {"MODEL": 3, "SHAPE": 1}),
        ({"model": "free space"}, {"limit_to_horizon": True}, {"MODEL": 5, "HORIZON": True}),
    ],
)
def test_service_zones(terrain, dem_file, settings, options, parameters):
    mobile = {**ONE, "id": 4, "service": "land_mobile", "freq_mhz": 900.0, "system": "GSM"}
    stations = [{**THREE[0], "azimuth": 40.0, "beam_deg": 90.0}, THREE[1], mobile]
    mine = api.service_zones(stations, terrain, settings=api.Settings(**settings), **options)
    theirs = run("servicezones", INPUT=points(stations), DEM=[dem_file], **parameters)
    assert_same(mine, theirs["OUTPUT"], "area_km2", "r_mean_km", "model", decimals=6)


def test_terrain_in_feet_that_ends_too_soon(dem_file):
    near_edge = [{**ONE, "lon": 15.65}]
    mine = api.effective_heights(near_edge, api.Terrain(dem_file, unit="ft", missing="sea_level"))
    theirs = run("effectiveheight", INPUT=points(near_edge), DEM=[dem_file], DEM_UNIT=2, MISSING=1)
    assert_same(mine, theirs["OUTPUT"], "site_m", "heff_090", decimals=6)


def test_an_hf_zone_within_national_limits():
    link = [
        {
            **ONE,
            "service": "hf",
            "freq_mhz": 9.0,
            "link_km": 900.0,
            "beam_deg": 30.0,
            "azimuth": 80.0,
        }
    ]
    mine = api.service_zones(link, national_limits=HALVES)
    theirs = run("servicezones", INPUT=points(link), NATIONAL=polygons(HALVES))
    assert_same(mine, theirs["OUTPUT"], "area_km2")
    assert mine[0].area_km2 < api.service_zones(link)[0].area_km2


def test_zones_that_follow_the_terrain_its_land_cover_and_the_sea(dem_file, tmp_path):
    forest = Dem.flat(15, 50, 10, cell=(0.01, 0.01), size=(150, 120))
    cover, sea = forest.write(tmp_path / "cover.tif", "uint8"), box(15.02, 49, 16, 51)
    mine = api.service_zones(
        WEAK[:1],
        api.Terrain(dem_file, land_cover=cover, land_cover_classes="worldcover"),
        settings=api.Settings(model="P.1812", zone_cell_m=500, dn=60, entry_loss_db=3, sea=sea),
    )
    theirs = run(
        "servicezones",
        INPUT=points(WEAK[:1]),
        DEM=[dem_file],
        MODEL=2,
        ZONE_CELL_M=500,
        DN=60,
        ENTRY_LOSS_DB=3,
        CLUTTER=cover,
        CLUTTER_CLASSES=1,
        SEA=polygons([{"geometry": sea}]),
    )
    assert_same(mine, theirs["OUTPUT"], "area_km2", decimals=6)


@pytest.mark.parametrize(
    ("options", "parameters"),
    [({}, {}), ({"below_emin_db": 20, "time_pct": 10}, {"PROTECTION_DB": 20, "TIME_PCT": 10})],
)
def test_coordination_zones(options, parameters):
    # The ratio in the settings is that for interference, and must not become a trigger.
    settings = api.Settings(protection_db=8)
    mine = api.coordination_zones(THREE, settings=settings, borders=HALVES, others=THREE, **options)
    theirs = run(
        "coordinationzones",
        INPUT=points(THREE),
        BORDERS=polygons(HALVES),
        OTHERS=points(THREE),
        AFFECTED=TEMPORARY,
        **parameters,
    )
    assert_same(mine.zones, theirs["OUTPUT"], "area_km2", "level_dbu", "countries")
    assert_same(mine.affected, theirs["AFFECTED"], "affected", "dist_km")


@pytest.mark.parametrize(
    ("options", "parameters"),
    [
        ({"unit_price": 2.5}, {"UNIT_PRICE": 2.5}),
        ({"revenue": 1e6, "largest_part": "always"}, {"REVENUE": 1e6, "LARGEST_PART": 2}),
        ({"network_column": "sfn"}, {"NETWORK_FIELD": "sfn"}),
    ],
)
def test_spectrum_fees(options, parameters):
    stations = [{**ONE, **row, "freq_mhz": 100.0, "erp_kw": 1.0, "sfn": "A"} for row in THREE]
    mine = api.spectrum_fees(api.service_zones(stations), HALVES, with_parts=True, **options)
    zones = run("servicezones", INPUT=points(stations))["OUTPUT"]
    theirs = run(
        "spectrumfees", INPUT=zones, CATEGORIES=polygons(HALVES), PARTS=TEMPORARY, **parameters
    )
    assert_same(mine.zones, theirs["OUTPUT"], "fee", "wt_km2", "net_share")
    assert_same(mine.parts, theirs["PARTS"], "category", "area_km2")
    assert (mine.total_fee, mine.unit_price) == pytest.approx(
        (theirs["TOTAL_FEE"], theirs["PRICE"])
    )


@pytest.mark.parametrize(("model", "number"), [("by_service", 0), ("P.1812", 2)])
def test_field_strengths(terrain, dem_file, model, number):
    settings, given = api.Settings(model=model), {"DEM": [dem_file], "MODEL": number}
    places = [{"lon": 15.05, "lat": 50.02, "rx_m": 2.0}, {"lon": 14.8, "lat": 49.9}]
    mine = api.field_at_points(THREE, places, terrain, settings=settings)
    theirs = run("fieldatpoints", INPUT=points(THREE), POINTS=points(places), **given)
    assert_same(mine, theirs["OUTPUT"], "field_dbu", "server", "dist_km")
    mine = api.field_strength_map(THREE, terrain, settings=settings, radius_km=6, cell_m=400)
    theirs = run("fieldstrength", INPUT=points(THREE), RADIUS_KM=6, CELL_M=400, **given)
    assert np.isfinite(mine.values).sum() > 1000
    np.testing.assert_allclose(mine.values, values_of(theirs["OUTPUT"]), atol=1 / 31)


@pytest.mark.parametrize(
    ("summation", "number"), [("simplified_multiplication", 0), ("power_sum_with_emin", 2)]
)
def test_interference(terrain, dem_file, summation, number):
    stations = [{**row, "proposed": int(row["id"] == 2)} for row in THREE]
    settings = api.Settings(tropo_time_pct=10, protected_pct=70)
    mine = api.interference(
        stations, terrain, settings=settings, summation=summation, with_margin=True
    )
    theirs = run(
        "interference",
        INPUT=points(stations),
        DEM=[dem_file],
        SUMMATION=number,
        TROPO_TIME_PCT=10,
        PROTECTED_PCT=70,
        PAIRS=TEMPORARY,
        IMPACT=TEMPORARY,
        MARGIN=TEMPORARY,
    )
    assert_same(mine.zones, theirs["OUTPUT"], "area_km2", "usable_dbu", "rho", "q", decimals=6)
    assert_same(mine.pairs, theirs["PAIRS"], "other_id", "nuis_dbu")
    assert_same(mine.impact, theirs["IMPACT"], "rise_db", "accepted")
    assert (mine.mean_q, mine.rho, mine.harmed) == (
        theirs["MEAN_Q"],
        theirs["RHO"],
        theirs["HARMED"],
    )
    assert mine.mean_q < 1
    np.testing.assert_allclose(mine.margin.values, values_of(theirs["MARGIN"]), atol=1 / 31)


def test_assign_channels_and_check_plan():
    stations = [{**THREE[0], "fixed": 1}, {**THREE[1], "demand": 4}, THREE[2]]
    rules = api.ChannelRules(channels="99.8-100.9", summed_check=True)
    given = {"INPUT": points(stations), "CHANNELS": "99.8-100.9", "SUMMED_CHECK": True}
    mine, theirs = api.assign_channels(stations, rules=rules), run("assignchannels", **given)
    assert_same(mine.stations, theirs["OUTPUT"], "programme")
    names = "assigned", "unmet", "span", "order", "bound"
    assert [getattr(mine, name) for name in names] == [theirs[name.upper()] for name in names]
    assert mine.unmet > 0
    mine, theirs = api.check_plan(stations, rules=rules), run("checkplan", **given)
    assert_same(mine.violations, theirs["OUTPUT"], "id_a", "kind", "chan_a")
    assert mine.unmet == theirs["UNMET"]


def test_place_stations(terrain, dem_file):
    sites = [{"lon": lon, "lat": lat} for lon in (14.9, 15.1) for lat in (49.92, 50.08)]
    mine = api.place_stations(
        WEAK[:2], terrain, territory=LAND, candidates=sites, cell_m=2000, time_limit_s=600
    )
    theirs = run(
        "placestations",
        INPUT=points(WEAK[:2]),
        DEM=[dem_file],
        CANDIDATES=points(sites),
        TERRITORY=polygons([{"geometry": LAND}]),
        CELL_M=2000,
        TIME_LIMIT_S=600,
        ZONES=TEMPORARY,
    )
    assert_same(mine.stations, theirs["OUTPUT"], "lon", "moved_km", "rho", "heff_m", decimals=6)
    assert_same(mine.zones, theirs["ZONES"], "area_km2", decimals=6)
    for name in ("coverage", "rho", "total_power_w", "bound", "solved"):
        assert getattr(mine, name) == pytest.approx(theirs[name.upper()], rel=1e-6), name


def test_least_power_for_a_raster_of_people(tmp_path):
    people = Dem.flat(15, 50, 20, cell=(0.05, 0.05), size=(4, 4)).write(tmp_path / "people.tif")
    park = box(14.95, 49.95, 15.05, 50.05)
    mine = api.place_stations(
        ONE,
        territory=LAND,
        demand=people,
        excluded=park,
        objective="least_power",
        cell_m=3000,
        time_limit_s=600,
    )
    theirs = run(
        "placestations",
        INPUT=points([ONE]),
        TERRITORY=polygons([{"geometry": LAND}]),
        DEMAND=people,
        EXCLUDED=polygons([{"geometry": park}]),
        OBJECTIVE=1,
        CELL_M=3000,
        TIME_LIMIT_S=600,
    )
    assert_same(mine.stations, theirs["OUTPUT"], "lon", "erp_kw", "change_db")
    assert mine.total_power_w == pytest.approx(theirs["TOTAL_POWER_W"], rel=1e-4)


def test_select_sites(terrain, dem_file):
    towns = [{**{k: row[k] for k in ("lon", "lat")}, "population": 10 * row["id"]} for row in THREE]
    mine = api.select_sites(WEAK, terrain, demand=towns, count=2)
    theirs = run("selectsites", INPUT=points(WEAK), DEM=[dem_file], DEMAND=points(towns), COUNT=2)
    assert_same(mine.stations, theirs["OUTPUT"], "id", "alone_pct", "heff_m", decimals=6)
    assert (mine.coverage, mine.bound) == (theirs["COVERAGE"], theirs["BOUND"])
    assert all(zone.geometry.contains(Point(zone.lon, zone.lat)) for zone in mine.zones)


def definitions(algorithm):
    from qgis.core import QgsApplication

    found = QgsApplication.processingRegistry().algorithmById(f"radiozones:{algorithm}")
    return {each.name(): each for each in found.parameterDefinitions()}


@pytest.mark.parametrize(
    ("function", "algorithm"),
    [
        (api.Settings.__init__, "interference"),
        (api.Terrain.__init__, "servicezones"),
        (api.ChannelRules.__init__, "assignchannels"),
        (api.read_stations, "importstations"),
        (api.service_zones, "servicezones"),
        (api.coordination_zones, "coordinationzones"),
        (api.spectrum_fees, "spectrumfees"),
        (api.field_at_points, "fieldatpoints"),
        (api.field_strength_map, "fieldstrength"),
        (api.interference, "interference"),
        (api.assign_channels, "assignchannels"),
        (api.place_stations, "placestations"),
        (api.select_sites, "selectsites"),
    ],
)
def test_each_keyword_has_its_parameters_default_and_keeps_its_limits(function, algorithm):
    declared, keywords = definitions(algorithm), inspect.signature(function).parameters
    assert function.options
    for name, option in function.options.items():
        if name.startswith("cache_"):  # In QGIS, a setting of the provider.
            continue
        definition, default = declared[option.parameter], keywords[name].default
        if isinstance(option, Number):
            default = DEFAULTS.get(option.parameter) if default is None else default
            assert default == definition.defaultValue(), name
            assert definition.minimum() <= option.low < option.high <= definition.maximum(), name
        elif isinstance(option, Choice):
            assert option.options.index(default) == definition.defaultValue(), name
            assert len(option.options) == len(definition.options()), name
        elif isinstance(option, Flag) and not definition.isDestination():
            assert default == definition.defaultValue(), name


def test_every_parameter_of_a_model_is_a_setting():
    options = api.Settings.__init__.options | api.Terrain.__init__.options
    needed = {name for entry in MODELS for name in entry.parameters}
    assert needed and needed <= {option.parameter for option in options.values()}
    declared = definitions("placestations")
    assert {name: declared[name].defaultValue() for name in DEFAULTS} == DEFAULTS

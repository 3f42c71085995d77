"""The manual's recipes, on a copy of the plugin: a model, service or tariff is one new file."""

import ast
import json
import shutil

import build_zip
import pytest
from bootstrap import ROOT
from support.process import python

TOY_MODEL = '''
from .free_space import free_space_dbu
from .model import Model, TerrainUse


class Toy(Model):
    name = "toy"
    terrain_use = TerrainUse.PROFILE

    def terrain_field_dbu(self, terrain, paths, times_pct):
        """Free space, less 0.2 dB for each metre of the mean ground."""
        loss_db = 0.2 * terrain.profile().ground_m.mean(axis=1)
        return [free_space_dbu(paths.distance_km) - loss_db] * len(times_pct)


def from_settings(settings):
    return Toy()
'''
TOY_SERVICE = """
from .record import Service

_BAND = {"service": "drm", "from_mhz": 87.5, "to_mhz": 108}
_RATIO = {"wanted": "drm", "unwanted": "drm", "from_mhz": 0, "to_mhz": 0.05}
_RECEIVER = {"sigma_db": 5.5, "flat_deg": 0, "full_deg": 180, "back_db": 0, "cross_db": 0}
DRM = Service(
    "drm",
    lambda: "DRM+",
    words=("drm plus",),
    half_width_mhz=0.05,
    presets={
        "minimum_field.csv": [_BAND | {"emin_dbu": 86.9}],
        "coordination_trigger.csv": [_BAND | {"trigger_dbu": 66.9}],
        "bandwidth.csv": [_BAND | {"bw_mhz": 0.096, "is_certain": 1}],
        "reception.csv": [_BAND | _RECEIVER],
        "protection_ratio.csv": [_RATIO | {"steady_db": 20, "tropo_db": 20}],
    },
)
"""
START = f"""
import json, pathlib, radiozones
sys.path += [{str(ROOT / "tests")!r}, app.pkgDataPath() + "/python/plugins"]
from processing.core.Processing import Processing
Processing.initialize()
plugin = radiozones.classFactory(None)
plugin.initProcessing()
from support.geometry import wkt
from support.layers import *
from support.planning import around, box
from support.rasters import sampled
from support.terrain import Dem
algorithms = app.processingRegistry().providerById("radiozones").algorithms()
found = {{"options": {{
    f"{{each.name()}} {{given.name()}}": given.options()
    for each in algorithms for given in each.parameterDefinitions() if given.type() == "enum"
}}}}
def east(km):
    return around((km, 0), (15, 50))
"""
WITH_THE_MODEL = """
station = {"service": "fm", "freq_mhz": 100.0, "erp_w": 0.1, "mast_m": 20.0, "emin_dbu": 52.92}
rows = [station | {"at": east(0)}, station | {"at": east(1.5), "freq_mhz": 100.2}]
pathlib.Path("prices.csv").write_text("power_w,mast_m,cost\\n0.1,20,5\\n0.05,20,4\\n")
given = {
    "INPUT": layer(rows), "MODEL": len(found["options"]["servicezones MODEL"]) - 1,
    "DEM": Dem.flat(15, 50, size=(700, 500)).write("flat.tif"),
    "TERRITORY": layer([{"at": wkt(box(3, 2, (15, 50)))}], "Polygon"),
    "CANDIDATES": layer([{"at": east(-1)}, {"at": east(0.5)}]),
    "POINTS": layer([{"at": east(-1)}]), "RADIUS_KM": 2, "CELL_M": 50, "TRIGGER_DBU": 46.9,
    "COUNT": 1, "COSTS": "prices.csv", "CHANNELS": "1000-1006",
}
changes = {
    "findchannel": {"INPUT": layer([rows[0], rows[1] | {"freq_mhz": None}]), "CHANNELS": "1006"},
    "placestations": {"METHOD": 1, "COUNT": None},
    "examinestation": {"PROPOSED": layer([station | {"at": east(3)}]), "CHANNELS": "100.4"},
    "selectsites": {"TARGET_PCT": None},
    "calibratemodel": {
        "POINTS": layer([{"at": east(-0.2 * n), "e": 60.0 - n} for n in range(1, 41)]),
        "MEASURED_FIELD": "e", "RADIUS_KM": 20,
    },
    "optimiseparameters": {"TARGET_PCT": 5},
    "designnetwork": {"INPUT": None, "SERVICE": 4, "EMIN_DBU": 52.92, "TARGET_PCT": 5},
}
for each in algorithms:
    if each.parameterDefinition("MODEL") and not hasattr(each, "childAlgorithms"):
        own = {key: value for key, value in given.items() if each.parameterDefinition(key)}
        result = run(each.name(), **own | changes.get(each.name(), {}))
        if each.name() == "fieldstrength":
            found[each.name()] = [{"field_dbu": float(sampled(result["OUTPUT"], *east(-1)))}]
        elif each.name() != "calibratemodel":
            found[each.name()] = rows_of(result["OUTPUT"], may_be_empty=True)
        found.setdefault("failed", []).append(result.get("FAILED", 0))
"""
WITH_THE_SERVICE = """
pathlib.Path("list.csv").write_text(
    "name,lon,lat,service,freq_mhz,erp_kw,mast_m\\n"
    + "".join(f"S{km},{east(km)[0]},{east(km)[1]},DRM plus,100,1,50\\n" for km in (0, 100))
)
given = {"INPUT": run("importstations", FILE="list.csv")["OUTPUT"], "MODEL": 5}
for name in ("servicezones", "coordinationzones", "interference"):
    found[name] = run_rows(name, **given)
land = layer([{"at": wkt(box(400, 400, (15, 50))), "name": "Land", "weight": 1.0}], "Polygon")
zones = run("servicezones", **given)["OUTPUT"]
found["spectrumfees"] = run_rows("spectrumfees", INPUT=zones, CATEGORIES=land)
bare = layer([{"at": east(0), "freq_mhz": 100.0, "erp_kw": 1.0}])
last = len(found["options"]["servicezones SERVICE"]) - 1
found["typed"] = run_rows("servicezones", INPUT=bare, MODEL=5, SERVICE=last)
"""
TOY_TARIFF = """item,value
currency,XTS
source,Decree 7
date,2024-03-01
fm,100 + 2 * floor(area_km2) + mean_erp_w / 10
"""
WITH_THE_TARIFF = """
station = {"at": east(0), "service": "fm", "erp_kw": 2.0, "radius_km": 10.0}
zones = run("servicezones", INPUT=layer([station]))["OUTPUT"]
found["rows"] = run_rows("spectrumfees", INPUT=zones, EXAMPLE_TARIFF="atlantis_2024")
fees = app.processingRegistry().algorithmById("radiozones:spectrumfees")
found["listed"] = fees.parameterDefinition("EXAMPLE_TARIFF").metadata()["widget_wrapper"]
"""


@pytest.fixture
def engine(tmp_path):
    build_zip.build(tmp_path / "radiozones.zip")
    shutil.unpack_archive(tmp_path / "radiozones.zip", tmp_path)
    return tmp_path / "radiozones" / "algorithms" / "engine"


def append(path, name, item, imports=""):
    """To the end of the tuple with this name."""
    lines = path.read_text(encoding="utf-8").split("\n")
    start = lines.index(f"{name} = (")
    lines.insert(lines.index(")", start), f"    {item},")
    lines.insert(start, imports)
    path.write_text("\n".join(lines), encoding="utf-8")


def results(code, folder):
    found = json.loads(python(f"{START}{code}print(json.dumps(found, default=str))", folder))
    for key, options in found["options"].items():
        algorithm, name = key.split()
        snapshot = ROOT / "tests" / "toolbox" / "interface" / f"{algorithm}.json"
        saved = json.loads(snapshot.read_text(encoding="utf-8"))[name][3:]
        assert options[: len(saved)] == saved, "a saved option number has shifted"
    return found


def test_a_profile_model_runs_in_every_algorithm(engine, tmp_path):
    (engine / "propagation" / "toy.py").write_text(TOY_MODEL)
    entry = 'ModelEntry("toy", "toy 1", lambda: "Toy", "toy")'
    append(engine / "propagation" / "registry.py", "MODELS", entry)
    found = results(WITH_THE_MODEL, tmp_path)
    assert len(found["failed"]) >= 12 and not any(found["failed"])
    # 0.1 W is 40 dB below 1 kW, and 100 m of ground takes 20: 46.9 dB(µV/m) at 1 km.
    for name in ("fieldatpoints", "fieldstrength"):
        assert found[name][0]["field_dbu"] == pytest.approx(46.9, abs=0.3)
    for name, key, radius_km in (
        ("servicezones", "area_km2", 0.5),
        ("interference", "noise_km2", 0.5),
        ("coordinationzones", "area_km2", 1.0),
    ):
        assert found[name][0]["model"] == "toy"
        assert found[name][0][key] == pytest.approx(3.1416 * radius_km**2, rel=0.02)
    for name in (
        "placestations",
        "selectsites",
        "optimiseparameters",
        "assignchannels",
        "designnetwork",
    ):
        assert found[name] and all(row["status"].startswith("ok") for row in found[name])
    assert found["findchannel"][0]["free"] == 1 and found["channelconstraints"]


def test_a_broadcast_service_goes_from_a_list_to_fees(engine, tmp_path):
    (engine / "services" / "drm.py").write_text(TOY_SERVICE)
    append(engine / "services" / "__init__.py", "RECORDS", "drm.DRM", "from . import drm")
    found = results(WITH_THE_SERVICE, tmp_path)
    for name, radius_km in (("servicezones", 10), ("typed", 10), ("coordinationzones", 100)):
        assert found[name][0]["r_mean_km"] == pytest.approx(radius_km, rel=1e-4)
    assert found["spectrumfees"][0]["resource"] == pytest.approx(0.096 * 314.16, rel=1e-3)
    # The other is 90 km from the near edge: 19.1 dB weaker, and 20 are needed.
    assert found["interference"][0]["usable_dbu"] == pytest.approx(86.9 + 0.915, abs=0.01)


def test_a_tariff_is_a_new_file(engine, tmp_path):
    (engine.parents[1] / "resources" / "tariffs" / "atlantis_2024.csv").write_text(TOY_TARIFF)
    found = results(WITH_THE_TARIFF, tmp_path)
    assert (found["rows"][0]["fee"], found["rows"][0]["fee_curr"]) == (100 + 2 * 314 + 200, "XTS")
    listed = set(found["listed"]["value_hints"])
    assert listed >= {"atlantis_2024", "czechia_2023_by_mean_erp", "germany_2013_by_area"}


def test_nothing_outside_propagation_asks_which_model_it_has():
    names = {"ModelChoice", "P1546", "P1812", "Hata", "P370Tables", "FreeSpace", "LongleyRice"}
    asking = []
    for path in (*(ROOT / "algorithms").rglob("*.py"), *(ROOT / "ui").rglob("*.py")):
        if {"propagation", "_released"} & set(path.relative_to(ROOT).parts):
            continue
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            is_type_test = isinstance(node, ast.Call) and ast.unparse(node.func) == "isinstance"
            if isinstance(node, ast.Compare) or is_type_test:
                text = ast.unparse(node)
                used = {part.id for part in ast.walk(node) if isinstance(part, ast.Name)}
                if used & names or any(word in text for word in ("'MODEL')", "ITU-R P.", "'Hata'")):
                    asking.append(f"{path.name}:{node.lineno}: {text}")
    assert asking == []

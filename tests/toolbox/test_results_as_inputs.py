"""No result poses as an input: a later step gives the same without the earlier step's results."""

import re
from itertools import product
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from support.checks import paired
from support.layers import FM, copy_of, layer, rows_of, run
from support.rasters import values_of

pytestmark = pytest.mark.usefixtures("brief_search")

# What a station is, by the manual's table of fields. `status` carries cautions on.
INPUT_FIELDS = re.compile(
    "id|name|service|(freq|bw)_mhz|(mast|site|ant_amsl|heff|rx)_m|erp_(dbw|kw|w)|power_w|gain_dbd"
    r"|loss_db|(att|heff)_\d{3}|pattern|azimuth|tilt|beam_deg|emin_dbu|radius_km|pol|offset12|sfn"
    "|delay_us|system|link_km|coord_km|fixed|channels?|demand|programme|time_share|weight|receive"
    "|min_r_km|trig_dbu|proposed|country"
)
GIVE_STATIONS = (
    *("importstations", "effectiveheight", "placestations", "selectsites", "designnetwork"),
    *("optimiseparameters", "assignchannels", "regularnetwork"),
)
TAKE_STATIONS = (
    *("effectiveheight", "pathprofile", "servicezones", "coordinationzones", "fieldatpoints"),
    *("fieldstrength", "interference", "placestations", "selectsites", "optimiseparameters"),
    *("channelconstraints", "assignchannels", "checkplan", "findchannel", "exportnotices"),
    "calibratemodel",
)
GIVE_ZONES = (
    *("servicezones", "coordinationzones", "interference"),
    *("spectrumfees", "populationcoverage"),
)
TAKE_ZONES = ("spectrumfees", "populationcoverage")


@pytest.fixture(scope="module")
def made(small_inputs, brief_search, tmp_path_factory):
    (path := tmp_path_factory.mktemp("list") / "a.csv").write_text(
        "name,lon,lat,service,freq_mhz,erp_w,mast_m,heff_m\n"
        "A,15.05,50,fm,99,2,40,60\nB,15.1,50,fm,99.1,1,30,50\n"
    )
    changes = {
        "importstations": {"FILE": str(path)},
        "selectsites": {"COUNT": 2},
        "regularnetwork": {"RADIUS_KM": 12, "SERVICE": 3, "MAST_M": 60},
    }
    return {
        name: run(name, **small_inputs[name] | changes.get(name, {}))["OUTPUT"]
        for name in (*GIVE_STATIONS, *GIVE_ZONES)
    }


def stripped(source):
    bare = copy_of(source)
    names = bare.fields().names()
    results = [at for at, name in enumerate(names) if not INPUT_FIELDS.fullmatch(name)]
    if "reuse_km" in names:  # a regular network's coord_km is no agreed distance, but a result
        results.append(names.index("coord_km"))
    assert results and bare.dataProvider().deleteAttributes(results)
    bare.updateFields()
    return bare


def is_height(name):
    return name.startswith("heff_") or name in ("clear_m", "loss_db", "fresnel")


def assert_same(one, other):
    """`other` comes from the stripped layer, and so has the fewer fields."""
    if isinstance(other, QgsVectorLayer):
        rows = [rows_of(result, may_be_empty=True) for result in (one, other)]
        for whole, bare in paired(*rows) if any(rows) else ():
            assert whole.pop("at").asWkt(6) == bare.pop("at").asWkt(6)
            for name in bare.keys() - {
                "status",
                "status_a",
                "status_b",
                "from_a",
                "from_b",
                "from_rest",
                "heff_from",
            }:
                # A site height that was read from the terrain is stored to a centimetre.
                assert whole[name] == pytest.approx(
                    bare[name], abs=0.011 * is_height(name) or 1e-9
                ), name
    elif str(other).endswith(".tif"):
        np.testing.assert_equal(values_of(one), values_of(other))
    elif isinstance(other, str):
        assert Path(one).read_bytes() == Path(other).read_bytes()
    else:
        assert one == pytest.approx(other)


@pytest.mark.parametrize(
    ("earlier", "later"), [*product(GIVE_STATIONS, TAKE_STATIONS), *product(GIVE_ZONES, TAKE_ZONES)]
)
def test_a_later_step_reads_only_the_input_fields(earlier, later, made, small_inputs):
    given = small_inputs[later]
    if later == "findchannel":
        given = given | {"REQUESTS": layer([{"at": (15, 50), **FM, "freq_mhz": None}])}
    whole, bare = (
        run(later, **given | {"INPUT": source})
        for source in (made[earlier], stripped(made[earlier]))
    )
    for (name, one), other in paired(whole.items(), map(bare.get, whole)):
        assert name in bare
        assert_same(one, other)

"""The calibration file, and the model that it makes."""

import numpy as np
import pytest
from support.calibrations import calibration_file

from radiozones.algorithms.engine.calibration.file import calibration_lines, read_calibration
from radiozones.algorithms.engine.errors import RadioZonesError
from radiozones.algorithms.engine.propagation.calibrated import Calibrated
from radiozones.algorithms.engine.propagation.catalogue import ModelSettings
from radiozones.algorithms.engine.propagation.model import Model, Paths, TerrainUse


def read(tmp_path, model="Hata", **items):
    return read_calibration(calibration_file(tmp_path, model, **items))


def test_what_is_written_is_read_also_after_a_spreadsheet(tmp_path):
    items = {"offset_db": -3.25, "follows_terrain": 1, "classes": 1, "class_50_db": 2.5}
    first, path = read(tmp_path, "ITU-R P.1812", **items), tmp_path / "drive.csv"
    text = "".join(calibration_lines(first, {"points_used": 5}))
    for variant in (text, text.replace(",", ";").replace(".25", ",25").replace("\n", "\r\n")):
        path.write_bytes(variant.encode("utf-8-sig"))
        assert read_calibration(path) == first
    assert (first.correction.offset_db, first.correction.by_class_db) == (-3.25, {50: 2.5})


def test_a_file_cut_anywhere_is_refused(tmp_path):
    path = calibration_file(tmp_path, "Hata")
    text = path.read_text()
    for length in range(len(text) - 1):
        path.write_text(text[:length])
        with pytest.raises(RadioZonesError):
            read_calibration(path)


@pytest.mark.parametrize(
    ("items", "words"),
    [
        ({"offset_db": "high"}, "offset_db is 'high', which is not a number"),
        ({"offset_db": None}, "no row offset_db. Restore it"),
        ({"slope_db_per_decade": 60}, "slope_db_per_decade"),
        ({"to_km": 0.5}, "to_km"),
        ({"classes": 2}, "should have 2 land-cover terms, and has 0"),
        ({"classes": 1, "class_1_db": 3}, "need a model that uses terrain profiles"),
        ({"radiozones_calibration": 2}, "another version"),
        ({"radiozones_calibration": None}, "is not a calibration"),
        ({"model": "Egli"}, "'Egli' is unknown"),
        ({"Offset_dB": 1}, "appears twice"),
        ({"helps": 0.5}, "must be 0 or 1"),
    ],
)
def test_a_damaged_or_foreign_file(tmp_path, items, words):
    with pytest.raises(RadioZonesError, match=words):
        read(tmp_path, **items)


def test_the_slope_ends_with_the_measured_distances_and_free_space_bounds_it(tmp_path):
    km = np.array([0.1, 1, 10, 100, 900])

    def added_db(**items):
        settings = ModelSettings(5).with_calibration(read(tmp_path, "free space", **items))
        return settings.model(0).field_dbu(Paths(km, 100.0, 50.0)) - (106.9 - 20 * np.log10(km))

    found_db = added_db(offset_db=-20, slope_db_per_decade=-10, to_km=100)
    assert found_db == pytest.approx([-10, -10, -20, -30, -30])
    assert added_db(offset_db=40) == pytest.approx([6] * 5)


def test_the_wrapper_passes_on_all_that_a_model_declares(tmp_path):
    """A new method of `Model` must be passed on too, unless it rests on the others."""
    methods = {name for name, value in vars(Model).items() if hasattr(value, "__get__")}
    public = {name for name in methods - set(vars(Calibrated)) if not name.startswith("_")}
    assert public == {"follows_terrain", "cautions_at"}
    for use in TerrainUse:
        (base := Model()).terrain_use, base.uses_sea = use, True
        wrapped = Calibrated(base, read(tmp_path))
        assert wrapped.terrain_use is use and wrapped.uses_sea


def test_the_stand_ins(tmp_path):
    paths = Paths(np.array([20.0]), 100.0, 150.0)
    plain_dbu = ModelSettings(1).model(0).field_dbu(paths)
    on_terrain = read(tmp_path, "ITU-R P.1812", follows_terrain=1, offset_db=-7)
    estimate = ModelSettings(2).with_calibration(on_terrain).without_terrain().model(0)
    assert estimate.field_dbu(paths) == pytest.approx(plain_dbu - 7)
    tables = ModelSettings(4).with_calibration(read(tmp_path, "ITU-R P.370 tables", offset_db=-7))
    assert tables.for_interferers().model(0).field_dbu(paths) == pytest.approx(plain_dbu)
    assert tables.named(name := tables.model(0).name).name == name

"""The real QGIS desktop, under Xvfb. RADIOZONES_SHOTS names a folder for its screenshots."""

from pathlib import Path

import build_zip
import pytest
from support.process import desktop


@pytest.mark.parametrize("language", ["en_US", pytest.param("ru_RU", marks=pytest.mark.long)])
def test_a_users_first_hour(language, tmp_path):
    build_zip.build(tmp_path / "radiozones.zip")
    done = desktop(Path(__file__).with_name("first_hour.py"), tmp_path, language)
    assert (tmp_path / "steps.txt").read_text(encoding="utf-8").splitlines() == [
        *("install", "open_demo", "run_twenty_times", "cancel_a_long_run", "use_the_dock"),
        *("review_a_plan", "make_a_layer", "run_a_model_and_a_batch"),
        *("open_everything", "unload_and_reload"),
    ], done.stderr
    assert done.returncode == 0, done.stderr


# The last one's project is then moved, so it makes vectors, rasters and reports.
GUIDES = ["invoices", "examination", "design", "frequencies", "coverage"]


@pytest.mark.parametrize("language", ["en_US", pytest.param("ru_RU", marks=pytest.mark.long)])
def test_the_guides_word_for_word(language, tmp_path):
    build_zip.build(tmp_path / "radiozones.zip")
    script = Path(__file__).with_name("guides.py")
    done = desktop(script, tmp_path, language, RADIOZONES_GUIDES=" ".join(GUIDES))
    assert (tmp_path / "steps.txt").read_text(encoding="utf-8").splitlines() == [
        *("start", *GUIDES),
        *("move_the_project", "fit_a_small_screen", "examine_in_twelve_actions"),
    ], done.stderr[-3000:]
    assert done.returncode == 0, done.stderr

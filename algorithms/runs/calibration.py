"""A run's use of a calibration file, and the settings that must be as when it was made."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ..engine.calibration.file import lacks, read_calibration
from ..engine.errors import RadioZonesError
from ..engine.formats.keys import key_of
from ..engine.formats.numbers import quoted
from ..engine.i18n import tr
from ..engine.propagation.catalogue import ModelSettings, number_of
from ..engine.propagation.correction import Calibration
from ..engine.propagation.model import Model, Surroundings, in_words
from ..engine.propagation.names import split_name
from ..engine.propagation.registry import parameters_of
from .values import RunValues

_LAND_COVERS = ("CORINE", "ESA WorldCover")
_HEIGHT_METHODS = ("ITU", "four directions", "FCC HAAT")


class _Setting(NamedTuple):
    """One that `is_binding` shifts the level by many dB, and the others by few."""

    name: str
    label: str
    value: str
    is_binding: bool = False


def _level_settings(run: RunValues, models: ModelSettings, model: Model) -> Iterator[_Setting]:
    """A number's name ends in its unit, or is its symbol."""
    taken = parameters_of(number_of(model.name))
    if model.uses_clutter:
        classes = _LAND_COVERS[run.choice("CLUTTER_CLASSES")]
        cover = "none" if run.raw("CLUTTER") is None else classes
        yield _Setting("land_cover", tr("Land cover"), cover, is_binding=True)
    if model.uses_surroundings:
        label = tr("P.1546: surroundings of the receiver")
        yield _Setting("surroundings", label, models.surroundings.value, is_binding=True)
        if models.surroundings is not Surroundings.RURAL:
            height = f"{models.rx_clutter_m:g}".replace("nan", "default")
            label = tr("P.1546: height of the buildings, m")
            yield _Setting("rx_clutter_m", label, height, is_binding=True)
    if model.uses_heights and not model.follows_terrain:
        method = _HEIGHT_METHODS[run.choice("HEIGHT_METHOD")]
        yield _Setting("height_method", tr("Effective height method"), method)
    if model.uses_sea:
        has_sea = run.sea_extent_deg is not None or run.choice("SEA_SOURCE") == 1
        yield _Setting("sea", tr("Sea"), "given" if has_sea else "none")
    if "DN" in taken:
        yield _Setting("dn", "ΔN", f"{models.p1812.lapse_rate:g}")
        yield _Setting("n0", "N0", f"{models.p1812.refractivity:g}")
    if "ITM_CLIMATE" in taken:
        itm = models.itm
        yield _Setting("n0", "N0", f"{itm.refractivity:g}")
        yield _Setting("permittivity", "ε", f"{itm.permittivity:g}")
        yield _Setting("conductivity", "σ", f"{itm.conductivity:g}")
        yield _Setting("climate", tr("Longley-Rice: radio climate"), itm.climate.name.lower())


def level_settings(run: RunValues, models: ModelSettings, model: Model) -> dict[str, str]:
    """What a calibration of this model records."""
    return {setting.name: setting.value for setting in _level_settings(run, models, model)}


def _is_same(recorded: str, value: str) -> bool:
    """A spreadsheet may have written a number or a word in another way."""
    try:
        return float(recorded.replace(",", ".")) == float(value)
    except ValueError:
        return key_of(recorded) == key_of(value)


def _compare_settings(
    run: RunValues, models: ModelSettings, calibration: Calibration, path: Path
) -> None:
    for setting in _level_settings(run, models, models.named(calibration.model)):
        if (recorded := calibration.settings.get(setting.name)) is None:
            raise lacks(path, f"setting_{setting.name}")
        if _is_same(recorded, setting.value):
            continue
        text = tr(
            "The calibration '{name}' was made with '{label}' set to {recorded}, but this run "
            "uses {value}. That changes the model's field strengths. Use the same setting, or "
            "calibrate again.",
            name=calibration.name,
            label=setting.label,
            recorded=quoted(recorded),
            value=setting.value,
        )
        if setting.is_binding:
            raise RadioZonesError(text)
        run.warn(text)


def with_calibration(run: RunValues, models: ModelSettings, *, interferes: bool) -> ModelSettings:
    """The settings with the run's CALIBRATION, if it has one."""
    if not run.text("CALIBRATION"):
        return models
    calibration = read_calibration(path := Path(run.text("CALIBRATION")))
    calibrated = models.with_calibration(calibration)
    if calibration.follows_terrain and run.raw("DEM") is None:
        raise RadioZonesError(
            tr(
                "The calibration '{name}' was made with terrain profiles. Select a terrain raster "
                "(DEM), or calibrate a model that uses effective antenna heights only.",
                name=calibration.name,
            )
        )
    _compare_settings(run, calibrated, calibration, path)
    run.info(
        tr(
            "Calibration '{name}' of {model}: measured at {band} MHz and {distances} km, with the "
            "receiver at {heights} m.",
            name=calibration.name,
            model=in_words(calibration.model),
            band=calibration.freq_mhz,
            distances=calibration.correction.distance_km,
            heights=calibration.rx_height_m,
        )
    )
    if calibrated.follows_terrain and not models.follows_terrain:
        run.info(tr("P.1546 is used with terrain corrections, as in the calibration."))
    if not calibration.helps:
        run.warn(
            tr(
                "The calibration '{name}' did not help when it was validated. The uncalibrated "
                "model is just as accurate.",
                name=calibration.name,
            )
        )
    if interferes:
        _warn_of_interference(run, calibrated, calibration)
    return calibrated


def _warn_of_interference(run: RunValues, models: ModelSettings, calibration: Calibration) -> None:
    if split_name(models.with_time_variation().named(calibration.model).name)[1]:
        text = tr(
            "The calibration also corrects interfering field strengths. It has not been validated "
            "for less than 50% of the time or beyond {distance:.3g} km, and a neighbouring "
            "administration will expect the uncalibrated model.",
            distance=calibration.correction.distance_km.high,
        )
    else:
        text = tr(
            "The calibration corrects the wanted field strengths only. The interfering field "
            "strengths are computed with the uncalibrated ITU-R P.1546."
        )
    run.warn(text)

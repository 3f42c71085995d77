"""A run's propagation model, and what else its field strengths depend on."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace

from ..engine.errors import RadioZonesError
from ..engine.field.clutter import TABLES, Clutter
from ..engine.field.environment import PathEnvironment
from ..engine.field.settings import PredictionSettings
from ..engine.formats.tables import preset_path
from ..engine.geometry.region import Region
from ..engine.i18n import tr
from ..engine.propagation.catalogue import ModelSettings
from ..engine.propagation.itm.settings import ItmSettings, RadioClimate, VariabilityMode
from ..engine.propagation.model import Surroundings, in_words, needs_terrain_for
from ..engine.propagation.p1546.curves import builtin_curves, read_curves
from ..engine.propagation.p1546.model import TerrainCorrections
from ..engine.propagation.p1812.model import P1812
from ..engine.propagation.registry import parameters_of
from ..engine.services.presets import Presets
from ..engine.terrain.number_raster import NumberRaster
from ..engine.terrain.reader import Terrain
from .calibration import with_calibration
from .used_models import note_sea_curves
from .values import CURVES, PRESETS, RunValues


def model_settings(run: RunValues, *, interferes: bool = False) -> ModelSettings:
    """In a run that `interferes`, every field strength is the median over the locations."""
    choice, curves = run.choice("MODEL"), builtin_curves()
    taken = parameters_of(choice)
    if CURVES in taken:
        if path := run.path_or_setting(CURVES):
            curves = read_curves(path)
        run.info(tr("P.1546 curves: {source}", source=path or tr("built in")))
    models = ModelSettings(
        choice,
        curves,
        warm_sea=run.choice("SEA_TYPE") == 1,
        p1812=P1812(*map(run.number, ("DN", "N0", "LOCATION_PCT", "SPREAD_DB", "ENTRY_LOSS_DB"))),
        p1546_terrain=TerrainCorrections(run.choice("P1546_TERRAIN")),
        surroundings=list(Surroundings)[run.choice("SURROUNDINGS")],
        rx_clutter_m=run.number("RX_CLUTTER_M"),
        location_pct=run.number("LOCATION_PCT") if "LOCATION_PCT" in taken else 50,
        itm=ItmSettings(
            refractivity=run.number("N0"),
            permittivity=run.number("ITM_PERMITTIVITY"),
            conductivity=run.number("ITM_CONDUCTIVITY"),
            climate=list(RadioClimate)[run.choice("ITM_CLIMATE")],
            variability=VariabilityMode(run.choice("ITM_VARIABILITY")),
            situation_pct=run.number("ITM_SITUATION_PCT"),
        ),
    )
    models = with_calibration(run, models, interferes=interferes)
    if not interferes:
        return models
    medians = replace(models, location_pct=50)
    medians.require_medians()
    if models.location_pct != 50:
        run.warn(
            tr(
                "The location percentage is not used: interference is computed from median field "
                "strengths."
            )
        )
    return medians


def mobile_rx_m(run: RunValues) -> float:
    """A script or a saved model that gives RX_HEIGHT_M alone means it for every service."""
    if run.raw("MOBILE_RX_M") is None and run.raw("RX_HEIGHT_M") is not None:
        run.implied["MOBILE_RX_M"] = run.number("RX_HEIGHT_M")
        return math.nan
    return run.number("MOBILE_RX_M")


def path_environment(
    run: RunValues,
    terrain: Terrain,
    open_land_cover: Callable[[], NumberRaster],
    *,
    with_clutter: bool,
) -> PathEnvironment:
    clutter = None
    if with_clutter and run.raw("CLUTTER") is not None:
        table = preset_path(TABLES[run.choice("CLUTTER_CLASSES")], run.path_or_setting(PRESETS))
        run.inputs.add((table.resolve(), ""))
        clutter = Clutter(open_land_cover(), table)
    is_sea, cell_km = run.choice("MISSING") == 1, run.number("ZONE_CELL_M") / 1000
    if (cache := run.cache()) is not None:
        run.opened.enter_context(cache)
    environment = PathEnvironment(terrain, clutter, is_sea, cell_km, cache=cache)
    text = tr("Some paths extend beyond the land cover, so no clutter was applied there.")
    run.opened.callback(lambda: run.warn(text) if environment.has_left_cover else None)
    return environment


def prediction_settings(
    run: RunValues,
    models: ModelSettings,
    sea: Region | None,
    open_environment: Callable[..., PathEnvironment | None],
    *,
    along_paths: bool,
    for_class_terms: bool = False,
) -> PredictionSettings:
    """The terrain is opened for a model that follows it; and `along_paths`, for every model.

    The land cover is opened for a model that uses it, and `for_class_terms` of a calibration.
    """
    model, scenery = models.of_service(""), None
    if CURVES in parameters_of(models.choice):
        note_sea_curves(run)
    if sea is not None and model.follows_terrain and not model.uses_sea:
        run.warn(
            tr(
                "{model} treats the sea as flat land, and greatly underestimates interference "
                "across it. For paths over the sea, choose ITU-R P.1812.",
                model=in_words(model.name),
            )
        )
    if model.follows_terrain or along_paths:
        scenery = open_environment(with_clutter=model.uses_clutter or for_class_terms)
    if model.follows_terrain and scenery is None:
        raise needs_terrain_for(model.name)
    return PredictionSettings(
        models=models,
        time_pct=run.number("TIME_PCT"),
        rx_height_m=run.number("RX_HEIGHT_M"),
        sea=sea,
        presets=Presets.read(run.path_or_setting(PRESETS)),
        scenery=scenery,
        mobile_rx_m=mobile_rx_m(run),
    )


def for_service_zones(
    run: RunValues, settings: PredictionSettings, national: Region | None
) -> PredictionSettings:
    return replace(
        settings,
        circle=run.choice("SHAPE") == 1,
        limit_to_horizon=run.flag("HORIZON"),
        fade_margin_db=run.number("FADE_MARGIN_DB"),
        national=national,
    )


def require_median_time(zones: PredictionSettings) -> None:
    if zones.time_pct != 50:
        raise RadioZonesError(
            tr(
                "The wanted field strength is always computed for 50% of the time. Leave the time "
                "percentage (TIME_PCT) at 50, and set the time percentage for tropospheric "
                "interference (TROPO_TIME_PCT) instead."
            )
        )

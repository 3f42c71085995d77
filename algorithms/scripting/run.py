"""One call of a script, in the place of a Processing run."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from enum import Enum
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import numpy as np

from ..engine import raster_contents
from ..engine import station_fields as fields
from ..engine.advice import only_offered
from ..engine.arrays import Bools
from ..engine.field.clutter import TABLES, Clutter
from ..engine.field.environment import PathEnvironment
from ..engine.field.settings import PredictionSettings
from ..engine.field.sources import follows_paths
from ..engine.formats.tables import preset_path
from ..engine.i18n import tr
from ..engine.progress import SILENT, Progress
from ..engine.propagation import registry
from ..engine.propagation.catalogue import ModelSettings
from ..engine.propagation.model import Surroundings, needs_terrain_for
from ..engine.propagation.p1546.curves import builtin_curves, read_curves
from ..engine.propagation.p1546.model import TerrainCorrections
from ..engine.propagation.p1812.model import P1812
from ..engine.services.presets import Presets
from ..engine.station_fields import StationField
from ..engine.stations import Stations
from ..engine.terrain import methods, reader
from ..engine.terrain.effective_height import HeightSettings
from ..engine.terrain.number_raster import NumberRaster
from ..engine.terrain.tile import DemSource
from ..runs.station_heights import read_stations_with_heights
from ..runs.values import PRESETS
from .cells import ScriptStations
from .checks import Option, values_of, wrong_type
from .errors import OFFERED, InputError, warn
from .features import features
from .settings import SETTINGS_OPTIONS, Settings
from .stations import station_rows
from .terrain import TERRAIN_OPTIONS, Terrain, opened

# No model's path is longer than 1,000 km.
_SEA_REACH_DEG = 10


def everyone(stations: Stations) -> Bools:
    return np.ones(len(stations), dtype=bool)


class ScriptRun(ExitStack):
    """Use it in a `with` block, which closes the rasters. `given` has each option's keyword."""

    def __init__(
        self,
        settings: Settings | None,
        terrain: Terrain | None,
        options: Mapping[str, Option],
        given: Mapping[str, Any],
    ) -> None:
        super().__init__()
        if not isinstance(settings, (Settings, type(None))):
            raise wrong_type("settings", settings, "Settings(...)")
        if not isinstance(terrain, (Terrain, type(None))):
            raise wrong_type("terrain", terrain, "Terrain(files)")
        self.settings = settings or Settings()
        self.values = values_of(SETTINGS_OPTIONS, vars(self.settings)) | values_of(options, given)
        if terrain is not None:
            self.values |= values_of(TERRAIN_OPTIONS, vars(terrain)) | {"DEM": terrain}
        self._declared = {option.parameter for option in options.values()}
        sea = self.settings.sea
        self.sea, self.sea_extent_deg = (sea.region, sea.extent_deg) if sea else (None, None)
        self.models: list[str] = []
        self.criteria: list[str] = []
        self.inputs: set[tuple[Path, str]] = set()
        self.reword = only_offered(OFFERED)

    def has(self, name: str) -> bool:
        return name in self._declared

    def raw(self, name: str) -> Any:
        return self.values.get(name)

    def number(self, name: str) -> float:
        return self.values.get(name, math.nan)

    def choice(self, name: str) -> int:
        return self.values.get(name, 0)

    def flag(self, name: str) -> bool:
        return self.values.get(name, False)

    def text(self, name: str) -> str:
        return self.values.get(name, "")

    def path_or_setting(self, name: str) -> Path | None:
        return Path(self.text(name)) if self.text(name) else None

    def progress(self, start: float, end: float) -> Progress:
        return SILENT

    def info(self, text: str) -> None:
        """A script has no log."""

    def warn(self, text: str) -> None:
        warn(text)

    def use_criterion(self, criterion: Enum) -> None:
        self.criteria.append(criterion.value)

    def require_terrain(self) -> None:
        if self.raw("DEM") is None:
            raise wrong_type("terrain", None, "Terrain(files)")

    @cached_property
    def terrain(self) -> reader.Terrain:
        terrain = self.enter_context(opened(self.raw("DEM"), self.sea))
        self.callback(lambda: list(map(warn, terrain.warnings)))
        return terrain

    def raster(self, path: str) -> NumberRaster:
        raster = self.enter_context(NumberRaster(DemSource(path)))
        if cause := raster_contents.misuse(raster.info.tags, ()):
            raise raster.error(cause)
        return raster

    def _environment(self, *, with_clutter: bool) -> PathEnvironment:
        clutter = None
        if with_clutter and self.text("CLUTTER"):
            classes = preset_path(
                TABLES[self.choice("CLUTTER_CLASSES")], self.path_or_setting(PRESETS)
            )
            clutter = land_cover = Clutter(self.raster(self.text("CLUTTER")), classes)
            text = tr("Some paths leave the land cover, and have no clutter there.")
            self.callback(lambda: warn(text) if land_cover.was_left else None)
        cell_km = self.number("ZONE_CELL_M") / 1000
        return PathEnvironment(self.terrain, clutter, self.choice("MISSING") == 1, cell_km)

    def _models(self, *, interferes: bool) -> ModelSettings:
        """What is not named here keeps the engine's default, so a new model needs no change."""
        taken, curves_file = (
            registry.parameters_of(self.choice("MODEL")),
            self.path_or_setting("CURVES"),
        )
        location_pct = self.number("LOCATION_PCT")
        models = ModelSettings(
            self.choice("MODEL"),
            read_curves(curves_file) if curves_file and "CURVES" in taken else builtin_curves(),
            warm_sea=self.settings.sea_type == "warm",
            p1812=P1812(
                *map(self.number, ("DN", "N0", "LOCATION_PCT", "SPREAD_DB", "ENTRY_LOSS_DB"))
            ),
            p1546_terrain=TerrainCorrections(self.choice("P1546_TERRAIN")),
            surroundings=list(Surroundings)[self.choice("SURROUNDINGS")],
            rx_clutter_m=self.number("RX_CLUTTER_M"),
            location_pct=location_pct if "LOCATION_PCT" in taken and not interferes else 50,
        )
        if interferes:
            models.require_medians()
            if location_pct != 50:
                warn(
                    tr(
                        "The share of locations is not used: interference is between median field strengths."
                    )
                )
        return models

    def prediction(
        self, *, along_paths: bool = False, interferes: bool = False
    ) -> PredictionSettings:
        """The terrain is opened for a model that follows it; and `along_paths`, for every model."""
        models = self._models(interferes=interferes)
        model, has_terrain = models.of_service(""), self.raw("DEM") is not None
        if model.follows_terrain and not has_terrain:
            raise InputError(str(needs_terrain_for(model.name)))
        if self.text("CLUTTER") and not model.uses_clutter:
            warn(tr("'{label}' is not used with this propagation model.", label="land_cover"))
        follows = has_terrain and (model.follows_terrain or along_paths)
        return PredictionSettings(
            models,
            time_pct=self.number("TIME_PCT"),
            rx_height_m=self.number("RX_HEIGHT_M"),
            mobile_rx_m=self.number("MOBILE_RX_M"),
            sea=self.sea,
            scenery=self._environment(with_clutter=model.uses_clutter) if follows else None,
            presets=Presets.read(self.path_or_setting(PRESETS)),
        )

    def median_prediction(self) -> PredictionSettings:
        """For a wanted field strength among unwanted ones."""
        if self.settings.time_pct != 50:
            raise InputError(
                tr(
                    "time_pct is {value:g}, but the wanted field strength is that for 50% of the time. Leave it at 50, and set tropo_time_pct.",
                    value=self.settings.time_pct,
                )
            )
        return self.prediction(interferes=True)

    def height_settings(self) -> HeightSettings:
        method = (methods.ITU, methods.FOUR_DIRECTIONS, methods.FCC_HAAT)[
            self.choice("HEIGHT_METHOD")
        ]
        least_pct = self.settings.min_samples_pct, self.settings.min_radials_pct
        return HeightSettings(method, self.choice("MISSING") == 1, *least_pct)

    def height_fields(self) -> list[StationField]:
        ignores_site = self.settings.site_from_dem and self.raw("DEM") is not None
        return [
            field
            for field in fields.ANTENNA_HEIGHT
            if not (ignores_site and field is fields.SITE_M)
        ]

    def radio_fields(self, *more: StationField) -> list[StationField]:
        return [*fields.RADIO, *more, fields.ATTENUATION, *self.height_fields()]

    def nuisance_fields(self) -> list[StationField]:
        """A bandwidth matters to a typed protection ratio alone."""
        return [] if self.settings.protection_db is None else [fields.BW_MHZ]

    def table(
        self, given: Any, name: str = "stations", *, needs_positions: bool = True
    ) -> ScriptStations:
        rows = station_rows(name, features(name, given), needs_positions=needs_positions)
        table = ScriptStations(self, name, rows)
        if name == "stations" and self.sea_extent_deg is not None and table.has_positions:
            self._doubt_far_sea(table, *self.sea_extent_deg)
        return table

    @staticmethod
    def _doubt_far_sea(
        table: ScriptStations, west: float, south: float, east: float, north: float
    ) -> None:
        """With its axes swapped, a sea would pass every check and leave each path on land."""
        lon_deg, lat_deg = table.positions_deg()
        apart_deg = np.abs((lon_deg - (west + east) / 2 + 180) % 360 - 180) - (east - west) / 2
        is_near = apart_deg * np.cos(np.radians(lat_deg)) < _SEA_REACH_DEG
        if not (
            is_near & (south - _SEA_REACH_DEG < lat_deg) & (lat_deg < north + _SEA_REACH_DEG)
        ).any():
            warn(
                tr(
                    "The sea is over 1,000 km from every station, so every path counts as land. Check that longitude comes first."
                )
            )

    def radiating(
        self,
        table: ScriptStations,
        more_fields: Sequence[StationField],
        prediction: PredictionSettings,
        needs_heights: Callable[[Stations], Bools] = everyone,
        *,
        interferes: bool = False,
    ) -> Stations:
        """With their effective heights: from the terrain if there is one, else as stored."""
        stations = read_stations_with_heights(
            table,
            self.radio_fields(*more_fields),
            needs_heights,
            self.height_settings(),
            self.sea,
            SILENT,
            partial(follows_paths, prediction),
            interferes=interferes,
        )
        table.require_any()
        return stations

    def warn_if_cut(self, was_cut: bool) -> None:
        if was_cut:
            warn(
                tr(
                    "The time limit cut the search. Raise time_limit_s: that may find a better plan, and the same one each time."
                )
            )

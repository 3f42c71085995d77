"""One call of a script, in the place of a Processing run."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from enum import Enum
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from ..engine import raster_contents
from ..engine import station_fields as fields
from ..engine.advice import only_offered
from ..engine.arrays import Bools
from ..engine.cache import Cache
from ..engine.field.environment import PathEnvironment
from ..engine.field.settings import PredictionSettings
from ..engine.geometry.region import Region
from ..engine.geometry.sea_map import Box
from ..engine.progress import SILENT, Progress
from ..engine.services import FIXED_RX_M, MOBILE_RX_M
from ..engine.station_fields import StationField
from ..engine.stations import Stations
from ..engine.terrain import reader
from ..engine.terrain.number_raster import NumberRaster
from ..engine.terrain.tile import DemSource
from ..runs.prediction import model_settings, path_environment, prediction_settings
from ..runs.radiating import everyone, read_radiating
from .cells import ScriptStations
from .checks import Option, values_of, wrong_type
from .errors import REMEDIES, warn
from .features import features
from .settings import SETTINGS_OPTIONS, Settings
from .stations import station_rows
from .terrain import TERRAIN_OPTIONS, Terrain, opened

# The dialogs' defaults, of the parameters that a script may leave unset or does not have.
DEFAULTS = {"RX_HEIGHT_M": FIXED_RX_M, "MOBILE_RX_M": MOBILE_RX_M, "KEEP": 0, "STEP_PCT": 40}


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
        self.sea: Region | None = sea.region if sea else None
        self.sea_extent_deg: Box | None = sea.extent_deg if sea else None
        self.models: list[str] = []
        self.criteria: list[str] = []
        self.inputs: set[tuple[Path, str]] = set()
        self.reword = only_offered(REMEDIES)
        self.implied: dict[str, float] = {}
        self.opened: ExitStack = self

    def has(self, name: str) -> bool:
        return name in self._declared

    def raw(self, name: str) -> Any:
        return self.values.get(name)

    def number(self, name: str) -> float:
        return self.values.get(name, DEFAULTS.get(name, math.nan))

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

    def cache(self) -> Cache | None:
        folder = self.path_or_setting("CACHE")
        return None if folder is None else Cache(folder, round(1e6 * self.number("CACHE_MB")))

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

    def _environment(self, *, with_clutter: bool) -> PathEnvironment | None:
        if self.raw("DEM") is None:
            return None
        land_cover = partial(self.raster, self.text("CLUTTER"))
        return path_environment(self, self.terrain, land_cover, with_clutter=with_clutter)

    def prediction(
        self, *, along_paths: bool = False, interferes: bool = False
    ) -> PredictionSettings:
        models = model_settings(self, interferes=interferes)
        settings = prediction_settings(
            self, models, self.sea, self._environment, along_paths=along_paths
        )
        model = models.of_service("")
        if self.text("CLUTTER") and not model.uses_clutter:
            warn("land_cover is not used with this propagation model.")
        # In QGIS, its world map finds the paths that cross the sea. A script has no such map.
        if self.settings.sea is None and (model.uses_sea or interferes):
            warn(
                "No sea was given, so every path counts as land, and a field strength over water "
                "is too low. Give Settings(sea=polygons), or Settings(sea=False) if all is land."
            )
        return settings

    def table(
        self, given: Any, name: str = "stations", *, needs_positions: bool = True
    ) -> ScriptStations:
        rows = station_rows(name, features(name, given), needs_positions=needs_positions)
        table, sea = ScriptStations(self, name, rows), self.settings.sea
        # With its axes swapped, a sea would pass every check and leave each path on land.
        if (
            name == "stations"
            and sea
            and table.has_positions
            and not sea.is_near_any(*table.positions_deg())
        ):
            warn(
                "The sea is over 1,000 km from every station, so every path counts as land. "
                "Check that longitude comes first."
            )
        return table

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
        wanted = (*more_fields, fields.ATTENUATION)
        stations = read_radiating(
            table, wanted, needs_heights, prediction, SILENT, interferes=interferes
        )
        table.require_any()
        return stations

"""What a prediction depends on, besides the stations and the terrain."""

from __future__ import annotations

from dataclasses import dataclass, field
from os import PathLike
from typing import Any

from ..engine.formats.keys import key_of
from ..engine.propagation import registry
from .checks import Choice, File, Flag, Number, Option, checked_class, not_among
from .errors import warn
from .features import polygons
from .sea import Sea

_BY_SERVICE = "by_service"


class _Model(Option):
    """From the registry, so that a new model is on offer here too."""

    def value(self, name: str, given: Any) -> int:
        names = [_BY_SERVICE, *(entry.name.removeprefix("ITU-R ") for entry in registry.MODELS)]
        keys = list(map(key_of, names))
        if isinstance(given, str) and (key := key_of(given.removeprefix("ITU-R "))) in keys:
            return keys.index(key)
        raise not_among(name, given, names)


RX_HEIGHT, TIME = Number("RX_HEIGHT_M", 1, 30_000), Number("TIME_PCT", 1, 99)
SEARCH_OPTIONS: dict[str, Option] = {
    "seed": Number("SEED", 0, 2**31 - 1, is_whole=True),
    "time_limit_s": Number("TIME_LIMIT_S", 0.1, 86_400),
}
SETTINGS_OPTIONS: dict[str, Option] = {
    "model": _Model("MODEL"),
    "calibration_file": File("CALIBRATION"),
    "time_pct": TIME,
    "location_pct": Number("LOCATION_PCT", 1, 99),
    "rx_height_m": RX_HEIGHT,
    "mobile_rx_height_m": Number("MOBILE_RX_M", RX_HEIGHT.low, RX_HEIGHT.high),
    "sea_type": Choice("SEA_TYPE", ("cold", "warm")),
    "curves_file": File("CURVES"),
    "presets_folder": File("PRESETS", is_folder=True),
    "p1546_terrain": Choice("P1546_TERRAIN", ("points_and_maps", "never", "always")),
    "surroundings": Choice("SURROUNDINGS", ("rural", "suburban", "urban", "dense_urban")),
    "rx_clutter_m": Number("RX_CLUTTER_M", 1, 100),
    "dn": Number("DN", 0, 100),
    "n0": Number("N0", 200, 450),
    "spread_db": Number("SPREAD_DB", 0, 30),
    "entry_loss_db": Number("ENTRY_LOSS_DB", 0, 60),
    "itm_climate": Choice(
        "ITM_CLIMATE",
        (
            "equatorial",
            "continental_subtropical",
            "maritime_subtropical",
            "desert",
            "continental_temperate",
            "maritime_temperate_over_land",
            "maritime_temperate_over_sea",
        ),
    ),
    "itm_permittivity": Number("ITM_PERMITTIVITY", 1.1, 100),
    "itm_conductivity": Number("ITM_CONDUCTIVITY", 0.00001, 10),
    "itm_variability": Choice(
        "ITM_VARIABILITY", ("single_message", "accidental", "mobile", "broadcast")
    ),
    "itm_situation_pct": Number("ITM_SITUATION_PCT", 1, 99),
    "zone_cell_m": Number("ZONE_CELL_M", 10, 10_000),
    "height_method": Choice("HEIGHT_METHOD", ("itu", "four_directions", "fcc_haat")),
    "min_samples_pct": Number("MIN_SAMPLES_PCT", 1, 100),
    "min_radials_pct": Number("MIN_RADIALS_PCT", 1, 100),
    "site_from_dem": Flag("SITE_FROM_DEM"),
    "mast_fallback": Flag("MAST_FALLBACK"),
    "tropo_time_pct": Number("TROPO_TIME_PCT", 1, 50),
    "protected_pct": Number("PROTECTED_PCT", 50, 99.9),
    "protection_db": Number("PROTECTION_DB", -100, 100),
}


@checked_class(SETTINGS_OPTIONS)
@dataclass(frozen=True)
class Settings:
    """The propagation and planning settings, with the dialogs' defaults. Give them by keyword.

    `model` is a name such as "P.1546", "P.1812", "Hata" or "free space". `sea` is polygons on
    WGS 84, or False to state that every path is land. `docs/api.md` lists the rest.
    `dataclasses.replace` makes a changed copy.
    """

    model: str = _BY_SERVICE
    time_pct: float = 50
    location_pct: float = 50
    rx_height_m: float | None = None
    mobile_rx_height_m: float | None = None
    sea: Any = field(default=None, repr=False)
    sea_type: str = "cold"
    curves_file: str | PathLike[str] | None = None
    presets_folder: str | PathLike[str] | None = None
    p1546_terrain: str = "points_and_maps"
    surroundings: str = "rural"
    rx_clutter_m: float | None = None
    dn: float = 45
    n0: float = 325
    spread_db: float = 5.5
    entry_loss_db: float = 0
    itm_climate: str = "continental_temperate"
    itm_permittivity: float = 15
    itm_conductivity: float = 0.005
    itm_variability: str = "broadcast"
    itm_situation_pct: float = 50
    zone_cell_m: float | None = None
    height_method: str = "itu"
    min_samples_pct: float = 90
    min_radials_pct: float = 50
    site_from_dem: bool = False
    mast_fallback: bool = False
    tropo_time_pct: float = 1
    protected_pct: float | None = None
    protection_db: float | None = None
    calibration_file: str | PathLike[str] | None = None

    def __post_init__(self) -> None:
        if self.sea is not None and self.sea is not False and not isinstance(self.sea, Sea):
            object.__setattr__(self, "sea", Sea(polygons("sea", self.sea)))
        taken = registry.parameters_of(SETTINGS_OPTIONS["model"].value("model", self.model))
        # The curve file is often given once for every model, as in the provider's settings.
        unused = {name for entry in registry.MODELS for name in entry.parameters}
        unused -= {*taken, "CURVES"}
        for name, option in SETTINGS_OPTIONS.items():
            if option.parameter in unused and getattr(self, name) != getattr(Settings, name):
                warn(f"{name} is not used with this propagation model.")

"""What a prediction depends on, besides the stations and the terrain."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from numbers import Integral
from os import PathLike
from typing import Any

from ..engine.formats.keys import key_of
from ..engine.formats.numbers import quoted
from ..engine.geometry.region import Region
from ..engine.geometry.shapes import Shape, bounds
from ..engine.i18n import tr
from ..engine.propagation import registry
from ..engine.services import FIXED_RX_M, MOBILE_RX_M
from .checks import Choice, File, Flag, Number, Option, checked_class
from .errors import InputError, warn
from .features import polygons

_BY_SERVICE = "by_service"


class _Model(Option):
    def value(self, name: str, given: Any) -> int:
        names = [_BY_SERVICE, *(entry.name for entry in registry.MODELS)]
        if (
            isinstance(given, Integral)
            and not isinstance(given, bool)
            and 0 <= int(given) < len(names)
        ):
            return int(given)
        for number, title in enumerate(names):
            spellings = {title, title.removeprefix("ITU-R ")}
            if number:
                entry = registry.MODELS[number - 1]
                spellings |= {entry.edition, entry.module.partition(".")[0]}
            if isinstance(given, str) and key_of(given) in map(key_of, spellings):
                return number
        raise InputError(
            tr(
                "{name} is {value}. Give one of {options}.",
                name=name,
                value=quoted(repr(given)),
                options=", ".join(f"{title!r} ({number})" for number, title in enumerate(names)),
            )
        )


RX_HEIGHT, TIME = Number("RX_HEIGHT_M", 1, 30_000), Number("TIME_PCT", 1, 99)
SEARCH_OPTIONS: dict[str, Option] = {
    "seed": Number("SEED", 0, 2**31 - 1, is_whole=True),
    "time_limit_s": Number("TIME_LIMIT_S", 0.1, 86_400),
}
SETTINGS_OPTIONS: dict[str, Option] = {
    "model": _Model("MODEL"),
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

    `model` is a name such as "P.1546", "P.1812", "Hata" or "free space", or its number in the
    dialogs. `sea` is polygons on WGS 84; without them every path is land. `protected_pct` is the
    share of locations protected from interference, by default that of the service.
    `protection_db` is the protection ratio where the preset table has none.
    The manual's page on the Python API lists the rest. `dataclasses.replace` makes a changed copy.
    """

    model: str | int = _BY_SERVICE
    time_pct: float = 50
    location_pct: float = 50
    rx_height_m: float = FIXED_RX_M
    mobile_rx_height_m: float = MOBILE_RX_M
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
    zone_cell_m: float | None = None
    height_method: str = "itu"
    min_samples_pct: float = 90
    min_radials_pct: float = 50
    site_from_dem: bool = False
    mast_fallback: bool = False
    tropo_time_pct: float = 1
    protected_pct: float | None = None
    protection_db: float | None = None

    def __post_init__(self) -> None:
        if self.sea is not None and not isinstance(self.sea, Sea):
            object.__setattr__(self, "sea", Sea(polygons("sea", self.sea)))
        taken = registry.parameters_of(SETTINGS_OPTIONS["model"].value("model", self.model))
        # The curve file is often given once for every model, as in the provider's settings.
        unused = {name for entry in registry.MODELS for name in entry.parameters} - {
            *taken,
            "CURVES",
        }
        for setting in fields(self):
            option = SETTINGS_OPTIONS.get(setting.name)
            if (
                option
                and option.parameter in unused
                and getattr(self, setting.name) != setting.default
            ):
                warn(tr("'{label}' is not used with this propagation model.", label=setting.name))


class Sea:
    """Checked and united once, for every run and every copy of the settings."""

    def __init__(self, shapes: list[Shape]) -> None:
        self.region = Region(shapes)
        self.extent_deg = bounds([rings for shape in shapes for rings in shape])

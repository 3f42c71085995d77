"""What a frequency plan must meet, and the reading of a script's stations under it."""

from __future__ import annotations

from dataclasses import dataclass, field
from os import PathLike
from typing import Any

from ..engine import station_fields as fields
from ..engine.field.settings import PredictionSettings
from ..engine.progress import SILENT, Progress
from ..engine.stations import Stations
from ..runs.channel_reader import ChannelReader
from ..runs.given_constraints import RULE_COLUMNS
from ..runs.protection import nuisance_fields
from ..runs.requests import Keeps
from .cells import ScriptCells, ScriptStations
from .checks import Choice, File, Flag, Number, Option, checked_class, wrong_type
from .columns import channel_list
from .errors import InputError, suggestion
from .features import about, features
from .run import ScriptRun

_ENDS = ("id_a", "id_b")
# The table of 'Channel constraints' has these too.
_FURTHER_COLUMNS = (
    *("name_a", "name_b", "influence", "cause", "dist_km", "valid_for", "from_a", "from_b"),
    *("status_a", "status_b", "from_rest", "criterion", "fid"),
)


class _Channels(Option):
    def value(self, name: str, given: Any) -> str:
        return channel_list(name, given)


RULES_OPTIONS: dict[str, Option] = {
    "channels": _Channels("CHANNELS"),
    "raster": Choice(
        "RASTER", ("by_service", "fm", "oirt_fm", "uhf", "tv_oirt", "tv_ccir", "tv_americas", "dab")
    ),
    "raster_file": File("RASTER_FILE"),
    "basis": Choice("BASIS", ("mutual_influence", "coordination_distance", "given_distances")),
    "tolerance": Number("TOLERANCE", 0, 0.9),
    "protect_far_side": Flag("BEHIND"),
    "cosite_km": Number("COSITE_KM", 0, 1000),
    "cosite_sep": Number("COSITE_SEP", 0, 1000, is_whole=True),
    "avoid_oscillators": Flag("OSCILLATOR"),
    "adjacent_km": Number("ADJACENT_KM", 0, 1000),
    "summed_check": Flag("SUMMED_CHECK"),
}


@checked_class(RULES_OPTIONS)
@dataclass(frozen=True)
class ChannelRules:
    """What a frequency plan must meet. Give the same rules to `assign_channels` and `check_plan`.

    `channels` are those available, as "21-36,38", "88.0-104.5" or numbers; by default the whole
    `raster`, which is "by_service", "fm", "oirt_fm", "uhf", "tv_oirt", "tv_ccir", "tv_americas",
    "dab", or a `raster_file`. An FM channel is its frequency in 100 kHz.

    `constraints` are dicts with `id_a`, `id_b`, and `min_sep`, `exact_sep` or `chan_a` and
    `chan_b`. Without them the `basis` is "mutual_influence", "coordination_distance", or the
    "given_distances" `coord_km` and `adjacent_km`. `tolerance` is the share of its radius that a
    zone may lose to one other station. Stations within `cosite_km` are `cosite_sep` channels
    apart; 0 is the service's rule. `summed_check` also checks the plan as `interference` would.
    """

    channels: Any = None
    raster: str = "by_service"
    raster_file: str | PathLike[str] | None = None
    constraints: Any = field(default=None, repr=False)
    basis: str = "mutual_influence"
    tolerance: float = 0
    protect_far_side: bool = True
    cosite_km: float = 0.5
    cosite_sep: int = 0
    avoid_oscillators: bool = True
    adjacent_km: float = 0
    summed_check: bool = False

    def __post_init__(self) -> None:
        if self.constraints is None:
            return
        known = (*_ENDS, *RULE_COLUMNS, *_FURTHER_COLUMNS)
        rows = tuple(dict(feature.cells) for feature in features("constraints", self.constraints))
        for index, cells in enumerate(rows):
            with about("constraints", index):
                if unknown := [str(name) for name in cells if name not in known]:
                    raise InputError(
                        (f"there is no column '{unknown[0]}'.") + suggestion(unknown[0], known)
                    )
                if any(cells.get(end) is None for end in _ENDS):
                    raise InputError("fill in both id_a and id_b.")
        object.__setattr__(self, "constraints", rows)


def rules_or_default(rules: ChannelRules | None) -> ChannelRules:
    if not isinstance(rules, (ChannelRules, type(None))):
        raise wrong_type("rules", rules, "ChannelRules(...)")
    return rules or ChannelRules()


class ScriptReader(ChannelReader[ScriptStations]):
    _run: ScriptRun

    def __init__(
        self, run: ScriptRun, stations: Any, rules: ChannelRules, *, is_audit: bool
    ) -> None:
        self._given, run.values["CONSTRAINTS"] = stations, rules.constraints
        keeps = Keeps.EVERYONE if is_audit else Keeps.FIXED
        super().__init__(run, {"INPUT": keeps}, needs_lists=not is_audit, is_audit=is_audit)

    def _prediction(self) -> PredictionSettings:
        return self._run.prediction(interferes=True)

    def _read(self, parameter: str) -> tuple[ScriptStations, Stations]:
        table = self._run.table(self._given, needs_positions=not self.has_table)
        if self.zones is None:
            return table, self._unmodelled(table, SILENT)
        wanted = (*fields.FOR_CHANNELS, *nuisance_fields(self._run))
        return table, self._run.radiating(table, wanted, self.zones, interferes=True)

    def _constraint_cells(self, progress: Progress) -> ScriptCells:
        return ScriptCells(self._run, "constraints", self._run.raw("CONSTRAINTS"))

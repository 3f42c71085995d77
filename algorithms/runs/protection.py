"""A run's protection ratios: the presets, and what its dialog adds to them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..engine.interference.protection import Protection
from ..engine.station_fields import BW_MHZ, StationField
from .values import PRESETS, RunValues

if TYPE_CHECKING:
    from ..engine.interference.compatibility import EmcSettings


def read_protection(run: RunValues) -> Protection:
    return Protection.read(
        run.path_or_setting(PRESETS),
        protected_pct=run.number("PROTECTED_PCT"),
        typed_db=run.number("PROTECTION_DB"),
    )


def read_emc(run: RunValues) -> EmcSettings:
    # It needs scipy. Every reader of stations imports this module, and zones run without it.
    from ..engine.interference.compatibility import EmcSettings

    return EmcSettings(read_protection(run), run.number("TROPO_TIME_PCT"))


def nuisance_fields(run: RunValues) -> Sequence[StationField]:
    """A bandwidth matters to a typed protection ratio alone."""
    return () if math.isnan(run.number("PROTECTION_DB")) else (BW_MHZ,)

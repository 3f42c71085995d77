"""A run's protection ratios: the presets, and what its dialog adds to them."""

from __future__ import annotations

from ...engine.interference.protection import Protection
from .. import settings
from ..run import Run


def read_protection(run: Run) -> Protection:
    return Protection.read(
        run.path_or_setting(settings.PRESETS),
        protected_pct=run.number("PROTECTED_PCT"),
        typed_db=run.number("PROTECTION_DB"),
    )

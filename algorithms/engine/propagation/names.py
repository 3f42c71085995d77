"""The name of a calibrated model, as results hold it. It needs no numpy."""

from __future__ import annotations

# Not translated: scripts compare the field `model`.
_MARK = ", calibrated: "


def calibrated_name(model: str, calibration: str) -> str:
    return f"{model}{_MARK}{calibration}" if calibration else model


def split_name(name: str) -> tuple[str, str]:
    """The model's own name, and that of its calibration or an empty text."""
    model, _, calibration = name.partition(_MARK)
    return model, calibration

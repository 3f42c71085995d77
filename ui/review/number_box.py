"""A box for a number that may be missing."""

from __future__ import annotations

import math
from typing import Any

from qgis.PyQt.QtCore import QLocale, Qt, QTimer
from qgis.PyQt.QtWidgets import QDoubleSpinBox, QSizePolicy


class NumberBox(QDoubleSpinBox):
    """It shows no trailing zeros. While it has no number, its least value stands for none."""

    def __init__(self, low: float, high: float, decimals: int, unit: str = "") -> None:
        super().__init__()
        self._low = low
        self.setDecimals(decimals)
        self.setRange(low, high)
        self.setSuffix(unit)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        # Or it would ask for room for its greatest value.
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance(f"000.00{unit}") + 22)

    def set_limits(self, low: float, high: float, decimals: int) -> None:
        self._low = low
        self.blockSignals(True)
        self.setDecimals(decimals)
        self.setRange(low, high)
        self.blockSignals(False)

    def number(self) -> float | None:
        return None if self.value() < self._low else float(self.value())

    def show_number(self, value: float | None) -> None:
        """It sends no signal."""
        is_empty = value is None or math.isnan(value)
        self.blockSignals(True)
        self.setSpecialValueText("–" if is_empty else "")
        self.setMinimum(self._low - 10 ** -self.decimals() if is_empty else self._low)
        self.setValue(self.minimum() if is_empty else value)
        self.blockSignals(False)

    def textFromValue(self, value: float) -> str:
        locale = QLocale(self.locale())
        locale.setNumberOptions(QLocale.NumberOption.OmitGroupSeparator)
        return str(locale.toString(value, "f", self.decimals())).rstrip("0").rstrip(".,") or "0"

    def _with_own_point(self, text: str) -> str:
        """A planner types 101.7 in any language."""
        point, number = self.locale().decimalPoint(), text.removesuffix(self.suffix())
        return number.replace(".", point).replace(",", point) + text[len(number) :]

    def validate(self, text: str, position: int) -> Any:
        return super().validate(self._with_own_point(text), position)

    def focusInEvent(self, event: Any) -> None:
        super().focusInEvent(event)
        if self.number() is None:
            # After the click that gave the focus, so that typing replaces the dash.
            QTimer.singleShot(0, self.selectAll)

    def wheelEvent(self, event: Any) -> None:
        """To scroll the dock must not edit the station."""
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()

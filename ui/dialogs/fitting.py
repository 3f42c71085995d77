"""Forms that fit their width, however long their labels and options are."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QComboBox, QLabel, QWidget

_LEAST_LETTERS = 12


def fit_to_width(form: QWidget) -> None:
    for label in form.findChildren(QLabel):
        label.setWordWrap(True)
    for box in form.findChildren(QComboBox):
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.setMinimumContentsLength(_LEAST_LETTERS)

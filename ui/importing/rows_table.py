"""A list's first rows, under a choice of station field and unit for each column."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import cast

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
)

from ...algorithms.engine import station_fields as fields
from ...algorithms.engine.formats.html import BACKGROUNDS
from ...algorithms.engine.i18n import tr
from ...algorithms.engine.importing import units
from ...algorithms.engine.importing.column_entries import IGNORE
from ...algorithms.engine.importing.heading_names import NAMES, WITHOUT_UNIT
from ...algorithms.engine.importing.headings import heading_of
from ...algorithms.engine.importing.preview import Meaning, Preview
from ...algorithms.engine.statuses import OK
from ...algorithms.toolbox.dialog.station_parameters import label_of

FIELD_ROW, UNIT_ROW = 0, 1
_WIDEST_PX = 320
# A name such as mast_m would state metres, which the user has not said.
_WITHOUT_UNIT = {
    **WITHOUT_UNIT,
    "radius_km": "radius",
    "link_km": "link_length",
    "coord_km": "coordination_distance",
    "min_r_km": "required_radius",
}


def _field_labels() -> dict[str, str]:
    """By the name that COLUMNS takes. They have no unit, which is a choice of its own."""
    axes = {"lat": tr("Latitude"), "lon": tr("Longitude")}
    parts = {
        "deg": tr("degrees"),
        "min": tr("minutes"),
        "sec": tr("seconds"),
        "side": tr("hemisphere"),
    }
    labels = {
        IGNORE: tr("Keep without using"),
        **{field.name: label_of(field) for field in (fields.ID, fields.NAME)},
        **axes,
        "lat_lon": tr("Latitude and longitude"),
        "lon_lat": tr("Longitude and latitude"),
        **{f"{axis}_{part}": f"{axes[axis]}: {parts[part]}" for axis in axes for part in parts},
        "freq_mhz": label_of(fields.FREQ_MHZ).rpartition(",")[0],
        "channel": label_of(fields.CHANNEL),
        "erp": tr("ERP"),
        "erp_h": tr("ERP, horizontal polarisation"),
        "erp_v": tr("ERP, vertical polarisation"),
        "eirp": tr("EIRP"),
    }
    for field, (kind, _) in NAMES.items():
        if field.name not in labels:
            label = label_of(field)
            labels[field.name] = label.rpartition(",")[0] or label if kind else label
    return labels


def _units_of(name: str) -> list[str]:
    heading = heading_of(0, name)
    factors = heading.kind.factors if heading and heading.kind else {}
    return (
        [units.NAMES[unit] for unit in factors if unit]
        if len(factors) > 1 and "" not in factors
        else []
    )


class RowsTable(QTableWidget):
    """`chosen` is told the column and what it now is, such as 'mast_m (ft)'."""

    def __init__(self, chosen: Callable[[int, str], None]) -> None:
        super().__init__()
        self._chosen, self._labels = chosen, _field_labels()
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setWordWrap(False)
        columns: QHeaderView = self.horizontalHeader()
        columns.setTextElideMode(Qt.TextElideMode.ElideRight)

    def show_preview(self, preview: Preview) -> None:
        self.setColumnCount(len(preview.header))
        self.setRowCount(len(preview.rows) + 2 if preview.header else 0)
        titles = [
            text if preview.has_header else tr("Column {number}", number=number)
            for number, text in enumerate(preview.header, 1)
        ]
        self.setHorizontalHeaderLabels([" ".join(title.split()) for title in titles])
        self.setVerticalHeaderLabels(
            [tr("Read as"), tr("Unit"), *(str(row.line) for row in preview.rows)]
        )
        for column in range(len(preview.header)):
            self._add_choices(column, preview.meanings.get(column, Meaning(IGNORE, "", False)))
        for place, row in enumerate(preview.rows, 2):
            kind = "refused" if row.problem else "" if row.status == OK else "warning"
            for column, text in enumerate(row.cells):
                self.setItem(place, column, item := QTableWidgetItem(text))
                if kind:
                    item.setBackground(QColor(BACKGROUNDS[kind]))
                    item.setForeground(QColor("black"))
        for column in range(len(preview.header)):
            self.setColumnWidth(column, min(self._width_px(column), _WIDEST_PX))

    def _width_px(self, column: int) -> int:
        """For its heading, its cells and what is chosen over it; not for every choice."""
        columns: QHeaderView = self.horizontalHeader()
        cells = (self.item(row, column) for row in range(2, self.rowCount()))
        boxes = (cast(QComboBox, self.cellWidget(row, column)) for row in (FIELD_ROW, UNIT_ROW))
        metrics = self.fontMetrics()
        return max(
            columns.sectionSizeHint(column),
            *(metrics.horizontalAdvance(cell.text()) + 12 for cell in cells if cell),
            *(metrics.horizontalAdvance(box.currentText()) + 36 for box in boxes),
        )

    def _add_choices(self, column: int, meaning: Meaning) -> None:
        field, unit = QComboBox(), QComboBox()
        labels = self._labels | {meaning.name: self._labels.get(meaning.name, meaning.name)}
        for name, label in labels.items():
            field.addItem(label, name)
        field.setCurrentIndex(field.findData(meaning.name))
        field.setToolTip(field.currentText())
        field.view().setMinimumWidth(_WIDEST_PX)
        field.setMaxVisibleItems(25)
        choices = _units_of(meaning.name)
        unit.addItem(tr("Automatic") if choices else "", "")
        for name in choices:
            unit.addItem(name, name)
        unit.setCurrentIndex(max(unit.findData(meaning.unit), 0))
        unit.setEnabled(bool(choices) and not meaning.is_unit_in_heading)
        # Only what the user does: `activated` is not sent when the table is filled anew.
        field.activated.connect(partial(self._tell, column, field, None))
        unit.activated.connect(partial(self._tell, column, field, unit))
        self.setCellWidget(FIELD_ROW, column, field)
        self.setCellWidget(UNIT_ROW, column, unit)

    def _tell(self, column: int, field: QComboBox, unit: QComboBox | None, _index: int) -> None:
        name, unit_name = field.currentData(), unit.currentData() if unit else ""
        self._chosen(
            column, f"{name} ({unit_name})" if unit_name else _WITHOUT_UNIT.get(name, name)
        )

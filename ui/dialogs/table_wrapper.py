"""The two tables in Processing's dialogs: the toolbox's, the batch's and the modeller's."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from processing.gui.wrappers import WidgetWrapper
from qgis.core import QgsProcessingContext, QgsProject

from ...algorithms.layers import compat
from ...algorithms.toolbox.dialog import layout
from .table_field import TableField


class TableWrapper(WidgetWrapper):
    _stations: Any = None

    def createWidget(self) -> TableField:
        table = self.parameterDefinition()
        definitions = {
            key: table.algorithm().parameterDefinition(name)
            for key, name in layout.keys_of(table).items()
        }
        field = TableField(
            table.description(),
            {key: rare for key, rare in definitions.items() if rare.flags() & compat.HIDDEN},
            self._columns if table.name() == layout.COLUMN_MAP else None,
        )
        field.set_rows(layout.rows_of(table.defaultValueForGui()))
        return field

    def createLabel(self) -> Any:
        """Processing would add an untranslated '[optional]'."""
        if (label := super().createLabel()) is not None:
            label.setText(self.parameterDefinition().description())
        return label

    def postInitialize(self, wrappers: Sequence[Any]) -> None:
        self._stations = next(
            (other for other in wrappers if other.parameterDefinition().name() == "INPUT"), None
        )

    def _columns(self) -> list[str]:
        if self._stations is None:
            return []
        (context := QgsProcessingContext()).setProject(QgsProject.instance())
        given = {"INPUT": self._stations.parameterValue()}
        source = self.parameterDefinition().algorithm().parameterAsSource(given, "INPUT", context)
        return [] if source is None else list(source.fields().names())

    def setValue(self, value: Any) -> None:
        self.widget.set_rows(layout.rows_of(value))

    def value(self) -> list[str] | None:
        return layout.cells_of(self.widget.rows)

"""A proposal that is a point clicked on the map, with the values typed beside it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engine import station_fields
from ...engine.errors import RadioZonesError
from ...engine.i18n import tr
from ..run import Run
from ..writing import fields
from .table import WGS84_ID


def _crs(run: Run) -> Any:
    """The point's own; else, as QGIS has it, the project's; else degrees."""
    crs = run.algorithm.parameterAsPointCrs(run.parameters, "POINT", run.context)
    return crs if crs.isValid() else QgsCoordinateReferenceSystem(WGS84_ID)


def clicked_station(run: Run, taken_ids: Sequence[str]) -> QgsVectorLayer:
    """Its id follows the register's."""
    if not run.algorithm.parameterDefinition("POINT").checkValueIsAcceptable(run.raw("POINT")):  # type: ignore[union-attr]
        raise RadioZonesError(
            tr(
                "'{text}' is not a valid point. Write it as 15.1,49.9 [EPSG:4326].",
                text=run.raw("POINT"),
            )
        )
    point = run.algorithm.parameterAsPoint(run.parameters, "POINT", run.context)
    numbers = [int(text) for text in taken_ids if text.isdecimal() and len(text) < 10]
    typed = {
        field.name: run.number(f"NEW_{field.value_parameter}")
        for field in (station_fields.ERP_KW, station_fields.MAST_M)
    }
    layout = fields.collect([fields.integer("id"), fields.text("name"), *map(fields.real, typed)])
    layer: Any = QgsMemoryProviderUtils.createMemoryLayer(
        tr("Proposal"), layout, QgsWkbTypes.Type.Point, _crs(run)
    )
    feature = QgsFeature(layout)
    values = [None if math.isnan(value) else value for value in typed.values()]
    feature.setAttributes(
        [max(numbers, default=0) + 1, run.text("NEW_NAME") or tr("Proposal"), *values]
    )
    feature.setGeometry(QgsGeometry.fromPointXY(point))
    layer.dataProvider().addFeature(feature)
    return layer

"""An empty station layer whose form has units, drop-downs and range checks."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsAttributeEditorContainer,
    QgsAttributeEditorField,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsField,
    QgsFieldConstraints,
    QgsFields,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..algorithms.engine import station_fields as fields
from ..algorithms.engine.errors import RadioZonesError
from ..algorithms.engine.i18n import tr
from ..algorithms.layers import compat
from ..algorithms.layers.styles import styling
from ..algorithms.toolbox.dialog.station_parameters import label_of, service_titles

_TEXTS = (
    fields.NAME,
    fields.SERVICE,
    fields.POL,
    fields.PATTERN,
    fields.SYSTEM,
    fields.SFN,
    fields.CHANNELS,
)
_WHOLE = (fields.ID, fields.FIXED, fields.PROPOSED, fields.CHANNEL, fields.DEMAND, fields.OFFSET12)
_NULL = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"  # how a value map spells no value


def _pages() -> dict[str, tuple[fields.StationField, ...]]:
    return {
        tr("Station"): (
            fields.ID,
            fields.NAME,
            fields.SERVICE,
            fields.FREQ_MHZ,
            fields.BW_MHZ,
            fields.ERP_KW,
            fields.MAST_M,
        ),
        tr("Antenna"): (
            fields.POL,
            fields.AZIMUTH,
            fields.BEAM_DEG,
            fields.PATTERN,
            fields.TILT,
            fields.SITE_M,
        ),
        tr("Zone and fee"): (
            fields.SYSTEM,
            fields.EMIN_DBU,
            fields.RADIUS_KM,
            fields.LINK_KM,
            fields.TIME_SHARE,
            fields.WEIGHT,
        ),
        tr("Planning"): (
            fields.FIXED,
            fields.PROPOSED,
            fields.CHANNEL,
            fields.CHANNELS,
            fields.DEMAND,
            fields.SFN,
            fields.DELAY_US,
            fields.OFFSET12,
        ),
    }


def _choices(field: fields.StationField) -> dict[str, str]:
    if field is fields.POL:
        return {tr("Horizontal"): "H", tr("Vertical"): "V", tr("Mixed"): "M"}
    if field.is_flag:
        return {tr("yes"): "1", tr("no"): "0"}
    services = {title: code for code, title in service_titles().items()}
    return services if field is fields.SERVICE else {}


def _describe(layer: Any, field: fields.StationField) -> None:
    index, name = layer.fields().indexOf(field.name), f'"{field.name}"'
    layer.setFieldAlias(index, label_of(field))
    if choices := _choices(field):
        pairs = [{"": _NULL}, *({text: value} for text, value in choices.items())]
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", {"map": pairs}))
    elif field is fields.PATTERN:
        layer.setEditorWidgetSetup(
            index,
            QgsEditorWidgetSetup(
                "ExternalResource", {"FileWidget": True, "FileWidgetButton": True}
            ),
        )
    else:
        # A spin box would clamp a wrong number, where the check refuses it.
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("TextEdit", {}))
    if not choices and field.high < float("inf"):
        test = f"{name} IS NULL OR ({name} >= {field.low!r} AND {name} <= {field.high!r})"
        layer.setConstraintExpression(
            index, test, tr("From {low:g} to {high:g}.", low=field.low, high=field.high)
        )
    elif field is fields.ID:
        layer.setDefaultValueDefinition(index, QgsDefaultValue(f"coalesce(maximum({name}), 0) + 1"))
        layer.setFieldConstraint(index, QgsFieldConstraints.Constraint.ConstraintUnique)


def create(path: Path) -> QgsVectorLayer:
    """A GeoPackage that keeps its form and style. An existing file is never replaced."""
    if path.exists():
        raise RadioZonesError(tr("File '{path}' already exists. Choose a new name.", path=path))
    columns = QgsFields()
    for field in (own for page in _pages().values() for own in page):
        kind = (
            compat.TEXT if field in _TEXTS else compat.INTEGER if field in _WHOLE else compat.DOUBLE
        )
        columns.append(QgsField(field.name, kind))
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    place = (
        QgsWkbTypes.Type.Point,
        QgsCoordinateReferenceSystem("EPSG:4326"),
        QgsCoordinateTransformContext(),
    )
    writer: Any = QgsVectorFileWriter.create(str(path), columns, *place, options)
    cause = writer.errorMessage()
    del writer  # which closes the file
    layer: Any = QgsVectorLayer(str(path), path.stem)
    if cause or not layer.isValid():
        raise RadioZonesError(
            tr(
                "File '{path}' cannot be written: {cause}. Choose another folder.",
                path=path,
                cause=cause,
            )
        )
    form = layer.editFormConfig()
    form.clearTabs()
    for title, page in _pages().items():
        tab = QgsAttributeEditorContainer(title, None)
        tab.setIsGroupBox(False)
        for field in page:
            _describe(layer, field)
            tab.addChildElement(
                QgsAttributeEditorField(field.name, layer.fields().indexOf(field.name), tab)
            )
        form.addTab(tab)
    form.setLayout(compat.TAB_LAYOUT)
    layer.setEditFormConfig(form)
    styling.new_stations(layer)
    layer.saveStyleToDatabase("RadioZones", "", True, "")
    return layer

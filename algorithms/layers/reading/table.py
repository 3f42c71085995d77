"""An input layer, read once, so that every pass over it sees the same rows in the same order."""

from __future__ import annotations

import tempfile
import weakref
from collections.abc import Iterable
from pathlib import Path
from typing import IO, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
    QgsRectangle,
    QgsVectorLayer,
)

from ...engine.errors import RadioZonesError
from ...engine.i18n import tr
from ...engine.progress import Progress
from ...runs.cells import Cells, cell_text
from .. import compat
from ..run import Run, plain
from ..writing.provenance import history_of
from .whole_layers import archive_of, reading_whole, require_count

WGS84_ID = "EPSG:4326"
_GEOMETRY_BYTES_IN_MEMORY = 100 * 2**20
_FORMATS_IN_DEGREES = (".topojson", ".geojson", ".json")


def as_text(value: Any) -> str:
    return cell_text(plain(value))


def attributes_of(feature: QgsFeature) -> list[Any]:
    """Until a new feature is saved, a key that its file will generate holds a placeholder."""
    values: list[Any] = feature.attributes()
    if feature.id() >= 0:
        return values
    return [
        None if field.isNumeric() and not isinstance(value, (int, float)) else value
        for field, value in zip(feature.fields().toList(), values)
    ]


def widened(field: QgsField, values: Iterable[Any]) -> QgsField:
    """A GeoPackage keeps a text longer than its field, where a memory layer drops the row."""
    copy = QgsField(field)
    width = field.length()
    is_text = width > 0 and not field.isNumeric()
    if is_text and any(isinstance(value, str) and len(value) > width for value in values):
        copy.setLength(0)
    return copy


def _layer_of(run: Run, parameter: str) -> QgsVectorLayer | None:
    value = run.raw(parameter)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source.staticValue()
    return run.algorithm.parameterAsVectorLayer({parameter: value}, parameter, run.context)


def _is_part(value: Any) -> bool:
    """Whether a parameter's value asks for only some of a layer's features."""
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly
        or value.featureLimit >= 0
        or getattr(value, "filterExpression", "")
    )


def origin_of(run: Run, parameter: str) -> tuple[Path, str] | None:
    """The file that a layer comes from, and its table there if it names one."""
    layer = _layer_of(run, parameter)
    registry: Any = QgsProviderRegistry.instance()
    parts = registry.decodeUri(layer.providerType(), layer.source()) if layer is not None else {}
    if not plain(parts.get("path")):
        return None
    return Path(parts["path"]).resolve(), as_text(parts.get("layerName")).lower()


class _Geometries:
    """The first are kept as they are. The rest, if they are large, go to a temporary file."""

    def __init__(self) -> None:
        self._kept: list[QgsGeometry] = []
        self._free_bytes = _GEOMETRY_BYTES_IN_MEMORY
        self._spool: IO[bytes] | None = None
        self._offsets = [0]

    def append(self, geometry: QgsGeometry) -> None:
        if self._free_bytes > 0:
            self._kept.append(geometry)
            self._free_bytes -= geometry.wkbSize()
            return
        if self._spool is None:
            self._spool = tempfile.TemporaryFile()  # noqa: SIM115
            weakref.finalize(self, self._spool.close)
        self._offsets.append(self._offsets[-1] + self._spool.write(geometry.asWkb().data()))

    def __getitem__(self, row: int) -> QgsGeometry:
        if self._spool is None or row < len(self._kept):
            return self._kept[row]
        start, end = self._offsets[row - len(self._kept) : row - len(self._kept) + 2]
        self._spool.seek(start)
        geometry = QgsGeometry()
        if end > start:
            geometry.fromWkb(self._spool.read(end - start))
        return geometry


class Table(Cells):
    run: Run

    def __init__(
        self,
        run: Run,
        parameter: str | QgsVectorLayer,
        progress: Progress,
        *,
        is_plain: bool = False,
    ) -> None:
        """An `is_plain` table may have no rows, and no geometries."""
        self.run = run
        source: Any
        if not isinstance(parameter, str):
            source = QgsProcessingFeatureSource(parameter, run.context)
        elif (
            source := run.algorithm.parameterAsSource(run.parameters, parameter, run.context)
        ) is None:
            raise RadioZonesError(
                tr(
                    "The layer '{value}' for {parameter} cannot be opened. Check its path.",
                    value=run.raw(parameter),
                    parameter=parameter,
                )
            )
        self.name, self.wkb_type = source.sourceName(), source.wkbType()
        origin = origin_of(run, parameter) if isinstance(parameter, str) else None
        self.file = origin[0] if origin else None
        if origin:
            run.inputs.add(origin)
        layer = _layer_of(run, parameter) if isinstance(parameter, str) else parameter
        if layer is not None:
            if archive := archive_of(layer):
                run.inputs.add((archive.resolve(), ""))
            run.history += history_of(layer, self.file)
        self.feature_ids: list[int] = []
        self.rows: list[list[Any]] = []
        self._geometries: _Geometries | list[QgsGeometry] = _Geometries()
        # Invalid polygons are repaired here, so Processing must neither skip them nor stop at them.
        with reading_whole(layer, self.name, progress) as doubts:
            for doubt in doubts:
                run.warn(self.note(doubt))
            features = source.getFeatures(QgsFeatureRequest(), compat.SKIP_VALIDITY_CHECK)
            for feature in progress.each(features, source.featureCount()):
                self.feature_ids.append(feature.id())
                self.rows.append(attributes_of(feature))
                self._geometries.append(feature.geometry())
        if layer is not None and not (isinstance(parameter, str) and _is_part(run.raw(parameter))):
            require_count(layer, len(self.rows))
        self.fields = QgsFields()
        for index, field in enumerate(source.fields()):
            self.fields.append(widened(field, (row[index] for row in self.rows)))
        self.crs = source.sourceCrs()
        self.has_geometry = not all(self.geometry(row).isNull() for row in range(len(self)))
        if is_plain:
            return
        self.require_rows()
        if not self.has_geometry:
            raise self.error(
                tr("none of its features has a geometry. Pick a layer with geometries.")
            )
        if not self.crs.isValid():
            self.crs = self._implied_crs(source.sourceExtent())

    def require_rows(self) -> None:
        if not self.rows:
            raise self.error(tr("it has no features. Pick another layer, or check the selection."))

    def _implied_crs(self, extent: QgsRectangle) -> QgsCoordinateReferenceSystem:
        is_json = self.file is not None and self.file.suffix.lower() in _FORMATS_IN_DEGREES
        if not (is_json and QgsRectangle(-180, -90, 180, 90).contains(extent)):
            raise self.error(
                tr(
                    "it has no CRS. "
                    "Assign one in the layer's properties, or with 'Assign projection'."
                )
            )
        self.run.warn(
            self.note(
                tr(
                    "it has no CRS, and was read as degrees on WGS 84, as is usual in its format. "
                    "If that is wrong, assign its CRS."
                )
            )
        )
        return QgsCoordinateReferenceSystem(WGS84_ID)

    def column_names(self) -> list[str]:
        return self.fields.names()

    def plain(self, cell: Any) -> Any:
        return plain(cell)

    def note(self, text: str) -> str:
        return tr("Layer '{name}': {text}", name=self.name, text=text)

    def geometry(self, row: int) -> QgsGeometry:
        return self._geometries[row]

    def extent(self, progress: Progress) -> QgsRectangle:
        """From the features themselves: the extent that a file states may be out of date."""
        geometries = map(self.geometry, progress.each(range(len(self)), len(self)))
        boxes = [geometry.boundingBox() for geometry in geometries if not geometry.isEmpty()]
        for box in boxes[1:]:
            boxes[0].combineExtentWith(box)
        return boxes[0] if boxes else QgsRectangle()

"""A run's output files. They are made aside and moved into place only when the run succeeds."""

from __future__ import annotations

import glob
import re
import secrets
import shutil
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRasterLayer,
    QgsWkbTypes,
)

from ..engine.errors import RadioZonesError
from ..engine.i18n import tr
from ..engine.terrain.raster_io import RasterLibraryError
from .compat import ProcessingException
from .run import Run
from .styling import Style, style_on_load

# Left from the file that is replaced, these would be applied to the new one.
_STALE_SIDECARS = (".qix", ".sbn", ".sbx", ".gpkg-wal", ".gpkg-shm")
_STALE_RASTER_SIDECARS = (".aux.xml", ".ovr", ".msk")
_OUR_LEGEND = "radiozones/legend"
# These drop a row that has no geometry, or stop at it.
_NEED_GEOMETRY = (".fgb", ".tab", ".mif", ".dxf", ".gpx")
# A spreadsheet would run such a text from these as a formula. An xlsx file types its cells.
_FORMULA_FORMATS = (".csv", ".tsv", ".ods")
_FORMULA = re.compile(r"\s*(=|@|of:=|[+-](?![0-9.,]*$))")
_FAST_INSERT = QgsFeatureSink.Flag.FastInsert


def _unwritable(path: object, cause: object) -> RadioZonesError:
    return RadioZonesError(
        tr(
            "The output '{path}' cannot be written: {cause}. "
            "Choose another place or format, or close the program that has it open.",
            path=path,
            cause=" ".join(re.sub(r"\.radiozones-\w+.", "", str(cause)).split()).rstrip(". "),
        )
    )


def _inert(value: Any) -> Any:
    return "'" + value if isinstance(value, str) and _FORMULA.match(value) else value


def _without_remarks(fields: QgsFields) -> QgsFields:
    """QGIS 3.40 warns of each alias and comment that a memory layer cannot keep."""
    bare = QgsFields()
    for field in fields.toList():
        field.setAlias("")
        field.setComment("")
        bare.append(field)
    return bare


def _as_written(path: Path) -> Path:
    """OGR writes a suffix in lower case, and QGIS adds one to a suffix that it does not know."""
    lower = path.with_suffix(path.suffix.lower())
    return lower if lower.exists() else next(path.parent.glob(glob.escape(path.name) + ".*"), path)


def _clashes(place: tuple[Path, str], others: Iterable[tuple[Path, str]]) -> bool:
    """A place is a file and a table in it; with no table, it is the whole file."""
    path, table = place
    return any(path == file and (table == own or not table or not own) for file, own in others)


class Sink:
    def __init__(self, sink: QgsFeatureSink | None, fields: QgsFields, label: str) -> None:
        self._sink: Any = sink
        self._feature, self._label = QgsFeature(fields), label
        self._is_spreadsheet = label.lower().endswith(_FORMULA_FORMATS)

    def add(self, geometry: QgsGeometry | None, attributes: list[Any]) -> None:
        """Attributes must be Python's own types: a numpy scalar drops the feature."""
        if (geometry is None or geometry.isNull()) and self._label.lower().endswith(_NEED_GEOMETRY):
            raise _unwritable(self._label, tr("its format cannot hold a row with no geometry"))
        self._feature.setAttributes(
            list(map(_inert, attributes)) if self._is_spreadsheet else attributes
        )
        self._feature.setGeometry(QgsGeometry() if geometry is None else geometry)
        if not self._sink.addFeature(self._feature, _FAST_INSERT):
            raise _unwritable(self._label, self._sink.lastError())

    def close(self) -> None:
        """Dropping the last reference is what commits and closes the file."""
        self._sink = None


class Outputs:
    """Use it in a `with` block. A failed or cancelled run leaves earlier files as they were."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._staged: dict[str, tuple[Path, Path]] = {}
        self._places: dict[str, tuple[Path, str]] = {}
        self._sinks: list[Sink] = []
        self._styles: dict[str, Style] = {}
        self._raster_styles: dict[str, Style] = {}
        self.results: dict[str, Any] = {}

    def __enter__(self) -> Outputs:
        try:
            for definition in self._run.algorithm.destinationParameterDefinitions():
                self._stage(definition.name())
                if definition.type() == "rasterDestination":
                    self._require_geotiff(definition.name())
        except RadioZonesError:
            self._discard()
            raise
        return self

    def __exit__(self, kind: type[BaseException] | None, *_: object) -> None:
        try:
            for sink in self._sinks:
                sink.close()
            if kind is None:
                self._deliver()
        finally:
            self._discard()

    def _target(self, name: str) -> str:
        value = self._run.raw(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            if value.useRemapping():  # appends to an existing layer
                return ""
            value = value.sink.valueAsString(self._run.context.expressionContext())[0]
        return "" if value is None else str(value)

    def _claim_target(self, name: str) -> Path | None:
        """Its file, if it is a plain one."""
        target = self._target(name)
        if table := re.match(r"ogr:dbname='(.+?)' +table=\"?([^\"]+)", target):
            self._claim(name, Path(table[1]), table[2].lower())
        # A memory layer, a database table and a temporary output are QGIS's to make.
        if re.match(r"\w{2,}:|/vsi", target) or "|" in target or not Path(target).suffix:
            return None
        self._claim(name, path := Path(target).absolute(), "")
        return path

    def refuse_clashes(self) -> None:
        """For a model, whose steps each see only their own inputs and outputs."""
        for definition in self._run.algorithm.destinationParameterDefinitions():
            self._claim_target(definition.name())
            self._refuse_to_replace_input(definition.name())

    def _stage(self, name: str) -> None:
        if (path := self._claim_target(name)) is None:
            return
        try:
            if path.exists():
                path.open("ab").close()
            # Not mkdtemp: on Windows a file moved out of its folder stays its owner's alone.
            (folder := path.with_name(f".radiozones-{secrets.token_hex(6)}")).mkdir()
        except OSError as error:
            raise _unwritable(path, error.strerror) from error
        self._staged[name] = folder / path.name, path

    def _require_geotiff(self, name: str) -> None:
        more = getattr(self._run.algorithm, "RASTER_SUFFIXES", ())
        if Path(self._target(name)).suffix.lower() not in ("", ".tif", ".tiff", *more):
            raise _unwritable(self._target(name), tr("a raster is written as a GeoTIFF, .tif"))

    def _claim(self, name: str, path: Path, table: str) -> None:
        place = path.resolve(), table
        if _clashes(place, self._places.values()):
            raise _unwritable(path, tr("another output of this run goes there too"))
        self._places[name] = place

    def wants(self, name: str) -> bool:
        """Batch mode passes an output that is to be skipped as a definition with no sink."""
        value = self._run.raw(name)
        is_appended = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
        return is_appended or bool(self._target(name))

    def _refuse_to_replace_input(self, name: str) -> None:
        if name in self._places and _clashes(self._places[name], self._run.inputs):
            raise _unwritable(self._places[name][0], tr("it is an input of this run"))

    def layer(
        self,
        name: str,
        fields: QgsFields,
        wkb_type: Any,
        crs: QgsCoordinateReferenceSystem,
        style: Style,
    ) -> Sink:
        self._refuse_to_replace_input(name)
        if self._target(name).lower().endswith(_FORMULA_FORMATS):
            for field in fields.toList():
                if _FORMULA.match(field.name()):
                    fields.rename(fields.indexOf(field.name()), _inert(field.name()))
        run, label = self._run, self._target(name)
        value = run.parameters.get(name) if self.wants(name) else "TEMPORARY_OUTPUT"
        if label in ("", "TEMPORARY_OUTPUT") or label.startswith("memory:"):
            fields = _without_remarks(fields)
        if name in self._staged:
            aside = QgsProcessingOutputLayerDefinition(
                QgsProperty.fromValue(str(self._staged[name][0]))
            )
            aside.createOptions = getattr(value, "createOptions", {})
            value = aside
        try:
            made, self.results[name] = run.algorithm.parameterAsSink(
                {name: value}, name, run.context, fields, wkb_type, crs
            )
        except ProcessingException as error:
            raise _unwritable(label, error) from error
        self._sinks.append(Sink(made, fields, label))
        self._styles[name] = style
        return self._sinks[-1]

    def table(self, name: str, fields: QgsFields) -> Sink:
        """Rows with no geometry, and so no style."""
        nowhere = QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem()
        return self.layer(name, fields, *nowhere, lambda _layer: None)

    def raster(self, name: str, write: Callable[[Path], object], style: Style) -> None:
        """With its legend beside it, unless a style of the user's own is there."""
        self._refuse_to_replace_input(name)
        run = self._run
        made = run.algorithm.parameterAsOutputLayer(run.parameters, name, run.context)
        aside, path = self._staged.get(name, (Path(made), Path(made)))
        try:
            write(aside)
        except RasterLibraryError as error:
            raise _unwritable(path, error) from error
        self.results[name], self._raster_styles[name] = made, style
        legend = path.with_suffix(".qml")
        if not legend.exists() or _OUR_LEGEND.encode() in legend.read_bytes():
            layer = QgsRasterLayer(str(aside), "", "gdal", QgsRasterLayer.LayerOptions(False))
            style(layer)
            layer.setCustomProperty(_OUR_LEGEND, True)
            layer.saveNamedStyle(str(aside.with_suffix(".qml")))

    def text_file(self, name: str, chunks: Iterable[str]) -> None:
        self._refuse_to_replace_input(name)
        run = self._run
        self.results[name] = run.algorithm.parameterAsFileOutput(run.parameters, name, run.context)
        path = self._staged[name][0] if name in self._staged else Path(self.results[name])
        try:
            with path.open("w", encoding="utf-8") as file:
                file.writelines(chunks)
        except OSError as error:
            raise _unwritable(self.results[name], error.strerror) from error

    def _deliver(self) -> None:
        run = self._run
        for name, (aside, path) in self._staged.items():
            try:
                if name in self._styles:
                    for suffix in _STALE_SIDECARS:
                        if (suffix.startswith(".gpkg")) == (path.suffix.lower() == ".gpkg"):
                            path.with_suffix(suffix).unlink(missing_ok=True)
                for suffix in _STALE_RASTER_SIDECARS * (name in self._raster_styles):
                    path.with_name(path.name + suffix).unlink(missing_ok=True)
                for file in aside.parent.iterdir():
                    file.replace(path.with_name(file.name))
            except OSError as error:
                raise _unwritable(path, error.strerror) from error
            if name in self._styles:
                # This is also what has QGIS load the layer.
                made = run.algorithm.parameterAsOutputLayer(run.parameters, name, run.context)
                self.results[name] = made if path.exists() else str(_as_written(path))
        for name, style in (self._styles | self._raster_styles).items():
            style_on_load(run.context, self.results[name], style)

    def _discard(self) -> None:
        for aside, _ in self._staged.values():
            shutil.rmtree(aside.parent, ignore_errors=True)

"""A run's outputs. Its files are made aside, read back, and put in place only if all are whole."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsLayerMetadata, QgsWkbTypes

from ...engine import raster_contents
from ...engine.formats import html
from ...engine.i18n import tr
from ..compat import ProcessingException
from ..delivery.batch import Batch
from ..delivery.errors import require, unwritable, writing
from ..delivery.file_checks import check_raster
from ..delivery.inputs import note_file_parameters
from ..delivery.sidecars import store_legend, store_metadata
from ..delivery.sink import Sink, make_names_inert, storable, without_remarks
from ..delivery.stored_styles import is_geopackage, store_style, styled_qml
from ..delivery.targets import TEMPORARY, Target, has_users_file_name, target_of
from ..delivery.vector_checks import check_vector
from ..run import Run
from ..styles.loading import keep_name, style_on_load
from ..styles.styling import Style
from .aliases import aliases_by_name, set_aliases, with_aliases
from .pdf_reports import write_pdf
from .provenance import layer_metadata, provenance_of
from .search_record import with_record

__all__ = ["Outputs", "Sink"]

# The outputs of the built-in model whose step is running in this thread.
_model_outputs: ContextVar[Outputs | None] = ContextVar("model_outputs", default=None)


def _describe(metadata: QgsLayerMetadata, style: Style, layer: Any) -> None:
    """Processing loads a result without its .qmd."""
    layer.setMetadata(metadata)
    style(layer)


def _with_headings(aliases: Mapping[str, str], style: Style, layer: Any) -> None:
    set_aliases(layer, aliases)
    style(layer)


class Outputs:
    """Use it in a `with` block. A failed or cancelled run leaves earlier files as they were."""

    def __init__(self, run: Run) -> None:
        self._run, self._batch = run, Batch(run)
        self._sinks: dict[str, Sink] = {}
        self._rasters: set[str] = set()
        self._styles: dict[str, Style] = {}
        self._loaded_before: set[str] = set()
        # Complete only after the `with` block: a file's name is settled as it is delivered.
        self.results: dict[str, Any] = {}

    def __enter__(self) -> Outputs:
        self._loaded_before = set(self._run.context.layersToLoadOnCompletion())
        try:
            self._refuse_clashes()
            for definition in self._run.algorithm.destinationParameterDefinitions():
                target = target_of(self._run, definition.name())
                self._batch.stage(definition.name(), target)
                if definition.type() == "rasterDestination":
                    self._require_geotiff(target)
        except BaseException:
            self._batch.discard()
            raise
        return self

    def __exit__(self, kind: type[BaseException] | None, *_: object) -> None:
        is_delivered = False
        try:
            if kind is None:
                self._deliver()
                is_delivered = True
        finally:
            for sink in self._sinks.values():
                sink.close()
            self._batch.discard()
            if not is_delivered:
                self._load_nothing()

    def _refuse_clashes(self) -> None:
        """Between the outputs, and with the inputs that are known so far."""
        note_file_parameters(self._run)
        for definition in self._run.algorithm.destinationParameterDefinitions():
            self._batch.claim(definition.name(), target_of(self._run, definition.name()))
        self._batch.refuse_to_replace_inputs()

    def _require_geotiff(self, target: Target) -> None:
        more = getattr(self._run.algorithm, "RASTER_SUFFIXES", ())
        if Path(target.text).suffix.lower() not in ("", ".tif", ".tiff", *more):
            raise unwritable(target.text, tr("a raster is written as a GeoTIFF, .tif"))

    def wants(self, name: str) -> bool:
        """Batch mode passes an output that is to be skipped as a definition with no sink."""
        target = target_of(self._run, name)
        return target.is_appended or bool(target.text)

    def layer(
        self,
        name: str,
        fields: QgsFields,
        wkb_type: Any,
        crs: QgsCoordinateReferenceSystem,
        style: Style,
    ) -> Sink:
        self._batch.refuse_to_replace_inputs()
        run, target, staged = self._run, target_of(self._run, name), self._batch.outputs.get(name)
        value = run.parameters.get(name) if self.wants(name) else TEMPORARY
        label = target.text if staged is None else str(staged.stage.target)
        make_names_inert(fields, Path(label).suffix)
        fields = with_aliases(fields, run.algorithm.name(), name)
        if not target.is_appended:
            style = partial(_with_headings, aliases_by_name(fields), style)
        if staged is not None:
            value, staged.is_written = target.redirected(str(staged.path)), True
            fields = storable(fields, staged.path.suffix)
        else:
            fields = without_remarks(fields) if target.is_in_memory else storable(fields, "")
        try:
            made, result = run.algorithm.parameterAsSink(
                {name: value}, name, run.context, fields, wkb_type, crs
            )
        except ProcessingException as error:
            raise unwritable(label, error) from error
        self.results[name] = result if staged is None else target.text
        self._sinks[name], self._styles[name] = Sink(made, fields, label), style
        return self._sinks[name]

    def table(self, name: str, fields: QgsFields) -> Sink:
        """Rows with no geometry, and so no style."""
        nowhere = QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem()
        return self.layer(name, fields, *nowhere, lambda _layer: None)

    def _file(self, name: str) -> Path:
        """Where to write a raster or a text. A temporary one is staged like any other."""
        self._batch.refuse_to_replace_inputs()
        run, target = self._run, target_of(self._run, name)
        if target.text in ("", TEMPORARY):
            text = run.algorithm.parameterAsFileOutput({name: TEMPORARY}, name, run.context)
            self._batch.stage(name, target := replace(target, text=text, path=Path(text)))
        self.results[name] = target.text
        if (staged := self._batch.outputs.get(name)) is None:
            return Path(target.text)
        staged.is_written = True
        return staged.path

    def raster(self, name: str, write: Callable[[Path], object], style: Style) -> None:
        """With its legend beside it, unless a style of the user's own is there."""
        self.file(name, write)
        self._rasters.add(name)
        self._styles[name] = style

    def text_file(self, name: str, chunks: Iterable[str]) -> None:
        path = self._file(name)
        with writing(self.results[name]), path.open("w", encoding="utf-8") as file:
            file.writelines(chunks)
            file.flush()
            require(name not in self._batch.outputs or path.stat().st_size == file.tell())

    def file(self, name: str, write: Callable[[Path], object]) -> None:
        """Any other file. `write` checks that it is whole."""
        path = self._file(name)
        with writing(self.results[name]):
            write(path)

    def report(self, report: Iterable[str] | html.Report) -> None:
        """REPORT, as HTML or PDF by its ending, with how it was made and what is in doubt."""
        provenance = provenance_of(self._run)
        if isinstance(report, html.Report):
            page = provenance.page(report)
        else:
            page = html.with_head(report, provenance.report_head(), provenance.report_foot())
        if Path(target_of(self._run, "REPORT").text).suffix.lower() == ".pdf":
            progress = self._run.progress(0, 1)
            self.file("REPORT", lambda path: write_pdf("".join(page), path, progress))
        else:
            self.text_file("REPORT", page)

    def raster_tags(self, content: str) -> tuple[tuple[str, str], ...]:
        return (*provenance_of(self._run).tags().items(), (raster_contents.TAG, content))

    @contextmanager
    def steps(self) -> Iterator[dict[str, Any]]:
        """For a model: its parameters, with which the steps write their files aside.

        The steps that run inside the block report their inputs and outputs here.
        """
        aside = {
            name: staged.target.redirected(str(staged.path))
            for name, staged in self._batch.outputs.items()
        }
        token = _model_outputs.set(self)
        try:
            yield {**self._run.parameters, **aside}
        finally:
            _model_outputs.reset(token)
            self._close_staged_layers()

    def _close_staged_layers(self) -> None:
        """A step leaves open the earlier step's file that it has read."""
        store: Any = self._run.context.temporaryLayerStore()
        folders = [staged.stage.folder.name for staged in self._batch.outputs.values()]
        for key, layer in store.mapLayers().items():
            if any(folder in layer.source() for folder in folders):
                store.removeMapLayer(key)

    def _adopt(self, step: Outputs) -> None:
        self._run.inputs |= step._run.inputs
        for step_name, made in step._batch.outputs.items():
            for name, staged in self._batch.outputs.items():
                if made.is_written and made.stage.target == staged.path:
                    staged.is_written, staged.metadata, staged.qml = True, made.metadata, made.qml
                    if step_name in step._styles:
                        self._styles[name] = step._styles[step_name]

    def _finish(self, name: str, metadata: QgsLayerMetadata) -> None:
        """Close a layer of this run, give it its metadata and its style, and read it back."""
        staged, sink = self._batch.outputs.get(name), self._sinks.get(name)
        if sink is not None:
            sink.flush()
            sink.close()
        if staged is None:
            store: Any = self._run.context.temporaryLayerStore()
            if (layer := store.mapLayer(self.results[name])) is not None:
                # A model's next step, or a script, gets it without its ever being loaded.
                _describe(metadata, self._styles[name], layer)
            return
        staged.metadata = metadata
        with writing(staged.stage.target):
            if sink is None:
                store_legend(staged.stage, self._styles[name], metadata)
                # Only now, since GDAL writes a VRT anew when QGIS has looked at its values.
                check_raster(staged.path, self._run.progress(0, 1))
                return
            path = staged.path if staged.target.is_merged else staged.stage.main_file()
            if is_geopackage(staged.stage.target):
                staged.qml = styled_qml(path, self._styles[name])
            if not staged.target.is_merged:
                store_metadata(path, metadata)
                store_style(path, staged.qml)
            check_vector(path, sink.counts, progress=self._run.progress(0, 1))

    def _deliver(self) -> None:
        run, layers = self._run, [*self._sinks, *self._rasters]
        common = layer_metadata(provenance_of(run)) if layers else QgsLayerMetadata()
        for name in layers:
            record = run.record if name == "OUTPUT" else None
            metadata = with_record(common, record, target_of(run, name).path)
            # A map's legend has no better name for a file called OUTPUT.
            definition: Any = run.algorithm.parameterDefinition(name)
            (metadata := QgsLayerMetadata(metadata)).setTitle(definition.description())
            self._finish(name, metadata)
            if not target_of(run, name).is_appended:
                self._styles[name] = partial(_describe, metadata, self._styles[name])
        self.results |= self._batch.deliver()
        declared = [output.name() for output in run.algorithm.destinationParameterDefinitions()]
        for name, style in self._styles.items():
            if name in self._batch.outputs or name in self._rasters:
                # This is what has QGIS load the layer.
                value = target_of(run, name).redirected(self.results[name], is_loaded=True)
                run.algorithm.parameterAsOutputLayer({name: value}, name, run.context)
            before = declared[: declared.index(name)]
            earlier = [self.results[other] for other in before if other in self.results]
            style_on_load(run.context, self.results[name], style, earlier)
            if not has_users_file_name(run, name):
                keep_name(run.context, self.results[name])
        if (model := _model_outputs.get()) is not None:
            model._adopt(self)

    def _load_nothing(self) -> None:
        """QGIS would load the memory layers of a cancelled run, half filled as they are."""
        context = self._run.context
        loaded = context.layersToLoadOnCompletion()
        context.setLayersToLoadOnCompletion(
            {key: details for key, details in loaded.items() if key in self._loaded_before}
        )

"""Finding again the layers and files that a search was run with."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsRasterLayer, QgsVectorLayer

from ...engine.errors import RadioZonesError
from ...engine.formats.numbers import listed
from ...engine.i18n import tr
from ...engine.search_record import LayerReference, local_path
from ..writing.search_record import local_file
from .recorded_search import RecordedSearch

_MOST_NAMED = 3


def _is_local(path: str) -> bool:
    return Path(path).is_absolute() and bool(local_path(path))


def _opened(reference: LayerReference, path: str) -> Any:
    """A raster stays a path."""
    if reference.is_raster:
        return path
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    source = f"{path}|layername={reference.table}" if reference.table else path
    return QgsVectorLayer(source, reference.name, "ogr", options)


def _serves(layer: Any, reference: LayerReference) -> bool:
    if isinstance(layer, str):
        return True
    kind = QgsRasterLayer if reference.is_raster else QgsVectorLayer
    if not (isinstance(layer, kind) and layer.isValid()):
        return False
    if not isinstance(layer, QgsVectorLayer):
        return True
    if reference.feature_ids is not None:
        return set(reference.feature_ids) <= set(layer.allFeatureIds())
    # A temporary layer is empty once its project has been reopened.
    return layer.featureCount() != 0 and not layer.subsetString()


class SearchInputs:
    """For the interface thread. `notes` tell of each input for which a namesake was taken."""

    def __init__(self, search: RecordedSearch, project: Any) -> None:
        self._search, self._project = search, project
        self.notes: list[str] = []

    def _label(self, parameter: str) -> str:
        return str(self._search.algorithm.parameterDefinition(parameter).description())

    def _nearby(self, path: str) -> Iterator[str]:
        for folder in filter(None, (self._search.folder, self._project.homePath())):
            if path and _is_local(near := str(Path(folder, Path(path).name))):
                yield near

    def _originals(self, reference: LayerReference) -> Iterator[Any]:
        yield self._project.mapLayer(reference.layer_id)
        if _is_local(reference.path):
            for layer in self._project.mapLayers().values():
                if local_file(layer) == (reference.path, reference.table):
                    yield layer
            yield _opened(reference, reference.path)

    def _namesakes(self, reference: LayerReference) -> Iterator[Any]:
        file_name = Path(reference.path).name
        for layer in self._project.mapLayers().values():
            path, table = local_file(layer)
            is_same_file = (Path(path).name, table) == (file_name, reference.table)
            if layer.name() == reference.name or (file_name and is_same_file):
                yield layer
        for path in self._nearby(reference.path):
            yield _opened(reference, path)

    def _note_namesake(self, parameter: str) -> None:
        text = tr(
            "For '{label}', the input that the search used was not found, so another with the "
            "same name was used.",
            label=self._label(parameter),
        )
        if text not in self.notes:
            self.notes.append(text)

    def _layer(self, parameter: str, reference: LayerReference) -> Any:
        for layer in self._originals(reference):
            if _serves(layer, reference):
                return layer
        for layer in self._namesakes(reference):
            if _serves(layer, reference):
                self._note_namesake(parameter)
                return layer
        return None

    def layers(self, parameter: str) -> list[Any]:
        """Each is a layer, or the path of a raster."""
        references = self._search.record.layers[parameter]
        found = [self._layer(parameter, reference) for reference in references]
        gone = [
            f"'{reference.path or reference.name}'"
            for reference, layer in zip(references, found)
            if layer is None
        ]
        if gone:
            raise RadioZonesError(
                tr(
                    "The search used {names} for '{label}', which was not found, or no longer has "
                    "the same features. Add it to the project under the same name and with no "
                    "filter, or run the search again.",
                    names=listed(gone, _MOST_NAMED),
                    label=self._label(parameter),
                )
            )
        return found

    def file(self, parameter: str) -> str:
        if _is_local(path := self._search.record.files[parameter]):
            return path
        for near in self._nearby(path):
            self._note_namesake(parameter)
            return near
        raise RadioZonesError(
            tr(
                "The search used '{path}' for '{label}', which was not found. Restore the file, "
                "put it into the project's folder, or run the search again.",
                path=path,
                label=self._label(parameter),
            )
        )

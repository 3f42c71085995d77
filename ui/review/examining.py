"""The dialog of 'Examine an application', filled for the station on the card."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsFields, QgsProcessingUtils, QgsVectorFileWriter

from ...algorithms.engine.errors import RadioZonesError
from ...algorithms.engine.i18n import tr
from ...algorithms.engine.search_record import DESIGN
from ...algorithms.layers import project_settings
from ...algorithms.layers.reading.recorded_search import RecordedSearch
from ...algorithms.layers.reading.search_inputs import SearchInputs
from ...algorithms.layers.reading.table import widened
from ...algorithms.toolbox.review import Proposal, without_picks
from .sources import pattern_folders
from .station_rows import memory_layer

ALGORITHM_ID = "radiozones:examinestation"
# In an examination these mean something else, or must keep their defaults.
_NOT_PASSED = ("INPUT", "CHANNELS", "TIME_PCT")
# No search has these, so the project's stay.
_OF_THE_PROJECT = ("BORDERS", "POPULATION")


def saved(proposal: Proposal, project: Any) -> str:
    """As a temporary file, which the dialog can take with no layer added to the project."""
    columns, cells = QgsFields(), []
    for column, cell in zip(proposal.columns, proposal.cells):
        if column.name().lower() != "fid":  # a GeoPackage makes its own
            columns.append(widened(column, [cell]))
            cells.append(cell)
    geometry = proposal.geometry
    layer = memory_layer(
        proposal.name, columns, [(geometry, cells)], geometry.wkbType(), proposal.crs
    )
    folder = tempfile.mkdtemp(prefix="proposal-", dir=QgsProcessingUtils.tempFolder())
    path, options = str(Path(folder, "proposal.gpkg")), QgsVectorFileWriter.SaveVectorOptions()
    error, cause, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, path, project.transformContext(), options
    )
    if error:
        raise RadioZonesError(tr("The proposal cannot be saved: {cause}", cause=cause))
    return path


def _reference(layer: Any, project: Any) -> str:
    if isinstance(layer, str):
        return layer
    return str(layer.id() if project.mapLayer(layer.id()) else layer.source())


def _means_the_same(theirs: Any, ours: Any) -> bool:
    if theirs is None or ours is None or theirs.type() != ours.type():
        return False
    return theirs.type() != "enum" or len(theirs.options()) == len(ours.options())


def _settings_of(search: RecordedSearch, layer: Any, project: Any) -> dict[str, Any]:
    registry: Any = QgsApplication.processingRegistry()
    definition_of = registry.algorithmById(ALGORITHM_ID).parameterDefinition
    record, inputs = search.record, SearchInputs(search, project)
    # What the search did without must not come from the project either.
    found = {
        name: definition_of(name).defaultValue()
        for name in project_settings.NAMES
        if definition_of(name) is not None and not name.startswith(_OF_THE_PROJECT)
    }
    values = without_picks(dict(record.values)) if record.algorithm == DESIGN else record.values
    for name in (*values, *record.files, *record.layers):
        definition = definition_of(name)
        is_shared = _means_the_same(search.algorithm.parameterDefinition(name), definition)
        if name in _NOT_PASSED or not is_shared:
            continue
        if name in record.layers:
            layers = [_reference(each, project) for each in inputs.layers(name)]
            found[name] = layers if definition.type() == "multilayer" else layers[0]
        else:
            found[name] = inputs.file(name) if name in record.files else values[name]
    if layer.fields().lookupField("pattern") >= 0:
        found.setdefault("PATTERN_FOLDER", pattern_folders(layer, search, project)[0] or None)
    return found


def examination_parameters(
    layer: Any, proposal: Proposal, search: RecordedSearch | None, project: Any
) -> dict[str, Any]:
    """The dialog itself fills in the project's settings."""
    settings = {} if search is None else _settings_of(search, layer, project)
    return {**settings, "INPUT": layer.id(), "PROPOSED": saved(proposal, project)}


def open_dialog(parameters: dict[str, Any]) -> Any:
    """Keep what it gives until the dialog closes."""
    import processing

    dialog = processing.createAlgorithmDialog(ALGORITHM_ID, parameters)
    dialog.show()
    return dialog

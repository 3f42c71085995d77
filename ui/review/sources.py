"""What a review reads: copies of the chosen layers, and of those that their search used."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer

from ...algorithms.engine.errors import RadioZonesError
from ...algorithms.engine.i18n import tr
from ...algorithms.engine.search_record import DESIGN
from ...algorithms.engine.terrain.tile import DemSource
from ...algorithms.layers.reading.dem import raster_source
from ...algorithms.layers.reading.recorded_search import RecordedSearch
from ...algorithms.layers.reading.search_inputs import SearchInputs
from ...algorithms.toolbox import requirements
from ...algorithms.toolbox.review import MAX_STATIONS, GivenStations, Search, Sources
from . import editing
from .settings import Filled, layers_in

# Only another search needs these, so the review goes on without them.
_FOR_SEARCHES_ONLY = ("INPUT", "CANDIDATES", "EXCLUDED", "COSTS")


def require_few(layer: Any) -> None:
    if layer.featureCount() > MAX_STATIONS:
        raise RadioZonesError(
            tr("The review takes up to {limit} stations. Filter the layer.", limit=MAX_STATIONS)
        )


def pattern_folders(layer: Any, search: RecordedSearch | None, project: Any) -> list[str]:
    """A result names its patterns as the search's own stations did."""
    earlier = search.record.layers.get("INPUT", ()) if search else ()
    folders = [str(Path(stations.path).parent) for stations in earlier if stations.path]
    return [*folders, *editing.folders_of(layer, project)]


def copied_input(search: RecordedSearch, parameter: str, layer: Any) -> Any:
    """Of a layer that `SearchInputs` found, with the features that the search used."""
    if isinstance(layer, QgsVectorLayer):
        return editing.copy_of(layer, search.record.layers[parameter][0].feature_ids)[0]
    return layer if isinstance(layer, str) else layer.clone()


def _dem_source(tile: Any) -> DemSource:
    return DemSource(tile) if isinstance(tile, str) else raster_source(tile)


def _restored(search: RecordedSearch, project: Any) -> tuple[Search, list[Any], list[Any]]:
    """The search, its terrain, and the other layers that it was copied from."""
    if problem := requirements.load(search.algorithm.NEEDS):
        raise RadioZonesError(problem)
    record, inputs = search.record, SearchInputs(search, project)
    layers = {name: inputs.layers(name) for name in record.layers if name not in _FOR_SEARCHES_ONLY}
    files = {name: inputs.file(name) for name in record.files if name not in _FOR_SEARCHES_ONLY}
    terrain = layers.pop("DEM", [])
    copies = {name: copied_input(search, name, layer) for name, (layer,) in layers.items()}
    (demand,) = layers.get("DEMAND", [None])
    used, existing = [layer for (layer,) in layers.values()], None
    if record.algorithm == DESIGN and "INPUT" in record.layers:
        used += inputs.layers("INPUT")
        existing = GivenStations(*editing.copy_of(used[-1], record.layers["INPUT"][0].feature_ids))
    restored = Search(
        search.algorithm.create(),
        {**record.values, **files, **copies},
        record.coverage,
        demand.displayField() if isinstance(demand, QgsVectorLayer) else "",
        inputs.notes,
        existing,
    )
    return restored, terrain, used


def _copied(values: Mapping[str, Any], project: Any, used: list[Any]) -> dict[str, Any]:
    """With copies in place of the layers' ids. The layers are added to `used`."""
    layers = layers_in(values, project)
    used += layers.values()
    copies = {
        name: editing.copy_of(layer)[0] if isinstance(layer, QgsVectorLayer) else layer.clone()
        for name, layer in layers.items()
    }
    return {**values, **copies}


def sources_of(
    layer: Any, settings: Filled, categories: Any, search: RecordedSearch | None, project: Any
) -> tuple[Sources, list[QgsVectorLayer]]:
    """A search's settings take the place of the project's. The layers to watch are given too."""
    require_few(layer)
    restored, zones, used = None, dict[str, Any](), list[Any]()
    if search is None:
        terrain, zones = settings.terrain(project), _copied(settings.zones, project, used)
    else:
        restored, terrain, used = _restored(search, project)
    stations, feature_ids = editing.copy_of(layer)
    sources = Sources(
        stations,
        list(map(_dem_source, terrain)),
        None if categories is None else editing.copy_of(categories)[0],
        pattern_folders(layer, search, project),
        feature_ids,
        "" if categories is None else categories.displayField(),
        restored,
        settings=zones,
        population=_copied(settings.population, project, used),
        notes=settings.warnings if search is None else (),
    )
    return sources, in_project(used, project)


def in_project(layers: list[Any], project: Any) -> list[QgsVectorLayer]:
    vectors = (each for each in layers if isinstance(each, QgsVectorLayer))
    return [each for each in vectors if project.mapLayer(each.id()) is not None]

"""What the project's settings give the dock."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from ...algorithms.layers import project_settings
from ...algorithms.toolbox.placement.select_sites import SelectSites
from ...algorithms.toolbox.zones.service_zones import ServiceZones


class Filled(NamedTuple):
    """Values by parameter, with layers by id: of 'Service zones', and of a search's demand."""

    zones: Mapping[str, Any]
    population: Mapping[str, Any]
    warnings: list[str]
    is_terrain_guessed: bool = False

    def terrain(self, project: Any) -> list[Any]:
        return list(map(project.mapLayer, self.zones.get("DEM", ())))


def filled(project: Any) -> Filled:
    zones, search = (
        project_settings.filling(project, algorithm().create())
        for algorithm in (ServiceZones, SelectSites)
    )
    population = {name: value for name, value in search.values.items() if "DEMAND" in name}
    warnings = list(dict.fromkeys([*zones.warnings, *search.warnings]))
    return Filled(zones.values, population, warnings, zones.is_terrain_guessed)


def layers_in(values: Mapping[str, Any], project: Any) -> dict[str, Any]:
    """By parameter, but for the terrain."""
    names = {*project_settings.LAYERS, "DEMAND", "DEMAND_RASTER"} - {"DEM"}
    return {name: project.mapLayer(value) for name, value in values.items() if name in names}

"""The dock's review of a layer, opened as the dock opens it."""

from contextlib import closing
from dataclasses import replace

from qgis.core import QgsProcessingContext, QgsRasterLayer

from radiozones.algorithms.layers import project_settings
from radiozones.algorithms.toolbox.review import Review
from radiozones.ui.review.charging import charging_of, fee_results
from radiozones.ui.review.settings import filled
from radiozones.ui.review.sources import sources_of

from .layers import Log


def set_terrain(project, path, **settings):
    terrain = project.addMapLayer(QgsRasterLayer(str(path), "Hills"))
    project_settings.update(project, DEM=[terrain.id()], **settings)


def review_in(project, stations, search=None):
    """With the project's settings, and those of its latest fees."""
    sources = sources_of(stations, filled(project), None, search, project)[0]
    if results := fee_results(project):
        sources = replace(sources, charging=charging_of(results[0][0], project)[0])
    return closing(Review(sources, QgsProcessingContext(), Log()))

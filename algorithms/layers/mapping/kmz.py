"""A map as a KMZ: a folder for each layer, and the legend on the screen."""

from __future__ import annotations

import zipfile
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QRectF, QSizeF

from ...engine.formats import kml
from ...engine.i18n import tr
from ...engine.progress import Progress
from ..delivery.errors import require
from ..delivery.file_checks import zip_members
from ..run import Run
from . import pages
from .classes import Section
from .copies import MapLayer, nothing_to_draw
from .legend import fitted_legend, warn_of_shortened
from .method import method_of
from .overlays import overlays
from .placemarks import Styles, placemarks
from .sheet import Contents
from .view import corners_deg

_LEGEND_FILE = "files/legend.png"
# About 500 by 600 pixels, which a laptop's window has room for.
_LEGEND_ROOM_MM, _LEGEND_DPI = (120, 140), 110


def _legend(run: Run, project: QgsProject, sections: Sequence[Section]) -> bytes:
    with pages.new_layout(project) as layout:
        legend, size_mm, shortened = fitted_legend(layout, sections, QSizeF(*_LEGEND_ROOM_MM))
        warn_of_shortened(run, shortened)
        pages.add_page(layout, size_mm)
        legend.attemptSetSceneRect(QRectF(0, 0, size_mm.width(), size_mm.height()))
        return pages.page_as_png(layout, _LEGEND_DPI)


def _description(name: str, layers: Sequence[MapLayer]) -> str:
    method = method_of(layers)
    return kml.balloon(name, notes=[*method.cautions, *method.steps])


def _without_web_maps(run: Run, contents: Contents) -> Contents:
    layers = []
    for made in contents.layers:
        if made.is_raster and made.layer.providerType() != "gdal":
            cause = tr("a KMZ takes only rasters that are files")
            run.warn(tr("Layer '{name}' is not on the map: {cause}.", name=made.name, cause=cause))
        else:
            layers.append(made)
    if not layers:
        raise nothing_to_draw()
    return replace(contents, layers=layers)


def write_kmz(
    run: Run, project: QgsProject, contents: Contents, path: Path, progress: Progress
) -> None:
    contents = _without_web_maps(run, contents)
    layers, styles, folders = contents.stacked(), Styles(), []
    files = {_LEGEND_FILE: _legend(run, project, contents.sections(progress))}
    for rank, made in enumerate(layers):
        part = progress.span(rank / len(layers), (rank + 1) / len(layers))
        if made.is_raster:
            features = []
            for box_deg, picture in overlays(made, run.context, part):
                file = f"files/overlay{len(files)}.png"
                files[file] = picture
                features.append(kml.ground_overlay(made.name, file, box_deg, len(layers) - rank))
        else:
            corners_deg(made, run.context)  # it refuses coordinates that are not on the globe
            features = list(placemarks(made, styles, run.context, part))
        if not features:
            cause = tr("its style has no symbol for any feature")
            run.warn(tr("Layer '{name}' is not on the map: {cause}.", name=made.name, cause=cause))
        folders.append(kml.folder(made.name, _description(made.name, [made]), features))
    folders.append(kml.screen_overlay(tr("Legend"), _LEGEND_FILE))
    files |= {file: picture for picture, file in styles.icons.items()}
    html = _description(contents.title, contents.layers)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        # A reader takes the first KML file as the document.
        archive.writestr("doc.kml", kml.document(contents.title, html, styles.elements(), folders))
        for file, picture in files.items():
            archive.writestr(file, picture, zipfile.ZIP_STORED)
    require(sum(1 for _ in zip_members(path)) == 1 + len(files))

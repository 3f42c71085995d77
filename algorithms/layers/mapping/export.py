"""From the parameters of a map to its file."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.PyQt.QtCore import QSizeF

from ...engine.arrays import Floats
from ...engine.errors import RadioZonesError
from ...engine.i18n import tr
from ...engine.terrain.raster_io import WGS84_WKT
from ..delivery.targets import TEMPORARY, target_of
from ..projection import extent_outline_deg
from ..run import Run
from ..writing.outputs import Outputs
from . import pages, plain_styles
from .copies import LINES, POLYGONS, Copier, MapLayer, noted, own_project
from .kmz import write_kmz
from .legend import warn_of_shortened
from .sheet import Contents, Sheet
from .sources import Snapshot, sources_of
from .view import outline_deg, view_of

# In the order of the PAPER parameter.
_PAPERS_MM = ((297, 210), (210, 297), (420, 297), (297, 420))


@dataclass(frozen=True)
class Request:
    """All that a map takes from the user's project."""

    layers: list[Snapshot | str]
    borders: list[Snapshot | str]
    extent_deg: Floats | None
    crs: QgsCoordinateReferenceSystem | None
    variables: dict[str, Any]

    @classmethod
    def of(cls, run: Run) -> Request:
        """Call it on the project's thread."""
        project, crs = run.context.project(), run.raw("CRS")
        is_unset = isinstance(crs, QgsCoordinateReferenceSystem) and not crs.isValid()
        return cls(
            layers=sources_of(run, "LAYERS"),
            borders=sources_of(run, "BORDERS"),
            extent_deg=extent_outline_deg(run, WGS84_WKT, has_margin=True),
            crs=None if crs is None or is_unset else run.crs("CRS"),
            variables={} if project is None else project.customVariables(),
        )


def _ending(run: Run) -> str:
    text = target_of(run, "OUTPUT").text
    ending = ".pdf" if text in ("", TEMPORARY) else Path(text).suffix.lower()
    if ending not in (".pdf", ".png", ".kmz"):
        raise RadioZonesError(
            tr(
                "The format of the map '{path}' is not known from its name. "
                "End the name in .pdf, .png or .kmz.",
                path=text,
            )
        )
    return ending


def _borders(run: Run, copier: Copier, request: Request) -> MapLayer | None:
    if not request.borders:
        return None
    if (made := copier.copy(request.borders[0], run.progress(0.4, 0.45))) is None:
        return None
    if made.depth not in (LINES, POLYGONS):
        raise RadioZonesError(noted(made.name, tr("borders must be polygons or lines.")))
    plain_styles.borders(made.layer)
    made.name = tr("Borders")
    return made


def _write_sheet(
    run: Run, project: QgsProject, request: Request, contents: Contents, path: Path
) -> None:
    lonlat_deg = request.extent_deg
    if lonlat_deg is None:
        lonlat_deg = outline_deg(contents.layers, run.context)
    view = view_of(lonlat_deg, request.crs, run.context)
    is_pdf, dpi = _ending(run) == ".pdf", run.number("DPI")
    with pages.new_layout(project) as layout:
        sheet = Sheet(layout, QSizeF(*_PAPERS_MM[run.choice("PAPER")]), is_paged=is_pdf)
        sheet.compose(contents, view, run.progress(0.45, 0.7))
        warn_of_shortened(run, sheet.shortened)
        if is_pdf:
            pages.write_as_pdf(layout, path, dpi)
        else:
            path.write_bytes(pages.page_as_png(layout, dpi))


def export(run: Run, outputs: Outputs, request: Request) -> int:
    """Returns how many of the layers had something to draw."""
    is_kmz = _ending(run) == ".kmz"
    project = own_project(run, request.variables)
    copier = Copier(run, project)
    layers = copier.stack(request.layers, run.progress(0, 0.4))
    if not run.flag("LABELS"):
        for made in layers:
            if not made.is_raster:
                made.layer.setLabelsEnabled(False)
    title = run.text("TITLE").strip() or ", ".join(dict.fromkeys(made.name for made in layers))
    contents = Contents(title, layers, _borders(run, copier, request))

    def write(path: Path) -> None:
        if is_kmz:
            write_kmz(run, project, contents, path, run.progress(0.45, 0.95))
        else:
            _write_sheet(run, project, request, contents, path)

    outputs.file("OUTPUT", write)
    return len(layers)

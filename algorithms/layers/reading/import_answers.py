"""The answers of an import's dialog and profile, as its options."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem

from ...engine.arrays import Bools, Floats
from ...engine.errors import RadioZonesError
from ...engine.i18n import tr
from ...engine.importing.answers import CHOICES, combined, read_profile
from ...engine.importing.options import ImportOptions
from .. import compat
from ..run import Run
from .table import WGS84_ID


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    """A user's own CRS has a number in that user's QGIS alone."""
    is_public = crs.authid() and not crs.authid().startswith("USER")
    return crs.authid() if is_public else crs.toWkt(compat.WKT_FOR_GDAL)


def read_answers(run: Run) -> dict[str, str]:
    given = {
        name: ("", *options)[run.choice(name)]
        for name, options in CHOICES.items()
        if name != "KEEP_ZEROS"
    }
    given |= {name: run.text(name) for name in ("ENCODING", "SHEET", "COLUMNS")}
    given["KEEP_ZEROS"] = "yes" if run.flag("KEEP_ZEROS") else ""
    crs = run.raw("CRS")
    if crs is not None and not (
        isinstance(crs, QgsCoordinateReferenceSystem) and not crs.isValid()
    ):
        given["CRS"] = crs_text(run.crs("CRS"))
    if not (profile := run.text("PROFILE")):
        return given
    run.inputs.add((Path(profile).resolve(), ""))
    return combined(read_profile(Path(profile)), given)


def import_options(
    answers: Mapping[str, str], is_on_land: Callable[[Floats, Floats], Bools]
) -> tuple[ImportOptions, QgsCoordinateReferenceSystem]:
    """With the CRS of the coordinates."""
    crs = QgsCoordinateReferenceSystem(answers.get("CRS") or WGS84_ID)
    if not crs.isValid():
        raise RadioZonesError(
            tr("'{value}' is not a known CRS. Give one such as EPSG:4284.", value=answers["CRS"])
        )
    options = ImportOptions.of(answers)
    return replace(options, is_projected=not crs.isGeographic(), is_on_land=is_on_land), crs

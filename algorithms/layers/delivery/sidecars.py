"""An output's metadata and legend, stored where QGIS looks for them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path
from typing import Any

from qgis.core import QgsLayerMetadata, QgsProviderRegistry, QgsRasterLayer
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from ...engine.i18n import tr
from ..run import Run
from ..styles.raster_styles import heading_of
from ..styles.styling import Style
from .database import connect
from .errors import IncompleteError, require
from .file_checks import xml_elements
from .inputs import Inputs
from .parts import LEGEND, METADATA
from .staging import Stage
from .tiff_tags import name_band

_OUR_LEGEND = "radiozones/legend"
_QGIS_STANDARD = "http://mrcc.com/qgis.dtd"
# The last line of a .qmd tells which of the files of that stem it was written for.
_OWNER = re.compile(rb"<!-- RadioZones: (\S*) -->\s*$")

_LIKE_AN_ARCHIVE = re.compile(r"\.(zip|gz|tar|tgz)\b", re.IGNORECASE)


def _store_beside(path: Path, metadata: QgsLayerMetadata) -> None:
    document = QDomDocument()
    root = document.createElement("qgis")
    document.appendChild(root)
    metadata.writeMetadataXml(root, document)
    head = f"<!DOCTYPE qgis PUBLIC '{_QGIS_STANDARD}' 'SYSTEM'>\n"
    owner = f"<!-- RadioZones: {path.suffix.lower()} -->\n"
    path.with_suffix(METADATA).write_text(head + document.toString(2) + owner, encoding="utf-8")


def _store_inside(path: Path, table: str, metadata: QgsLayerMetadata) -> None:
    registry: Any = QgsProviderRegistry.instance()
    query = (
        "SELECT 1 FROM gpkg_metadata JOIN gpkg_metadata_reference ON id = md_file_id "
        "WHERE md_standard_uri = ? AND lower(table_name) = lower(?)"
    )
    try:
        if not table:
            with closing(connect(path)) as connection:
                ((table,),) = connection.execute("SELECT table_name FROM gpkg_contents")
        registry.saveLayerMetadata("ogr", f"{path}|layername={table}", metadata)
        with closing(connect(path)) as connection:
            require(connection.execute(query, [_QGIS_STANDARD, table]).fetchall())
    except Exception as error:  # the class differs between versions of QGIS
        raise IncompleteError from error


def store_metadata(path: Path, metadata: QgsLayerMetadata | None, table: str = "") -> None:
    """Of a vector file. Only a GeoPackage can keep it for each of several tables."""
    if metadata is None:
        return
    # QGIS takes a name such as zones.zip.gpkg for an archive, and cannot store in it.
    if path.suffix.lower() == ".gpkg" and not _LIKE_AN_ARCHIVE.search(str(path)):
        _store_inside(path, table, metadata)
    elif not table:
        _store_beside(path, metadata)


def store_legend(stage: Stage, style: Style, metadata: QgsLayerMetadata) -> None:
    """Of a raster, with its metadata. A style of the user's own stays."""
    layer = QgsRasterLayer(str(stage.path), "", "gdal", QgsRasterLayer.LayerOptions(False))
    try:
        require(layer.isValid())
        layer.setMetadata(metadata)
        style(layer)
        heading = heading_of(layer)
        _store_beside(stage.path, layer.metadata())  # the style may have added a credit
        earlier = stage.target.with_suffix(LEGEND)
        if not earlier.exists() or _OUR_LEGEND.encode() in earlier.read_bytes():
            layer.setCustomProperty(_OUR_LEGEND, True)
            layer.saveNamedStyle(str(stage.path.with_suffix(LEGEND)))
            xml_elements(stage.path.with_suffix(LEGEND))
    finally:
        sip.delete(layer)
    if stage.path.suffix.lower() != ".vrt":
        name_band(stage.path, heading)
    # GDAL's statistics, which nothing checks and QGIS can find again.
    stage.path.with_name(stage.path.name + ".aux.xml").unlink(missing_ok=True)


def _owner(sidecar: Path) -> Path | None:
    """The file that RadioZones wrote this .qmd for."""
    is_metadata = sidecar.suffix == METADATA and sidecar.is_file()
    match = _OWNER.search(sidecar.read_bytes()) if is_metadata else None
    return sidecar.with_name(sidecar.stem + match[1].decode(errors="replace")) if match else None


def _warn_of_sharing(run: Run, sidecar: Path, wronged: Path) -> None:
    run.warn(
        tr(
            "QGIS takes '{sidecar}' for every file of that name, but it does not describe "
            "'{path}'. Give the files names that differ before the dot, or use a GeoPackage.",
            sidecar=sidecar,
            path=wronged,
        )
    )


def settle_shared(run: Run, inputs: Inputs, stage: Stage, earlier_stages: Iterable[Stage]) -> None:
    """Files of one stem have one legend and one .qmd. Leave an input's, or another output's."""
    main = stage.main_file()
    output = stage.place_of(main)
    claimed = {other.place_of(file): file for other in earlier_stages for file in other.files()}
    for suffix in (LEGEND, METADATA):
        made, place = main.with_suffix(suffix), output.with_suffix(suffix)
        owner = _owner(place)
        is_ours = owner is not None and owner.suffix == output.suffix.lower()
        if made == main:
            continue
        if not made.exists():
            if is_ours and place not in claimed:
                stage.obsolete.append(place)
        elif place in claimed:
            texts = {_OWNER.sub(b"", file.read_bytes()) for file in (made, claimed[place])}
            made.unlink()
            if len(texts) > 1:
                _warn_of_sharing(run, place, output)
        elif not is_ours and inputs.share(place):
            made.unlink()
            _warn_of_sharing(run, place, output)
        elif not is_ours and owner is not None and owner.exists():
            _warn_of_sharing(run, place, owner)
    for other in earlier_stages:
        other.obsolete = [
            place for place in other.obsolete if not (stage.new / place.name).exists()
        ]

"""KML, and any other layer of points that OGR opens, as sheets."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from sys import intern
from typing import Any, NamedTuple

from ..errors import RadioZonesError
from ..i18n import tr
from ..progress import Progress
from .sheet import Row, Sheet, refuse_if_too_large
from .workbook import chosen_sheets, reported_failures

_TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", "")
# Text is ours to read. The others only point to other files or to servers.
_REFUSED_DRIVERS = (
    "CSV",
    "OGR_VRT",
    "VRT",
    "WFS",
    "OAPIF",
    "CSW",
    "GMLAS",
    "GTI",
    "GDALG",
    "PDF",
    "HTTP",
)
# What OGR gives for every placemark.
_KML_DISPLAY = (
    "timestamp",
    "begin",
    "end",
    "altitudeMode",
    "tessellate",
    "extrude",
    "visibility",
    "drawOrder",
    "icon",
    "snippet",
)
_POINT_COLUMN = "point"


class Reading(NamedTuple):
    """`most_rows` is 0 for all. With `keeps_coordinates`, the layer's own CRS is not applied."""

    layer: str = ""
    most_rows: int = 0
    keeps_coordinates: bool = False


def driver_of(path: Path) -> str:
    """The name of OGR's driver for it; empty for a text, or where there is no GDAL."""
    if path.suffix.lower() in _TEXT_SUFFIXES:
        return ""
    try:
        from osgeo import gdal
    except ImportError:
        return ""
    drivers = (gdal.GetDriver(number) for number in range(gdal.GetDriverCount()))
    allowed = [
        driver.ShortName
        for driver in drivers
        if driver.ShortName not in _REFUSED_DRIVERS
        and not driver.GetMetadataItem("DMD_CONNECTION_PREFIX")
    ]
    with reported_failures():
        try:
            driver = gdal.IdentifyDriverEx(str(path), gdal.OF_VECTOR, allowed_drivers=allowed)
        except RuntimeError:
            return ""
    return str(driver.ShortName) if driver else ""


def _to_wgs84(layer: Any) -> Any:
    from osgeo import osr

    if (crs := layer.GetSpatialRef()) is None or not (crs.IsGeographic() or crs.IsProjected()):
        return None
    wgs84 = osr.SpatialReference()
    wgs84.ImportFromEPSG(4326)
    wgs84.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return osr.CoordinateTransformation(crs, wgs84)


def _point(geometry: Any, transform: Any) -> tuple[str, str]:
    """As WKT; and the row's problem, if any."""
    if geometry is not None and geometry.GetGeometryName() in ("MULTIPOINT", "GEOMETRYCOLLECTION"):
        geometry = geometry.GetGeometryRef(0) if geometry.GetGeometryCount() == 1 else geometry
    if geometry is None or geometry.IsEmpty():
        return "", ""
    if geometry.GetGeometryName() != "POINT":
        return "", tr("its geometry is not a single point. Give each station one point.")
    x, y = geometry.GetX(), geometry.GetY()
    if transform is not None:
        with reported_failures():  # it rejects this row, and not the file
            try:
                x, y = transform.TransformPoint(x, y)[:2]
            except RuntimeError:
                x = y = float("inf")
    if not abs(x) + abs(y) < float("inf"):
        return "", tr("its coordinates do not fit the CRS. Correct them or the CRS.")
    return f"POINT ({x:.10f} {y:.10f})", ""


def _records(
    layer: Any, reading: Reading, is_kml: bool, progress: Progress
) -> Iterator[tuple[dict[str, str], str, str]]:
    """Each feature's attributes, its point and its problem."""
    definition = layer.GetLayerDefn()
    names = [definition.GetFieldDefn(at).GetName() for at in range(definition.GetFieldCount())]
    refuse_if_too_large(columns=len(names), rows=layer.GetFeatureCount(False))
    columns = [(at, name) for at, name in enumerate(names) if not (is_kml and name in _KML_DISPLAY)]
    transform = None if reading.keeps_coordinates else _to_wgs84(layer)
    layer.ResetReading()
    for feature in progress.checked(
        islice(iter(layer.GetNextFeature, None), reading.most_rows or None)
    ):
        cells = {name: intern(_text(feature.GetFieldAsString(at))) for at, name in columns}
        yield (
            ({"folder": layer.GetName()} if is_kml else {}) | cells,
            *_point(feature.GetGeometryRef(), transform),
        )


def _text(value: str | bytes) -> str:
    """OGR passes on the bytes that it cannot decode."""
    data = value if isinstance(value, bytes) else value.encode(errors="surrogateescape")
    return data.decode(errors="replace").strip()


def _sheet(name: str, records: Iterator[tuple[dict[str, str], str, str]], is_kml: bool) -> Sheet:
    table, header = [], dict[str, bool]()
    for number, (cells, point, problem) in enumerate(records, 1):
        refuse_if_too_large(rows=number)
        header |= {
            column: header.get(column, not is_kml) or bool(text) for column, text in cells.items()
        }
        table.append((cells, point, problem))
    # A column that only KML itself has added is dropped if it is empty.
    columns = [column for column, is_used in header.items() if is_used]
    has_points = any(point for _, point, _ in table)

    def rows() -> Iterator[Row]:
        yield Row(0, [*columns, _POINT_COLUMN] if has_points else columns)
        for line, (cells, point, problem) in enumerate(table, 1):
            texts = [cells.get(column, "") for column in columns]
            yield Row(line, [*texts, point] if has_points else texts, problem)

    return Sheet(
        name, rows, columns=f"lon_lat = #{len(columns) + 1}" if has_points else "", has_header=True
    )


def sheets(path: Path, driver: str, reading: Reading, progress: Progress) -> list[Sheet]:
    """One for each layer; the folders of a KML file make one. The file is closed when this ends."""
    from osgeo import gdal

    is_kml, found = driver in ("KML", "LIBKML"), []
    if driver == "KML" and b"ExtendedData" in path.read_bytes():
        raise RadioZonesError(
            tr(
                "this QGIS lacks the LIBKML driver, and would lose the file's columns. Install "
                "GDAL's plugins, or export the list as CSV."
            )
        )
    options = ["DOWNLOAD_SCHEMA=NO", "WRITE_GFS=NO"] if driver == "GML" else []
    try:
        with reported_failures() as failures:
            source = gdal.OpenEx(
                str(path), gdal.OF_VECTOR, allowed_drivers=[driver], open_options=options
            )
            layers = [source.GetLayer(at) for at in range(source.GetLayerCount())] if source else []
            chosen = (
                [
                    layers[at]
                    for at in chosen_sheets([layer.GetName() for layer in layers], reading.layer)
                ]
                if layers
                else []
            )
            read = partial(_records, reading=reading, is_kml=is_kml, progress=progress)
            if is_kml:
                found = [_sheet("", (record for layer in chosen for record in read(layer)), True)]
            else:
                found = [_sheet(layer.GetName(), read(layer), False) for layer in chosen]
    except RuntimeError as error:
        failures = [str(error)]
    finally:
        # An error's traceback would keep it open, and closing it after QGIS has ended crashes.
        layers, chosen, source = [], [], None
    if failures or not found:
        cause = (failures or [driver])[0].replace(str(path), path.name)
        raise RadioZonesError(
            tr("it is damaged or cut short ({cause}). Get a complete copy.", cause=cause)
        )
    return found

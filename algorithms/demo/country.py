"""An invented country: terrain, stations and districts, generated from two small tables."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY

from ..engine.arrays import Floats
from ..engine.formats.tables import RESOURCES, TableRow, read_table
from ..engine.terrain.raster_io import write_raster

# In an empty desert. At sea on QGIS's world map, every path would get a caution.
CRS_ID = "EPSG:32752"
_ORIGIN_M = np.array([500_000.0, 7_400_000.0])
_HALF_WIDTH_KM, _HALF_HEIGHT_KM, _CELL_KM = 120, 100, 0.2
_SEED = 1546

Feature = tuple[QgsGeometry, dict[str, Any]]


@dataclass(frozen=True)
class Country:
    terrain: Path
    stations: Path
    districts: Path


def table(name: str) -> list[TableRow]:
    return read_table(RESOURCES / "demo" / name, ["name", "east_km", "north_km"])


def place_km(row: TableRow) -> Floats:
    return np.array([row.number("east_km"), row.number("north_km")])


def point_at(offset_km: Floats) -> QgsPointXY:
    return QgsPointXY(*(_ORIGIN_M + 1000 * offset_km).tolist())


def _terrain_m(stations: list[TableRow]) -> Floats:
    """Noise with a natural spectrum, rising to the west, and a hill under most stations."""
    east_km = np.arange(-_HALF_WIDTH_KM, _HALF_WIDTH_KM, _CELL_KM)[None, :] + _CELL_KM / 2
    north_km = np.arange(_HALF_HEIGHT_KM, -_HALF_HEIGHT_KM, -_CELL_KM)[:, None] - _CELL_KM / 2
    shape = north_km.size, east_km.size
    spectrum = np.fft.rfft2(np.random.default_rng(_SEED).normal(size=shape))
    per_km = np.hypot(
        np.fft.fftfreq(shape[0], _CELL_KM)[:, None], np.fft.rfftfreq(shape[1], _CELL_KM)
    )
    noise = np.fft.irfft2(spectrum / (per_km + 0.02) ** 2.2, shape)
    relief_m = 210 - 110 * np.tanh(east_km / 40)
    heights_m = 60 + relief_m * np.exp(0.45 * noise / noise.std())
    for row in stations:
        east, north = place_km(row)
        distance_km = np.hypot(east_km - east, north_km - north)
        heights_m += row.number("hill_m") * np.exp(-distance_km / 4)
    return heights_m


def _station(row: TableRow) -> Feature:
    values: dict[str, Any] = {"id": int(row.number("id")), "name": row.text("name")}
    values["service"] = row.text("service")
    values |= {name: row.number(name) for name in ("freq_mhz", "bw_mhz", "erp_kw", "mast_m")}
    for azimuth_deg in range(0, 360, 10):
        off_aim = np.radians(azimuth_deg - row.number("aim_deg", azimuth_deg))
        values[f"att_{azimuth_deg:03d}"] = round(7.5 * float(1 - np.cos(off_aim)), 1)
    return QgsGeometry.fromPointXY(point_at(place_km(row))), values


def territory() -> QgsGeometry:
    turn = np.radians(np.arange(360))
    bulge = 1 + 0.09 * np.sin(3 * turn + 1) + 0.05 * np.sin(7 * turn) + 0.015 * np.sin(19 * turn)
    border_km = np.column_stack([68 * bulge * np.cos(turn), 50 * bulge * np.sin(turn)])
    return QgsGeometry.fromPolygonXY([list(map(point_at, border_km))])


def districts() -> list[Feature]:
    country, rows = territory(), table("districts.csv")
    seats = [point_at(place_km(row)) for row in rows]
    rural = [seat for seat, row in zip(seats, rows) if not row.text("town_km")]
    cells = QgsGeometry.fromMultiPointXY(rural).voronoiDiagram(country).asGeometryCollection()
    found = []
    for seat, row in zip(seats, rows):
        if row.text("town_km"):
            ground = QgsGeometry.fromPointXY(seat).buffer(1000 * row.number("town_km"), 16)
        else:
            ground = next(cell for cell in cells if cell.contains(seat)).intersection(country)
        found.append((ground, {"name": row.text("name"), "weight": row.number("weight")}))
    return found


def write_features(path: Path, features: list[Feature]) -> None:
    collection = {
        "type": "FeatureCollection",
        "crs": {"type": "name", "properties": {"name": CRS_ID}},
        "features": [
            {"type": "Feature", "geometry": json.loads(geometry.asJson(3)), "properties": values}
            for geometry, values in features
        ],
    }
    path.write_text(json.dumps(collection), encoding="utf-8")


def generate(folder: Path) -> Country:
    country = Country(
        folder / "generated_terrain.tif", folder / "stations.geojson", folder / "districts.geojson"
    )
    stations = table("stations.csv")
    west_m, north_m = _ORIGIN_M + 1000 * np.array([-_HALF_WIDTH_KM, _HALF_HEIGHT_KM])
    geotransform = (west_m, 1000 * _CELL_KM, 0.0, north_m, 0.0, -1000 * _CELL_KM)
    crs_wkt = QgsCoordinateReferenceSystem(CRS_ID).toWkt()
    write_raster(country.terrain, _terrain_m(stations), geotransform, crs_wkt)
    write_features(country.stations, list(map(_station, stations)))
    write_features(country.districts, districts())
    return country

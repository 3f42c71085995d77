"""What the guides work on: an invented register, transmitters, towns and measurements."""

from __future__ import annotations

import csv
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsRectangle,
    QgsVectorLayer,
)

from .country import (
    CRS_ID,
    Feature,
    districts,
    place_km,
    point_at,
    table,
    territory,
    write_features,
)

_SEED = 1812
_STEMS = ("Ash", "Birch", "Clay", "Elm", "Fern", "Hazel", "Mill", "Oak", "Reed", "Stone", "Thorn")
_ENDINGS = ("by", "ford", "field", "ham", "ley", "stead", "ton", "wick")
_CITIES = (("Capital", (13, 0), 240_000), ("Market town", (-20, -24), 45_000))
_ROUTES_KM = (
    ((13, 0), (-20, -24)),
    ((13, 0), (50, 12)),
    ((13, 0), (-4, 42)),
    ((13, 0), (40, -32)),
    ((13, 0), (-48, 8)),
    ((-20, -24), (-52, -10)),
)
_POINTS_ON_A_ROUTE = 40
# How the measurements differ from the model, so that a calibration has something to find.
_BIAS_DB, _SPREAD_DB = -6.0, 3.0


def _at(place: Any) -> QgsGeometry:
    return QgsGeometry.fromPointXY(point_at(np.asarray(place, dtype=float)))


def _towns() -> Iterator[Feature]:
    generator, land = np.random.default_rng(_SEED), territory()
    for name, place, people in _CITIES:
        yield _at(place), {"name": name, "population": people}
    places = (
        at
        for at in map(_at, generator.uniform((-75, -55), (75, 55), (400, 2)))
        if land.contains(at)
    )
    for (stem, ending), at in zip(product(_STEMS, _ENDINGS), places):
        yield (
            at,
            {"name": stem + ending, "population": int(10 * round(generator.lognormal(5.6, 0.9)))},
        )


def _countries() -> list[Feature]:
    east = QgsGeometry.fromRect(
        QgsRectangle(point_at(np.array([40, -95])), point_at(np.array([118, 95])))
    )
    return [
        (territory(), {"name": "Midland"}),
        (east.difference(territory()), {"name": "Eastland"}),
    ]


def _highlands() -> list[Feature]:
    return [district for district in districts() if district[1]["name"] == "Highlands"]


def _television() -> Iterator[Feature]:
    for number, row in enumerate(table("television.csv"), 1):
        values = {"id": number, "name": row.text("name"), "service": "dvbt2", "freq_mhz": 554.0}
        values |= {name: row.number(name) for name in ("erp_kw", "mast_m")}
        yield _at(place_km(row)), values | {"demand": 2}


def _routes() -> Iterator[Feature]:
    for number, (start, end) in enumerate(_ROUTES_KM, 1):
        for place in np.linspace(start, end, _POINTS_ON_A_ROUTE + 1)[1:]:
            yield _at(place), {"route": number}


def _dms(degrees: float, sides: str) -> str:
    seconds = round(abs(degrees) * 3600)
    return (
        f"{seconds // 3600} {seconds // 60 % 60:02d} {seconds % 60:02d} {sides[int(degrees < 0)]}"
    )


def write_register(path: Path) -> None:
    """As a regulator might keep it: its ERP has no unit, and one row has a slip of the pen."""
    rows = [
        [
            "Station",
            "Licensee",
            "Service",
            "Latitude",
            "Longitude",
            "Frequency (MHz)",
            "ERP",
            "Mast (m)",
            "Bandwidth (kHz)",
        ]
    ]
    source, degrees = map(QgsCoordinateReferenceSystem, (CRS_ID, "EPSG:4326"))
    to_degrees: Any = QgsCoordinateTransform(source, degrees, QgsCoordinateTransformContext())
    for row in table("register.csv"):
        at = to_degrees.transform(point_at(place_km(row)))
        place = _dms(at.y(), "NS"), _dms(at.x(), "EW")
        values = map(row.text, ("freq_mhz", "erp_kw", "mast_m"))
        rows.append([row.text("name"), row.text("licensee"), "FM", *place, *values, "300"])
    rows.append(
        ["Harbour FM", "Local Voices", "FM", "23 4O 10 S", rows[-1][4], "98.4", "0.1", "30", "300"]
    )
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)


def write_layers(folder: Path) -> dict[str, Path]:
    found = {
        "towns": _towns(),
        "countries": _countries(),
        "television": _television(),
        "routes": _routes(),
        "highlands": _highlands(),
    }
    paths = {name: folder / f"{name}.geojson" for name in found}
    for name, features in found.items():
        write_features(paths[name], list(features))
    return paths


def write_measurements(path: Path, predicted: QgsVectorLayer) -> None:
    points: list[Any] = list(predicted.getFeatures())
    errors_db = np.random.default_rng(_SEED).normal(_BIAS_DB, _SPREAD_DB, len(points))
    write_features(
        path,
        [
            (
                point.geometry(),
                {
                    "route": point["route"],
                    "measured": round(point["field_dbu"] + float(error_db), 1),
                },
            )
            for point, error_db in zip(points, errors_db)
        ],
    )

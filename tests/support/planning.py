"""Territories, the paper's stations, and coverage measured with none of the planning code."""

import csv

import numpy as np
from shapely.geometry import Point, Polygon
from shapely.ops import unary_union

from radiozones.algorithms.engine.field.settings import PredictionSettings
from radiozones.algorithms.engine.geometry.shapes import to_shapely
from radiozones.algorithms.engine.statuses import Statuses
from radiozones.algorithms.engine.zones.service_zones import service_zones

from .geometry import geodesic_km2, rectangle
from .terrain import GEOD

KAZAN = 49.1, 55.8


def around(xy_km, centre=KAZAN):
    """Degrees from km east and north of a centre, in the azimuthal equidistant plane."""
    x, y = np.moveaxis(np.asarray(xy_km, dtype=float), -1, 0)
    ends = np.broadcast_arrays(*centre, np.degrees(np.arctan2(x, y)), 1000 * np.hypot(x, y))
    return np.stack(GEOD.fwd(*map(np.array, ends))[:2], axis=-1)


def box(width_km, height_km, centre=KAZAN, shift_km=(0, 0)):
    half = np.array([width_km, height_km]) / 2
    return around(rectangle(*-half, *half, 60) + shift_km, centre)


def _tv(table):
    places = around(np.column_stack([np.linspace(-14, 14, len(table)), np.zeros(len(table))]))
    names = "freq_mhz", "offset12", "mast_m", "power_w"
    return [
        {"at": at, "id": number, "service": "tv", "gain_dbd": 2.0, **dict(zip(names, row))}
        for number, (at, row) in enumerate(zip(places, np.array(table).tolist()), 1)
    ]


# Shcherbakov and others, Tables 1 and 3. They start in a row 28 km long.
FIVE = _tv(
    [
        (175.25, -8, 60, 100),
        (223.25, 0, 45, 200),
        (175.25, 0, 50, 100),
        (77.25, 0, 37.5, 100),
        (199.25, 0, 40, 150),
    ]
)
EIGHT = _tv(
    [
        (175.25, -8, 60, 100),
        (223.25, 0, 60, 200),
        (183.25, 0, 60, 100),
        (77.25, 0, 60, 100),
        (199.25, 0, 60, 150),
        (471.25, 0, 60, 5000),
        (495.25, 0, 60, 10000),
        (575.25, 0, 60, 15000),
    ]
)
FIVE_KM, EIGHT_KM = (120, 20), (90, 55)


def polygons(stations, settings=None):
    zones = service_zones(stations, settings or PredictionSettings(), Statuses(len(stations)))
    return [to_shapely(zone.lonlat) for zone in zones]


def km2(geometry):
    parts = [p for p in getattr(geometry, "geoms", [geometry]) if isinstance(p, Polygon)]
    return sum(
        geodesic_km2(np.array(part.exterior.coords))
        - sum(geodesic_km2(np.array(hole.coords)) for hole in part.interiors)
        for part in parts
        if not part.is_empty
    )


def area_share(zones, territory):
    return 1 - km2(territory.difference(unary_union(zones))) / km2(territory)


def reached(zones, points):
    """By zone and point."""
    from shapely.prepared import prep

    spots = [Point(*at) for at in points]
    return np.array([list(map(prep(zone).contains, spots)) for zone in zones])


def czech_towns(data):
    """The largest first."""
    with (data / "vector" / "geonames_places.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["countrycode"] == "CZ"]
    towns = [
        {
            "at": (float(row["longitude"]), float(row["latitude"])),
            "name": row["name"],
            "population": int(row["population"]),
        }
        for row in rows
    ]
    return sorted(towns, key=lambda town: -town["population"])


def record_radii(data):
    """Of n equal circles that cover a unit square."""
    with (data / "benchmarks" / "best_known.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if row["family"] == "circle_cover"]
    return {int(row["instance"][2:]): float(row["value"]) for row in rows}

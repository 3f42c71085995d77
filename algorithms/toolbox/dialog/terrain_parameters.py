"""The parameters that go with terrain, and their values."""

from __future__ import annotations

from collections.abc import Iterator

from ...engine.i18n import tr
from . import parameters
from .parameters import Parameter


def dem(*, optional: bool) -> Parameter:
    return parameters.rasters(
        "DEM",
        tr("Terrain"),
        tr(
            "One or more elevation rasters (DEM) in any CRS: tiles, zipped tiles or a VRT. Where "
            "they overlap, the first one that has data is used."
        ),
        optional=optional,
    )


def standard_methods() -> list[str]:
    return [
        tr("ITU: 36 radials, 3 to 15 km"),
        tr("Four directions: 13 samples each, 3 to 15 km"),
        tr("FCC HAAT: 8 radials, 3 to 16 km"),
    ]


def missing() -> Parameter:
    return parameters.choice(
        "MISSING",
        tr("Missing terrain"),
        tr(
            "What to do beyond the edge of the terrain and in its voids. Choose sea level only if "
            "the missing area really is sea."
        ),
        [tr("Report it"), tr("Treat it as sea level")],
    )


def sea(help_text: str) -> Iterator[Parameter]:
    yield parameters.layer("SEA", tr("Sea"), help_text, parameters.POLYGONS, optional=True)
    yield parameters.optional(
        parameters.choice(
            "SEA_SOURCE",
            tr("Source of the coastline"),
            tr(
                "The coastline of the world map can be wrong by 1 or 2 km, and small islands are "
                "missing. For short paths near a coast, give a sea layer."
            ),
            [tr("Sea layer (without one, all paths are over land)"), tr("QGIS's world map")],
        )
    )


def details() -> Iterator[Parameter]:
    yield parameters.number(
        "MIN_SAMPLES_PCT",
        tr("Minimum share of valid samples on a radial, %"),
        tr("A radial with fewer valid terrain samples gets no effective antenna height."),
        90,
        (1, 100),
        decimals=1,
    )
    yield parameters.number(
        "MIN_RADIALS_PCT",
        tr("Minimum share of valid radials, %"),
        tr(
            "A station with fewer valid radials is not computed. If it has enough, but not all, "
            "the missing ones are estimated and it gets a caution. Set 100 to allow no estimates."
        ),
        50,
        (1, 100),
        decimals=1,
    )
    yield from reading()
    yield site_from_dem()


def reading() -> Iterator[Parameter]:
    yield parameters.choice(
        "DEM_UNIT",
        tr("Unit of terrain heights"),
        tr("For rasters that do not state their unit, or state a wrong one."),
        [tr("Automatic (metres if not stated)"), tr("Metres"), tr("Feet")],
    )
    yield parameters.flag(
        "RAISE_SEA_FLOOR",
        tr("Raise the sea floor to 0 m"),
        tr(
            "For terrain that includes sea depths. With a sea layer, only depths inside it are "
            "raised, so land below sea level is kept. Without one, all heights below 0 m are "
            "raised."
        ),
    )


def site_from_dem() -> Parameter:
    return parameters.flag(
        "SITE_FROM_DEM",
        tr("Take site altitudes from the terrain"),
        tr(
            "Ignores the column site_m. Use this if its values are wrong. Values that RadioZones "
            "itself took from the terrain are always read again."
        ),
    )


def mast_fallback() -> Parameter:
    return parameters.optional(
        parameters.flag(
            "MAST_FALLBACK",
            tr("Use height above ground if effective heights fail"),
            tr(
                "Without this, a station whose effective antenna heights could not be computed "
                "gets no result. With it, the zone and the fee of a station on a hill are far too "
                "small."
            ),
        )
    )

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
            "One or more elevation rasters in any CRS: tiles, zipped tiles or a VRT. "
            "Where they overlap, the first with data wins."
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
            "What to do past the DEM's edge and on its voids. "
            "Choose sea level only where the missing ground really is sea."
        ),
        [tr("Report it"), tr("Treat it as sea level")],
    )


def sea(help_text: str) -> Iterator[Parameter]:
    yield parameters.layer("SEA", tr("Sea"), help_text, parameters.POLYGONS, optional=True)
    yield parameters.optional(
        parameters.choice(
            "SEA_SOURCE",
            tr("Where the sea comes from"),
            tr(
                "The coastline of the world map can be a kilometre or two off, and lacks small "
                "islands. For short paths near a coast, give a layer."
            ),
            [tr("The sea layer; without one, all is land"), tr("QGIS's world map")],
        )
    )


def details() -> Iterator[Parameter]:
    yield parameters.number(
        "MIN_SAMPLES_PCT",
        tr("Samples that a radial needs, %"),
        tr("A radial with fewer samples on terrain has no value."),
        90,
        (1, 100),
        decimals=1,
    )
    yield parameters.number(
        "MIN_RADIALS_PCT",
        tr("Radials that a station needs, %"),
        tr(
            "A station with fewer radials is not computed. One that has enough, but not all, is "
            "computed from those it has, with a caution. Set 100 to accept no estimate."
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
        [tr("As each file says, else metres"), tr("Metres"), tr("Feet")],
    )
    yield parameters.flag(
        "RAISE_SEA_FLOOR",
        tr("Raise sea-floor depths to 0"),
        tr(
            "For a DEM with bathymetry. With a sea layer only the depths inside it are raised, "
            "and land below sea level stays; without one, every height below 0 is."
        ),
    )


def site_from_dem() -> Parameter:
    return parameters.flag(
        "SITE_FROM_DEM",
        tr("Take site heights from the DEM, ignoring site_m"),
        tr("For a wrong site_m. One that RadioZones took from a DEM is read again anyway."),
    )


def mast_fallback() -> Parameter:
    return parameters.optional(
        parameters.flag(
            "MAST_FALLBACK",
            tr("Use the mast height where effective heights failed"),
            tr(
                "Such a station is otherwise not computed. On a hill, its zone and its fee "
                "come out far too small."
            ),
        )
    )

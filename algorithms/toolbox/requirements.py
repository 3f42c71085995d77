"""The Python packages that the engine needs. Nothing is ever installed at run time."""

from __future__ import annotations

import re
from importlib import import_module
from importlib.util import find_spec

from ..engine.i18n import tr

_PACKAGES = ("numpy", "shapely", "pyproj")
_SPARE_PACKAGES = ("rasterio.warp",)
# Those of the macOS build, which the tests run on. An old rasterio gives way to GDAL.
OLDEST = {"numpy": (1, 20), "scipy": (1, 5), "shapely": (1, 7), "pyproj": (3, 2)}


def _remedy(missing: list[str]) -> str:
    return tr(
        "RadioZones needs Python packages that this QGIS lacks: {packages}. Install them with the "
        "tool that installed QGIS (apt or OSGeo4W: {names}), and restart QGIS.",
        packages=", ".join(missing),
        names=" ".join(f"python3-{name}" for name in missing),
    )


def _is_found(package: str) -> bool:
    try:
        return find_spec(package) is not None
    except (ImportError, ValueError):
        return False


def _is_loaded(package: str) -> bool:
    try:
        import_module(package)
    except (ImportError, OSError):
        return False
    return True


def _too_old(packages: tuple[str, ...]) -> str:
    found = []
    for name in packages:
        version = str(getattr(import_module(name), "__version__", ""))
        match = re.match(r"(\d+)\.(\d+)", version)
        if match and (int(match[1]), int(match[2])) < OLDEST[name]:
            needed = ".".join(map(str, OLDEST[name]))
            found.append(
                tr(
                    "{name} {version} ({needed} is needed)",
                    name=name,
                    version=version,
                    needed=needed,
                )
            )
    if not found:
        return ""
    return tr(
        "This QGIS has Python packages that are too old for RadioZones: {packages}. "
        "Update them with the tool that installed QGIS, or install a newer QGIS.",
        packages=", ".join(found),
    )


def problem(more: tuple[str, ...] = ()) -> str:
    """What is missing, found without importing anything; empty if nothing is."""
    missing = [package for package in _PACKAGES + more if not _is_found(package)]
    return _remedy(missing) if missing else ""


def load(more: tuple[str, ...] = ()) -> str:
    """Import the packages now, on the main thread, which outlives their per-thread state."""
    missing = [name for name in _PACKAGES + more + _SPARE_PACKAGES if not _is_loaded(name)]
    missing = [name for name in missing if name not in _SPARE_PACKAGES]
    return _remedy(missing) if missing else _too_old(_PACKAGES + more)

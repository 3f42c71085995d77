"""Check that imports run one way: ui -> toolbox -> layers -> runs -> engine, and so on."""

from __future__ import annotations

import ast
import sys
from collections.abc import Iterator
from importlib.util import resolve_name
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]

# A module may import from its own level, and from any level after it.
ENGINE = "radiozones.algorithms.engine"
RUNS = "radiozones.algorithms.runs"
SCRIPTING = ("radiozones.api", "radiozones.algorithms.scripting")
ENGINE_PACKAGES = (
    *("examination", "regular", "placement", "channels"),  # decisions
    *("calibration", "interference"),
    *("coverage", "zones", "fees"),  # maps, people, contours and money
    "field",
    *("importing", "antennas", "propagation", "terrain"),  # what it rests on
    *("services", "geometry", "formats"),
)
LEVELS = (
    "radiozones.plugin",
    "radiozones.ui",
    "radiozones.algorithms.provider",
    "radiozones.algorithms.demo",
    "radiozones.algorithms.toolbox",
    "radiozones.algorithms.layers",
    *SCRIPTING,
    RUNS,
    f"{ENGINE}._released",
    *(f"{ENGINE}.{name}" for name in ENGINE_PACKAGES),
    ENGINE,
)
# The engine's single modules are its value types, and lie lowest. These few read or write texts.
ABOVE_FORMATS = tuple(f"{ENGINE}.{name}" for name in ("prices", "provenance"))
GDAL_MODULES = tuple(
    f"{ENGINE}.{name}" for name in ("terrain.raster_io", "formats.workbook", "formats.point_layers")
)


def source_files(root: Path = ROOT) -> list[Path]:
    nested = [*(root / "algorithms").rglob("*.py"), *(root / "ui").rglob("*.py")]
    return sorted([*root.glob("*.py"), *nested])


def _within(module: str, *packages: str) -> bool:
    return any(f"{module}.".startswith(f"{package}.") for package in packages)


def _level(module: str) -> float:
    if _within(module, *ABOVE_FORMATS):
        return LEVELS.index(f"{ENGINE}.formats") - 0.5
    return next((rank for rank, level in enumerate(LEVELS) if _within(module, level)), -1)


def _imports(path: Path, package: str) -> Iterator[tuple[int, str]]:
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from ((node.lineno, alias.name) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = resolve_name("." * node.level + (node.module or ""), package)
            yield from ((node.lineno, f"{base}.{alias.name}") for alias in node.names)


def _fault(module: str, imported: str) -> str:
    is_qgis = _within(imported, "qgis", "processing", "PyQt5", "PyQt6")
    if is_qgis and _within(module, ENGINE, RUNS, *SCRIPTING):
        return "the engine, the runs and the scripting interface must work without QGIS"
    if _within(imported, *SCRIPTING) and not _within(module, *SCRIPTING):
        return "only scripts may use the scripting interface"
    if _within(module, "radiozones.algorithms") and _within(imported, "qgis.gui", "qgis.utils"):
        return "algorithms must work without the desktop"
    if _within(imported, "rasterio", "osgeo") and module not in GDAL_MODULES:
        return "only raster_io and workbook may use GDAL"
    if _within(imported, f"{ENGINE}._released") and not _within(module, f"{ENGINE}._released"):
        return "" if module == f"{ENGINE}.__init__" else "only scripts may use the released names"
    if 0 <= _level(imported) < _level(module):
        return "that is against the direction of imports"
    return ""


def faults(root: Path = ROOT) -> Iterator[str]:
    for path in source_files(root):
        parts = ("radiozones", *path.relative_to(root).with_suffix("").parts)
        for line, imported in _imports(path, ".".join(parts[:-1])):
            if fault := _fault(".".join(parts), imported):
                yield f"{path.relative_to(root)}:{line}: imports {imported}: {fault}"


if __name__ == "__main__":
    found = list(faults())
    print("\n".join(found) or "Imports run one way.")
    sys.exit(bool(found))

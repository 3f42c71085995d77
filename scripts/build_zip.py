"""Build the zip that QGIS installs. Usage: build_zip.py [FILE]"""

from __future__ import annotations

import sys
import zipfile
from pathlib import Path

from check_imports import ROOT, source_files
from compile_translations import compiled


def contents() -> dict[str, bytes]:
    """The plugin's files, by their names in a package."""
    files = [*source_files(), *(ROOT / name for name in ("metadata.txt", "LICENSE", "README.md"))]
    files += sorted([*ROOT.glob("resources/**/*.*"), *ROOT.glob("docs/**/*.*")])
    found = {file: file.read_bytes() for file in files}
    found |= {own.with_suffix(".qm"): compiled(own) for own in ROOT.glob("i18n/*.ts")}
    return {f"radiozones/{file.relative_to(ROOT).as_posix()}": data for file, data in found.items()}


def write(target: Path, files: dict[str, bytes]) -> None:
    """With no dates, so that the same source gives the same archive."""
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)


def build(target: Path) -> None:
    write(target, contents())


if __name__ == "__main__":
    path = Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist" / "radiozones.zip"
    build(path)
    print(path)

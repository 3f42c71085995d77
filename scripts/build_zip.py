"""Build the zip that QGIS installs. Usage: build_zip.py [FILE]"""

from __future__ import annotations

import sys
import zipfile
from pathlib import Path

from check_imports import ROOT, source_files


def build(target: Path) -> None:
    files = [*source_files(), *(ROOT / name for name in ("metadata.txt", "LICENSE", "README.md"))]
    for pattern in ("resources/**/*.*", "docs/**/*.*", "i18n/*.qm"):
        files += sorted(ROOT.glob(pattern))
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in files:
            archive.write(file, f"radiozones/{file.relative_to(ROOT).as_posix()}")


if __name__ == "__main__":
    path = Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist" / "radiozones.zip"
    build(path)
    print(path)

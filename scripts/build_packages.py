"""Build the zip and the wheel. Usage: build_packages.py [FOLDER]

It is also pip's build backend. The wheel holds just what the zip does, and names no dependency:
QGIS's own Python has them, and a second numpy would crash it.
"""

from __future__ import annotations

import base64
import configparser
import hashlib
import io
import sys
import tarfile
from pathlib import Path

import build_zip
from check_imports import ROOT


def _general() -> configparser.SectionProxy:
    parser = configparser.ConfigParser(interpolation=None)
    parser.read(ROOT / "metadata.txt", encoding="utf-8")
    return parser["general"]


def _metadata() -> bytes:
    own = _general()
    return (
        f"Metadata-Version: 2.1\nName: radiozones\nVersion: {own['version']}\n"
        f"Summary: {own['description']}\n"
        f"License: {own['license']}\nRequires-Python: >=3.9\n\n{own['about']}\n"
    ).encode()


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    stem, files = f"radiozones-{_general()['version']}", build_zip.contents()
    files[f"{stem}.dist-info/METADATA"] = _metadata()
    files[f"{stem}.dist-info/WHEEL"] = (
        b"Wheel-Version: 1.0\nGenerator: radiozones\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    )
    lines = [f"{name},sha256={_digest(data)},{len(data)}\n" for name, data in files.items()]
    files[f"{stem}.dist-info/RECORD"] = "".join([*lines, f"{stem}.dist-info/RECORD,,\n"]).encode()
    build_zip.write(Path(wheel_directory, name := f"{stem}-py3-none-any.whl"), files)
    return name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    stem = f"radiozones-{_general()['version']}"
    files = {name.partition("/")[2]: data for name, data in build_zip.contents().items()}
    for own in (ROOT / "pyproject.toml", *ROOT.glob("scripts/*.py"), *ROOT.glob("i18n/*.ts")):
        files[own.relative_to(ROOT).as_posix()] = own.read_bytes()
    with tarfile.open(Path(sdist_directory, f"{stem}.tar.gz"), "w:gz") as archive:
        for name, data in (files | {"PKG-INFO": _metadata()}).items():
            entry = tarfile.TarInfo(f"{stem}/{name}")
            entry.size = len(data)
            archive.addfile(entry, io.BytesIO(data))
    return f"{stem}.tar.gz"


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist"
    build_zip.build(folder / "radiozones.zip")
    print(folder / "radiozones.zip", folder / build_wheel(str(folder)), sep="\n")

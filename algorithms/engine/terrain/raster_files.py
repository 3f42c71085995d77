"""Damage in a raster's files that GDAL reads as values, or on which it hangs."""

from __future__ import annotations

import math
import re
import struct
from collections import deque
from collections.abc import Iterable
from contextlib import closing
from itertools import takewhile
from pathlib import Path
from typing import IO

import numpy as np

from ..formats import archives
from ..formats.archives import DamagedFileError, can_open, cut_short, garbled, opened, size_bytes
from ..formats.endings import EVIDENCE, lost_decimals
from ..i18n import tr
from ..progress import Progress
from .raster_io import RasterInfo, Storage, open_raster

_TEXT_HEADER = re.compile(rb"(?:\s*(?!nan|null(?!:)|inf)[a-z_]+[ \t:][^\r\n]*)*", re.IGNORECASE)
# The letters are those of exponents, nan, null, inf, 1.#QNAN and 1.#IND. GRASS has * for no data.
_IN_NUMBERS = b"0123456789+-.,eE \t\r\n\x1a*nNaAuUlLiIfF#QD"
_RAW_DRIVERS = ("EHdr", "ENVI", "ERS", "RRASTER", "GenBin", "PAux", "SAGA", "RST", "PCRaster")
_RAW_HEADERS = (".hdr", ".ers", ".grd", ".sgrd", ".rdc", ".aux")
_PCRASTER_HEADER_BYTES = 256
# By the format's own numbers for its types.
_TIFF_TYPE_BYTES = {3: 2, 4: 4, 5: 8, 8: 2, 9: 4, 10: 8, 11: 4, 12: 8, 13: 4, 16: 8, 17: 8, 18: 8}
_TIFF_SIDE_TAGS = (256, 257)
_NETCDF_TYPE_BYTES = {3: 2, 4: 4, 5: 4, 6: 8}
_SIDECARS = (
    *(*_RAW_HEADERS, ".prj", ".wld", ".tfw", ".tifw", ".tiffw", ".blw", ".bilw", ".pgw", ".j2w"),
    *(".aux.xml", ".ovr", ".msk", ".rrd", ".ige", ".gri", ".stx", ".clr", ".tab", ".vat.dbf"),
)


def _number(file: IO[bytes], layout: str, path: str) -> int:
    return archives.read_struct(file, layout, path)[0]


def _refuse_cut_number(path: str, ending: bytes, step: int = 1) -> None:
    """The text has no line break at its end, and its last value has lost some decimals."""
    *earlier, last = ending.decode("latin-1").split()[::-step][: EVIDENCE + 1][::-1] or [""]
    if ending[-1:] > b" " and last != "END" and lost_decimals(last, earlier):
        raise DamagedFileError(
            tr(
                "'{name}' seems to end inside a number; if the file is complete, add a line break "
                "to it",
                name=archives.name_of(path),
            )
        )


def _verify_text_grid(path: str, info: RasterInfo, progress: Progress) -> None:
    count, ending = 0, b" "
    with opened(path) as file:
        for number, chunk in enumerate(archives.chunks_of(file, progress)):
            header = None if number else _TEXT_HEADER.match(chunk)
            text = chunk[header.end() :] if header else chunk
            if text.removesuffix(b"\0").translate(None, _IN_NUMBERS):
                raise garbled(path)
            is_blank = np.frombuffer(ending[-1:] + text, np.uint8) <= ord(" ")
            count += int(np.count_nonzero(is_blank[:-1] > is_blank[1:]))
            ending = (ending + text[-1000:])[-1000:]
    if count - ending.rstrip().endswith(b"END") != info.rows * info.cols:
        raise DamagedFileError(
            tr(
                "'{name}' holds {count} values, and its header declares {declared}",
                name=archives.name_of(path),
                count=count,
                declared=info.rows * info.cols,
            )
        )
    _refuse_cut_number(path, ending)


def _verify_points(path: str, info: RasterInfo, progress: Progress) -> None:
    """An XYZ grid may leave out any cells. It was cut if it lacks only the end of its last row."""
    count, first, recent = 0, b"", deque[bytes](maxlen=2)
    with opened(path) as file:
        for chunk in archives.chunks_of(file, progress):
            first = first or chunk
            count += chunk.count(b"\n")
            recent.append(chunk)
    ending = b"".join(recent).replace(b",", b" ").replace(b";", b" ")
    head = first[:4096].replace(b",", b" ").replace(b";", b" ").split(b"\n")[:-1]
    start = [line.split() for line in head if re.match(rb"\s*[-+.0-9]", line)]
    lines = ending.rstrip().split(b"\n")[-max(info.rows, info.cols) :]
    if len(start) < 2 or min(len(start[0]), len(start[1])) < 3:
        return
    if len(last := lines[-1].split()) < len(start[0]):
        raise cut_short(path)
    count += 1 - ending[len(ending.rstrip()) :].count(b"\n") - (len(head) - len(start))
    # The coordinate that stays the same along a row of the file, and that row's length.
    axis, length = (1, info.cols) if start[0][1] == start[1][1] else (0, info.rows)
    row = takewhile(lambda line: line.split()[axis : axis + 1] == [last[axis]], reversed(lines))
    if 0 < info.rows * info.cols - count == length - len(list(row)):
        raise cut_short(path)
    _refuse_cut_number(path, ending[-2000:], len(last))


def _verify_raw(info: RasterInfo, storage: Storage) -> None:
    files = [file for file in storage.files if can_open(file)]
    headers = [file for file in files if file.lower().endswith(_RAW_HEADERS)]
    others = [file for file in files if not file.lower().endswith(_SIDECARS) or file[-4:] == ".gri"]
    if not others:
        return
    text = b""
    for header in headers:
        with opened(header) as file:
            text += file.read(2**16).lower()

    def stated(key: bytes, default: int) -> int:
        match = re.search(rb"^\s*(?:" + key + rb")[ \t=:]+([0-9]+)", text, re.MULTILINE)
        return int(match[1]) if match else default

    if stated(b"file compression", 0):
        archives.verify_checksums(f"/vsigzip/{others[0]}", Progress())
        return
    skipped = _PCRASTER_HEADER_BYTES if storage.driver == "PCRaster" else 0
    skipped = stated(b"skipbytes|header ?offset|datafile_offset", skipped)
    bits = info.rows * info.cols * storage.bands * stated(b"nbits", 8 * storage.cell_bytes)
    if size_bytes(others[0]) < skipped + bits // 8:
        raise cut_short(others[0])


def _verify_tiff(path: str) -> tuple[int, int] | None:
    """GDAL reports cells that are cut off, but ignores a lost tag, such as the scale.

    Returns its columns and rows; None if it is no TIFF.
    """
    size, seen, sides = size_bytes(path), {0}, dict[int, int]()
    with opened(path) as file:
        if (mark := file.read(2)) not in (b"II", b"MM"):
            return None
        order = "<" if mark == b"II" else ">"
        is_big = _number(file, f"{order}H", path) == 43
        counter, pointer, entry = ("Q", "Q", "HHQQ") if is_big else ("H", "I", "HHII")
        at = _number(file, order + ("4xQ" if is_big else "I"), path)
        while at not in seen:
            seen.add(at)
            file.seek(min(at, size))
            length = _number(file, order + counter, path) * struct.calcsize(order + entry)
            if at + length > size or len(entries := file.read(length)) < length:
                raise cut_short(path)
            for tag, kind, count, offset in struct.iter_unpack(order + entry, entries):
                if tag in _TIFF_SIDE_TAGS:
                    value, code = struct.pack(order + pointer, offset), "H" if kind == 3 else "I"
                    sides.setdefault(tag, struct.unpack_from(order + code, value)[0])
                length = count * _TIFF_TYPE_BYTES.get(kind, 1)
                if length > struct.calcsize(order + pointer) and offset + length > size:
                    raise cut_short(path)
            at = _number(file, order + pointer, path)
    cols, rows = (sides.get(tag, 0) for tag in _TIFF_SIDE_TAGS)
    return cols, rows


def _verify_netcdf(path: str) -> None:
    """The classic format gives zeros past its end. The later ones check their own length."""
    with opened(path) as file:
        if (magic := file.read(4)) not in (b"CDF\x01", b"CDF\x02"):
            return

        def number(layout: str = ">I") -> int:
            return _number(file, layout, path)

        def skip(length: int) -> None:
            file.seek(length + -length % 4, 1)

        def named_items() -> Iterable[None]:
            for _ in range(number(">4xI")):
                skip(number())
                yield

        def skip_attributes() -> None:
            for _ in named_items():
                skip(_NETCDF_TYPE_BYTES.get(number(), 1) * number())

        number()
        lengths = dict(enumerate(number() for _ in named_items()))
        skip_attributes()
        for _ in named_items():
            cells = math.prod(lengths.get(number(), 0) for _ in range(number()))
            skip_attributes()
            length = cells * _NETCDF_TYPE_BYTES.get(number(), 1)
            if number(">4xI" if magic[3] == 1 else ">4xQ") + length > size_bytes(path) and cells:
                raise cut_short(path)


def _verify_auxiliary(raster_path: str) -> None:
    """It may hold the scale or the no-data value, and GDAL ignores it if it is not whole."""
    if not can_open(path := f"{raster_path}.aux.xml"):
        return
    with opened(path) as file:
        text = file.read()
    if b"<PAMDataset>" in text and b"</PAMDataset>" not in text:
        raise cut_short(path)


def verify_raster_file(name: str, info: RasterInfo, storage: Storage, progress: Progress) -> None:
    """Raise `DamagedFileError` unless the files of a raster that has been opened seem whole."""
    path = archives.split_subdataset(name)[1]
    archives.verify_checksums(path, progress)
    if not can_open(path):
        return
    _verify_auxiliary(path)
    if storage.driver in ("AAIGrid", "GRASSASCIIGrid"):
        _verify_text_grid(path, info, progress)
    elif storage.driver == "XYZ":
        is_gzip = path.lower().endswith(".gz") and not path.startswith("/vsi")
        _verify_points(f"/vsigzip/{path}" if is_gzip else path, info, progress)
    elif storage.driver in _RAW_DRIVERS:
        _verify_raw(info, storage)
    elif storage.driver == "GTiff":
        _verify_tiff(path)
    elif storage.driver == "netCDF":
        _verify_netcdf(path)


def verified_size(name: str, progress: Progress) -> tuple[int, int]:
    """The columns and rows of a mosaic's tile. A GeoTIFF is not opened, which is far quicker."""
    path = archives.split_subdataset(name)[1]
    archives.verify_checksums(path, progress)
    is_tiff = path == name and path.lower().endswith((".tif", ".tiff")) and can_open(path)
    if is_tiff and (size := _verify_tiff(path)):
        _verify_auxiliary(path)
        return size
    with closing(open_raster(name)) as raster:
        verify_raster_file(name, raster.info, raster.storage(), progress)
    return raster.info.cols, raster.info.rows


def with_sidecars(files: Iterable[Path]) -> set[Path]:
    """These files, and those beside them that GDAL reads with them."""
    found: set[Path] = set()
    listings: dict[Path, dict[str, Path]] = {}
    for file in files:
        # An ArcInfo grid is a folder, or any file in it.
        is_folder = file.is_dir()
        folder = file if is_folder else file.parent
        if folder not in listings:
            try:
                listings[folder] = {entry.name.lower(): entry for entry in folder.iterdir()}
            except OSError:
                listings[folder] = {}
        beside, stems = listings[folder], (file.name.lower(), file.stem.lower())
        if is_folder or file.suffix.lower() == ".adf":
            found.update(beside.values())
        names = (stem + suffix for stem in stems for suffix in ("", *_SIDECARS))
        found.update([file, *(beside[name] for name in names if name in beside)])
    return found

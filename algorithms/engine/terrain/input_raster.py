"""A user's raster. Its files are checked before a value is taken, and a VRT's gaps have no data."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

import numpy as np

from ..arrays import Bools, Cells, Floats
from ..fingerprints import UnknownError
from ..formats import archives
from ..formats.archives import DamagedFileError
from ..i18n import tr
from ..progress import SILENT, Progress
from .raster_files import verified_size, verify_raster_file
from .raster_io import OpenRaster, RasterLibraryError, Window, in_memory, open_raster
from .vrt import Source, Vrt, read_vrt
from .vrt_gaps import GapsAsNan

# Damage may move a raster away from where it is needed, so that it is never read. An archive up
# to this size is therefore tested at once; but an .hgt tile is placed by its name alone.
_TESTED_AT_ONCE_BYTES = 2 * 2**20


@contextmanager
def _damage_as_unreadable() -> Iterator[None]:
    try:
        yield
    except DamagedFileError as error:
        raise RasterLibraryError(str(error)) from error


def _disk_path(name: str) -> Path | None:
    return archives.disk_path(archives.split_subdataset(name)[1])


def _verify_raw_bands(vrt: Vrt, progress: Progress) -> None:
    rows, cols = (int(vrt.root.get(key)) for key in ("rasterYSize", "rasterXSize"))
    for band in vrt.raw_bands:
        path, digits = band.text_of("SourceFilename"), filter(str.isdigit, band.get("dataType"))
        cell_bytes = int("".join(digits) or 8) // 8
        across = int(band.text_of("PixelOffset") or cell_bytes)
        down = int(band.text_of("LineOffset") or across * cols)
        last = int(band.text_of("ImageOffset") or 0) + max(down, 0) * (rows - 1)
        archives.verify_checksums(path, progress)
        needed_bytes = last + max(across, 0) * (cols - 1) + cell_bytes
        if archives.can_open(path) and archives.size_bytes(path) < needed_bytes:
            raise archives.cut_short(path)


class InputRaster:
    """After `close` it opens again when it is next read. It raises `RasterLibraryError`.

    Of a mosaic, only the files that are read are checked, so that a large one opens quickly.
    """

    def __init__(self, name: str, progress: Progress = SILENT) -> None:
        self._name, self._opened = name, ExitStack()
        self._handles: dict[str, OpenRaster] = {}
        self._verified: set[str] = set()
        with _damage_as_unreadable(), ExitStack() as on_failure:
            on_failure.callback(self.close)
            self._vrt = read_vrt(name)
            self._gaps = None if self._vrt is None else GapsAsNan(self._vrt)
            behind = [label.text for vrt in self._tree() for label in vrt.labels]
            # On disk: the file itself, and the nested VRTs, tiles and archives behind it.
            files = list(map(_disk_path, dict.fromkeys([name, *behind])))
            self.files, self._is_on_disk = [file for file in files if file], all(files)
            self.info = self._original().info
            if self._is_tested_at_once():
                self.verify(Window(0, 0, 0, 0), progress)
            on_failure.pop_all()

    def all_files(self) -> list[Path]:
        """Those that its values come from, for a fingerprint."""
        if not self._is_on_disk:
            raise UnknownError(self._name)
        # A GeoPackage that is open for editing has its latest changes in this one.
        logs = (file.with_name(f"{file.name}-wal") for file in self.files)
        return [*self.files, *(log for log in logs if log.is_file() and log.stat().st_size)]

    def _tree(self) -> list[Vrt]:
        return [] if self._vrt is None else self._vrt.tree()

    def _is_tested_at_once(self) -> bool:
        file = _disk_path(self._name)
        if file is None or not archives.is_packed(self._name) or ".hgt" in self._name.lower():
            return False
        return file.stat().st_size <= _TESTED_AT_ONCE_BYTES

    def _original(self) -> OpenRaster:
        if "original" not in self._handles:
            self._handles["original"] = self._opened.enter_context(closing(open_raster(self._name)))
        return self._handles["original"]

    def _with_nan_gaps(self, gaps: GapsAsNan) -> OpenRaster:
        if "copy" not in self._handles:
            name = gaps.stored(lambda text: self._opened.enter_context(in_memory(text)))
            self._handles["copy"] = self._opened.enter_context(closing(open_raster(name)))
        return self._handles["copy"]

    def _verify_source(self, vrt: Vrt, source: Source, progress: Progress) -> None:
        if (file := _disk_path(source.name)) and not file.exists():
            raise archives.absent(str(file))
        size = verified_size(source.name, progress)
        if source.nested is not None:
            _verify_raw_bands(source.nested, progress)
        stated = source.element.first("SourceProperties")
        if stated is None or source.element.first("OpenOptions"):
            return
        for key, count in zip(("RasterXSize", "RasterYSize"), size):
            if stated.get(key).isdigit() and int(stated.get(key)) != count:
                raise DamagedFileError(
                    tr(
                        "'{name}' no longer has the size that '{vrt}' states for it",
                        name=archives.name_of(source.name),
                        vrt=archives.name_of(vrt.name),
                    )
                )

    def verify(self, window: Window, progress: Progress) -> None:
        """`read` does this too, but cannot be cancelled."""
        with _damage_as_unreadable():
            if self._name not in self._verified:
                if self._vrt is None:
                    verify_raster_file(self._name, self.info, self._original().storage(), progress)
                else:
                    archives.verify_checksums(self._name, progress)
                    _verify_raw_bands(self._vrt, progress)
                self._verified.add(self._name)
            for vrt, source in () if self._vrt is None else self._vrt.sources_under(window):
                if source.name not in self._verified and _disk_path(source.name):
                    self._verify_source(vrt, source, progress)
                    self._verified.add(source.name)

    def read(self, window: Window) -> Cells:
        self.verify(window, SILENT)
        if self._gaps is None or not self._gaps.is_needed:
            return self._original().read(window)
        values = self._with_nan_gaps(self._gaps).read(window)
        return np.rint(values, out=values) if self.info.is_integer else values

    def read_hidden(self, window: Window) -> Bools:
        self.verify(window, SILENT)
        return self._original().read_hidden(window)

    def covers(self, cols: Floats, rows: Floats) -> Bools:
        """False in a VRT's gaps. The points are inside it, counted in cells from its corner."""
        return np.ones(cols.shape, bool) if self._vrt is None else self._vrt.covers(cols, rows)

    def close(self) -> None:
        self._handles.clear()
        self._opened.close()

"""A raster of numbers that a user supplies, such as people per cell or a field."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ..arrays import Bools, Floats
from ..errors import RadioZonesError
from ..fingerprints import files_fingerprint, fingerprint
from ..i18n import tr
from ..progress import SILENT, Progress
from .frame import Frame
from .input_raster import InputRaster
from .raster_files import with_sidecars
from .raster_io import RasterLibraryError, Window
from .tile import DemSource

MAX_CELLS = 500_000_000
_CELLS_AT_ONCE = 4_000_000


class NumberRaster:
    """Use it in a `with` block."""

    def __init__(self, source: DemSource) -> None:
        self._source = source
        try:
            self._raster = InputRaster(source.path)
        except RasterLibraryError as error:
            raise self._unreadable(error) from error
        self.info = info = self._raster.info
        self.frame = Frame(source.crs_wkt or info.crs_wkt, info.geotransform)
        if info.is_picture or not self.frame.crs_wkt:
            self._raster.close()
            raise self.error(tr("it needs a CRS, and a single numeric band. Check the layer."))

    def __enter__(self) -> NumberRaster:
        return self

    def __exit__(self, *_: object) -> None:
        self._raster.close()

    def error(self, cause: str) -> RadioZonesError:
        name = self._source.name or self._source.path
        return RadioZonesError(tr("Layer '{name}': {text}", name=name, text=cause))

    def _unreadable(self, cause: Exception) -> RadioZonesError:
        return self.error(
            tr(
                "it cannot be read ({cause}). Check the path, or get a complete copy of the file.",
                cause=cause,
            )
        )

    @property
    def whole(self) -> Window:
        return Window(0, 0, self.info.rows, self.info.cols)

    def clipped(self, window: Window) -> Window | None:
        top, left = max(window.row, 0), max(window.col, 0)
        bottom = min(window.row + window.rows, self.info.rows)
        right = min(window.col + window.cols, self.info.cols)
        return (
            Window(top, left, bottom - top, right - left) if top < bottom and left < right else None
        )

    def refuse_large(self, cells: int, limit: int = MAX_CELLS) -> None:
        if cells > limit:
            raise self.error(
                tr(
                    "{count} of its cells would be read, and the limit is {limit}. Resample it to "
                    "larger cells, or clip it to the area of interest.",
                    count=cells,
                    limit=limit,
                )
            )

    def decoded(self, stored: Floats) -> Floats:
        """NaN for no data."""
        info, is_float = self.info, stored.dtype.kind == "f"
        with np.errstate(over="ignore", invalid="ignore"):
            void = ~np.isfinite(stored)
            if info.nodata is not None:
                void |= stored == (stored.dtype.type(info.nodata) if is_float else info.nodata)
                # A signed byte's no-data value, in a file that is read as unsigned.
                void |= (info.is_bytes and info.nodata < 0) & (stored == info.nodata + 256)
            for low, high in self._source.nodata_ranges:
                void |= (stored >= low) & (stored <= high)
            return np.where(void, np.nan, stored.astype(float) * info.scale + info.offset)

    def files(self) -> set[Path]:
        """Every file on disk that it may read: tiles, VRTs, archives and sidecars."""
        return with_sidecars(self._raster.files)

    @property
    def fingerprint(self) -> str:
        return fingerprint(self._source, files_fingerprint(with_sidecars(self._raster.all_files())))

    def covers(self, cols: Floats, rows: Floats) -> Bools:
        """False in a VRT's gaps. The points are inside it, counted in cells from its corner."""
        try:
            return self._raster.covers(cols, rows)
        except RasterLibraryError as error:
            raise self._unreadable(error) from error

    def verify(self, window: Window, progress: Progress) -> None:
        """Refuse it if a file under the window is damaged. Reading does so too."""
        try:
            self._raster.verify(window, progress)
        except RasterLibraryError as error:
            raise self._unreadable(error) from error

    def stored(self, window: Window, progress: Progress = SILENT) -> Floats:
        self.verify(window, progress)
        try:
            stored = self._raster.read(window)
            if self.info.has_mask:
                return np.where(self._raster.read_hidden(window), np.float32(np.nan), stored)
        except RasterLibraryError as error:
            raise self._unreadable(error) from error
        return stored

    def strips(
        self, window: Window, progress: Progress, rows: int = 1
    ) -> Iterator[tuple[Window, Floats]]:
        """A bounded number of cells at a time, in multiples of these rows."""
        height = max(_CELLS_AT_ONCE // (window.cols * rows), 1) * rows
        for top in progress.checked(range(0, window.rows, height)):
            part = window._replace(row=window.row + top, rows=min(height, window.rows - top))
            yield part, self.decoded(self.stored(part, progress))

    def counts(
        self, window: Window, progress: Progress, rows: int = 1
    ) -> Iterator[tuple[Window, Floats]]:
        """As `strips`, with 0 for no data."""
        for part, values in self.strips(window, progress, rows):
            if (counts := np.nan_to_num(values, copy=False)).min() < 0:
                raise self.error(
                    tr(
                        "it holds the value {value:g}, which is not a valid count. Declare it as "
                        "a no-data value in the layer's properties.",
                        value=counts.min(),
                    )
                )
            yield part, counts

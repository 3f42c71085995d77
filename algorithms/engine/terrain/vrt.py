"""A virtual raster's description: the files behind it, and where each of them lies in it."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from ..arrays import Bools, Floats
from ..formats import archives
from ..formats.markup import Element, parse
from .copernicus import is_downloaded_mosaic
from .frame import Frame
from .raster_io import RasterInfo, Window, open_raster, transform

_NAME_TAGS = ("SourceFilename", "SourceDataset")
_NOT_VIRTUAL = (".tif", ".tiff", ".hgt", ".zip", ".gz", ".asc", ".bil", ".img", ".xyz", ".nc")
_DEEPEST = 30
# Resampling reads a little beyond the cells that are asked for.
_MARGIN_CELLS = 4
_EVERYWHERE = Window(0, 0, 2**31, 2**31)


@dataclass(frozen=True)
class Source:
    """`element` describes it, and `label` is the child of that which names its file."""

    name: str
    element: Element
    label: Element
    nested: Vrt | None

    @cached_property
    def info(self) -> RasterInfo:
        with closing(open_raster(self.name)) as raster:
            return raster.info

    def rectangle(self, tag: str) -> tuple[float, ...]:
        """Its first column and row, its width and its height, in the file or in the VRT."""
        if (given := self.element.first(tag)) is None:
            return 0, 0, self.info.cols, self.info.rows
        return tuple(float(given.get(key) or 0) for key in ("xOff", "yOff", "xSize", "ySize"))

    def cells(self, cols: Floats, rows: Floats) -> tuple[Floats, Floats]:
        """From a mosaic's cells to the file's, both counted from the corner."""
        left, top, width, height = self.rectangle("DstRect")
        col, row, file_width, file_height = self.rectangle("SrcRect")
        return col + (cols - left) * file_width / width, row + (rows - top) * file_height / height


def _absolute(label: Element, folder: str) -> str:
    before, path, after = archives.split_subdataset(label.text.strip())
    if label.get("relativeToVRT") in ("", "0") or re.match(r"[/\\]|\w+:[/\\]", path):
        return before + path + after
    # Inside an archive, no file system resolves the steps of a relative path.
    path = re.sub(r"^(\./)+", "", path)
    while folder.startswith("/vsi") and path.startswith("../"):
        folder, path = posixpath.dirname(folder), path[3:]
    return before + posixpath.join(folder, path) + after


def _description(name: str) -> str:
    """Empty for a raster that is not virtual."""
    if name.lower().endswith(_NOT_VIRTUAL) and not name.startswith("vrt://"):
        return ""
    if archives.can_open(name):
        with archives.opened(name) as file:
            start = file.read(1024)
            is_virtual = b"<VRTDataset" in start and b"\0" not in start
            return (start + file.read()).decode(errors="surrogateescape") if is_virtual else ""
    if name.lower().endswith(".vrt") or name.startswith(("vrt://", "<VRTDataset")):
        with closing(open_raster(name)) as raster:
            return raster.virtual_text()
    return ""


def read_vrt(name: str, known: dict[str, Vrt | None] | None = None, depth: int = 0) -> Vrt | None:
    """None for a raster that is not virtual."""
    known = {} if known is None else known
    if name not in known:
        text = _description(name)
        root = parse(text) if text else None
        if text and (root is None or depth > _DEEPEST):
            raise archives.garbled(name)
        known[name] = None if root is None else Vrt(name, root, known, depth)
    return known[name]


class Vrt:
    def __init__(self, name: str, root: Element, known: dict[str, Vrt | None], depth: int) -> None:
        self.name, self.root = name, root
        # GDAL follows a link before it looks for the files beside it.
        is_link = archives.disk_path(name) == Path(name) and Path(name).is_symlink()
        folder = posixpath.dirname(
            (str(Path(name).resolve()) if is_link else name).replace("\\", "/")
        )
        self.labels = list(root.descendants(*_NAME_TAGS))
        for label in self.labels:
            label.text = _absolute(label, folder)
            label.set("relativeToVRT", "0")
        self.bands = root.all("VRTRasterBand")
        self.raw_bands = [band for band in self.bands if band.get("subClass") == "VRTRawRasterBand"]
        self.warp = root.first("GDALWarpOptions")
        parts = [part for band in self.bands for part in band.children]
        parts = (
            [self.warp] if self.warp else [part for part in parts if part.tag.endswith("Source")]
        )
        self.sources = [
            Source(named.text, part, named, read_vrt(named.text, known, depth + 1))
            for part in parts
            if (named := part.first(_NAME_TAGS[0]) or part.first(_NAME_TAGS[1]))
        ]

    @cached_property
    def gaps_are_meant(self) -> bool:
        """In a download of ours they are the sea. With no source, an offset is a level plain."""
        if not self.sources:
            return any(band.text_of("Offset") for band in self.bands) or bool(self.raw_bands)
        items = (item for group in self.root.all("Metadata") for item in group.children)
        credit = next((item.text for item in items if item.get("key") == "TIFFTAG_COPYRIGHT"), "")
        names = [source.name for source in self.sources]
        return not self.warp and is_downloaded_mosaic(credit, names)

    def tree(self) -> list[Vrt]:
        """Each VRT behind this one, before any that uses it; this one is the last."""
        nested = dict.fromkeys(source.nested for source in self.sources if source.nested)
        return [*dict.fromkeys(vrt for child in nested for vrt in child.tree()), self]

    @cached_property
    def _edges(self) -> Floats:
        """The left, top, right and bottom of each source of a mosaic."""
        places = np.reshape([source.rectangle("DstRect") for source in self.sources], (-1, 4))
        return np.hstack([places[:, :2], places[:, :2] + places[:, 2:]]).T

    def _meeting(self, left: float, top: float, right: float, bottom: float) -> Iterator[int]:
        lefts, tops, rights, bottoms = self._edges
        meets = (lefts <= right) & (rights > left) & (tops <= bottom) & (bottoms > top)
        yield from np.flatnonzero(meets & (rights > lefts) & (bottoms > tops)).tolist()

    def _unwarped(self, cols: Floats, rows: Floats) -> tuple[Floats, Floats] | None:
        """The source's cells, from the corner. None for a warp by control points or the like."""
        tags = ("SrcGeoTransform", "DstGeoTransform", "SourceSRS", "TargetSRS")
        found = (next(self.root.descendants(tag), None) for tag in tags)
        is_placed, placing, source_wkt, target_wkt = (
            element.text if element else "" for element in found
        )
        if not (is_placed and placing):
            return None
        x, y = Frame("", tuple(map(float, placing.split(",")))).xy(cols - 0.5, rows - 0.5)
        if source_wkt and target_wkt:
            x, y = transform(target_wkt, source_wkt, x, y)
        cols, rows = Frame("", self.sources[0].info.geotransform).cells_at(x, y)
        return cols + 0.5, rows + 0.5

    def sources_under(self, window: Window) -> Iterator[tuple[Vrt, Source]]:
        """Those that a read of the window may use, at any depth, each with its own VRT."""
        top, left = window.row - _MARGIN_CELLS, window.col - _MARGIN_CELLS
        bottom = window.row + window.rows + _MARGIN_CELLS
        right = window.col + window.cols + _MARGIN_CELLS
        meeting = range(len(self.sources)) if self.warp else self._meeting(left, top, right, bottom)
        for source in (self.sources[at] for at in meeting):
            yield self, source
            if source.nested is not None:
                lattice = np.meshgrid(np.linspace(left, right, 17), np.linspace(top, bottom, 17))
                cells = self._unwarped(*lattice) if self.warp else source.cells(*lattice)
                yield from source.nested.sources_under(_window_of(cells))

    def covers(self, cols: Floats, rows: Floats) -> Bools:
        """Whether a file lies under each point, which is counted in cells from the corner."""
        covered = np.full(cols.shape, self.gaps_are_meant)
        if not (cols.size and self.sources):
            return covered
        if self.warp:
            if (cells := self._unwarped(cols, rows)) is None:
                return ~covered
            (cols, rows), (source, *_) = cells, self.sources
            at = (cols >= 0) & (cols < source.info.cols) & (rows >= 0) & (rows < source.info.rows)
            covered[at] = source.nested.covers(cols[at], rows[at]) if source.nested else True
            return covered
        for index in self._meeting(cols.min(), rows.min(), cols.max(), rows.max()):
            source, (left, top, right, bottom) = self.sources[index], self._edges[:, index]
            at = (cols >= left) & (cols < right) & (rows >= top) & (rows < bottom)
            if source.nested is not None:
                covered[at] |= source.nested.covers(*source.cells(cols[at], rows[at]))
            else:
                # That is how a download marks land for which it has no tile.
                covered[at] = source.element.text_of("ScaleOffset").lower() != "nan"
        return covered


def _window_of(cells: tuple[Floats, Floats] | None) -> Window:
    if cells is None or not np.isfinite(cells).all():
        return _EVERYWHERE
    (left, right), (top, bottom) = ((int(axis.min()), int(axis.max())) for axis in cells)
    return Window(top, left, bottom - top + 1, right - left + 1)

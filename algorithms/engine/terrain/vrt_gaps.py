"""A copy of a VRT that gives NaN where no file lies. GDAL gives 0 there, which is a valid height.

The gaps are not masked afterwards, since a warp would by then have blended their zeros into the
cells beside them.
"""

from __future__ import annotations

from collections.abc import Callable

from ..formats.markup import Element
from .vrt import Vrt

# A 32-bit float cannot hold every value of these.
_WIDE_TYPES = ("int32", "uint32", "int64", "uint64", "float64")


def _value_bands(vrt: Vrt) -> list[Element]:
    bands = (band for band in vrt.bands if band.text_of("ColorInterp").lower() != "alpha")
    return [band for band in bands if band.get("subClass") != "VRTRawRasterBand"]


def _hides_gaps(band: Element) -> bool:
    return not band.text_of("NoDataValue") or band.text_of("HideNoDataValue") not in ("", "0")


def _warp_to_nan(vrt: Vrt, warp: Element, float_type: str, is_source_changed: bool) -> None:
    warp.put("WorkingDataType", float_type)
    warp.children = [child for child in warp.children if child.get("name") != "INIT_DEST"]
    warp.children.append(Element("Option", "NO_DATA", {"name": "INIT_DEST"}))
    nodata = _value_bands(vrt)[0].text_of("NoDataValue")
    for mapping in warp.descendants("BandMapping"):
        mapping.put("DstNoDataReal", nodata)
        mapping.put("DstNoDataImag", "0")
        if is_source_changed and not mapping.first("SrcNoDataReal"):
            mapping.put("SrcNoDataReal", "nan")
            mapping.put("SrcNoDataImag", "0")


class GapsAsNan:
    """It changes the descriptions that it is given."""

    def __init__(self, top: Vrt) -> None:
        self._changed: list[Vrt] = []
        for vrt in top.tree():
            has_changed_source = any(source.nested in self._changed for source in vrt.sources)
            hides_gaps = any(map(_hides_gaps, _value_bands(vrt))) and not vrt.gaps_are_meant
            if _value_bands(vrt) and (hides_gaps or has_changed_source):
                self._change(vrt, has_changed_source)
                self._changed.append(vrt)
        self.is_needed = top in self._changed

    def _change(self, vrt: Vrt, has_changed_source: bool) -> None:
        is_wide = any(band.get("dataType").lower() in _WIDE_TYPES for band in vrt.bands)
        float_type = "Float64" if is_wide else "Float32"
        for band in _value_bands(vrt):
            band.set("dataType", float_type)
            band.remove("SourceTransferType")
            if _hides_gaps(band):
                band.put("NoDataValue", "nan")
                band.remove("HideNoDataValue")
        if vrt.warp:
            _warp_to_nan(vrt, vrt.warp, float_type, has_changed_source)
            return
        for source in vrt.sources:
            if source.nested in self._changed:
                source.element.remove("SourceProperties")
                # What lies under its gaps must show through.
                if source.element.tag == "SimpleSource":
                    source.element.tag = "ComplexSource"
                if not source.element.first("NODATA"):
                    source.element.put("NODATA", "nan")

    def stored(self, store: Callable[[bytes], str]) -> str:
        """The copy's name. `store` keeps a description, and gives the name by which it opens."""
        names: dict[Vrt | None, str] = {}
        for vrt in self._changed:
            for source in vrt.sources:
                source.label.text = names.get(source.nested, source.name)
            names[vrt] = store(str(vrt.root).encode(errors="surrogateescape"))
        return names[self._changed[-1]]

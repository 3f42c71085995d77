"""The elements of a KML 2.2 document.

A description is HTML inside XML, so its texts are escaped twice. A name is escaped once, and every
style has a balloon that shows the description alone: the usual one would read the name as HTML.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from html import escape

from ..arrays import Floats

# Red, green, blue and opacity, from 0 to 255.
Colour = tuple[int, int, int, int]
# West, south, east and north.
Box = tuple[float, float, float, float]

_PLAIN_STYLE = "plain"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_BALLOON = "<BalloonStyle><text>$[description]</text></BalloonStyle>"


def _text(text: str) -> str:
    return escape(_NOT_IN_XML.sub(" ", text), quote=False)


def _html(text: str) -> str:
    """A balloon would replace $[name] and its like."""
    return escape(text).replace("$", "&#36;")


def balloon(name: str, rows: Iterable[tuple[str, str]] = (), notes: Iterable[str] = ()) -> str:
    cells = "".join(f"<tr><td>{_html(key)}</td><td>{_html(text)}</td></tr>" for key, text in rows)
    paragraphs = "".join(f"<p>{_html(note)}</p>" for note in notes)
    return f"<h3>{_html(name)}</h3>{paragraphs}" + (f"<table>{cells}</table>" if cells else "")


def _head(name: str, html: str, style_id: str = _PLAIN_STYLE) -> str:
    """With no snippet, the list of places would show the description's first lines."""
    return (
        f'<name>{_text(name)}</name><Snippet maxLines="0"/>'
        f"<description>{_text(html or balloon(name))}</description><styleUrl>#{style_id}</styleUrl>"
    )


def _colour(colour: Colour) -> str:
    return f"<color>{bytes(reversed(colour)).hex()}</color>"


def icon_style(file: str, scale: float, *, is_labelled: bool) -> str:
    return (
        f"<IconStyle><scale>{scale:.2f}</scale><Icon><href>{file}</href></Icon></IconStyle>"
        f"<LabelStyle><scale>{0.8 if is_labelled else 0}</scale></LabelStyle>"
    )


def line_style(colour: Colour, width_px: float) -> str:
    return f"<LineStyle>{_colour(colour)}<width>{width_px:.1f}</width></LineStyle>"


def fill_style(colour: Colour) -> str:
    return f"<PolyStyle>{_colour(colour)}<fill>{int(colour[3] > 0)}</fill></PolyStyle>"


def style(style_id: str, parts: str) -> str:
    return f'<Style id="{style_id}">{parts}{_BALLOON}</Style>\n'


def _coordinates(lonlat_deg: Floats) -> str:
    pairs = " ".join(f"{lon:.6f},{lat:.6f}" for lon, lat in lonlat_deg.tolist())
    return f"<coordinates>{pairs}</coordinates>"


def point(lonlat_deg: Floats) -> str:
    return f"<Point>{_coordinates(lonlat_deg)}</Point>"


def line(lonlat_deg: Floats) -> str:
    return f"<LineString><tessellate>1</tessellate>{_coordinates(lonlat_deg)}</LineString>"


def polygon(rings: Sequence[Floats]) -> str:
    sides = ["outer", *["inner"] * (len(rings) - 1)]
    boundaries = "".join(
        f"<{side}BoundaryIs><LinearRing>{_coordinates(ring)}</LinearRing></{side}BoundaryIs>"
        for side, ring in zip(sides, rings)
    )
    return f"<Polygon><tessellate>1</tessellate>{boundaries}</Polygon>"


def placemark(name: str, html: str, style_id: str, parts: Sequence[str]) -> str:
    geometry = parts[0] if len(parts) == 1 else f"<MultiGeometry>{''.join(parts)}</MultiGeometry>"
    return f"<Placemark>{_head(name, html, style_id)}{geometry}</Placemark>\n"


def ground_overlay(name: str, file: str, box_deg: Box, order: int) -> str:
    west, south, east, north = box_deg
    return (
        f"<GroundOverlay>{_head(name, '')}<drawOrder>{order}</drawOrder>"
        f"<Icon><href>{file}</href></Icon><LatLonBox><north>{north:.8f}</north>"
        f"<south>{south:.8f}</south><east>{east:.8f}</east><west>{west:.8f}</west></LatLonBox>"
        "</GroundOverlay>\n"
    )


def screen_overlay(name: str, file: str) -> str:
    """In the upper left corner, at its own size."""
    units = 'xunits="fraction" yunits="fraction"'
    return (
        f"<ScreenOverlay>{_head(name, '')}<Icon><href>{file}</href></Icon>"
        f'<overlayXY x="0" y="1" {units}/><screenXY x="0.01" y="0.99" {units}/>'
        f'<size x="-1" y="-1" {units}/></ScreenOverlay>\n'
    )


def folder(name: str, html: str, features: Iterable[str]) -> str:
    return f"<Folder>{_head(name, html)}\n{''.join(features)}</Folder>\n"


def document(name: str, html: str, styles: Iterable[str], features: Iterable[str]) -> str:
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">'
        f"<Document>{_head(name, html)}\n{style(_PLAIN_STYLE, '')}{''.join(styles)}"
        f"{''.join(features)}</Document></kml>\n"
    )

"""A report's HTML in the part of HTML and CSS that Qt's rich text knows.

Users' text is escaped by now, so every tag that these patterns find is our own.
"""

from __future__ import annotations

import re
from functools import partial
from html import unescape

from qgis.PyQt.QtGui import QFont, QFontMetricsF

from ...engine.formats import html
from ...engine.formats.charts import BLUE

STYLE = f"""
h1 {{ font-size: x-large }}
h2 {{ font-size: large; color: {BLUE}; margin-top: 16px; margin-bottom: 4px }}
h3 {{ font-size: medium; margin-top: 10px; margin-bottom: 2px }}
p {{ margin-top: 4px; margin-bottom: 4px }}
th {{ background-color: #eef2f6; text-align: left }}
.remark {{ color: #55606e; font-size: 10px }}
.total td {{ font-weight: 600 }}
"""
_TABLE_FONT_PX, _SMALLEST_FONT_PX, _PADDING_PX = 10, 6, 3
# A longer word is broken, so that one odd name cannot squeeze the other columns.
_LONGEST_WORD_PX, _LONGEST_LINE_PX, _MEASURED_ROWS = 130.0, 300.0, 300
_CELL = re.compile(r"<(t[hd])( class=\"number\")?>(.*?)</t[hd]>", re.DOTALL)


def _widths_px(rows: list[str]) -> tuple[list[float], list[float]]:
    """By column: that of its longest word, and that of its longest cell below the header."""
    font = QFont()
    # Large, since the widths of small letters are rounded.
    font.setPixelSize(10 * _TABLE_FONT_PX)
    font.setBold(True)
    metrics, words_px, lines_px = QFontMetricsF(font), dict[int, float](), dict[int, float]()
    for row in [*rows[:_MEASURED_ROWS], rows[-1]]:
        for column, (tag, _, text) in enumerate(_CELL.findall(row)):
            pieces_px = [metrics.horizontalAdvance(word) / 10 for word in unescape(text).split(" ")]
            word_px = min(max(pieces_px), _LONGEST_WORD_PX)
            line_px = (
                word_px
                if tag == "th"
                else min(sum(pieces_px) + 4 * len(pieces_px), _LONGEST_LINE_PX)
            )
            words_px[column] = max(words_px.get(column, 1.0), word_px)
            lines_px[column] = max(lines_px.get(column, 1.0), line_px)
    return list(words_px.values()), list(lines_px.values())


def _table(page_px: float, match: re.Match[str]) -> str:
    """Left to itself, Qt breaks words in narrow columns. So the letters shrink until none must."""
    rows = re.findall(r"<tr.*?</tr>", match[1], re.DOTALL)
    words_px, lines_px = _widths_px(rows)
    free_px = page_px - len(words_px) * (2 * _PADDING_PX + 3)
    size_px = max(
        min(_TABLE_FONT_PX, int(_TABLE_FONT_PX * free_px / sum(words_px))), _SMALLEST_FONT_PX
    )
    least_px = [width_px * size_px / _TABLE_FONT_PX for width_px in words_px]
    wishes_px = [line_px - word_px + 5 for word_px, line_px in zip(words_px, lines_px)]
    spare = max(free_px - sum(least_px), 0) / sum(wishes_px)
    widths_px = [low + spare * wish + 2 * _PADDING_PX + 3 for low, wish in zip(least_px, wishes_px)]
    shares = iter(100 * width_px / sum(widths_px) for width_px in widths_px)

    def cell(found: re.Match[str]) -> str:
        tag, is_number, text = found.groups()
        width = f' width="{next(shares):.2f}%"' if tag == "th" else ""
        look = f"font-size: {size_px}px; text-align: {'right' if is_number else 'left'}"
        return f'<{tag}{width} style="{look}">{text}</{tag}>'

    header, *body = (_CELL.sub(cell, row) for row in rows)
    return (
        f'<table width="100%" cellspacing="0" cellpadding="{_PADDING_PX}" border="1" style="'
        'border-collapse: collapse; border-color: #c9d0d8; margin-top: 4px; margin-bottom: 6px">'
        f"<thead>{header}</thead>{''.join(body)}</table>"
    )


def _boxed(match: re.Match[str]) -> str:
    kind, text = match.groups()
    weight = "normal" if kind == "warning" else "600"
    return (
        f'<table width="100%" cellpadding="6" bgcolor="{html.BACKGROUNDS[kind]}" '
        f'style="margin-top: 3px"><tr><td style="font-weight: {weight}">{text}</td></tr></table>'
    )


def for_qt(page: str, page_px: float) -> str:
    page = re.sub(r"<style>.*?</style>", "", page, flags=re.DOTALL)
    page = re.sub(r"<summary>(.*?)</summary>", r"<h3>\1</h3>", page, flags=re.DOTALL)
    page = re.sub(r'</?details>|<div class="wide">|</div>', "", page)
    page = re.sub(r"<table>(.*?)</table>", partial(_table, page_px), page, flags=re.DOTALL)
    boxes = rf'<p class="({"|".join(html.BACKGROUNDS)})">(.*?)</p>'
    return re.sub(boxes, _boxed, page, flags=re.DOTALL)

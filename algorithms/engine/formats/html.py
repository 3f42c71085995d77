"""HTML reports. Every text passes through `escape` here, so a user's names stay text."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import chain, islice
from typing import NamedTuple

BACKGROUNDS = {
    "warning": "#fff4dc",
    "accepted": "#e3f3e8",
    "refused": "#fbe6e6",
    "result": "#e6eff8",
}
_END = "</body>\n</html>\n"
_STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; color: #1c2430; max-width: 62em; margin: 2em auto;
       padding: 0 1em }
h2 { margin-top: 1.6em; border-bottom: 2px solid #1f6fb2 }
h3 { margin: 1.6em 0 .3em; break-after: avoid }
p { margin: .4em 0 }
table { border-collapse: collapse; margin: .5em 0; min-width: 60% }
.wide { overflow-x: auto }
th, td { padding: .25em .7em; border-bottom: 1px solid #d8dde3; text-align: left;
         vertical-align: top }
th { background: #eef2f6 }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap }
th.number { white-space: normal }
.total td { font-weight: 600; border-top: 2px solid #8b96a3 }
svg { max-width: 100%; height: auto; font-size: 13px }
.remark, summary { color: #55606e; font-size: 13px }
.warning { border-left: 4px solid #e09b00; padding: .3em .7em }
.accepted, .refused, .result { border-left: 6px solid #1f6fb2; padding: .6em .8em;
                               font-weight: 600 }
.accepted { border-color: #2e8b57 }
.refused { border-color: #c62828 }
""" + "".join(f".{kind} {{ background: {colour} }}\n" for kind, colour in BACKGROUNDS.items())


class Report(NamedTuple):
    """The parts of a report that leads with its verdict, and ends with how it was computed."""

    title: str
    verdict: Iterable[str]
    body: Iterable[str]
    method: Iterable[str]


class Figure(str):
    """A formatted number, which a table sets flush right."""

    __slots__ = ()


def figure(value: float, decimals: int) -> Figure:
    if math.isnan(value):
        return Figure("–")
    # A thin space groups the digits, since a comma is a decimal point to many readers.
    return Figure(f"{value:,.{decimals}f}".replace(",", "\N{NARROW NO-BREAK SPACE}"))


def exact(value: float) -> Figure:
    """A factor with enough digits for a reader to get the product to the cent."""
    return Figure(f"{value:.10g}")


def heading(level: int, text: str) -> str:
    return f"<h{level}>{escape(text)}</h{level}>\n"


def paragraph(text: str) -> str:
    return f"<p>{escape(text)}</p>\n"


def remark(text: str) -> str:
    return f'<p class="remark">{escape(text)}</p>\n'


def folded(title: str, body: Iterable[str]) -> Iterator[str]:
    yield f"<details><summary>{escape(title)}</summary>\n"
    yield from body
    yield "</details>\n"


def warning(text: str) -> str:
    return f'<p class="warning">{escape(text)}</p>\n'


def verdict(text: str, is_accepted: bool | None = None) -> str:
    """Green or red; blue for a result that is neither."""
    kind = {None: "result", True: "accepted", False: "refused"}[is_accepted]
    return f'<p class="{kind}">{escape(text)}</p>\n'


def _cell(tag: str, text: str, is_number: bool) -> str:
    opening = f'<{tag} class="number">' if is_number else f"<{tag}>"
    return f"{opening}{escape(text)}</{tag}>"


def _row(cells: Sequence[str], opening: str = "<tr>") -> str:
    return opening + "".join(_cell("td", c, isinstance(c, Figure)) for c in cells) + "</tr>\n"


def table(
    header: Sequence[str], rows: Iterable[Sequence[str]], total: Sequence[str] | None = None
) -> Iterator[str]:
    """The total row, or else the first, tells which columns hold numbers."""
    rest = iter(rows)
    first = list(islice(rest, 1))
    sample = total or (first[0] if first else header)
    titles = (_cell("th", title, isinstance(c, Figure)) for title, c in zip(header, sample))
    yield f'<div class="wide"><table>\n<tr>{"".join(titles)}</tr>\n'
    yield from map(_row, chain(first, rest))
    yield (_row(total, '<tr class="total">') if total else "") + "</table></div>\n"


def page(title: str, body: Iterable[str]) -> Iterator[str]:
    yield (
        f'<!DOCTYPE html>\n<html>\n<head>\n<meta charset="utf-8">\n<title>{escape(title)}</title>\n'
        f"<style>{_STYLE}</style>\n</head>\n<body>\n{heading(1, title)}"
    )
    yield from body
    yield _END


def with_head(
    chunks: Iterable[str], head: Iterable[str], foot: Iterable[str] = ()
) -> Iterator[str]:
    """A `page` with more under its title, and at its end."""
    rest = iter(chunks)
    yield from chain(islice(rest, 1), head)
    for chunk in rest:
        if chunk == _END:
            yield from foot
        yield chunk

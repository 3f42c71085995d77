"""Tables of a report that show only the first of their rows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..i18n import tr
from . import html


def section(
    title: str, header: Sequence[str], rows: Sequence[Sequence[str]], count: int
) -> Iterator[str]:
    """`count` is how many rows there are in all. With none, there is no section."""
    if not count:
        return
    yield html.heading(2, title)
    yield from html.table(header, rows)
    if count > len(rows):
        yield html.remark(
            tr(
                "The table shows the first {shown} of {count} rows. "
                "Save the output layers to get them all.",
                shown=len(rows),
                count=count,
            )
        )

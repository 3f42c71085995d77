"""The notice's own items that a station layer holds, as the import left them or a user typed."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from ..formats import notice_columns as columns
from ..formats.notice_columns import Block, number_in
from ..i18n import tr
from ..statuses import Statuses
from .notice_items import COORDINATED, HEAD_KEYS, KNOWN

_SHAPEFILE_NAME_LETTERS, _SHAPEFILE_TEXT_BYTES = 10, 254
_FULL_NAMES = KNOWN | {columns.HEAD_PREFIX + key for key in HEAD_KEYS}
_PREFIXES = ("t_", "coord_t_", "head_t_")


@dataclass(frozen=True)
class KeptItems:
    """Of one station. `imported` is empty unless it came from a notice."""

    cells: Mapping[str, str] = field(default_factory=dict)
    imported: Mapping[str, str] = field(default_factory=dict)
    layout: Sequence[Block] = ()

    def was(self, name: str) -> float:
        """A station field's value at the import; NaN if it had none."""
        return number_in(self.imported.get(name, ""))

    def blocks(self) -> list[Block]:
        """The layout's lines. Those of a column that was edited give way to its cell."""
        edited = {}
        for name, values in columns.values_by_column(self.layout).items():
            cell, before = self.cells.get(name), columns.joined(values)
            if cell not in (None, before) and number_in(cell or "") != number_in(before):
                edited[name] = cell or ""
        blocks = []
        for block in self.layout:
            pairs = []
            for key, value in block.pairs:
                name = columns.column_of(block.name, key)
                pairs.append((key, edited.get(name, value)))
                if name in edited:
                    edited[name] = ""
            blocks.append(Block(block.name, pairs))
        return blocks


def _full_names(names: Sequence[str]) -> dict[int, str]:
    """By column. Empty for a name that a Shapefile seems to have cut, and that cannot be told."""
    found, is_cut = {}, max(map(len, names), default=0) <= _SHAPEFILE_NAME_LETTERS
    for index, name in enumerate(names):
        if not name.startswith(_PREFIXES):
            continue
        if len(name) == _SHAPEFILE_NAME_LETTERS and name not in KNOWN:
            wholes = [whole for whole in _FULL_NAMES if whole.startswith(name)]
            is_cut |= bool(wholes)
            found[index] = wholes[0] if len(wholes) == 1 and wholes[0] not in names else ""
        else:
            found[index] = name
    return {index: name or ("" if is_cut else names[index]) for index, name in found.items()}


def _records(cells: Mapping[str, str]) -> tuple[dict[str, str], list[Block]]:
    imported = dict(json.loads(cells.get(columns.IMPORTED) or "{}"))
    layout = [
        Block(str(name), [(str(key), str(value)) for key, value in pairs])
        for name, pairs in json.loads(cells.get(columns.LAYOUT) or "[]")
    ]
    return {str(name): str(value) for name, value in imported.items()}, layout


def read_kept_items(
    column_names: Sequence[str], text_at: Callable[[int, int], str], statuses: Statuses
) -> list[KeptItems]:
    """`text_at` takes a row and a column."""
    names = [name.lower() for name in column_names]
    full_names, found = _full_names(names), []
    for row in range(len(statuses)):
        texts = {index: text_at(row, index) for index in full_names}
        cells = {name: texts[index] for index, name in full_names.items() if name}
        lost = [names[at] for at, text in texts.items() if text and not full_names[at]]
        for name, text in list(cells.items()):
            if len(text.encode()) == _SHAPEFILE_TEXT_BYTES and "t_notice_t" in names:
                lost.append(name)
                del cells[name]
        try:
            imported, layout = _records(cells)
        except (ValueError, TypeError):
            imported, layout = {}, []
            lost += [name for name in (columns.IMPORTED, columns.LAYOUT) if cells.get(name)]
        for name in columns.values_by_column(layout).keys() & set(names):
            # The import renames a key such as status, which has a meaning of its own here.
            column = f"src_{name}" if f"src_{name}" in names or name == "status" else name
            if column in names:
                cells.setdefault(name, text_at(row, names.index(column)))
        if lost:
            text = tr(
                "these columns seem to be cut short, as in a Shapefile, and were not used: "
                "{names}. Import the notices again into a GeoPackage.",
                names=", ".join(lost),
            )
            statuses.caution(row, text)
        # A deleted column takes its lines out of the layout too.
        for name in (COORDINATED, columns.REMARKS):
            cells.setdefault(name, "")
        found.append(KeptItems(cells, imported, layout))
    return found

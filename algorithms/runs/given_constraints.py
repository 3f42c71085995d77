"""A table of constraints as the engine takes them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable

from ..engine.advice import advised
from ..engine.channels.constraints import NONE, Constraints, Rule
from ..engine.channels.raster import MAX_CHANNEL, Raster, channel_name, parse_channels
from ..engine.errors import RadioZonesError
from ..engine.formats.numbers import listed, parse_number, quoted
from ..engine.i18n import tr
from ..engine.progress import Progress
from .cells import Cells

RULE_COLUMNS = ("min_sep", "exact_sep", "chan_a", "chan_b", "pairs")


def _row_error(table: Cells, row: int, cause: str) -> RadioZonesError:
    return table.error(tr("feature {id}: {cause}", id=table.feature_ids[row], cause=cause))


def _whole_numbers(table: Cells, name: str) -> list[int]:
    texts, known = table.texts(table.find(name)), {"": NONE}
    for row, text in enumerate(texts):
        if text not in known:
            try:
                number = parse_number(text, name)
            except RadioZonesError as error:
                raise _row_error(table, row, str(error)) from error
            if not (number.is_integer() and (name == "pairs") <= number <= MAX_CHANNEL):
                cause = tr(
                    "{name} is {text}. Give a whole number from {least} to {limit}.",
                    least=int(name == "pairs"),
                    name=name,
                    text=quoted(text),
                    limit=MAX_CHANNEL,
                )
                raise _row_error(table, row, cause)
            known[text] = int(number)
    return [known[text] for text in texts]


def _ends(table: Cells, keys: dict[str, int]) -> list[list[int]]:
    if table.find("id_a") is None or table.find("id_b") is None:
        raise table.error(
            tr("it needs the columns id_a and id_b. 'Channel constraints' makes such a table.")
        )
    # A CSV file has an apostrophe before what a spreadsheet would take for a formula.
    ends = [
        [
            cell[1:] if cell not in keys and cell[:1] == "'" else cell
            for cell in table.texts(table.find(name))
        ]
        for name in ("id_a", "id_b")
    ]
    first = int(table.find("fid") == 0)
    for row, both in enumerate(zip(*ends)):
        if not all(both) and any(map(table.as_text, table.rows[row][first:])):
            raise _row_error(table, row, tr("fill in both id_a and id_b."))
    if unknown := [
        f"'{quoted(end)}'" for end in dict.fromkeys(ends[0] + ends[1]) if end and end not in keys
    ]:
        names = listed(unknown, 20)
        if not table.run.flag("SKIP_UNKNOWN"):
            text = advised(
                tr(
                    "it names stations that are not in the input: {names}. Correct the ids.",
                    names=names,
                ),
                "SKIP_UNKNOWN",
            )
            raise table.error(text)
        table.run.warn(
            table.note(
                tr("the rows with these unknown stations are skipped: {names}.", names=names)
            )
        )
    return [[keys.get(end, NONE) for end in column] for column in ends]


def _with_frequency(channel: int, raster: Raster | None) -> str:
    """The table holds channel numbers, but a planner knows an FM channel by its frequency."""
    if raster is None or not raster.goes_by_frequency:
        return str(channel)
    return f"{channel} ({channel_name(raster, channel)})"


def _check_channels(table: Cells, named: set[int], raster: Raster | None, in_use: set[int]) -> None:
    if raster is not None and (strange := named - {NONE, *raster.channels.tolist()}):
        text = tr(
            "it names channel {channel}, but the channel raster has {range}. Correct the channel, "
            "or choose another channel raster.",
            channel=min(strange),
            range=raster.describe(),
        )
        raise table.error(text)
    for text in set(table.texts(table.find("valid_for"))) - {""}:
        if outside := in_use - parse_channels(text, "valid_for", None):
            cause = tr(
                "it was computed for channels {valid}, and channel {channel} is in use. Compute "
                "it again for all the channels, or clear its column valid_for.",
                valid=quoted(text),
                channel=_with_frequency(min(outside), raster),
            )
            raise table.error(cause)


def read_constraints(
    table: Cells,
    keys: dict[str, int],
    raster: Raster | None,
    in_use: set[int],
    check: Callable[[Cells, list[list[int]]], None],
    progress: Progress,
) -> Constraints:
    """All the rows of two stations hold together. `keys` numbers the stations by their ids.

    `check` gets the table, and the numbers of the stations at either end of its rows.
    """
    columns = [*_ends(table, keys), *(_whole_numbers(table, name) for name in RULE_COLUMNS)]
    check(table, columns[:2])
    _check_channels(table, {*columns[4], *columns[5]}, raster, in_use)
    least, exact = dict[tuple[int, int], int](), dict[tuple[int, int], int]()
    pairs = defaultdict[tuple[int, int], set[tuple[int, int, int]]](set)
    rows = progress.each(enumerate(zip(*columns)), len(table))
    for row, (a, b, min_sep, exact_sep, of_a, of_b, count) in rows:
        if NONE in (a, b):
            continue
        if (of_a == NONE) != (of_b == NONE) or max(min_sep, exact_sep, of_a) == NONE:
            raise _row_error(
                table, row, tr("fill in min_sep, exact_sep, or both chan_a and chan_b.")
            )
        ends = (a, b) if a <= b else (b, a)
        least[ends] = max(least.get(ends, 0), min_sep)
        if exact_sep != NONE and exact.setdefault(ends, exact_sep) != exact_sep:
            raise _row_error(
                table,
                row,
                tr("another row gives these stations a different exact_sep. Keep one of the rows."),
            )
        if of_a != NONE:
            pairs[ends].add((of_a, of_b, abs(count)) if a <= b else (of_b, of_a, abs(count)))
            if a == b:
                pairs[ends].add((of_b, of_a, abs(count)))
    return Constraints.of(
        (*ends, Rule(sep, exact.get(ends, NONE), tuple(sorted(pairs.get(ends, ())))))
        for ends, sep in least.items()
    )

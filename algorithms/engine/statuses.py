"""What happened to each row: computed, computed with cautions, or failed and why."""

from __future__ import annotations

import re
from collections.abc import Callable, Container, Iterable, Sequence
from typing import Union

import numpy as np

from .arrays import Bools

# Not translated: scripts and layer filters test for them.
OK = "ok"
CAUTION_PREFIX = "ok: "
SEPARATOR = " | "
# Lists of names, brackets, field names and numbers.
_PARTICULARS = re.compile(r"(?<!\w)'.*'(?!\w)(, …)?|\([^)]*\)|\berp_\w+|[-−]?[0-9]+([.,][0-9]+)*")

Message = Union[str, Callable[[int], str]]


def is_failure(status: str) -> bool:
    return status not in ("", OK) and not status.startswith(CAUTION_PREFIX)


def kind_of(message: str) -> str:
    """Its first sentence, without what differs from station to station."""
    return _PARTICULARS.sub("", message).partition(". ")[0].rstrip(".")


def ok_with(cautions: Sequence[str]) -> str:
    return CAUTION_PREFIX + SEPARATOR.join(cautions) if cautions else OK


def with_cautions(status: str, cautions: Sequence[str]) -> str:
    """The status of a computed row, with more cautions."""
    return ok_with(cautions) if status == OK else SEPARATOR.join([status, *cautions])


class Statuses:
    """A row keeps its first failure, which is the cause of any later one, and every caution.

    Each message passes through `reword` as it comes in.
    """

    def __init__(
        self, count: int, failed: Bools | None = None, reword: Callable[[str], str] = str
    ) -> None:
        self.reword = reword
        self.failed: Bools = np.zeros(count, dtype=bool) if failed is None else failed
        self.failures: dict[int, str] = {}
        self.cautions: dict[int, list[str]] = {}
        self._heirs: set[int] = set()

    def __len__(self) -> int:
        return len(self.failed)

    def fail(self, row: int, message: str) -> None:
        self.failed[row] = True
        self.failures.setdefault(int(row), self.reword(message))

    def caution(self, row: int, message: str) -> None:
        cautions = self.cautions.setdefault(int(row), [])
        if (message := self.reword(message)) not in cautions:
            cautions.append(message)

    def fail_where(self, mask: Bools, message: Message) -> None:
        for row in np.flatnonzero(mask & ~self.failed).tolist():
            self.fail(row, message if isinstance(message, str) else message(row))

    def caution_where(self, mask: Bools, message: Message) -> None:
        for row in np.flatnonzero(mask & ~self.failed).tolist():
            self.caution(row, message if isinstance(message, str) else message(row))

    def inherit(self, row: int, earlier_status: str, outdated: Container[str] = ()) -> None:
        """Keep the cautions of the step whose results this row builds on."""
        cautions = f"{SEPARATOR}{earlier_status}".partition(SEPARATOR + CAUTION_PREFIX)[2]
        for message in cautions.split(SEPARATOR):
            if message and message not in outdated:
                self._heirs.add(row)
                self.caution(row, message)

    def absorb(self, rows: Iterable[int], part: Statuses) -> None:
        """Take over the statuses of a batch made of these rows."""
        positions = list(rows)
        for index, message in part.failures.items():
            self.fail(positions[index], message)
        for index, messages in part.cautions.items():
            for message in messages:
                self.caution(positions[index], message)

    def part(self, rows: Iterable[int]) -> Statuses:
        """Of these rows alone, numbered from 0."""
        positions = list(rows)
        found = Statuses(len(positions), self.failed[positions])
        for index, row in enumerate(positions):
            if row in self.failures:
                found.failures[index] = self.failures[row]
            if row in self.cautions:
                found.cautions[index] = list(self.cautions[row])
        return found

    def absorb_where(self, mask: Bools, other: Statuses) -> None:
        """Take over some of the statuses of another calculation on the same rows."""
        self.fail_where(mask & other.failed, other.failures.__getitem__)
        for row, messages in other.cautions.items():
            for message in messages if mask[row] else ():
                self.caution(row, message)

    def text(self, row: int) -> str:
        cautions = ok_with(self.cautions.get(row, ()))
        if row not in self.failures:
            return cautions
        # Inherited cautions must outlive a failure, for the run that follows its remedy.
        return self.failures[row] + (SEPARATOR + cautions if row in self._heirs else "")

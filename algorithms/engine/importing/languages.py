"""The words of lists in languages other than English and Russian, which are kept as data."""

from __future__ import annotations

import unicodedata
from collections.abc import Collection, Iterator
from functools import lru_cache
from typing import NamedTuple

from ..formats.keys import key_of
from ..formats.tables import RESOURCES, read_table

_PLAIN_LETTERS = str.maketrans("łøđ", "lod")


class Word(NamedTuple):
    """A word that `is_weak` does not show its language. `is_vague` is a height of anything."""

    language: str
    kind: str
    meaning: str
    text: str
    is_weak: bool
    is_vague: bool
    # Among the words of its meaning, the surest first.
    place: int


@lru_cache(maxsize=20_000)
def folded(text: str) -> str:
    """Its `key_of`, without accents: many lists are typed without them."""
    key = key_of(text)
    if key.isascii():
        return key
    letters = unicodedata.normalize("NFD", key.translate(_PLAIN_LETTERS))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


@lru_cache(maxsize=1)
def _all_words() -> list[Word]:
    rows = read_table(
        RESOURCES / "tables" / "list_words.csv", ("language", "kind", "meaning", "words")
    )
    return [
        Word(
            row.text("language"),
            row.text("kind"),
            row.text("meaning"),
            text.lstrip("~?"),
            text[0] == "~",
            text[0] == "?",
            place,
        )
        for row in rows
        for place, text in enumerate(row.text("words").split("|"))
    ]


@lru_cache(maxsize=1)
def all_languages() -> frozenset[str]:
    return frozenset(word.language for word in _all_words())


def words_of(kind: str, languages: Collection[str] | None = None) -> Iterator[Word]:
    """Of every language, unless some are named."""
    for word in _all_words():
        if word.kind == kind and (languages is None or word.language in languages):
            yield word


def keys_of(kind: str, meaning: str, languages: Collection[str] | None = None) -> set[str]:
    return {folded(word.text) for word in words_of(kind, languages) if word.meaning == meaning}

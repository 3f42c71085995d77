"""The letters and words for the hemispheres. Some mean opposite things in different languages."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from functools import lru_cache

from ..formats.angles import SIDE_BY_WORD
from .languages import words_of

# The side of a letter that may mean either.
OPEN = ""
_LETTER = re.compile(r"(?<![^\W\d_])[^\W\d_](?![^\W\d_]|\.\s*[^\W\d_])")


@lru_cache(maxsize=1)
def _sure_words() -> dict[str, str]:
    foreign = {
        word.text.lower(): word.meaning for word in words_of("hemisphere") if not word.is_weak
    }
    return foreign | SIDE_BY_WORD


def letters_in(texts: Iterable[str]) -> set[str]:
    """Those that stand alone, in lower case."""
    return set(_LETTER.findall("\n".join(texts).lower()))


def is_hemisphere(text: str, sides: str) -> bool:
    """Whether it could be one of these two in any language."""
    word = re.sub(r"[.\s]", "", text.lower())
    meanings = {w.meaning for w in words_of("hemisphere") if w.text.lower() == word}
    return bool({*meanings, SIDE_BY_WORD.get(word)} & {*sides})


def _in_languages(letter: str, sides: str, languages: Collection[str]) -> set[str]:
    words = words_of("hemisphere", languages)
    return {word.meaning for word in words if word.text.lower() == letter and word.meaning in sides}


def longitude_words(letters: set[str], languages: Collection[str]) -> dict[str, str]:
    """O is Ost or Ouest: the other letter of the column tells, or else the language."""
    words = dict(_sure_words())
    for letter in "lvz":
        words |= (
            dict.fromkeys(letter, *sides)
            if (sides := _in_languages(letter, "EW", languages))
            else {}
        )
    meanings = {"W" for _ in letters & {"e", "l"}} | {"E" for _ in letters & {"w"}}
    meanings = meanings or _in_languages("o", "EW", languages)
    return words | {"o": meanings.pop() if len(meanings) == 1 else OPEN}


def latitude_words(
    letters: set[str], lon_letters: set[str], languages: Collection[str]
) -> dict[str, str]:
    """In a Czech list S is sever, the north, unless its other letters are English."""
    words = dict(_sure_words())
    for letter in "jz":
        words |= (
            dict.fromkeys(letter, *sides)
            if (sides := _in_languages(letter, "NS", languages))
            else {}
        )
    if (
        "N" in _in_languages("s", "NS", languages)
        and "n" not in letters
        and not lon_letters & {"e", "w"}
    ):
        words["s"] = "N" if "j" in letters or lon_letters & {"v", "z"} else OPEN
    return words

"""The letters and words for the hemispheres. Some mean opposite things in different languages."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from functools import lru_cache

from ..formats.angles import SIDE_BY_WORD
from .languages import folded, words_of

# The side of a letter that may mean either.
OPEN = ""
_LETTER = re.compile(r"(?<![^\W\d_])[^\W\d_](?![^\W\d_]|\.\s*[^\W\d_])")
# North and east are assumed anyway, so only these two change a result.
_ADJECTIVES = {
    "S": re.compile("southern|sudlich|zuider|jizni|poludniow|южн|півден"),
    "W": re.compile("western|westlich|westerl|zapadni|zachodni|западн|західн"),
}


@lru_cache(maxsize=1)
def _sure_words() -> dict[str, str]:
    foreign = {
        word.text.lower(): word.meaning for word in words_of("hemisphere") if not word.is_weak
    }
    return foreign | SIDE_BY_WORD


def side_of_word(key: str, languages: Collection[str]) -> str:
    """That of a whole word of a heading, such as 'oeste' or 'westliche'; else empty."""
    if key == "sur" and "es" not in languages:  # in French it is 'on'
        return ""
    stems = (side for side, pattern in _ADJECTIVES.items() if pattern.match(key))
    return _whole_words().get(key) or next(stems, "")


@lru_cache(maxsize=1)
def _whole_words() -> dict[str, str]:
    return {folded(word): side for word, side in _sure_words().items() if len(word) > 2}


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
    """O is Ost or Ouest: the language tells, or else the other letter of the column.

    The language comes first, since Spanish lists mix O with W, and German ones O with E.
    """
    words = dict(_sure_words())
    for letter in "lvz":
        words |= (
            dict.fromkeys(letter, *sides)
            if (sides := _in_languages(letter, "EW", languages))
            else {}
        )
    if len(meanings := _in_languages("o", "EW", languages)) != 1:
        meanings = {"W" for _ in letters & {"e", "l"}} | {"E" for _ in letters & {"w"}}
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

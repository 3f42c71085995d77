"""Translation without Qt: the host application plugs its translator in."""

from __future__ import annotations

from collections.abc import Callable

_translators: list[Callable[[str], str]] = [str]


def set_translator(translate: Callable[[str], str]) -> None:
    _translators[0] = translate


def translator() -> Callable[[str], str]:
    """The one in use, as a key for whatever keeps translated texts."""
    return _translators[0]


def tr(text: str, /, **values: object) -> str:
    """Translate a literal sentence, then fill its named placeholders."""
    return _translators[0](text).format(**values)

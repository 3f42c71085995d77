"""Which encoding a text file is in."""

from __future__ import annotations

import codecs
import re
import shutil
from collections.abc import Callable, Iterator
from pathlib import Path

from ..errors import RadioZonesError
from ..i18n import tr
from ..progress import Progress
from . import endings
from .numbers import listed
from .unpacking import Scratch

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CYRILLIC = ("windows-1251", "koi8-r", "cp866")
_COMMON_RUSSIAN = "оеаинтсрвлкмдп"
_WORD = re.compile(rb"[A-Za-z\x80-\xff]*[\x80-\xff][A-Za-z\x80-\xff]*")
_SAMPLE_WORDS = 2000
LOST_LETTER = "\N{REPLACEMENT CHARACTER}"
# More lines with bad bytes are a wrong encoding, and no damage.
_FEW_LINES, _FEW_SHARE = 3, 0.02


def chunks(path: Path, progress: Progress) -> Iterator[bytes]:
    with path.open("rb") as file:
        yield from progress.checked(iter(lambda: file.read(2**20), b""))


def _first_fault(path: Path, encoding: str, progress: Progress) -> int | None:
    """The number of the line that does not decode."""
    decoder, line = codecs.getincrementaldecoder(encoding)(), 1
    try:
        for chunk in chunks(path, progress):
            text = decoder.decode(chunk)
            if (at := text.find(endings.LOST_BLOCK)) >= 0:
                raise endings.lost_block(line + text.count("\n", 0, at))
            line += text.count("\n")
        decoder.decode(b"", final=True)
    except UnicodeError as error:
        return line + getattr(error, "object", b"")[: getattr(error, "start", 0)].count(b"\n")
    return None


def _code_page(path: Path, progress: Progress) -> tuple[str, bytes]:
    """Cyrillic words are all high bytes; a Western word has a few among its ASCII letters."""
    words: list[bytes] = []
    for chunk in chunks(path, progress):
        words += [] if chunk.isascii() else _WORD.findall(chunk)
        if len(words) > _SAMPLE_WORDS:
            break
    # UTF-8 with a damaged byte, whose line the caller will name.
    if 2 * sum(
        "\N{REPLACEMENT CHARACTER}" not in word.decode(errors="replace") for word in words
    ) > len(words):
        return "utf-8", words[0]
    whole = [word for word in words if len(word) > 1 and min(word) >= 0x80]
    mixed = [word for word in words if min(word) < 0x80 and max(word) >= 0xC0]
    if len(whole) <= len(mixed):
        return "windows-1252", (mixed or words)[0]
    sample = b"".join(whole)

    def likeness(encoding: str) -> int:
        text = sample.decode(encoding, "ignore")
        return sum(map(text.lower().count, _COMMON_RUSSIAN)) * 4 + sum(
            map(text.count, _COMMON_RUSSIAN)
        )

    return max(_CYRILLIC, key=likeness), whole[0]


class _UndecodableError(RadioZonesError):
    def __init__(self, line: int, encoding: str) -> None:
        super().__init__(
            tr(
                "line {line} is not {encoding} text. Set ENCODING, or save it as UTF-8.",
                line=line,
                encoding=encoding,
            )
        )
        self.encoding = encoding


def encoding_of(
    path: Path,
    stated: str,
    warn: Callable[[str], None],
    progress: Progress,
    sense: Callable[[str], int] = lambda _text: 0,
) -> str:
    """`sense` rates the start of the text, to tell a Central European code page from a Western."""
    with path.open("rb") as file:
        start = file.read(4096)
    encoding = next((name for mark, name in _MARKS if start.startswith(mark)), stated)
    start = start.partition(endings.LOST_BLOCK.encode())[0]
    if not encoding and start.count(0) > len(start) / 8:
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    if not encoding:
        if _first_fault(path, "utf-8", progress) is None:
            return "utf-8"
        encoding, word = _code_page(path, progress)
        if encoding == "windows-1252":
            encoding = max(
                (encoding, "windows-1250"), key=lambda name: sense(start.decode(name, "replace"))
            )
        warn(
            tr(
                "it does not state its encoding, and was read as {encoding}, which gives "
                "'{word}'. If that is misspelt, set ENCODING.",
                encoding=encoding,
                word=word[:40].decode(encoding, "replace"),
            )
        )
    try:
        "".encode(encoding)
        fault = _first_fault(path, encoding, progress)
    except LookupError as error:
        raise RadioZonesError(
            tr(
                "'{name}' is not a known encoding. Set ENCODING to one such as windows-1250.",
                name=encoding,
            )
        ) from error
    if fault is not None:
        raise _UndecodableError(fault, encoding)
    return encoding


def _mended(path: Path, encoding: str, target: Path, progress: Progress) -> list[int] | None:
    """Copy it as UTF-8, and give the lines that have bad bytes; None if they are many."""
    bad_lines, marks, count = [], 0, 0
    with (
        path.open(encoding=encoding, errors="replace") as source,
        target.open("w", encoding="utf-8") as file,
    ):
        for count, line in enumerate(progress.checked(source), 1):
            if endings.LOST_BLOCK in line:
                raise endings.lost_block(count)
            if LOST_LETTER in line:
                bad_lines.append(count)
                marks += line.count(LOST_LETTER)
            file.write(line)
    most = max(_FEW_LINES, _FEW_SHARE * count)
    return bad_lines if len(bad_lines) <= most and marks <= 2 * most else None


def readable_text(
    path: Path,
    stated: str,
    scratch: Scratch,
    warn: Callable[[str], None],
    progress: Progress,
    sense: Callable[[str], int],
) -> tuple[Path, str]:
    """The file and its encoding; or a copy in which a few bad bytes have become a mark."""
    try:
        return path, encoding_of(path, stated, warn, progress, sense)
    except _UndecodableError as error:
        copy = scratch.folder() / path.name
        if (lines := _mended(path, error.encoding, copy, progress)) is not None:
            warn(
                tr(
                    "a few bytes are not {encoding} text, and were read as {mark}. "
                    "See line {lines}.",
                    encoding=error.encoding.removesuffix("-sig"),
                    mark=LOST_LETTER,
                    lines=listed(list(map(str, lines)), 10),
                )
            )
            return copy, "utf-8"
        if not stated or error.encoding != "utf-8-sig" or stated == error.encoding:
            raise
    # Its byte-order mark is wrong, so ENCODING must serve.
    with path.open("rb") as source, copy.open("wb") as file:
        source.seek(len(codecs.BOM_UTF8))
        shutil.copyfileobj(source, file)
    return readable_text(copy, stated, scratch, warn, progress, sense)

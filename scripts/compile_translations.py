"""Compile i18n/*.ts into Qt's .qm files, so that a build needs nothing but Python."""

from __future__ import annotations

import struct
from pathlib import Path
from xml.etree import ElementTree

from check_imports import ROOT

_MAGIC = bytes.fromhex("3cb86418caef9c95cd211cbf60a1bddd")
_HASHES, _MESSAGES = 0x42, 0x69
_END, _TRANSLATION, _SOURCE, _CONTEXT = 1, 3, 6, 7


def messages(path: Path) -> dict[tuple[str, str], str]:
    """By context and source. One that is not finished is empty."""
    root = ElementTree.parse(path).getroot()  # noqa: S314 - the project's own file
    return {
        (context.findtext("name", ""), message.findtext("source", "")): (text.text or "")
        * (not text.get("type"))
        for context in root.iter("context")
        for message in context.iter("message")
        for text in message.iter("translation")
    }


def _tagged(tag: int, data: bytes) -> bytes:
    return struct.pack(">BI", tag, len(data)) + data


def _elf_hash(data: bytes) -> int:
    value = 0
    for byte in data:
        value = (value << 4) + byte & 0xFFFFFFFF
        value = (value ^ (value & 0xF0000000) >> 24) & 0x0FFFFFFF
    return value or 1


def compiled(path: Path) -> bytes:
    body, index = b"", []
    for (context, source), text in messages(path).items():
        if text:
            index.append((_elf_hash(source.encode()), len(body)))
            parts = (
                (_TRANSLATION, text.encode("utf-16-be")),
                (_SOURCE, source.encode()),
                (_CONTEXT, context.encode()),
            )
            body += b"".join(_tagged(*part) for part in parts) + bytes([_END])
    hashes = b"".join(struct.pack(">II", *own) for own in sorted(index))
    return _MAGIC + _tagged(_HASHES, hashes) + _tagged(_MESSAGES, body)


def refresh() -> None:
    """For running from the checkout."""
    for source in (ROOT / "i18n").glob("*.ts"):
        target = source.with_suffix(".qm")
        if not target.exists() or target.stat().st_mtime < source.stat().st_mtime:
            target.write_bytes(compiled(source))


if __name__ == "__main__":
    refresh()

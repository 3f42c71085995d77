"""Short keys that change whenever a value, a file or the engine's own code does."""

from __future__ import annotations

import hashlib
import zlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import fields, is_dataclass
from enum import Enum
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

# A file's times can be too coarse to show a quick edit, so the latest files are read as well.
_READ_BYTES = 32_000_000


class UnknownError(Exception):
    """Something has no fingerprint, so nothing that rests on it may be kept."""


def _parts(value: Any) -> Iterator[bytes]:
    if isinstance(value, np.generic):
        value = value.item()
    yield type(value).__qualname__.encode()
    if value is None or isinstance(value, (str, bytes, int, float, Enum, Path)):
        yield repr(value).encode()
    elif isinstance(value, np.ndarray) and value.dtype != object:
        yield f"{value.dtype.str}{value.shape}".encode()
        yield value.tobytes()
    elif isinstance(value, (tuple, list, np.ndarray)):
        yield str(len(value)).encode()
        for item in value:
            yield from _parts(item)
    elif isinstance(value, Mapping):
        yield from _parts(list(value.items()))
    elif hasattr(type(value), "fingerprint"):
        yield value.fingerprint.encode()
    elif is_dataclass(value):
        yield from _parts([getattr(value, field.name) for field in fields(value)])
    elif hasattr(value, "__dict__") and not callable(value):
        yield from _parts(vars(value))
    else:
        raise UnknownError(type(value))


def fingerprint(*values: Any) -> str:
    """Of numbers, texts, arrays, and containers and objects of those. A class may have its own."""
    return hashlib.sha256(b"\0".join(_parts(values))).hexdigest()[:40]


def files_fingerprint(files: Iterable[Path]) -> str:
    try:
        stats = {file.resolve(): file.stat() for file in files if not file.is_dir()}
        found, room_bytes = [], _READ_BYTES
        for file in sorted(stats, key=lambda file: (-stats[file].st_mtime_ns, file)):
            stat = stats[file]
            found.append((file, stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns, stat.st_ino, 0))
            if stat.st_size <= room_bytes:
                room_bytes -= stat.st_size
                found[-1] = (*found[-1][:-1], zlib.crc32(file.read_bytes()))
    except OSError as error:
        raise UnknownError(error) from error
    return fingerprint(found)


@cache
def code_fingerprint() -> str:
    """Of the engine and its built-in tables, so that no release reads another's results."""
    engine = Path(__file__).parent
    files = [*engine.rglob("*.py"), *(engine.parents[1] / "resources" / "tables").glob("*.csv")]
    return fingerprint(np.__version__, [zlib.crc32(file.read_bytes()) for file in sorted(files)])

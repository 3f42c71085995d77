"""Arrays kept on disk between runs, within a fixed size. Whatever goes wrong is only a miss.

A key has one file, to which records are added. Each carries a checksum of itself and the key.
"""

from __future__ import annotations

import json
import math
import os
import struct
import threading
import zlib
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from .arrays import Cells

_SUFFIX = ".rzcache"
# The checksum, and the lengths of the description and of the arrays.
_FRAME = struct.Struct("<IIQ")
# It is trimmed to this share of its limit, and again whenever the rest has been written.
_KEPT_SHARE = 0.9


class Record(NamedTuple):
    """`notes` is anything that JSON holds."""

    arrays: Sequence[Cells]
    notes: Any = None


def _packed(key: str, name: str, record: Record) -> bytes:
    layout = [(array.dtype.str, array.shape) for array in record.arrays]
    head = json.dumps([name, record.notes, layout]).encode()
    body = b"".join([head, *(array.tobytes() for array in record.arrays)])
    checksum = zlib.crc32(body, zlib.crc32(key.encode()))
    return _FRAME.pack(checksum, len(head), len(body) - len(head)) + body


def _unpacked(key: str, content: bytes) -> dict[str, Record]:
    """It raises ValueError or struct.error if the file is damaged."""
    records, at = {}, 0
    while at < len(content):
        checksum, head_size, size = _FRAME.unpack_from(content, at)
        at += _FRAME.size
        body = memoryview(content)[at : at + head_size + size]
        if zlib.crc32(body, zlib.crc32(key.encode())) != checksum:
            raise ValueError(key)
        name, notes, layout = json.loads(bytes(body[:head_size]))
        arrays, at = [], at + head_size
        for kind, shape in layout:
            arrays.append(np.frombuffer(content, kind, math.prod(shape), at).reshape(shape).copy())
            at += arrays[-1].nbytes
        records[name] = Record(arrays, notes)
    return records


class Cache:
    """Safe in threads, and beside other runs. The files that were used longest ago go first."""

    def __init__(self, folder: Path, limit_bytes: int) -> None:
        self._folder, self._limit_bytes = folder, limit_bytes
        self._written_bytes, self._lock = 0, threading.Lock()

    def __enter__(self) -> Cache:
        return self

    def __exit__(self, *_: object) -> None:
        self._trim()

    def records(self, key: str) -> dict[str, Record]:
        """By name."""
        path = self._folder / (key + _SUFFIX)
        try:
            records = _unpacked(key, path.read_bytes())
            os.utime(path)
        except OSError:
            return {}
        except (ValueError, struct.error):
            with suppress(OSError):
                path.unlink()
            return {}
        return records

    def add(self, key: str, name: str, record: Record) -> None:
        packed = _packed(key, name, record)
        with self._lock, suppress(OSError):
            self._folder.mkdir(parents=True, exist_ok=True)
            with (self._folder / (key + _SUFFIX)).open("ab", buffering=0) as file:
                file.write(packed)
            self._written_bytes += len(packed)
            if self._written_bytes > (1 - _KEPT_SHARE) * self._limit_bytes:
                self._trim()

    def _trim(self) -> None:
        files, self._written_bytes = [], 0
        with suppress(OSError), os.scandir(self._folder) as entries:
            for entry in entries:
                with suppress(OSError):
                    if entry.name.endswith(_SUFFIX):
                        files.append((entry.stat().st_mtime_ns, entry.stat().st_size, entry.path))
        excess_bytes = sum(size for _, size, _ in files) - _KEPT_SHARE * self._limit_bytes
        for _, size, path in sorted(files):
            if excess_bytes <= 0:
                break
            with suppress(OSError):
                Path(path).unlink()
                excess_bytes -= size

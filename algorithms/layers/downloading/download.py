"""Tiles from a server into a cache, through QGIS's network classes so that its proxy holds."""

from __future__ import annotations

import hashlib
import secrets
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsBlockingNetworkRequest
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkRequest

from ...engine.errors import RadioZonesError
from ...engine.i18n import tr
from ...engine.terrain.copernicus import Product, Square, checked_tile
from ...engine.terrain.raster_io import RasterInfo
from ..run import Run, plain

# Before each try, in seconds.
PAUSES_S = (0.0, 1.0, 3.0, 9.0)
_FOUND, _ABSENT = 200, 404
# A busy server, or a time-out, may pass. No other refusal will.
_PASSING = (408, 429)


class TileStore:
    """Each source has a folder of its own in the cache."""

    def __init__(self, run: Run, product: Product, address: str, cache: Path) -> None:
        self._run, self.product, self._address = run, product, address.strip().rstrip("/")
        url = QUrl(self._address)
        if url.scheme() not in ("http", "https") or not url.host() or url.hasQuery():
            raise RadioZonesError(
                tr(
                    "The source must be a plain http or https address. "
                    "Correct it, or leave it empty."
                )
            )
        mark = hashlib.sha256(self._address.encode()).hexdigest()[:8]
        self.folder = cache / f"glo{product.metres}-{mark}"
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise self._unwritable(error) from error

    def _unwritable(self, error: OSError) -> RadioZonesError:
        text = tr(
            "The cache '{path}' cannot be written: {cause}. Choose another folder.",
            path=self.folder,
            cause=error.strerror,
        )
        return RadioZonesError(text)

    def path(self, square: Square) -> Path:
        return self.folder / f"{square.name(self.product)}.tif"

    def cached(self, square: Square) -> RasterInfo | None:
        """None for a damaged tile too, which is then fetched again."""
        path = self.path(square)
        return checked_tile(path, square) if path.exists() else None

    def _sea_mark(self, square: Square, fallback: TileStore | None) -> Path:
        """It names the fallback that was asked too. Release 0.1.0 asked none."""
        return self.path(square).with_suffix(f".{fallback.folder.name}.sea" if fallback else ".sea")

    def is_known_sea(self, square: Square, fallback: TileStore | None) -> bool:
        return self._sea_mark(square, fallback).exists()

    def note_sea(self, square: Square, fallback: TileStore | None) -> None:
        self._leave(self._sea_mark(square, fallback))

    def is_known_absent(self, square: Square) -> bool:
        return self.path(square).with_suffix(".absent").exists()

    def note_absent(self, square: Square) -> None:
        self._leave(self.path(square).with_suffix(".absent"))

    def _leave(self, mark: Path) -> None:
        try:
            if not mark.exists():
                mark.touch()
        except OSError as error:
            raise self._unwritable(error) from error

    def _replies(self, square: Square, *, is_head: bool) -> Iterator[tuple[int, Any]]:
        """Each good reply with its status, for as long as the caller wants another."""
        name, progress, cause = square.name(self.product), self._run.progress(0, 1), ""
        request = QNetworkRequest(QUrl(f"{self._address}/{name}/{name}.tif"))
        request.setAttribute(QNetworkRequest.Attribute.CacheSaveControlAttribute, False)
        for pause_s in PAUSES_S:
            for _ in progress.checked(range(round(10 * pause_s))):
                time.sleep(0.1)
            client = QgsBlockingNetworkRequest()
            fault = (client.head if is_head else client.get)(request, True, self._run.feedback)
            progress.check()
            reply = client.reply()
            status = plain(reply.attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute)) or 0
            cause = client.errorMessage() or tr("the downloaded tile is incomplete")
            if (status == _FOUND and not fault) or (status == _ABSENT and is_head):
                yield status, reply
            elif 400 <= status < 500 and status not in _PASSING:
                break
        raise RadioZonesError(
            tr(
                "The tile {tile} could not be downloaded: {cause}. Check the connection, QGIS's "
                "proxy settings and the source, and run again. The tiles downloaded so far are "
                "kept.",
                tile=square,
                cause=cause.rstrip(". "),
            )
        )

    def size_bytes(self, square: Square) -> int | None:
        """None if the source has no such tile; 0 if it does not tell the size."""
        status, reply = next(self._replies(square, is_head=True))
        length = bytes(reply.rawHeader(b"Content-Length")) or bytes(
            reply.rawHeader(b"content-length")
        )
        return None if status == _ABSENT else int(length) if length.isdigit() else 0

    def fetch(self, square: Square, size_bytes: int) -> RasterInfo:
        """The file gets its name only once it has been read to its end."""
        replies = self._replies(square, is_head=False)
        while True:
            content = bytes(next(replies)[1].content())
            aside = self.folder / f".part-{secrets.token_hex(6)}.tif"
            try:
                aside.write_bytes(content)
                is_tiff = content[:2] in (b"II", b"MM") and size_bytes in (0, len(content))
                if is_tiff and (info := checked_tile(aside, square)):
                    aside.replace(self.path(square))
                    return info
            except OSError as error:
                raise self._unwritable(error) from error
            finally:
                aside.unlink(missing_ok=True)

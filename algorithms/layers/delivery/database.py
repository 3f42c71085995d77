"""GeoPackages and other SQLite files that may be open elsewhere.

They are touched only through SQLite, which respects the other users' locks. Even to open and close
one as a plain file would drop every lock that this process, and so QGIS, has on it.
"""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path

from .errors import InUseError

# How long another program's transaction is waited for.
WAIT_S = 3.0
_BUSY_CODES = (5, 6)  # SQLITE_BUSY and SQLITE_LOCKED


def connect(path: Path, wait_s: float = 0.0) -> sqlite3.Connection:
    return sqlite3.connect(path, timeout=wait_s, isolation_level=None)


def _is_busy(error: sqlite3.Error) -> bool:
    return "locked" in str(error)


def is_open_elsewhere(path: Path) -> bool:
    """SQLite clears the log that a crash has left, and keeps one that is in use."""
    try:
        with closing(connect(path)) as connection:
            connection.execute("BEGIN EXCLUSIVE")
            connection.execute("ROLLBACK")
    except sqlite3.OperationalError as error:
        if _is_busy(error):
            return True
    except sqlite3.DatabaseError:
        return False
    real = path.resolve()
    return real.with_name(real.name + "-wal").exists()


class Database:
    """An existing file. A copy of it is edited, and then written back in one transaction."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._connection = connect(path, WAIT_S)
        self._copied_version = 0

    def _version(self) -> int:
        """It changes with each commit of another connection."""
        return int(self._connection.execute("PRAGMA data_version").fetchone()[0])

    def _lock(self, mode: str) -> int:
        """Wait for the others, and return the version."""
        try:
            self._connection.execute(f"BEGIN {mode}")
            return self._version()
        except sqlite3.OperationalError as error:
            if _is_busy(error):
                raise InUseError(self._path) from error
            raise
        finally:
            self._connection.rollback()

    def _stop_if_busy(self, code: int, _remaining: int, _total: int) -> None:
        """Python would try again for ever."""
        if code in _BUSY_CODES:
            raise InUseError(self._path)

    def copy_to(self, copy: Path) -> None:
        self._copied_version = self._lock("DEFERRED")
        with closing(connect(copy)) as connection:
            self._connection.backup(connection, progress=self._stop_if_busy)
            connection.execute("PRAGMA journal_mode = DELETE")

    def restore_from(self, copy: Path) -> None:
        """Refused if another program has written since `copy_to`: its edit would be lost."""
        with closing(connect(copy)) as connection:
            if self._lock("EXCLUSIVE") != self._copied_version:
                raise InUseError(self._path)
            # A writer that has come since the line above must not be waited for, and overwritten.
            self._connection.execute("PRAGMA busy_timeout = 0")
            connection.backup(self._connection, progress=self._stop_if_busy)
        self._connection.execute(f"PRAGMA busy_timeout = {1000 * WAIT_S:.0f}")

    def close(self) -> None:
        self._connection.close()

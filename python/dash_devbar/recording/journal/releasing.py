"""Closes the journal's file when the process ends, because Windows cannot delete a file that is open."""

from __future__ import annotations

import atexit
import threading
from pathlib import Path

from .sqlite import SqliteStorage
from .storage import Identity, Storage


class ReleasingStorage:
    """Exit handlers run in reverse order, so create this after its folder and before its journal."""

    def __init__(self, path: Path) -> None:
        self._storage: Storage = SqliteStorage(path)
        self._in_use = threading.RLock()
        atexit.register(self._release)

    def _release(self) -> None:
        # The server's threads outlive exit handlers. None may be in the middle of a query, or open the file again.
        with self._in_use:
            self._storage.close()
            self._storage = SqliteStorage(":memory:")

    def identity(self, proposed: Identity) -> Identity:
        with self._in_use:
            return self._storage.identity(proposed)

    def append(self, events: list[str]) -> None:
        with self._in_use:
            self._storage.append(events)

    def read(self, after: int, limit: int) -> list[tuple[int, str]]:
        with self._in_use:
            return self._storage.read(after, limit)

    def head(self) -> int:
        with self._in_use:
            return self._storage.head()

    def close(self) -> None:
        with self._in_use:
            self._storage.close()

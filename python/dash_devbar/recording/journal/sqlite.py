"""Stores the journal in SQLite, for the processes of one machine."""

from __future__ import annotations

import sqlite3
from pathlib import Path

from .storage import RETAINED_BYTES, RETAINED_EVENTS, Identity

_SCHEMA = """
PRAGMA synchronous = OFF;
CREATE TABLE IF NOT EXISTS identity (only INTEGER PRIMARY KEY, journal TEXT, token TEXT);
CREATE TABLE IF NOT EXISTS events (seq INTEGER PRIMARY KEY AUTOINCREMENT, event TEXT);
"""


class SqliteStorage:
    def __init__(self, path: Path | str) -> None:
        self._path = path
        self._open: sqlite3.Connection | None = None

    def _connection(self) -> sqlite3.Connection:
        if self._open is None:
            if isinstance(self._path, Path):
                # A program that cleans up temporary files may have removed these folders.
                self._path.parent.parent.mkdir(mode=0o700, exist_ok=True)
                self._path.parent.mkdir(mode=0o700, exist_ok=True)
            connection = sqlite3.connect(self._path, timeout=2, check_same_thread=False)
            connection.executescript(_SCHEMA)
            self._open = connection
        return self._open

    def identity(self, proposed: Identity) -> Identity:
        with self._connection() as database:
            database.execute("INSERT OR IGNORE INTO identity VALUES (1, ?, ?)", proposed)
            return Identity(*database.execute("SELECT journal, token FROM identity").fetchone())

    def append(self, events: list[str]) -> None:
        with self._connection() as database:
            database.executemany("INSERT INTO events (event) VALUES (?)", ((event,) for event in events))
            head = self.head()
            database.execute("DELETE FROM events WHERE seq <= ?", (head - RETAINED_EVENTS,))
            if self._used_bytes() > RETAINED_BYTES:
                (oldest,) = database.execute("SELECT min(seq) FROM events").fetchone()
                database.execute("DELETE FROM events WHERE seq < ?", ((oldest + head) // 2,))

    def _used_bytes(self) -> int:
        pages, free, size = (
            int(self._connection().execute(f"PRAGMA {name}").fetchone()[0])
            for name in ("page_count", "freelist_count", "page_size")
        )
        return (pages - free) * size

    def read(self, after: int, limit: int) -> list[tuple[int, str]]:
        query = "SELECT seq, event FROM events WHERE seq > ? ORDER BY seq LIMIT ?"
        return self._connection().execute(query, (after, limit)).fetchall()

    def head(self) -> int:
        return int(self._connection().execute("SELECT max(seq) FROM events").fetchone()[0] or 0)

    def close(self) -> None:
        connection, self._open = self._open, None
        if connection is not None:
            connection.close()

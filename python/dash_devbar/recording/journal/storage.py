"""What a journal needs from the place where its events are kept."""

from __future__ import annotations

import secrets
from typing import NamedTuple, Protocol

RETAINED_EVENTS = 50_000
RETAINED_BYTES = 64 * 1024 * 1024


class Identity(NamedTuple):
    """Drawn once for a journal, so that every process that shares it agrees."""

    journal: str
    token: str

    @classmethod
    def draw(cls, token: str | None = None) -> Identity:
        return cls(secrets.token_hex(8), token or secrets.token_urlsafe(32))


class Storage(Protocol):
    def identity(self, proposed: Identity) -> Identity:
        """The stored identity; `proposed` is stored if there is none."""

    def append(self, events: list[str]) -> None:
        """Numbers the events without gaps, and forgets the oldest beyond the retention."""

    def read(self, after: int, limit: int) -> list[tuple[int, str]]: ...

    def head(self) -> int:
        """The newest number, or 0."""

    def close(self) -> None:
        """Drops the connection; the next call opens a new one."""

"""Defines the interface of the storage that keeps a journal's events."""

from __future__ import annotations

import secrets
from typing import NamedTuple, Protocol

RETAINED_EVENTS = 50_000
RETAINED_BYTES = 64 * 1024 * 1024


class Identity(NamedTuple):
    """A journal's random id and token. They are generated once, so that all of its processes agree."""

    journal: str
    token: str

    @classmethod
    def generate(cls, token: str | None = None) -> Identity:
        return cls(secrets.token_hex(8), token or secrets.token_urlsafe(32))


class Storage(Protocol):
    def identity(self, proposed: Identity) -> Identity:
        """Returns the stored identity. If there is none, it stores `proposed`."""

    def append(self, events: list[str]) -> None:
        """Numbers the events without gaps, and drops the oldest ones beyond the limits."""

    def read(self, after: int, limit: int) -> list[tuple[int, str]]: ...

    def head(self) -> int:
        """Returns the newest event's number, or 0."""

    def close(self) -> None:
        """Drops the connection; the next call opens a new one."""

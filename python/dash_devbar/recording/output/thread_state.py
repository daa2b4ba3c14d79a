"""Where what the current thread writes should go."""

from __future__ import annotations

import logging
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager


class _ThreadState(threading.local):
    muted = False
    redirect: Callable[[str], None] | None = None
    emitted: logging.LogRecord | None = None
    """What a logging handler has just let through."""
    label: tuple[str, str] | None = None
    """The level and source of a record that loguru is writing."""
    record_time: object = None
    """Tells loguru's next record from the same one in its next handler."""

    def __init__(self) -> None:
        self.unfinished: dict[str, str] = {}


this_thread = _ThreadState()


@contextmanager
def terminal_only() -> Iterator[None]:
    """What this thread writes meanwhile stays out of the journal."""
    before, this_thread.muted = this_thread.muted, True
    try:
        yield
    finally:
        this_thread.muted = before


@contextmanager
def redirected(write: Callable[[str], None]) -> Iterator[None]:
    """What this thread writes meanwhile goes to `write` alone."""
    this_thread.redirect = write
    try:
        yield
    finally:
        this_thread.redirect = None

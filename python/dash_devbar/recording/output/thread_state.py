"""Holds the state that decides where the current thread's output goes."""

from __future__ import annotations

import logging
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from ...protocol import LogLevel


class _ThreadState(threading.local):
    muted = False
    redirect: Callable[[str], None] | None = None
    emitted: logging.LogRecord | None = None
    """The record that a logging handler has just emitted."""
    label: tuple[LogLevel, str] | None = None
    """The level and source of a record that loguru is writing."""
    record_time: object = None
    """The time of loguru's last record. It tells a new record from the same record in another handler."""

    def __init__(self) -> None:
        self.unfinished: dict[str, str] = {}


this_thread = _ThreadState()


@contextmanager
def terminal_only() -> Iterator[None]:
    """Keeps what this thread writes inside the block out of the journal."""
    before, this_thread.muted = this_thread.muted, True
    try:
        yield
    finally:
        this_thread.muted = before


@contextmanager
def redirected(write: Callable[[str], None]) -> Iterator[None]:
    """Sends what this thread writes inside the block only to `write`."""
    this_thread.redirect = write
    try:
        yield
    finally:
        this_thread.redirect = None

"""Copies `print`, stderr and `logging` into the journal. The terminal still gets everything."""

from __future__ import annotations

import logging
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, TextIO

from ..journal.journal import Journal
from .lines import LINE_CHARACTERS, write_lines

_ACCESS_LOGGERS = ("werkzeug", "uvicorn.access", "hypercorn.access", "gunicorn.access")
_FORMATTER = logging.Formatter()


class _ThreadState(threading.local):
    muted = False
    emitted: logging.LogRecord | None = None
    redirect: Callable[[str], None] | None = None

    def __init__(self) -> None:
        self.unfinished: dict[str, str] = {}


_thread = _ThreadState()


@contextmanager
def terminal_only() -> Iterator[None]:
    """What this thread writes meanwhile stays out of the journal."""
    before, _thread.muted = _thread.muted, True
    try:
        yield
    finally:
        _thread.muted = before


@contextmanager
def redirected(write: Callable[[str], None]) -> Iterator[None]:
    """What this thread writes meanwhile goes to `write` alone."""
    _thread.redirect = write
    try:
        yield
    finally:
        _thread.redirect = None


class Tee:
    def __init__(self, stream: TextIO, journal: Journal | None, source: str, level: str) -> None:
        self._stream = stream
        self._journal = journal
        self._source = source
        self._level = level

    def write(self, text: str) -> int:
        if _thread.redirect:
            _thread.redirect(text)
            return len(text)
        # The stream may pass the text on to `logging`, as in a Celery worker, where it would be copied again.
        was_muted, _thread.muted = _thread.muted, True
        try:
            written = self._stream.write(text)
        finally:
            _thread.muted = was_muted
        if not was_muted and isinstance(text, str):
            self._copy(text)
        return written

    def writelines(self, lines: Iterable[str]) -> None:
        for line in lines:
            self.write(line)

    def _copy(self, text: str) -> None:
        # `print` writes a line in pieces. They are joined per thread, or threads would mix theirs.
        whole, newline, rest = (_thread.unfinished.pop(self._source, "") + text).rpartition("\n")
        if newline and self._journal is not None:
            write_lines(self._journal, whole, self._level, self._source)
        if rest:
            _thread.unfinished[self._source] = rest[rest.rstrip("\r").rfind("\r") + 1 :]
        if len(rest) > 100 * LINE_CHARACTERS:
            self.finish_line()

    def finish_line(self) -> None:
        rest = _thread.unfinished.pop(self._source, "")
        if rest and self._journal is not None:
            write_lines(self._journal, rest, self._level, self._source)

    def __getattr__(self, name: str) -> Any:
        return getattr(object.__getattribute__(self, "_stream"), name)


_tees: list[Tee] = []


def finish_lines() -> None:
    """Records what this thread printed without a final newline."""
    if _thread.unfinished:
        for tee in _tees:
            tee.finish_line()


def capture_output(journal: Journal | None) -> None:
    if _tees:
        return
    for source, level in (("stdout", "info"), ("stderr", "warning")):
        stream = getattr(sys, source)
        if stream is not None:
            _tees.append(Tee(stream, journal, source, level))
            setattr(sys, source, _tees[-1])
    if journal is not None:
        _capture_logging(journal)


def _capture_logging(journal: Journal) -> None:
    # Adding a handler would switch off `basicConfig` and Python's last-resort output.
    call_handlers, handle = logging.Logger.callHandlers, logging.Handler.handle

    def handle_unseen(self: logging.Handler, record: logging.LogRecord) -> Any:
        with terminal_only():  # also on a QueueListener's thread
            passed: Any = handle(self, record)
        if passed:
            _thread.emitted = passed if isinstance(passed, logging.LogRecord) else record
        return passed

    def call_handlers_and_record(self: logging.Logger, record: logging.LogRecord) -> None:
        """Only what a handler let through, and as its filters left it: they may have removed a secret."""
        _thread.emitted = None
        call_handlers(self, record)
        emitted: logging.LogRecord | None = _thread.emitted
        _thread.emitted = None
        if emitted and not _thread.muted:
            with suppress(Exception):  # the handlers report a bad format string themselves
                write_lines(journal, _text_of(emitted), _level_of(emitted), emitted.name)

    logging.Logger.callHandlers = call_handlers_and_record  # type: ignore[method-assign]
    logging.Handler.handle = handle_unseen  # type: ignore[method-assign]
    for name in _ACCESS_LOGGERS:
        logging.getLogger(name).addFilter(_is_not_our_request)


def _is_not_our_request(record: logging.LogRecord) -> bool:
    """Logging the log's own requests would feed it for ever."""
    return "/_devbar/" not in str(record.args)


def _text_of(record: logging.LogRecord) -> str:
    text = record.getMessage().rstrip("\n")
    if record.exc_info:
        text += "\n" + _FORMATTER.formatException(record.exc_info)
    return text


def _level_of(record: logging.LogRecord) -> str:
    if record.levelno >= logging.ERROR:
        return "error"
    if record.levelno >= logging.WARNING:
        return "warning"
    return "info" if record.levelno >= logging.INFO else "debug"

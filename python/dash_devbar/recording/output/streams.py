"""Copies what is written to stdout and stderr. The streams stay the very objects that they were.

Their `write` is replaced on the instance, so type checks, `reconfigure` and handlers bound earlier work as before.
"""

from __future__ import annotations

import io
import sys
from collections.abc import Callable
from typing import Any

from ...debug_log import log_failure, suppress_and_log
from ...patches.output import STREAMS
from ...protocol import LogLevel
from ..journal.journal import Journal
from .lines import MESSAGE_CHARACTERS, write_lines
from .thread_state import this_thread


class StreamCopy:
    """Follows whatever object is `sys.stdout`, or `sys.stderr`."""

    def __init__(self, source: str, level: LogLevel) -> None:
        self.journal: Journal | None = None
        self._source = source
        self._level = level

    def follow(self) -> None:
        stream = getattr(sys, self._source)
        # Code that redirects its output to a StringIO does not want it to be seen.
        if type(stream) is io.StringIO or not _needs_hook(stream):
            return
        with suppress_and_log(expected=(ValueError, OSError)):  # The stream is closed.
            self.hook(stream)

    def hook(self, stream: Any) -> None:
        if hasattr(stream, "flush"):
            stream.flush()
            STREAMS.apply(stream, flush=lambda flush: _Hook(flush, None))
        STREAMS.apply(stream, write=lambda write: _Hook(write, self._copy))
        # If the app puts a new stream around the same buffer, its text is seen here until that stream is hooked.
        buffer = getattr(stream, "buffer", None)
        if isinstance(buffer, io.IOBase) and _needs_hook(buffer):
            STREAMS.apply(buffer, write=lambda write: _Hook(write, self._copy))

    def _copy(self, written: Any) -> None:
        text = written if isinstance(written, str) else self._decode(written)
        # `print` writes a line in pieces. They are joined per thread, or threads would mix theirs.
        earlier = this_thread.unfinished.pop(self._source, "")
        if len(text) > MESSAGE_CHARACTERS:
            self._write(text, earlier)
            return
        whole, newline, rest = (earlier + text).rpartition("\n")
        if newline:
            self._write(whole)
        if rest:
            this_thread.unfinished[self._source] = rest[rest.rstrip("\r").rfind("\r") + 1 :]
        if len(rest) > MESSAGE_CHARACTERS:
            self.finish_line()

    def _decode(self, written: Any) -> str:
        data = bytes(memoryview(written).cast("B")[: MESSAGE_CHARACTERS + 1])
        try:
            return data.decode()
        except UnicodeDecodeError:
            return data.decode(getattr(getattr(sys, self._source), "encoding", None) or "utf-8", "replace")

    def _write(self, text: str, start: str = "") -> None:
        if self.journal is not None:
            level, source = this_thread.label or (self._level, self._source)
            write_lines(self.journal, text, level, source, start=start)

    def finish_line(self) -> None:
        rest = this_thread.unfinished.pop(self._source, "")
        if rest:
            self._write(rest)


class _Hook:
    """Replaces a stream's `write` or `flush`. When streams wrap each other, only the outermost copies the text."""

    def __init__(self, method: Callable[..., Any], copy: Callable[[Any], None] | None) -> None:
        self._method = method
        self._copy = copy

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        thread, copy = this_thread, self._copy if args else None
        if copy and thread.redirect and isinstance(args[0], str):
            thread.redirect(args[0])
            return len(args[0])
        # The stream may pass the text on: to its buffer, to another stream, or to `logging` as in a Celery worker.
        was_muted, thread.muted = thread.muted, True
        try:
            result = self._method(*args, **kwargs)
        finally:
            thread.muted = was_muted
        if copy and not was_muted:
            try:  # A `with` block would slow every print.
                copy(args[0])
            except Exception as error:
                log_failure(error)
        return result

    def __getattr__(self, name: str) -> Any:
        return getattr(object.__getattribute__(self, "_method"), name)


def _needs_hook(stream: object) -> bool:
    """A stream without a `__dict__` cannot be hooked. What it passes on to another stream is still seen."""
    attributes = getattr(stream, "__dict__", None)
    return attributes is not None and not isinstance(attributes.get("write"), _Hook)

"""Copies `print`, stderr and log records into the journal. The terminal still gets everything."""

from __future__ import annotations

from ..journal.journal import Journal
from .log_records import LogRecords
from .streams import StreamCopy
from .thread_state import this_thread

log_records = LogRecords()
_streams: list[StreamCopy] = []


def capture_output(journal: Journal | None) -> None:
    """Starts copying output. Without a journal, it only makes it possible for a thread to redirect its output."""
    if not _streams:
        _streams.extend([StreamCopy("stdout", "info"), StreamCopy("stderr", "warning")])
    if journal is not None:
        log_records.journal = journal
        for stream in _streams:
            stream.journal = journal
    follow_output()


def follow_output() -> None:
    """Hooks a replaced stream or a newly imported loguru. It is fast enough to run for every request."""
    for stream in _streams:
        stream.follow()
    log_records.follow()


def finish_lines() -> None:
    """Records what this thread printed without a final newline."""
    if this_thread.unfinished:
        for stream in _streams:
            stream.finish_line()

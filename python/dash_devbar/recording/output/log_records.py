"""Copies the records of `logging` and loguru. It adds no handler, which would switch off their default output."""

from __future__ import annotations

import functools
import logging
import sys
from collections.abc import Callable
from typing import Any

from ...debug_log import suppress_and_log
from ...patches.output import LOG_HANDLERS, LOG_RECORDS, LOGURU, filter_access_logs
from ...protocol import LogLevel
from ..journal.journal import Journal
from .lines import new_occurrence, write_lines
from .thread_state import terminal_only, this_thread

_FORMATTER = logging.Formatter()
_QUOTED_START = 200


class LogRecords:
    journal: Journal | None = None
    on_exception: Callable[[BaseException, str], str | None] | None = None
    """This receives each exception logged at error level and the logger's name, and returns the error's id."""

    def follow(self) -> None:
        """Applies the patches that are still missing, since the app may import loguru at any time."""
        if LOG_RECORDS.status == "not applied" and LOG_RECORDS.apply(callHandlers=self._recording):
            LOG_HANDLERS.apply(handle=_noting_emitted_record)
            filter_access_logs(_is_not_our_request)
        if LOGURU.status == "not applied" and hasattr(sys.modules.get("loguru._handler"), "Handler"):
            LOGURU.apply(emit=self._recording_loguru)

    def _recording(self, call_handlers: Any) -> Any:
        def call_handlers_and_record(logger: logging.Logger, record: logging.LogRecord) -> None:
            this_thread.emitted = None
            call_handlers(logger, record)
            with suppress_and_log():
                self._record(record)

        return call_handlers_and_record

    def _record(self, record: logging.LogRecord) -> None:
        # A record is copied only as a handler emitted it, because the handler's filters may have removed a secret.
        emitted, this_thread.emitted = this_thread.emitted, None
        journal = None if this_thread.muted else self.journal
        if emitted and journal:
            write_lines(journal, emitted.getMessage().rstrip("\n"), _level_of(emitted.levelno), emitted.name)
        listed_as = None
        if record.levelno >= logging.ERROR:
            arguments = record.args if isinstance(record.args, tuple) else ()
            given = [record.exc_info and record.exc_info[1], record.msg, *arguments]
            listed_as = self._report_exception(given, record.getMessage(), record.name)
        if emitted and journal and emitted.exc_info:
            text, occurrence = _FORMATTER.formatException(emitted.exc_info), listed_as or new_occurrence()
            write_lines(journal, text, _level_of(emitted.levelno), emitted.name, occurrence=occurrence)

    def _recording_loguru(self, emit: Any) -> Any:
        @functools.wraps(emit)
        def emit_and_record(sink: Any, record: dict[str, Any], *args: Any, **kwargs: Any) -> Any:
            with suppress_and_log():
                self._record_loguru(record)
            try:
                return emit(sink, record, *args, **kwargs)
            finally:
                this_thread.label = None

        return emit_and_record

    def _record_loguru(self, record: dict[str, Any]) -> None:
        """Notes a record's level and exception. Its text is copied when it reaches stdout or stderr."""
        level, name = record["level"].no, record["name"] or "loguru"
        this_thread.label = (_level_of(level), name)
        if level >= logging.ERROR and this_thread.record_time is not record["time"]:
            this_thread.record_time = record["time"]
            self._report_exception([record["exception"] and record["exception"].value], record["message"], name)

    def _report_exception(self, given: list[Any], message: str, logger: str) -> str | None:
        error = next((one for one in given if isinstance(one, BaseException) and one.__traceback__), None)
        if error is None:
            error = _quoted_exception(message)
        return self.on_exception(error, logger) if error is not None and self.on_exception else None


def _noting_emitted_record(handle: Any) -> Any:
    def handle_and_note(handler: logging.Handler, record: logging.LogRecord) -> Any:
        with terminal_only():  # The record is copied, so its text must not be copied again from the stream.
            passed = handle(handler, record)
        if passed:
            this_thread.emitted = passed if isinstance(passed, logging.LogRecord) else record
        return passed

    return handle_and_note


def _quoted_exception(message: str) -> BaseException | None:
    """Finds the exception that a message quotes, as in `except Exception as error: log.error(f"{error}")`."""
    error = sys.exc_info()[1]
    text = "" if error is None else str(error)[:_QUOTED_START]
    return error if text and text in message else None


def _is_not_our_request(record: logging.LogRecord) -> bool:
    """Hides the bar's own requests. Each one would add a log line, which would cause another request."""
    return "/_devbar/" not in str(record.args)


def _level_of(number: int) -> LogLevel:
    if number >= logging.ERROR:
        return "error"
    if number >= logging.WARNING:
        return "warning"
    return "info" if number >= logging.INFO else "debug"

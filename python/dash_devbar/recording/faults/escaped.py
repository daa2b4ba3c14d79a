"""Exceptions that fail no request: those that are logged, and those that end a thread or a task."""

from __future__ import annotations

import functools
import threading
from concurrent.futures import Future
from typing import Any

from ...debug_log import suppress_and_log
from ...patches.errors import FUTURE_ERRORS, THREAD_ERRORS
from ..output.context import current_call, current_request
from ..output.output import log_records
from ..output.thread_state import terminal_only
from .failing_code import user_steps
from .recorder import Recorder

_UNSEEN = "_dash_devbar_unseen"


class _EscapedErrors:
    recorder: Recorder | None = None
    thread_hook: Any = None


_escaped = _EscapedErrors()


def watch_escaped_errors(recorder: Recorder | None) -> None:
    """Sets the recorder for errors that happen outside any request. None stops recording them."""
    _escaped.recorder = recorder
    log_records.on_exception = _logged
    log_records.follow()
    follow_thread_hook()
    # Unlike asyncio, a pool does not report a failed task whose result nobody reads.
    FUTURE_ERRORS.apply(set_exception=_noting_failure, exception=_marking_as_seen, result=_marking_as_seen)


def _is_failure(error: BaseException | None) -> bool:
    if not isinstance(error, Exception) or type(error).__name__ == "PreventUpdate":
        return False
    # Servers log a ConnectionError for each browser that disconnects.
    return not isinstance(error, ConnectionError) or bool(user_steps(error))


def _logged(error: BaseException, logger: str) -> str | None:
    call, request = current_call.get(), current_request.get()
    recorder = (call and call.recorder) or (request and request.recorder) or _escaped.recorder
    if recorder is None or not _is_failure(error):
        return None
    if logger == "asyncio":  # which logs what ended a task that nobody awaited
        recorder.ended(error, "a task that nothing waited for")
        return None
    return recorder.logged(error, call)


def follow_thread_hook() -> None:
    """Keeps our thread hook installed. It runs on every request, as the app may set its own hook at any time."""
    if threading.excepthook is not _escaped.thread_hook:
        THREAD_ERRORS.apply(threading, excepthook=_recording_thread_errors)


def _recording_thread_errors(report: Any) -> Any:
    def record_and_report(failure: Any) -> None:
        # The app's hook may pass the failure on to an earlier one of ours.
        is_outermost = _escaped.thread_hook is record_and_report
        if not (is_outermost and _escaped.recorder and _is_failure(failure.exc_value)):
            report(failure)
            return
        _escaped.recorder.ended(failure.exc_value, f"the thread {threading.current_thread().name}")
        with terminal_only():
            report(failure)

    _escaped.thread_hook = record_and_report
    return record_and_report


class _Unseen:
    """Lives as long as a failed future. If nobody has read the result by the time it is freed, nobody will."""

    def __init__(self, error: BaseException) -> None:
        self.error: BaseException | None = error

    def __del__(self) -> None:
        with suppress_and_log():
            if self.error and _escaped.recorder and user_steps(self.error):
                _escaped.recorder.ended(self.error, "a pool's task whose result nothing asked for")


def _noting_failure(set_exception: Any) -> Any:
    def note(future: Future[Any], error: BaseException | None) -> None:
        if error is not None and _is_failure(error):
            vars(future)[_UNSEEN] = _Unseen(error)
        set_exception(future, error)

    return note


def _marking_as_seen(method: Any) -> Any:
    @functools.wraps(method)
    def ask(future: Future[Any], timeout: float | None = None) -> Any:
        try:
            return method(future, timeout)
        finally:
            unseen = vars(future).pop(_UNSEEN, None)
            if unseen:
                unseen.error = None
            del future  # The raised exception holds this frame, and the future holds the exception.

    return ask

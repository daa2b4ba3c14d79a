"""The recorded runs of callbacks. Only the latest are kept, and each is bounded by its `Budget`."""

from __future__ import annotations

import threading
import traceback
from dataclasses import dataclass
from types import FunctionType, MethodType
from typing import Any

from .compiling import template_of
from .invocation import Budget, Invocation, invocation_of

KEPT_RUNS = 100


@dataclass
class RecordedRun:
    callback_id: str
    invocation: Invocation

    def end(self, error: BaseException | None) -> None:
        self.invocation.budget.is_closed = True
        self.invocation.close()
        for frame, line in traceback.walk_tb(error.__traceback__ if error else None):
            failed = invocation_of(frame.f_code)
            if failed:
                failed.failed_line = line


_runs: dict[str, RecordedRun] = {}
_latest: dict[str, str] = {}
_lock = threading.Lock()


def start_run(function: Any, callback_id: str, request_id: str) -> tuple[Any, RecordedRun | None]:
    """Returns the function to call: a recording copy, or the same one if it cannot be recorded."""
    plain = function.__func__ if type(function) is MethodType else function
    template = template_of(plain.__code__) if type(plain) is FunctionType else None
    if template is None:
        return function, None
    run = RecordedRun(callback_id, Invocation(template, Budget()))
    with _lock:
        _runs[request_id], _latest[callback_id] = run, request_id
        # Each callback keeps its latest run, or a timer would push out all the others.
        if len(_runs) > KEPT_RUNS + len(_latest):
            del _runs[next(key for key, one in _runs.items() if _latest[one.callback_id] != key)]
    copy = run.invocation.copy_of(plain)
    return (copy if plain is function else MethodType(copy, function.__self__)), run


def recorded_run(request_id: str) -> RecordedRun | None:
    return _runs.get(request_id)

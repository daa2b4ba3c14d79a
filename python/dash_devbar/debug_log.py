"""Records the bar's own failures, which must never reach the app, in the file that the setting `debug_log` names.

It writes straight to that file. `logging` and stderr belong to the app, and the bar captures both.
"""

from __future__ import annotations

import os
import threading
import time
import traceback
from collections import Counter
from contextlib import suppress

from .masking import mask_secrets
from .settings import current_settings

_MAX_REPEATS = 3
_MAX_FRAMES = 20
_MAX_ENTRY_CHARACTERS = 10_000
_MAX_FILE_BYTES = 1_000_000

_repeats: Counter[tuple[str, int, str]] = Counter()
_this_thread = threading.local()


class suppress_and_log:
    """Like `contextlib.suppress(Exception)`, but each exception that is not `expected` goes to the debug log."""

    def __init__(self, *, expected: type[Exception] | tuple[type[Exception], ...] = ()) -> None:
        self._expected = expected

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, _: object) -> bool:
        if not isinstance(error, Exception):
            return False
        if not isinstance(error, self._expected):
            log_failure(error)
        return True


def log_failure(error: BaseException) -> None:
    """Never raises. A process logs one kind of error from one line only a few times."""
    if getattr(_this_thread, "is_logging", False):
        return
    _this_thread.is_logging = True
    try:
        with suppress(Exception):  # There is nowhere left to report a failure of the debug log itself.
            step = error.__traceback__
            place = (step.tb_frame.f_code.co_filename, step.tb_lineno) if step else (str(error), 0)
            key = (*place, type(error).__name__)
            _repeats[key] += 1
            if _repeats[key] <= _MAX_REPEATS and (path := current_settings().debug_log):
                _append(path, error)
    finally:
        _this_thread.is_logging = False


def _append(path: str, error: BaseException) -> None:
    lines = traceback.format_exception(type(error), error, error.__traceback__, limit=_MAX_FRAMES, chain=False)
    text = mask_secrets("".join(lines)[:_MAX_ENTRY_CHARACTERS].rstrip())
    with open(path, "a", encoding="utf-8", errors="replace") as file:
        if file.tell() < _MAX_FILE_BYTES:
            file.write(f"{time.strftime('%Y-%m-%d %H:%M:%S')}, process {os.getpid()}\n{text}\n\n")
            if file.tell() >= _MAX_FILE_BYTES:
                file.write("This log is full. Delete the file to record more.\n")

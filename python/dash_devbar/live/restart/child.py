"""Runs in the child process of Werkzeug's reloader, and tells the parent why the app could not start."""

from __future__ import annotations

import atexit
import os
import pkgutil
import sys
import time
from types import TracebackType
from typing import Any

from ...analysis.project import user_paths
from ...debug_log import suppress_and_log
from ...patches.errors import STARTUP_ERRORS
from ...recording.output.thread_state import terminal_only
from ...recording.values.imports import record_imports
from ..reads.hooks import record_reads
from .channel import Sender
from .env_files import reload_env_files
from .events import describe_failed_start, watch_import

CAPTURE_VARIABLE = "_DASH_DEVBAR_CAPTURE"
PREPARER_VARIABLE = "_DASH_DEVBAR_PREPARER"
"""This variable names the `module:function` that a host wants to have called before the app is imported."""


def watch_start() -> None:
    started, sender, process = time.time(), Sender(), os.getpid()
    has_reported = False
    wanted = os.environ.pop(CAPTURE_VARIABLE, "").split()
    watch_import(with_output="logs" in wanted, is_timed="speed" in wanted)
    if "live_edits" in wanted:
        reload_env_files()
        record_reads()
    if "values" in wanted:
        record_imports()
    if preparer := os.environ.pop(PREPARER_VARIABLE, ""):
        pkgutil.resolve_name(preparer)()

    def report(error: BaseException | None) -> None:
        nonlocal has_reported
        if isinstance(error, Exception) and not has_reported and os.getpid() == process:
            has_reported = True
            with suppress_and_log():
                files = [*user_paths(), getattr(error, "filename", None) or ""]
                sender.send({**describe_failed_start(error), "started": started, "files": files})

    def reporting(print_exception: Any) -> Any:
        def report_and_print(kind: type[BaseException], error: BaseException, traceback: TracebackType | None) -> None:
            if error is getattr(sys, "last_value", None):  # The app may also call the hook itself, and continue.
                report(error)
            with terminal_only():
                print_exception(kind, error, traceback)

        return report_and_print

    STARTUP_ERRORS.apply(excepthook=reporting)
    # The app may replace that hook, as rich does. Python still keeps the fatal exception in `sys.last_value`.
    atexit.register(lambda: report(getattr(sys, "last_value", None)))

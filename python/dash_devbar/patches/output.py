"""The patches that copy the app's output and log records to the Logs panel."""

from __future__ import annotations

import logging
from collections.abc import Callable
from typing import Any

from .patch import Patch, Undo, is_installed, takes

_ACCESS_LOGGERS = ("werkzeug", "uvicorn.access", "hypercorn.access", "gunicorn.access")


def _assign_directly(stream: Any, name: str, value: Any) -> None:
    """A stream that wraps another one may forward `setattr` to it."""
    vars(stream)[name] = value


STREAMS = Patch(
    "streams",
    "Wraps `write` and `flush` of `sys.stdout` and `sys.stderr`, to copy their text. They remain the same objects.",
    "printed text in the Logs panel",
    "sys:stderr",
    {"write": callable, "flush": callable},
    assign=_assign_directly,
)
LOG_RECORDS = Patch(
    "log-records",
    "Wraps `logging.Logger.callHandlers`, to see each record. A handler would switch off Python's default output.",
    "`logging` messages in the Logs panel, and logged exceptions in the Errors panel",
    "logging:Logger",
    {"callHandlers": takes(1)},
)
LOG_HANDLERS = Patch(
    "log-handlers",
    "Wraps `logging.Handler.handle`, to copy only the records that your handlers and filters let through.",
    "levels and logger names in the Logs panel",
    "logging:Handler",
    {"handle": takes(1)},
)
ACCESS_LOGS = Patch(
    "access-logs",
    "Adds a filter to the access loggers of Werkzeug, uvicorn, Hypercorn and Gunicorn, which hides the bar's requests.",
    "an access log without the bar's own requests",
    "logging:Logger",
    {"addFilter": takes(1), "removeFilter": takes(1)},
)
LOGURU = Patch(
    "loguru",
    "Wraps `emit` of loguru's handlers, if the app has imported loguru, to see each record's level and exception.",
    "levels and exceptions of loguru messages",
    "loguru._handler:Handler",
    {"emit": callable},
    is_installed("loguru"),
)


def filter_access_logs(keep: Callable[[logging.LogRecord], bool]) -> None:
    loggers = [logging.getLogger(name) for name in _ACCESS_LOGGERS]

    def add_filters() -> Undo:
        for logger in loggers:
            logger.addFilter(keep)
        return remove_filters

    def remove_filters() -> None:
        for logger in loggers:
            logger.removeFilter(keep)

    if ACCESS_LOGS.status == "not applied":
        ACCESS_LOGS.apply_function(add_filters)

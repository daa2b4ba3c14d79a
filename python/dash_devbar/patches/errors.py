"""The patches of the standard library that reveal exceptions outside a request."""

from __future__ import annotations

from .patch import Patch, takes

THREAD_ERRORS = Patch(
    "thread-errors",
    "Wraps `threading.excepthook`, and does so again whenever the app sets a hook of its own.",
    "errors that end a thread",
    "threading",
    {"excepthook": callable},
)
FUTURE_ERRORS = Patch(
    "future-errors",
    "Wraps `set_exception`, `exception` and `result` of `concurrent.futures.Future`, to find errors that nobody reads.",
    "errors of tasks in a thread pool or a process pool",
    "concurrent.futures:Future",
    dict.fromkeys(("set_exception", "exception", "result"), takes(1)),
)
STARTUP_ERRORS = Patch(
    "startup-errors",
    "Wraps `sys.excepthook` in each process that Werkzeug's reloader starts, to learn why the app could not start.",
    "the error page after a broken save",
    "sys",
    {"excepthook": callable},
)

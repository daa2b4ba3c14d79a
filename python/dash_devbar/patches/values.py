"""The patches that record the values of top-level statements. Recording a callback needs none of its own."""

from __future__ import annotations

from .patch import Patch, takes

MODULE_CODE = Patch(
    "module-code",
    "Wraps `get_code` of Python's loader of source files, so that the top-level statements of your own modules report "
    "their values. Functions and `.pyc` files stay as they are.",
    "the values of the lines that run at import",
    "importlib.machinery:SourceFileLoader",
    {"get_code": takes(1)},
)
SCRIPT_COMMAND = Patch(
    "script-command",
    "Wraps `_get_args_for_reloading` of Werkzeug's reloader, so that the new process runs your script through a short "
    "file of the bar's. `sys.argv`, `sys.path` and `__main__` are as usual; only `sys.orig_argv` shows that file.",
    "the values of the top-level lines of the script that you start",
    "werkzeug._reloader",
    {"_get_args_for_reloading": takes(0)},
)

"""The patches of the standard library that live edits need: which files the app reads, and which source it shows."""

from __future__ import annotations

import functools
import linecache
import sys
from collections.abc import Callable, Mapping
from typing import Any

from .patch import Patch, Undo

_FEATURE = "live edits, which must know whether a data file has changed"

AUDIT_HOOK = Patch(
    "audit-hook",
    "Adds an audit hook, to see which files and folders the app opens. Python cannot remove an audit hook, so undoing "
    "this patch leaves a hook that does nothing.",
    _FEATURE,
    "sys",
    {"addaudithook": callable},
)
OS_PATH = Patch(
    "os-path",
    "Wraps `exists`, `isfile`, `isdir`, `getmtime`, `getsize` and `expanduser` of `os.path`, which the audit hook "
    "does not see.",
    _FEATURE,
    "os:path",
    dict.fromkeys(("exists", "isfile", "isdir", "getmtime", "getsize", "expanduser"), callable),
)
PATHLIB = Patch(
    "pathlib",
    "Wraps `exists`, `is_file` and `is_dir` of `pathlib.Path`, which the audit hook does not see.",
    _FEATURE,
    "pathlib:Path",
    dict.fromkeys(("exists", "is_file", "is_dir"), callable),
)
SOURCE_LINES = Patch(
    "source-lines",
    "Stores the running version of each of your modules in `linecache`, since the file on disk may differ from it.",
    "correct source lines in tracebacks after a save",
    "linecache",
    {"cache": lambda cache: isinstance(cache, dict)},
)

_audit_listeners: dict[str, Callable[..., None]] = {}
_pinned_paths: set[str] = set()


def _audit_hook(event: str, arguments: tuple[Any, ...]) -> None:
    # Python calls this for every `id()`, and building one Plotly figure makes over 10,000 of those in `copy.deepcopy`.
    # Each call brings a new string, so comparing it first is cheaper than hashing it for the dictionary.
    if event != "builtins.id" and event in _audit_listeners:
        _audit_listeners[event](*arguments)


@functools.cache
def _add_audit_hook() -> None:
    sys.addaudithook(_audit_hook)


def listen_to_audit_events(listeners: Mapping[str, Callable[..., None]]) -> bool:
    def listen() -> Undo:
        _add_audit_hook()
        _audit_listeners.update(listeners)
        return _audit_listeners.clear

    return AUDIT_HOOK.apply_function(listen)


def pin_source_lines(path: str, lines: list[str] | None) -> None:
    """Makes tracebacks show these lines for the file. With None, they show the file on disk again."""
    if SOURCE_LINES.status == "not applied":
        SOURCE_LINES.apply_function(lambda: _unpin_all)
    if SOURCE_LINES.status == "applied":
        linecache.cache.pop(path, None)
        if lines is not None:
            _pinned_paths.add(path)
            # `linecache` never reloads an entry that has no modification time.
            linecache.cache[path] = (sum(map(len, lines)), None, lines, path)


def _unpin_all() -> None:
    while _pinned_paths:
        linecache.cache.pop(_pinned_paths.pop(), None)

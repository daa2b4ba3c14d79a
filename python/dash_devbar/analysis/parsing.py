"""The one cache of syntax trees. The trees are shared between threads, so no caller may change them."""

from __future__ import annotations

import ast
import importlib.util
import threading
import warnings
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from typing import TypeVar

from .files.places import source_lines

Key = TypeVar("Key", bound=Hashable)
Result = TypeVar("Result")

# The lock is reentrant, because the garbage collector may report a task's error in the middle of a parse.
_warnings_lock = threading.RLock()
_latest_parses: dict[str, tuple[str | bytes, ast.Module]] = {}
_cache_clearers: list[Callable[[], None]] = []


@contextmanager
def warnings_ignored() -> Iterator[None]:
    """Without the lock, two threads inside `catch_warnings` can leave the app's warnings switched off for good."""
    with _warnings_lock, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        yield


def cached_until_edit(function: Callable[[Key], Result]) -> Callable[[Key], Result]:
    """Caches a function's results until any file is edited, as a result may depend on the files that one imports."""
    cached = cache(function)
    _cache_clearers.append(cached.cache_clear)
    return cached


def clear_caches_after_edit() -> None:
    for clear in _cache_clearers:
        clear()


def parse_source(path: str, source: str | bytes) -> ast.Module:
    """Returns the same tree for as long as the file's text stays the same. Raises what Python's parser raises."""
    if isinstance(source, bytes):
        with suppress(SyntaxError, ValueError):  # the parser accepts bad bytes in a comment, and reports the others
            source = importlib.util.decode_source(source)
    text = source.rstrip("\n") if isinstance(source, str) else source
    latest = _latest_parses.get(path)
    if latest is None or type(latest[0]) is not type(text) or latest[0] != text:
        with warnings_ignored():  # Python has warned about this file already
            latest = _latest_parses[path] = text, ast.parse(source, path)
    return latest[1]


@cached_until_edit
def parse_file(path: str) -> ast.Module | None:
    """Returns the tree of the source that tracebacks show for this path, or None if that is not valid Python."""
    try:
        return parse_source(path, "\n".join(source_lines(path)))
    except (SyntaxError, ValueError, RecursionError):
        return None

"""Other programs and compiled libraries such as DuckDB read files unobserved, so all project files count as read."""

from __future__ import annotations

import os
import pathlib
import sys
from collections.abc import Iterable, Iterator
from types import ModuleType
from typing import Any

from ...analysis.files.places import library_of
from .record import RECORD

_OBSERVED_LIBRARIES = ("Python", "numpy", "pandas", "polars", "pyarrow")
_LONGEST_PATH = 260


def note_unseen_reads(values: list[Any]) -> None:
    """`values` holds the values of the user's variables at the end of the import."""
    distinct = {id(value): value for value in values}.values()
    if RECORD.has_started_program or any(map(_offers_compiled_code, distinct)):
        for path in {*_project_folders(), *_paths_among(distinct)}:
            if not pathlib.Path.home().is_relative_to(path):
                RECORD.note_read("files", path, set())


def _offers_compiled_code(value: Any) -> bool:
    if not issubclass(type(value), ModuleType):
        return _is_compiled(value)
    library = library_of(str(vars(value).get("__file__")))
    is_candidate = library is not None and library not in _OBSERVED_LIBRARIES
    return is_candidate and any(map(_is_compiled, list(vars(value).values())))


def _is_compiled(value: Any) -> bool:
    """Tells whether a value is a function or a class of an installed package, and is not written in Python."""
    function = vars(value).get("__new__") if issubclass(type(value), type) else value
    if type(function).__name__ not in ("builtin_function_or_method", "cython_function_or_method"):
        return False
    file = getattr(sys.modules.get(str(value.__module__)), "__file__", None)
    return isinstance(file, str) and library_of(file) not in (None, *_OBSERVED_LIBRARIES)


def _project_folders() -> Iterator[str]:
    folder = pathlib.Path(sys.path[0] or ".").absolute()
    yield from (str(folder), os.getcwd())
    yield from [str(one) for one in folder.parents if (one / ".git").exists()][:1]


def _paths_among(values: Iterable[Any]) -> Iterator[str]:
    for value in values:
        is_path = issubclass(type(value), pathlib.Path) or (type(value) is str and 0 < len(value) < _LONGEST_PATH)
        # On Windows, looking at `//host/share` would log in there.
        if is_path and not str(value).startswith(("//", "\\\\")) and os.path.exists(value):
            yield os.path.abspath(value)

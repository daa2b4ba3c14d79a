"""Computes a checksum of a value's state, to tell later whether the value has changed."""

from __future__ import annotations

import enum
import functools
import pickle
import time
import zlib
from collections.abc import Iterator
from contextlib import suppress
from types import FunctionType, ModuleType
from typing import Any, NamedTuple

from ..analysis.files.places import library_of
from ..analysis.parsing import warnings_ignored
from .program.harmless import is_component_class, is_handle

CACHED_FUNCTION: Any = type(functools.lru_cache(len))

_PLAIN_PACKAGES = {
    *("builtins", "collections", "datetime", "dateutil", "decimal", "fractions", "functools", "pathlib", "re", "uuid"),
    *(
        "pytz",
        "zoneinfo",
        "typing",
        "types",
        "numpy",
        "pandas",
        "pyarrow",
        "plotly",
        "_plotly_utils",
        "dash",
        "logging",
    ),
}


class Fingerprint(NamedTuple):
    digest: int
    is_plain: bool
    """The value holds only data of types whose methods are known."""
    holds_code: bool


class _Digest:
    def __init__(self, deadline: float) -> None:
        self.value = 0
        self._deadline = deadline

    def write(self, data: Any) -> None:
        if time.monotonic() > self._deadline:
            raise TimeoutError
        self.value = zlib.crc32(data.raw() if isinstance(data, pickle.PickleBuffer) else data, self.value)


class _StatePickler(pickle.Pickler):
    """Pickle knows the state of most libraries' objects, and walks it fast. The output is never unpickled."""

    def __init__(self, digest: _Digest, app: Any, user_modules: set[str]) -> None:
        super().__init__(digest, protocol=5, buffer_callback=digest.write)
        self._app = app
        self._user_modules = user_modules
        self.is_plain = True
        self.holds_code = False

    def reducer_override(self, value: Any) -> Any:
        if value is list:
            return NotImplemented
        state = self._state_of(value)
        return NotImplemented if state is NotImplemented else (list, (), [state])

    def _state_of(self, value: Any) -> Any:
        kind = type(value)
        package = str(kind.__module__).partition(".")[0]
        if kind is FunctionType and not library_of(value.__code__.co_filename):
            self.holds_code = True
            return _function_state(value)
        if issubclass(kind, type):
            return _class_state(value) if value.__module__ in self._user_modules else id(value)
        if "function" in kind.__name__ and callable(value) and kind.__module__ not in self._user_modules:
            return getattr(value, "__qualname__", None)
        if kind is CACHED_FUNCTION:
            return id(value), {name: one for name, one in vars(value).items() if not name.startswith(("__", "cache_"))}
        if value is self._app or issubclass(kind, (ModuleType, enum.Enum)):
            return id(value)
        if kind.__module__ in self._user_modules:
            is_simple = all(base is object or base.__module__ in self._user_modules for base in kind.__mro__)
            return (kind, vars(value)) if is_simple and not hasattr(kind, "__slots__") else NotImplemented
        is_random = "random" in kind.__module__
        self.is_plain &= (package in _PLAIN_PACKAGES and not is_random) or is_component_class(kind)
        return _library_state(value, package)


def _library_state(value: Any, package: str) -> Any:
    kind = type(value)
    if is_handle(value):
        return id(value)
    if package == "sqlite3" and kind.__name__ == "Connection":
        return value.total_changes, _temporary_tables(value)
    if package == "pandas":
        return _without_caches(value.__reduce_ex__(5))
    if issubclass(kind, Iterator) or package == "flask_caching":
        raise TypeError("The object's state cannot be inspected.")
    if package == "numpy" and kind.__name__ == "ndarray" and value.dtype == object:
        return value.shape, value.tobytes(), [cell for cell in value.flat[:100] if type(cell) is not str]
    if package == "plotly" and hasattr(kind, "add_trace"):
        return value._data, value._layout  # a figure's own `__reduce__` would copy both
    return NotImplemented


def _temporary_tables(connection: Any) -> Any:
    with suppress(connection.ProgrammingError):  # it is closed, or belongs to another thread
        cursor = connection.cursor()
        cursor.row_factory = None
        return cursor.execute("select name from sqlite_temp_master").fetchall()
    return []


def _without_caches(reduced: Any) -> Any:
    """pandas fills an object's `_cache` when the object is merely read, and pickles it with the data."""
    if type(reduced) is dict:
        return {name: part for name, part in reduced.items() if name != "_cache"}
    if type(reduced) is not tuple:
        return reduced
    # Until its cache is filled, an array has no dict at all.
    return [part for part in map(_without_caches, reduced) if type(part) is not dict or part]


def _function_state(function: FunctionType) -> Any:
    cells = []
    for cell in function.__closure__ or ():
        with suppress(ValueError):  # the variable is not assigned yet
            cells.append(cell.cell_contents)
    return function.__qualname__, function.__defaults__, function.__kwdefaults__, cells, vars(function)


def _class_state(kind: type) -> Any:
    state = {}
    for name, member in vars(kind).items():
        function = member.__func__ if isinstance(member, (staticmethod, classmethod)) else member
        if isinstance(function, FunctionType):
            state[name] = _function_state(function)
        elif not (name.startswith("__") or name == "_abc_impl" or hasattr(type(member), "__get__")):
            state[name] = member
    return state


def fingerprint(value: Any, app: Any, user_modules: set[str], deadline: float) -> Fingerprint | None:
    """Returns None if the value's state cannot be inspected, or not before the deadline."""
    digest = _Digest(deadline)
    pickler = _StatePickler(digest, app, user_modules)
    try:
        with warnings_ignored():
            pickler.dump(value)
    except Exception:
        return None
    return Fingerprint(digest.value, pickler.is_plain, pickler.holds_code)

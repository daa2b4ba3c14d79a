"""Finds the user's own function inside the decorators, partials and callable objects that Dash calls."""

from __future__ import annotations

import functools
import inspect
from collections.abc import Iterator
from contextlib import suppress
from types import CodeType
from typing import Any, NamedTuple

from .files.places import library_of
from .queries.callbacks import is_declared_callback

_MOST_LAYERS = 20


class UserFunction(NamedTuple):
    name: str
    code: CodeType | None
    callable: Any
    is_wrapped: bool
    """Other code runs between Dash and the function, and may add, drop or change arguments."""


_known: dict[int, tuple[Any, UserFunction]] = {}


def user_function(given: Any) -> UserFunction:
    known = _known.get(id(given))
    if known is None:
        try:
            found = _resolve(given)
        except Exception:  # an object may answer any attribute in its own way
            found = UserFunction(type(given).__name__, None, given, False)
        known = _known[id(given)] = (given, found)
    return known[1]


def forget_functions() -> None:
    _known.clear()


def _resolve(given: Any) -> UserFunction:
    layers = [given]
    while len(layers) < _MOST_LAYERS and (inner := _inside(layers[-1])) is not None:
        layers.append(inner)
    innermost = _plain(layers[-1])
    function = innermost
    if not inspect.isroutine(innermost):
        function = innermost.__init__ if inspect.isclass(innermost) else type(innermost).__call__
    name = getattr(innermost, "__name__", type(innermost).__name__)
    return UserFunction(str(name), getattr(function, "__code__", None), layers[-1], len(layers) > 1)


def _plain(function: Any) -> Any:
    while isinstance(function, functools.partial) or inspect.ismethod(function):
        function = function.func if isinstance(function, functools.partial) else function.__func__
    return function


def _is_declared(layer: Any) -> bool:
    function = _plain(layer)
    return inspect.isfunction(function) and is_declared_callback(function.__code__)


def _held_by(layer: Any) -> Iterator[Any]:
    """Yields the callables that a wrapper may be calling."""
    function = _plain(layer)
    values = list(getattr(layer, "args", ())) if isinstance(layer, functools.partial) else []
    for cell in getattr(function, "__closure__", None) or ():
        with suppress(ValueError):  # the variable is not assigned yet
            values.append(cell.cell_contents)
    owner = getattr(layer, "__self__", None) if inspect.isroutine(function) else function
    if owner is not None and not inspect.isclass(owner):
        values += list(getattr(owner, "__dict__", {}).values())
    for value in values:
        is_function = inspect.isfunction(value) or inspect.ismethod(value) or isinstance(value, functools.partial)
        if value is not layer and (is_function or (callable(value) and _is_users_object(value))):
            yield value


def _is_users_object(value: Any) -> bool:
    code = getattr(type(value).__call__, "__code__", None)
    return "__wrapped__" in getattr(value, "__dict__", {}) or (code is not None and not library_of(code.co_filename))


def _leads_to_declared(layer: Any, depth: int = 0) -> bool:
    if _is_declared(layer):
        return True
    wrapped = getattr(_plain(layer), "__dict__", {}).get("__wrapped__")
    inside = [wrapped] if wrapped else _held_by(layer)
    return depth < 4 and any(_leads_to_declared(inner, depth + 1) for inner in inside)


def _inside(layer: Any) -> Any:
    function = _plain(layer)
    wrapped = getattr(function, "__dict__", {}).get("__wrapped__")
    if wrapped is not None and wrapped is not function:
        return wrapped
    held = list(_held_by(layer))
    if not held or _is_declared(layer):
        return None
    declared = [inner for inner in held if _leads_to_declared(inner)]
    if declared:
        return declared[0]
    # Without a declaration, a function is surely a wrapper only if it takes `*args` and holds exactly one function.
    code = getattr(function, "__code__", None) or getattr(type(function).__call__, "__code__", None)
    return held[0] if code and code.co_flags & inspect.CO_VARARGS and len(held) == 1 else None

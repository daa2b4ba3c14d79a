"""Tells whether a save has changed a callback's code, also across a restart."""

from __future__ import annotations

import opcode
import zlib
from collections.abc import Iterator
from types import CodeType, FunctionType, ModuleType
from typing import Any

from ....analysis.files.places import library_of

_SCALARS = (str, bytes, int, float, bool, type(None))


def code_digest(function: Any) -> int:
    """Covers the function, and the user's functions and constants that it names. Line numbers play no part."""
    return zlib.crc32(ascii(list(_parts_of(function, set()))).encode())


def _parts_of(value: Any, seen: set[int]) -> Iterator[object]:
    if type(value) in _SCALARS:
        yield value
    elif id(value) not in seen:
        seen.add(id(value))
        if type(value) is FunctionType and not library_of(value.__code__.co_filename):
            yield from _parts_of_code(value.__code__, value.__globals__, seen)
        elif type(value) is FunctionType or type(value).__name__ == "_lru_cache_wrapper":
            yield "wrapped"
            yield from _parts_of(vars(value).get("__wrapped__"), seen)


def _parts_of_code(code: CodeType, variables: dict[str, Any], seen: set[int]) -> Iterator[object]:
    yield code.co_code, code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _parts_of_code(constant, variables, seen)
        else:
            # The order of a set differs from one process to the next.
            yield sorted(map(ascii, constant)) if isinstance(constant, frozenset) else constant
    named = [variables.get(name) for name in code.co_names]
    for module in [value for value in named if type(value) is ModuleType]:
        if not library_of(vars(module).get("__file__") or "<frozen>"):
            named += [vars(module).get(name) for name in code.co_names]
    # A variable that the function sets, such as a counter, changes without any save.
    sets_globals = opcode.opmap["STORE_GLOBAL"] in code.co_code[::2]
    for value in named:
        if not (sets_globals and type(value) in _SCALARS):
            yield from _parts_of(value, seen)

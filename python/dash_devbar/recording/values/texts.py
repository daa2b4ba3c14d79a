"""Writes a value as short text, without running any code of the app's: no `repr`, no property and no iterator."""

from __future__ import annotations

import collections
import datetime
import decimal
import functools
import itertools
import pathlib
import sys
import uuid
from typing import Any

from ...masking import MASK
from ...masking.names import Secrecy, secrecy_of

_TEXT_CHARACTERS = 200
_ITEMS = 20
_DEPTH = 2
_SHOWN_AS_TEXT = (
    *(datetime.date, datetime.datetime, datetime.time, datetime.timedelta, decimal.Decimal, uuid.UUID, range),
    *(pathlib.PosixPath, pathlib.WindowsPath),
)
_PANDAS_SCALARS = ("Timestamp", "Timedelta", "Period", "Interval", "NaTType", "NAType")
_TABLES = (
    *(("pandas", "DataFrame"), ("pandas", "Series"), ("pandas", "Index"), ("numpy", "ndarray")),
    *(("pandas.api.extensions", "ExtensionArray"), ("polars", "DataFrame"), ("polars", "Series")),
)
_BRACKETS: dict[type, tuple[str, str]] = {list: ("[", "]"), tuple: ("(", ")"), set: ("{", "}"), frozenset: ("{", "}")}
_MAPPINGS = (dict, collections.OrderedDict, collections.defaultdict, collections.Counter)
COLLECTIONS = (*_BRACKETS, *_MAPPINGS)


def library_class(module: str, name: str) -> Any:
    """A library that the app has not imported has no values, and must not be imported for it."""
    return getattr(sys.modules.get(module), name, ())


def is_instance(value: object, module: str, name: str) -> bool:
    """Unlike `isinstance`, this never asks the object for its `__class__`."""
    return issubclass(type(value), library_class(module, name))


def shape_of(value: Any) -> tuple[int, ...] | None:
    """Only for the tables, columns and arrays of pandas, Polars and NumPy. A lazy frame has none."""
    kind: Any = type(value)
    return (tuple(value.shape) or None) if _is_table_class(kind) else None


@functools.lru_cache(maxsize=256)
def _is_table_class(kind: type) -> bool:
    return any(issubclass(kind, library_class(*name)) for name in _TABLES)


def is_component(value: object) -> bool:
    return is_instance(value, "dash.development.base_component", "Component")


def is_hidden(name: object, value: object) -> bool:
    secrecy = secrecy_of(name)
    is_ordinary = type(value) in (int, float) and secrecy is Secrecy.TEXT
    return bool(secrecy) and not is_ordinary and value is not None and type(value) is not bool


def text_of(value: Any, depth: int = 0) -> str:
    kind = type(value)
    if kind is str or kind is bytes:
        return repr(value[:_TEXT_CHARACTERS]) + "…" * (len(value) > _TEXT_CHARACTERS)
    if kind is float:
        return repr(float(f"{value:.10g}"))
    if kind in (bool, type(None), complex) or (kind is int and value.bit_length() < 200):
        return repr(value)
    if kind in _SHOWN_AS_TEXT or (kind.__name__ in _PANDAS_SCALARS and is_from(kind, "pandas")):
        return str(value).removesuffix(" 00:00:00")
    if is_instance(value, "pandas", "Index") and depth < _DEPTH:
        return _text_of_collection(value[: _ITEMS + 1].tolist(), depth)
    if is_instance(value, "numpy", "generic"):
        return text_of(value.item()) if value.dtype.kind in "biufU" else str(value)
    if kind in _BRACKETS or kind in _MAPPINGS:
        return _text_of_collection(value, depth)
    shape = shape_of(value)
    if shape:
        return f"<{kind.__name__}, {shape[0]} rows>"
    return f"{kind.__name__}(…)" if is_component(value) else f"<{kind.__name__}>"


def is_from(kind: type, package: str) -> bool:
    return str(kind.__module__).partition(".")[0] == package


def _text_of_collection(value: Any, depth: int) -> str:
    opening, closing = _BRACKETS.get(type(value), ("{", "}"))
    if depth >= _DEPTH and value:
        return f"{opening}…{closing}"
    if type(value) in _MAPPINGS:
        pairs = itertools.islice(value.items(), _ITEMS)
        texts = (
            f"{text_of(key, _DEPTH)}: {MASK if is_hidden(key, one) else text_of(one, depth + 1)}" for key, one in pairs
        )
    else:
        texts = (text_of(one, depth + 1) for one in itertools.islice(value, _ITEMS))
    shown: list[str] = []
    for text in texts:
        shown.append(text)
        if sum(map(len, shown)) > _TEXT_CHARACTERS:
            break
    return f"{opening}{', '.join([*shown, '…'] if len(value) > len(shown) else shown)}{closing}"

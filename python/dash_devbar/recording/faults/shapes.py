"""Describes a value's type and structure as plain data, so that a rule can say what the code expected instead."""

from __future__ import annotations

import ast
import inspect
import itertools
from collections.abc import Iterable, Mapping
from typing import Any

from ...debug_log import suppress_and_log
from ...masking import MASK, mask_secrets
from ...protocol import OpenParameter, Shape
from .values import ValuePrinter, is_secret

_KEYS = 500
_SAMPLED = 200
_ATTRIBUTES = 2000


def is_table(value: object) -> bool:
    return type(value).__name__ == "DataFrame" and _library(type(value)) in ("pandas", "polars")


def _library(kind: Any) -> str:
    return str(getattr(kind, "__module__", "")).partition(".")[0]


def _type_names(values: Iterable[object]) -> list[str]:
    return list(dict.fromkeys(type(value).__name__ for value in itertools.islice(values, _SAMPLED)))


def _with_keys(shape: Shape, keys: Iterable[object]) -> Shape:
    plain = [key for key in itertools.islice(keys, _KEYS) if isinstance(key, (str, int, float))]
    return {**shape, "keys": [mask_secrets(str(key)[:100]) for key in plain], "keyTypes": _type_names(plain)}


def describe_kind(value: Any) -> Shape:
    """Describes a value's type, without its content."""
    kind = type(value)
    shape: Shape = {"type": kind.__name__, "library": _library(kind), "text": "None" if value is None else MASK}
    if inspect.ismodule(value):
        return {**shape, "name": value.__name__, "library": value.__name__.partition(".")[0], "text": value.__name__}
    if inspect.isclass(value) or inspect.isroutine(value):
        return {**shape, "name": value.__name__, "library": _library(value), "text": value.__name__}
    return shape


def describe_shape(value: Any, printer: ValuePrinter, *names: object, depth: int = 0) -> Shape:
    """Describes a value. `names` are the names that it has in the code, which may mark it as a secret."""
    shape = describe_kind(value)
    if "name" in shape:
        return shape
    shape["text"] = printer.named(value, *names)
    if not is_secret(value, *names):
        with suppress_and_log():
            return _with_contents(shape, value, printer, depth)
    return shape


def _with_contents(shape: Shape, value: Any, printer: ValuePrinter, depth: int) -> Shape:
    if isinstance(value, dict):
        shape = _with_keys({**shape, "length": dict.__len__(value)}, dict.keys(value))
        return {**shape, "members": _type_names(dict.values(value))}
    if type(value) in (list, tuple):
        shape = {**shape, "length": len(value), "members": _type_names(value)}
        return {**shape, "first": describe_shape(value[0], printer, depth=1)} if value and not depth else shape
    if type(value) in (str, bytes, set):
        return {**shape, "length": len(value)}
    if is_table(value):
        shape = _with_keys({**shape, "length": len(value)}, value.columns)
        return {**shape, "dtypes": list(map(str, value.dtypes))[:_KEYS]}
    if _library(type(value)) in ("pandas", "numpy") and getattr(value, "ndim", None):
        return {**shape, "length": len(value), "dtypes": [str(value.dtype)]}
    return _with_keys(shape, value) if isinstance(value, Mapping) and _library(type(value)) != "__main__" else shape


def attributes_of(value: object) -> list[str]:
    try:
        return [name for name in dir(value) if not name.startswith("_")][:_ATTRIBUTES]
    except Exception:
        return []


def parameters_of(function: Any) -> dict[str, str] | None:
    """Returns the keywords that a function takes, each with its description if one is known."""
    try:
        parameters = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):
        return None
    return {one.name: "" for one in parameters if one.kind in (one.POSITIONAL_OR_KEYWORD, one.KEYWORD_ONLY)}


def open_parameters(function: Any, call: ast.Call) -> list[OpenParameter] | None:
    """The parameters to which a call gives no value. With a `*` or `**` in the call, none is surely missing."""
    try:
        parameters = list(inspect.signature(function).parameters.values())
    except (TypeError, ValueError):
        return None
    if isinstance(call.func, ast.Attribute) and parameters and parameters[0].name in ("self", "cls"):
        del parameters[0]
    keywords = [word.arg for word in call.keywords]
    is_unpacked = None in keywords or any(isinstance(one, ast.Starred) for one in call.args)
    return [
        {"name": one.name, "isRequired": one.default is one.empty and not is_unpacked}
        for position, one in enumerate(parameters)
        if one.name not in keywords
        and (one.kind is one.KEYWORD_ONLY or (one.kind is one.POSITIONAL_OR_KEYWORD and position >= len(call.args)))
    ]

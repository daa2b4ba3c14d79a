"""Formats any value as short text, with likely secrets masked. A broken or slow `repr` does no harm."""

from __future__ import annotations

import itertools
import numbers
import threading
import time
from collections.abc import Iterable
from typing import Any

from ...masking import MASK, mask_secrets
from ...masking.names import Secrecy, secrecy_of

_CHARACTERS = 300
_TABLE_CHARACTERS = 1500
_ITEMS = 10
_DEPTH = 3
_SECONDS = 1.0
"""This time limit is enough for a table's head on a busy machine. Only a slow `repr` reaches it."""
_QUOTED_SECRET = 6

_BRACKETS: dict[type, str] = {list: "[]", tuple: "()", set: "{}", frozenset: "{}"}

# The types whose `repr` once ran out of time. Its thread may still be running.
_slow_types: set[type] = set()


def is_secret(value: object, *names: object) -> bool:
    """Whether a value that goes by these names is hidden."""
    secrecy = secrecy_of(*names)
    if not secrecy or value is None or type(value) is bool:
        return False
    return secrecy is Secrecy.ALL or not _holds_only_numbers(value)


def _holds_only_numbers(value: Any, depth: int = 0) -> bool:
    kind = type(value)
    if kind in (dict, list, tuple):
        members = itertools.islice(value.values() if kind is dict else value, _ITEMS)
        return depth < _DEPTH and all(_holds_only_numbers(member, depth + 1) for member in members)
    if _is_from_data_library(kind):
        dtype: Any = getattr(value, "dtype", None)
        return getattr(dtype, "kind", "O") in "biuf" or (hasattr(dtype, "is_numeric") and dtype.is_numeric())
    return value is None or issubclass(kind, numbers.Number)


def _is_from_data_library(kind: type) -> bool:
    return str(kind.__module__).split(".")[0] in ("pandas", "polars", "numpy")


def _cut(text: str, limit: int) -> str:
    return text if len(text) <= limit else text[:limit] + "…"


def _mask_inside(text: str, limit: int) -> str:
    return _cut(mask_secrets(text[: limit + 300]), limit)


def _foreign_text(value: Any) -> str:
    """Formats a value with the app's own code, so it must run on a thread that can be abandoned."""
    kind = type(value)
    if _is_from_data_library(kind) and len(getattr(value, "shape", "")) > 0:
        head = repr(value.head(5) if hasattr(value, "head") else value[:5])
        columns = list(getattr(value, "columns", []))
        if any(is_secret(value[column], column) for column in columns if secrecy_of(column)):
            head = f"columns: {columns}; the rows are hidden, as a column may hold secrets"
        return _mask_inside(f"{kind.__name__}, shape {tuple(value.shape)}\n{head}", _TABLE_CHARACTERS)
    return _mask_inside(repr(value), _CHARACTERS)


class ValuePrinter:
    """Formats the values of one error. They share one time limit, and a secret stays masked under any name."""

    def __init__(self) -> None:
        self._seconds_left = _SECONDS
        self._secrets: set[str] = set()
        self._foreign: dict[int, tuple[object, str]] = {}

    def named(self, value: object, *names: object) -> str:
        if not is_secret(value, *names):
            return self.text(value)
        if type(value) is str and value:
            self._secrets.add(value)
        return MASK

    def text(self, value: object, depth: int = 0) -> str:
        try:
            text = self._text(value, depth)
        except Exception:  # such as a dict that another thread is changing
            return f"<{type(value).__name__}>"
        for secret in self._secrets:
            # A short secret is not replaced, because it would also match by chance.
            text = text.replace(secret, MASK) if len(secret) >= _QUOTED_SECRET else text
        return text

    def _text(self, value: Any, depth: int) -> str:
        kind = type(value)
        if kind is str and value in self._secrets:
            return MASK
        if kind in (str, bytes):
            return _mask_inside(repr(value[: _CHARACTERS + 300]), _CHARACTERS)
        if value is None or kind in (int, float, bool):
            return _cut(mask_secrets(repr(value)), _CHARACTERS)
        if issubclass(kind, dict):
            return self._members("{}", self._pairs(value, depth), len(value), depth)
        if kind in _BRACKETS and value:
            items = (self.text(item, depth + 1) for item in value)
            return self._members(_BRACKETS[kind], items, len(value), depth)
        if id(value) not in self._foreign:
            self._foreign[id(value)] = (value, self._with_deadline(value))
        return self._foreign[id(value)][1]

    def _pairs(self, mapping: dict[Any, Any], depth: int) -> Iterable[str]:
        for key, item in dict.items(mapping):  # not the subclass's own code
            yield f"{self.text(key, depth + 1)}: {MASK if is_secret(item, key) else self.text(item, depth + 1)}"

    def _members(self, brackets: str, members: Iterable[str], count: int, depth: int) -> str:
        shown: list[str] = []
        for member in itertools.islice(members, _ITEMS if depth < _DEPTH else 0):
            shown.append(member.split("\n", 1)[0])
            if sum(map(len, shown)) > _CHARACTERS:
                break
        if count > len(shown):
            shown.append(f"… {count - len(shown):,} more")
        return f"{brackets[0]}{', '.join(shown)}{brackets[1]}"

    def _with_deadline(self, value: object) -> str:
        name = type(value).__name__
        if type(value) in _slow_types or self._seconds_left <= 0:
            return f"<{name}: too slow to show>"
        result = [f"<{name}: too slow to show>"]

        def work() -> None:
            try:
                result[0] = _foreign_text(value)
            except BaseException as error:
                result[0] = f"<{name}: its repr raised {type(error).__name__}>"
            _slow_types.discard(type(value))

        started = time.monotonic()
        thread = threading.Thread(target=work, daemon=True)
        try:
            thread.start()
        except RuntimeError:  # the interpreter is shutting down
            return f"<{name}>"
        thread.join(min(self._seconds_left, _SECONDS / 2))
        if thread.is_alive():
            _slow_types.add(type(value))
        self._seconds_left -= time.monotonic() - started
        return result[0]

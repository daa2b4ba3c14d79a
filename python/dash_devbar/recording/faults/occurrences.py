"""Counts an exception once, although it may be logged, raised again, and logged again. An exception is identified by
its address and where it began, since holding it would keep the app's objects alive.
"""

from __future__ import annotations

import threading
import time
from collections.abc import Hashable, Iterator
from typing import NamedTuple, TypeVar

from ..output.lines import new_occurrence
from ..values.invocation import original_code
from .trace import RELATED_EXCEPTIONS, message_of, traceback_steps

_REMEMBERED = 200
_PER_SECOND = 5
"""Describing an exception takes milliseconds, which is too slow for a loop that logs thousands of them."""

K = TypeVar("K")
V = TypeVar("V")


class _Identity(NamedTuple):
    address: int
    origin: Hashable


def _identity(error: BaseException) -> _Identity:
    steps = traceback_steps(error)
    place = (steps[-1].tb_frame.f_code.co_filename, steps[-1].tb_lineno) if steps else None
    return _Identity(id(error), (type(error).__name__, place))


def _with_causes(error: BaseException | None) -> Iterator[BaseException]:
    for _ in range(RELATED_EXCEPTIONS):
        if error is None:
            return
        yield error
        error = error.__cause__ or error.__context__


def _remember(known: dict[K, V], key: K, value: V) -> None:
    known.pop(key, None)
    known[key] = value
    if len(known) > _REMEMBERED:
        del known[next(iter(known))]


class Occurrences:
    """Tracks listed exceptions. `scope` names the request or thread, as an address may be reused in another one."""

    def __init__(self) -> None:
        self._logged: dict[tuple[Hashable, _Identity], tuple[str, str]] = {}
        self._failed: dict[_Identity, str] = {}
        self._names: dict[_Identity, tuple[str, str]] = {}
        self._rates: dict[Hashable, tuple[int, int]] = {}
        self._lock = threading.RLock()

    def logged(self, error: BaseException, scope: Hashable) -> str | None:
        """A name for this occurrence, unless it has been listed already or comes too often."""
        identity, message = _identity(error), message_of(error)
        with self._lock:
            if self._failed.pop(identity, None) == message:
                return None
            if self._logged.get((scope, identity), ("", None))[1] == message or self.is_flood(error):
                return None
            name = self.name(error)
            _remember(self._logged, (scope, identity), (name, message))
            return name

    def failed(self, error: BaseException, scope: Hashable) -> list[str]:
        """Returns the names of the logged occurrences that this failure replaces."""
        with self._lock:
            _remember(self._failed, _identity(error), message_of(error))
            earlier = [self._logged.pop((scope, _identity(one)), None) for one in _with_causes(error)]
            return [name for name, _ in filter(None, earlier)]

    def name(self, error: BaseException) -> str:
        """A new name for an occurrence that is about to be listed."""
        name = new_occurrence()
        with self._lock:
            _remember(self._names, _identity(error), (name, message_of(error)))
        return name

    def listed_as(self, error: BaseException) -> str | None:
        """The name under which this exception was last listed."""
        name, message = self._names.get(_identity(error), (None, None))
        return name if message == message_of(error) else None

    def is_flood(self, error: BaseException) -> bool:
        origin = hash(
            (type(error), *((original_code(step.tb_frame.f_code), step.tb_lineno) for step in traceback_steps(error)))
        )
        now = int(time.monotonic())
        with self._lock:
            second, count = self._rates.get(origin, (now, 0))
            count = count + 1 if second == now else 1
            _remember(self._rates, origin, (now, count))
            return count > _PER_SECOND

"""Keeps requests out of the app while a live edit changes it, and tells which ones are still inside."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

is_open = threading.Event()
is_open.set()
_inside: dict[int, Any] = {}


def try_to_enter(exchange: Any) -> bool:
    # The request registers first, so an edit that closes the app either sees it or is seen by it.
    _inside[id(exchange)] = exchange
    if is_open.is_set():
        return True
    leave(exchange)
    return False


def leave(exchange: Any) -> None:
    _inside.pop(id(exchange), None)


def callbacks_inside() -> set[str | None]:
    """Returns the ids of the running callbacks. None is a request that runs no callback, or has not reached it yet."""
    return {getattr(exchange.call, "callback_id", None) for exchange in list(_inside.values())}


@contextmanager
def closed() -> Iterator[None]:
    is_open.clear()
    try:
        yield
    finally:
        is_open.set()

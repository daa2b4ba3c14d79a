"""Notes the callbacks that are declared while a request is being answered, and not at import."""

from __future__ import annotations

import functools
import sys
import traceback
from typing import Any

from dash import _callback

from ....analysis.files.places import library_of
from ....debug_log import suppress_and_log
from ....server.http.exchanges import current_exchange

_late: dict[int, dict[str, Any]] = {}
"""By the address of the callback's entry in Dash's list, which is never freed."""


@functools.cache
def note_late_declarations() -> None:
    insert = getattr(_callback, "insert_callback", None)

    def insert_and_note(callback_list: list[Any], *args: Any, **kwargs: Any) -> Any:
        inserted = insert(callback_list, *args, **kwargs)  # type: ignore[misc]
        with suppress_and_log():
            _note(callback_list[-1])
        return inserted

    if insert:
        _callback.insert_callback = insert_and_note


def _note(spec: dict[str, Any]) -> None:
    exchange = current_exchange()
    codes = [frame.f_code for frame, _ in traceback.walk_stack(sys._getframe())] if exchange else []
    own = [code for code in codes if not library_of(code.co_filename)]
    if exchange and own:
        _late[id(spec)] = {"request": exchange.request.path, "function": own[0].co_name}


def moment_of(spec: dict[str, Any]) -> dict[str, Any] | None:
    """The request during which it was declared, and the user's function that did it."""
    return _late.get(id(spec))

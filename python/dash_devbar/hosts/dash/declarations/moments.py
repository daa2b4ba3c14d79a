"""Notes the callbacks that are declared while a request is being answered, and not at import."""

from __future__ import annotations

import sys
import traceback
from typing import Any

from ....analysis.files.places import library_of
from ....debug_log import suppress_and_log
from ....patches.dash import CALLBACK_DECLARATIONS
from ....protocol import LateDeclaration
from ....server.http.exchanges import current_exchange

_late: dict[int, LateDeclaration] = {}
"""The key is the `id()` of the callback's entry in Dash's list. That entry is never freed, so the key stays unique."""


def note_late_declarations() -> None:
    CALLBACK_DECLARATIONS.apply(insert_callback=_noting_late_declarations)


def _noting_late_declarations(insert: Any) -> Any:
    def insert_and_note(callback_list: list[Any], *args: Any, **kwargs: Any) -> Any:
        inserted = insert(callback_list, *args, **kwargs)
        with suppress_and_log():
            _note(callback_list[-1])
        return inserted

    return insert_and_note


def _note(spec: dict[str, Any]) -> None:
    exchange = current_exchange()
    codes = [frame.f_code for frame, _ in traceback.walk_stack(sys._getframe())] if exchange else []
    own = [code for code in codes if not library_of(code.co_filename)]
    if exchange and own:
        _late[id(spec)] = {"request": exchange.request.path, "function": own[0].co_name}


def moment_of(spec: dict[str, Any]) -> LateDeclaration | None:
    """The request during which it was declared, and the user's function that did it."""
    return _late.get(id(spec))

"""Tells which of a call's values were typed into a password field."""

from __future__ import annotations

import json
from collections.abc import Collection, Iterable
from typing import Any

from ....debug_log import suppress_and_log
from ....masking import typed_secrets
from ....recording.output.context import Call
from .tree import id_text, lineages


def _note_values(call: Call, fields: Collection[str | None]) -> None:
    for group in [*(call.context.get("inputs_list") or []), *(call.context.get("states_list") or [])]:
        for dependency in group if isinstance(group, list) else [group]:
            field = id_text(dependency["id"])
            if dependency["property"] == "value" and field in fields:
                typed_secrets.note(str(field), dependency.get("value"))


def note_passwords_named(call: Call, header: str | None) -> None:
    if header:
        with suppress_and_log(expected=json.JSONDecodeError):
            _note_values(call, json.loads(header))


def note_passwords_served(call: Call, trees: Iterable[Any]) -> None:
    """Notes the passwords of a call that came without the header, such as over a WebSocket.

    It walks the whole layout, so it runs only after an error.
    """
    components = (lineage[-1].component for tree in trees for lineage in lineages(tree))
    _note_values(call, {id_text(getattr(one, "id", None)) for one in components if _is_password_field(one)})


def _is_password_field(component: Any) -> bool:
    kinds = (getattr(component, name, None) for name in ("_type", "type", "mode"))
    return any(isinstance(kind, str) and "password" in kind.lower() for kind in kinds)

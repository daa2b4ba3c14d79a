"""Finds the value that JSON cannot encode. This runs only after encoding has failed."""

from __future__ import annotations

import json
from typing import Any

from dash._utils import to_json
from dash.development.base_component import Component

from ....protocol import Unencodable
from ....recording.faults.values import ValuePrinter
from ..components.tree import Step, id_text, members_of

_MAX_DEPTH = 200


def _encodes(value: Any) -> bool:
    try:
        to_json(value)
    except Exception:
        return False
    return True


def _members(value: Any) -> list[tuple[Any, Any]]:
    if not isinstance(value, Component) and hasattr(value, "to_plotly_json"):
        value = value.to_plotly_json()  # The value is a figure or a `Patch`.
    is_object_array = str(getattr(value, "dtype", "")) == "object"
    return members_of(value.tolist() if is_object_array else value)


def _first_bad(members: list[tuple[Any, Any]]) -> tuple[Any, Any] | None:
    """Finds the first member that cannot be encoded. It uses binary search, since a list can be very long."""
    while len(members) > 1:
        half = members[: len(members) // 2]
        members = members[len(half) :] if _encodes([member for _, member in half]) else half
    return members[0] if members and not _encodes(members[0][1]) else None


def _path_text(keys: list[Any], in_component: bool) -> str:
    prop, rest = (str(keys[0]), keys[1:]) if in_component and keys else ("", keys)
    return prop + "".join(f"[{json.dumps(key, ensure_ascii=False, default=repr)}]" for key in rest)


def _component_line(component: Any, via: list[Any], in_component: bool) -> str:
    rest = via[1:] if in_component and via[:1] == ["children"] else via
    mark = _path_text(rest, in_component and rest is via) or "[*]"
    identifier = id_text(getattr(component, "id", None))
    return f"{mark} {component._type}" + (f" (id={identifier})" if identifier else "")


def find_unencodable(
    value: Any, printer: ValuePrinter, prop: str | None = None
) -> tuple[Unencodable, list[Step]] | None:
    """Returns the innermost bad value with the path to it, and the components on that path."""
    if _encodes(value):
        return None
    lineage: list[Step] = []
    lines: list[str] = []
    via: list[Any] = []
    seen: set[int] = set()
    while id(value) not in seen and len(seen) < _MAX_DEPTH:
        seen.add(id(value))
        if isinstance(value, Component):
            lines.append(_component_line(value, via, bool(lineage)))
            lineage.append(Step(value, via))
            via = []
        bad = _first_bad(_members(value))
        if bad is None:
            break
        via.append(bad[0])
        value = bad[1]
    else:
        return {"type": type(value).__name__, "repr": "…", "path": lines, "places": [], "isCircular": True}, lineage
    found: Unencodable = {
        "type": type(value).__name__,
        "repr": printer.named(value, *via[-1:]),
        "path": lines,
        "places": [],
    }
    keys = [key for key in value if not _encodes({key: 0})] if isinstance(value, dict) else []
    if keys:
        found["badKey"], found["badKeyType"] = printer.text(keys[0]), type(keys[0]).__name__
    # A prop is named only if the bad value is the whole prop, or an item of its list.
    holder, *inside = (via or [None]) if lineage else [prop, *via]
    if all(isinstance(key, int) for key in inside):
        found["prop"] = holder
    if callable(value) and hasattr(value, "__name__"):
        found["callable"] = value.__name__
    if via:
        lines.append(f"{'    ' if lineage else ''}{_path_text(via, bool(lineage))}: {type(value).__name__}")
    return found, lineage

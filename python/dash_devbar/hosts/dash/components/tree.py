"""Walks a tree of components on the server, in the terms that the browser uses for it."""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import Any, NamedTuple

from dash.development.base_component import Component


class Step(NamedTuple):
    component: Any
    via: list[Any]
    """The path from the parent component: the prop, then any indexes or keys."""


def props_of(component: Any) -> dict[str, Any]:
    props: dict[str, Any] = component.to_plotly_json()["props"]
    return {name: value for name, value in props.items() if value is not None}


def id_text(component_id: Any) -> str | None:
    if isinstance(component_id, dict):
        return json.dumps(component_id, sort_keys=True, separators=(",", ":"), ensure_ascii=False)
    return None if component_id is None else str(component_id)


def members_of(value: Any) -> list[tuple[Any, Any]]:
    if isinstance(value, Component):
        return list(props_of(value).items())
    if isinstance(value, dict):
        return list(value.items())
    return list(enumerate(value)) if isinstance(value, (list, tuple)) else []


def lineages(value: Any, lineage: tuple[Step, ...] = (), via: tuple[Any, ...] = ()) -> Iterator[tuple[Step, ...]]:
    """Yields, for each component, the steps from the root down to it."""
    if isinstance(value, Component):
        lineage, via = (*lineage, Step(value, list(via))), ()
        yield lineage
    for key, member in members_of(value):
        if isinstance(member, (Component, list, tuple, dict)):
            yield from lineages(member, lineage, (*via, key))

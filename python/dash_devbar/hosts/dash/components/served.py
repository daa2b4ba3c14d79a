"""Finds the server's own object for a component that the browser describes."""

from __future__ import annotations

from collections import deque
from typing import Any

from dash import Patch
from dash.development.base_component import Component

from ....patches.dash import SERVED_LAYOUT
from ....protocol import ComponentStep, LabelledPlace
from .places import places_of
from .tree import Step, id_text

_KEPT_RESULTS = 200


class ServedComponents:
    """Keeps what was last sent to the page: the layout, and the callback results that held components."""

    def __init__(self, app: Any) -> None:
        # Only one of several workers serves the layout, but a static layout is the same in all of them.
        self.layout: Any = None if callable(app.layout) else app.layout
        self._results: dict[tuple[str | None, str], Any] = {}
        self._patched_in: deque[Any] = deque(maxlen=_KEPT_RESULTS)
        SERVED_LAYOUT.apply(app, _layout_value=self._remembering_layout)

    def _remembering_layout(self, layout_value: Any) -> Any:
        def remember_layout() -> Any:
            self.layout = None  # The old layout must not remain if the layout function raises.
            self.layout = layout = layout_value()
            return layout  # Another request may have changed `self.layout` by now.

        return remember_layout

    @property
    def trees(self) -> list[Any]:
        return [self.layout, *self._results.values(), *self._patched_in]

    def remember(self, output: dict[str, Any], value: Any) -> None:
        if isinstance(value, Patch):
            for operation in value.to_plotly_json()["operations"][:_KEPT_RESULTS]:
                self._patched_in.extend(_components_in(operation["params"].get("value")))
        elif _components_in(value):
            key = (id_text(output["id"]), output["property"].partition("@")[0])
            self._results.pop(key, None)
            self._results[key] = value
            if len(self._results) > _KEPT_RESULTS:
                self._results.pop(next(iter(self._results)), None)

    def locate(self, described: list[ComponentStep], path: list[Any]) -> list[LabelledPlace]:
        """Finds where a component was built."""
        return places_of(*self.find(described), path=path)

    def find(self, described: list[ComponentStep]) -> tuple[list[Step], bool]:
        """Returns the server's objects from the root down, and whether they reach the component itself.

        `described` is its path from the root, as the browser sees it. Each step has a `type`, an `id`, a `via` (the
        prop and indexes that lead to it), and says whether a callback `wrote` it.
        """
        lineage: list[Step] = []
        for depth, step in enumerate(described):
            via: list[Any] = step["via"]
            if depth == 0:
                candidates = [_follow(self.layout, via)]
            else:
                candidates = [_follow(getattr(lineage[-1].component, via[0], None), via[1:])]
            if depth and step.get("wrote"):
                returned = _follow(self._results.get((described[depth - 1].get("id"), via[0])), via[1:])
                # After a `Patch`, positions are uncertain, so only an id can identify a component.
                candidates = [returned, *candidates, *reversed(self._patched_in)] if step.get("id") else [returned]
            component = next((one for one in candidates if _identity(one) == (step["type"], step.get("id"))), None)
            if component is None:
                return lineage, False
            lineage.append(Step(component, [] if step.get("wrote") else via))
        return lineage, True


def _follow(value: Any, keys: list[Any]) -> Any:
    for key in keys:
        try:
            value = value[key] if isinstance(value, (list, tuple, dict)) else None
        except (LookupError, TypeError):
            return None
    return value


def _identity(value: Any) -> tuple[str, str | None] | None:
    return (value._type, id_text(getattr(value, "id", None))) if isinstance(value, Component) else None


def _components_in(value: Any) -> list[Any]:
    """Returns the components in a value. It looks only at the start of a list, since data can be long."""
    return [
        item for item in (value[:20] if isinstance(value, (list, tuple)) else [value]) if isinstance(item, Component)
    ]

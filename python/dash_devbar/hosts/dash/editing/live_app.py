"""Adapts a Dash app to the `LiveApp` interface that live edits use."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import dash
from dash.development import base_component

from ....live.editor import Edit
from ....live.planning.plan import Plan
from ....live.planning.planner import LocatedCallback
from ....live.refusal import NeedsRestart
from .callbacks import CallbackTable, located_callbacks
from .layouts import Layouts


class LiveDashApp:
    def __init__(self, app: Any, on_edit: Callable[[Edit], None] = lambda _: None) -> None:
        """`on_edit` runs before the next request."""
        self.app = app
        self._on_edit = on_edit

    @property
    def pages_folder(self) -> str | None:
        return (self.app.use_pages and self.app.config.pages_folder) or None

    def pages(self) -> list[str]:
        """Returns the names of the page modules, in the order in which they were loaded."""
        return [name for name in list(sys.modules) if name in dash.page_registry] if self.pages_folder else []

    def callbacks(self) -> list[LocatedCallback]:
        return list(self.callbacks_by_id().values())

    def callbacks_by_id(self) -> dict[str, LocatedCallback]:
        return located_callbacks(self.app)

    def touched_callbacks(self, plan: Plan) -> set[str]:
        touched = {key for key, (_, path, line) in located_callbacks(self.app).items() if plan.is_touched(path, line)}
        if Layouts(self.app, plan).changed_pages:
            touched.update(key for key in self.app.callback_map if key.startswith(".._pages_content.children"))
        return touched

    @contextmanager
    def changing(self, plan: Plan) -> Iterator[Edit]:
        callbacks, layouts = CallbackTable(self.app, plan), Layouts(self.app, plan)
        edit = Edit(self.touched_callbacks(plan), layouts.has_changed or bool(layouts.changed_pages))
        libraries, random_ids = _loaded_at_start(), base_component.rd.getstate()
        try:
            callbacks.withdraw()
            layouts.withdraw()
            yield edit
            if _loaded_at_start() != libraries:
                raise NeedsRestart("a new library brings components or hooks")
            if base_component.rd.getstate() != random_ids:
                raise NeedsRestart("a component without an id is given to a callback")
            edit.callbacks |= callbacks.register_new()
            layouts.register_new()
        except BaseException:
            callbacks.restore()
            layouts.restore()
            raise
        self._on_edit(edit)


def _loaded_at_start() -> object:
    hooks = {
        name: len(found) if isinstance(found, list) else 0 for name, found in getattr(dash.hooks, "_ns", {}).items()
    }
    return set(base_component.ComponentRegistry.registry), hooks, len(dash.page_registry)

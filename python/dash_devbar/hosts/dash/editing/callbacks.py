"""Updates the app's table of callbacks, when a live edit removes some and declares others."""

from __future__ import annotations

from collections import Counter
from typing import Any

from dash import Dash, _callback

from ....analysis.wrappers import user_function
from ....live.planning.plan import Plan, is_at
from ....live.planning.planner import LocatedCallback
from ....live.refusal import NeedsRestart


def located_callbacks(app: Any) -> dict[str, LocatedCallback]:
    """Returns the callbacks by id. Until the first request, Dash keeps those of `dash.callback` separately."""
    located = {}
    for callback_id, entry in {**_callback.GLOBAL_CALLBACK_MAP, **app.callback_map}.items():
        function = getattr(entry.get("callback"), "__wrapped__", None)
        code = function and user_function(function).code
        if code:
            located[callback_id] = (function, code.co_filename, code.co_firstlineno)
    return located


class CallbackTable:
    def __init__(self, app: Any, plan: Plan) -> None:
        if (plan.withdrawn or plan.declared) and type(app).callback is not Dash.callback:
            raise NeedsRestart(f"a `{type(app).__name__}` declares callbacks in its own way")
        if (plan.touched or plan.declared) and getattr(app, "_enable_mcp", False):
            raise NeedsRestart("Dash's MCP server keeps its own list of the callbacks")
        self._app, self._plan = app, plan
        self._maps = (app.callback_map, _callback.GLOBAL_CALLBACK_MAP)
        self._lists = (app._callback_list, _callback.GLOBAL_CALLBACK_LIST)
        self._kept = [dict(one) for one in self._maps], [list(one) for one in self._lists]
        located = located_callbacks(app)
        self._withdrawn: set[str] = set()
        for body in plan.withdrawn:
            ids = {key for key, (_, path, line) in located.items() if is_at(plan.before, body, path, line)}
            if not ids:
                raise NeedsRestart(f"`{body.name}` is not among the app's callbacks")
            self._withdrawn |= ids
        self._require_unique(self._withdrawn)

    def _require_unique(self, ids: set[str]) -> None:
        counts = Counter(spec["output"] for specs in self._lists for spec in specs)
        if any(counts[callback_id] > 1 for callback_id in ids):
            raise NeedsRestart("two callbacks have the same outputs")

    def withdraw(self) -> None:
        for entries, specs in zip(self._maps, self._lists):
            specs[:] = [spec for spec in specs if spec["output"] not in self._withdrawn]
            for callback_id in self._withdrawn:
                entries.pop(callback_id, None)

    def register_new(self) -> set[str]:
        """Registers the new callbacks, and returns the ids of those that were added or removed."""
        known = {id(spec) for specs in self._kept[1] for spec in specs}
        new = {spec["output"] for specs in self._lists for spec in specs if id(spec) not in known}
        self._require_unique(new)
        places = [(path, line) for key, (_, path, line) in located_callbacks(self._app).items() if key in new]
        for body in self._plan.declared:
            if not any(is_at(self._plan.after, body, *place) for place in places):
                raise NeedsRestart(f"`{body.name}` did not become one of the app's callbacks")
        if self._app._got_first_request["setup_server"]:
            self._move_global_callbacks(new)
        for specs, earlier in zip(self._lists, self._kept[1]):
            specs[:] = _in_earlier_order(specs, earlier)
        return new | self._withdrawn

    def _move_global_callbacks(self, new: set[str]) -> None:
        """Moves the callbacks of `dash.callback` into the app, as Dash does once before the first request."""
        entries, specs = self._maps[1], self._lists[1]
        self._maps[0].update(entries)
        self._lists[0].extend(specs)
        entries.clear()
        specs.clear()
        for spec in self._lists[0] if "hide_all_callbacks" in self._app.config else ():
            if spec["output"] in new and spec.get("hidden") is None:
                spec["hidden"] = self._app.config.hide_all_callbacks

    def restore(self) -> None:
        for entries, kept in zip(self._maps, self._kept[0]):
            entries.clear()
            entries.update(kept)
        for specs, kept_specs in zip(self._lists, self._kept[1]):
            specs[:] = kept_specs


def _in_earlier_order(specs: list[dict[str, Any]], earlier: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Restores the earlier order. A callback with new outputs takes the position of one that was removed."""
    positions = {spec["output"]: position for position, spec in enumerate(earlier)}
    present = {spec["output"] for spec in specs}
    free = iter([position for output, position in positions.items() if output not in present])
    for spec in specs:
        if spec["output"] not in positions:
            positions[spec["output"]] = next(free, len(earlier))
    return sorted(specs, key=lambda spec: positions[spec["output"]])

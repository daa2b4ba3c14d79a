"""The patches of Dash, which are applied when an app's dev tools are switched on."""

from __future__ import annotations

import inspect
import sys
from collections.abc import Callable
from typing import Any

from .patch import Patch, Undo, is_installed, takes


def _example_callback() -> Any:
    """Returns the entry that Dash keeps for a callback."""
    import dash

    app = dash.Dash(__name__)
    app.callback(dash.Output("result", "children"), dash.Input("field", "value"))(lambda value: value)
    return app.callback_map["result.children"]


def _has_async_callbacks() -> bool:
    import dash

    return "use_async" in inspect.signature(dash.Dash).parameters


INDEX_PAGE = Patch(
    "index-page",
    "Wraps the app's `interpolate_index`, to add the bar's script to each page.",
    "the whole bar",
    "dash:Dash",
    {"interpolate_index": callable},
    is_essential=True,
)
CALLBACKS = Patch(
    "callbacks",
    "Wraps each function in the app's table of callbacks, to know which callback is running.",
    "the callback's name on errors and log lines",
    _example_callback,
    {"callback": callable},
)
CALLBACK_CALLS = Patch(
    "callback-calls",
    "Wraps `dash._callback._invoke_callback`, to see a callback's arguments, result and duration.",
    "the timing and the results of callbacks, and errors that `on_error` handles",
    "dash._callback",
    {"_invoke_callback": takes(1)},
)
ASYNC_CALLBACK_CALLS = Patch(
    "async-callback-calls",
    "Wraps `dash._callback._async_invoke_callback`, to see an async callback's arguments, result and duration.",
    "the timing and the results of async callbacks",
    "dash._callback",
    {"_async_invoke_callback": inspect.iscoroutinefunction},
    _has_async_callbacks,
)
CALLBACK_DECLARATIONS = Patch(
    "callback-declarations",
    "Wraps `dash._callback.insert_callback`, to notice a callback that is declared during a request.",
    "the warning about callbacks that are declared too late",
    "dash._callback",
    {"insert_callback": lambda insert: next(iter(inspect.signature(insert).parameters), "") == "callback_list"},
)
SERVED_LAYOUT = Patch(
    "served-layout",
    "Wraps the app's `_layout_value`, to keep the layout that was served last.",
    "the source lines of components that a layout function builds",
    "dash:Dash",
    {"_layout_value": takes(0)},
)
COMPONENT_LINES = Patch(
    "component-lines",
    "Wraps `Component._validate_deprecation`, which each constructor calls, to store the line that builds a component "
    "and the calls that led there. In a process that the reloader starts, an import finder waits for Dash to do this.",
    "the exact source lines of components",
    "dash.development.base_component:Component",
    {"_validate_deprecation": takes(0)},
)


def call_before_first_component(action: Callable[[], None]) -> None:
    """Calls it while Dash is being imported, as soon as Dash has the base class of its components."""

    class Watcher:
        """An import finder that finds nothing, and that removes itself after its one call."""

        def find_spec(self, name: str, *_: object) -> None:
            if name == "dash.html":
                # The import system is walking the present list, so that list must stay as it is.
                sys.meta_path = [finder for finder in sys.meta_path if finder is not self]
                action()

    if "dash.html" in sys.modules:
        action()
    else:
        sys.meta_path.insert(0, Watcher())


DISKCACHE_JOBS = Patch(
    "diskcache-jobs",
    "Registers each background callback again with its `DiskcacheManager`, inside a wrapper.",
    "variables, output and timing of background callbacks with Diskcache",
    "dash:DiskcacheManager",
    {"register": takes(3)},
    is_installed("diskcache"),
)
CELERY_JOBS = Patch(
    "celery-jobs",
    "Wraps the function inside the Celery task of each background callback, if `redis_url` is set.",
    "variables, output and timing of background callbacks with Celery",
    "dash:CeleryManager",
    {"make_job_fn": takes(3)},
    is_installed("celery"),
)


def replace_diskcache_job(manager: Any, key: str, function: Callable[..., Any], has_progress: bool) -> bool:
    def register() -> Undo:
        original = manager.func_registry[key]
        manager.register(key, function, has_progress)
        return lambda: manager.func_registry.update({key: original})

    return DISKCACHE_JOBS.apply_function(register)


def replace_celery_job(manager: Any, key: str, function: Callable[..., Any]) -> bool:
    """Celery keeps the first task that has a name, so the function is replaced inside that task."""

    def swap() -> Undo:
        task = manager.func_registry[key].run
        cell = task.__closure__[task.__code__.co_freevars.index("fn")]
        original, cell.cell_contents = cell.cell_contents, function
        return lambda: setattr(cell, "cell_contents", original)

    return CELERY_JOBS.apply_function(swap)

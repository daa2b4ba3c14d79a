"""All that the app declared and a page was never told."""

from __future__ import annotations

from collections.abc import Callable
from types import ModuleType
from typing import Any, TypeVar

from ....analysis.project import user_paths
from ....analysis.queries.mentions import place_of_app, place_of_attribute, place_of_setting
from ....analysis.queries.unregistered_callbacks import is_name_used
from ....analysis.versions import line_moves
from ....debug_log import suppress_and_log
from ....protocol import Declarations
from .absent_callbacks import describe_absent_callbacks
from .addresses import asset_paths, describe_pages, own_routes, unregistered_pages

T = TypeVar("T")


def _imported_modules() -> dict[str, list[str]]:
    return {
        path: [name for name, value in list(variables.items()) if type(value) is ModuleType and name != "__builtins__"]
        for path, variables in user_paths().items()
    }


class Overview:
    """What cannot change until the next save is looked up once."""

    def __init__(self, app: Any) -> None:
        self._app = app
        self._fixed: Declarations | None = None
        self._version = 0

    def describe(self, known_callbacks: int) -> Declarations:
        app = self._app
        if self._fixed is None or self._version != len(line_moves):
            self._version = len(line_moves)
            are_calls_off = app.config.get("prevent_initial_callbacks")
            self._fixed = {
                "app": _or_none(place_of_app),
                "layout": _or_none(place_of_attribute, "layout"),
                "initialCallsOff": _or_none(place_of_setting, "prevent_initial_callbacks") if are_calls_off else None,
                "usesPageContainer": _or_none(is_name_used, "page_container"),
                "importedModules": _or_none(_imported_modules),
            }
        return {
            **self._fixed,
            "absentCallbacks": _or_none(describe_absent_callbacks, app, known_callbacks),
            "pages": _or_none(describe_pages, app),
            "unregisteredPages": _or_none(lambda: list(unregistered_pages(app))),
            "routes": _or_none(own_routes, app),
            "assetPaths": _or_none(asset_paths, app),
        }


def _or_none(describe: Callable[..., T], *arguments: object) -> T | None:
    """If one of Dash's private names has moved, only the part that needs it is lost."""
    with suppress_and_log():
        return describe(*arguments)
    return None

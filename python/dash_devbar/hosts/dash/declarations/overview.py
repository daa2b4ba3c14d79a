"""All that the app declared and a page was never told."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ....analysis.project import user_paths
from ....analysis.queries.mentions import place_of_app, place_of_attribute, place_of_setting
from ....analysis.queries.unregistered_callbacks import is_name_used
from ....analysis.versions import line_moves
from ....debug_log import suppress_and_log
from .absent_callbacks import describe_absent_callbacks
from .addresses import asset_paths, describe_pages, own_routes, unregistered_pages


class Overview:
    """What cannot change until the next save is looked up once."""

    def __init__(self, app: Any) -> None:
        self._app = app
        self._fixed: dict[str, Any] | None = None
        self._version = 0

    def describe(self, known_callbacks: int) -> dict[str, Any]:
        app = self._app
        if self._fixed is None or self._version != len(line_moves):
            self._version = len(line_moves)
            self._fixed = _each_alone(
                app=place_of_app,
                layout=lambda: place_of_attribute("layout"),
                initialCallsOff=lambda: app.config.prevent_initial_callbacks
                and place_of_setting("prevent_initial_callbacks"),
                usesPageContainer=lambda: is_name_used("page_container"),
                filesWithDash=lambda: [path for path, variables in user_paths().items() if "dash" in variables],
            )
        return self._fixed | _each_alone(
            absentCallbacks=lambda: describe_absent_callbacks(app, known_callbacks),
            pages=lambda: describe_pages(app),
            unregisteredPages=lambda: list(unregistered_pages(app)),
            routes=lambda: own_routes(app),
            assetPaths=lambda: asset_paths(app),
        )


def _each_alone(**parts: Callable[[], Any]) -> dict[str, Any]:
    """A private name that has moved costs only its own part."""
    described = {}
    for name, describe in parts.items():
        with suppress_and_log():
            described[name] = describe()
    return described

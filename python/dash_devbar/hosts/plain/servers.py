"""Wraps a back end's app, and does nothing more until that app is in debug mode."""

from __future__ import annotations

import functools
from typing import Any
from weakref import WeakSet

from ...patches.startup import PLAIN_FLASK, PLAIN_STARLETTE
from ...settings import current_settings

_attached: WeakSet[Any] = WeakSet()


def attach(app: Any) -> None:
    """Give a Flask, FastAPI or Starlette app the dev bar's log endpoint, which the Vite plugin finds by itself.

    It acts only while `app.debug` is true. A Dash app needs no call.
    """
    is_flask = hasattr(app, "wsgi_app")
    if not is_flask and not hasattr(app, "build_middleware_stack"):
        raise TypeError(
            f"dash_devbar.attach takes a Flask, FastAPI or Starlette app, not a {type(app).__name__}. "
            "A Dash app needs no call."
        )
    if current_settings().enabled is False or app in _attached:
        return
    _attached.add(app)
    if is_flask:
        PLAIN_FLASK.apply(app, wsgi_app=functools.partial(_WhileDebugging, app))
    else:
        _wrap_stack(app)


class _WhileDebugging:
    """Checks for debug mode on each request, because `app.run(debug=True)` comes after `attach`."""

    def __init__(self, app: Any, wsgi_app: Any) -> None:
        self._app = app
        self._plain = wsgi_app
        self._watched: Any = None
        if app.debug:
            self._watch()

    def _watch(self) -> Any:
        from .watching import watch_flask

        self._watched = self._watched or watch_flask(self._app, self._plain)
        return self._watched

    def __call__(self, *args: Any) -> Any:
        return (self._watch() if self._app.debug else self._plain)(*args)

    def __getattr__(self, name: str) -> Any:
        """Apps read attributes of the middleware that they installed themselves."""
        return getattr(object.__getattribute__(self, "_plain"), name)


def _wrap_stack(app: Any) -> None:
    def watched(stack: Any) -> Any:
        if not (stack and app.debug):
            return stack
        from .watching import watch_starlette

        return watch_starlette(stack)

    PLAIN_STARLETTE.apply(
        app,
        build_middleware_stack=lambda build: functools.wraps(build)(lambda: watched(build())),
        middleware_stack=watched,
    )

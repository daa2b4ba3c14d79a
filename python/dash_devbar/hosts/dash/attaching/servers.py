"""Puts the endpoint in front of the app's server, and notices the exceptions that the server handles."""

from __future__ import annotations

import functools
import os
import sys
import traceback
from collections.abc import Callable
from typing import Any

from ....live.restart.uvicorn_loader import through_loader
from ....server.http.asgi import AsgiMiddleware
from ....server.http.endpoint import Endpoint
from ....server.http.exchanges import current_exchange, notice_handled_exceptions
from ....server.http.wsgi import WsgiMiddleware, read_request

_HOST_VARIABLE = "_DASH_DEVBAR_HOST"


def mount(app: Any, endpoint: Endpoint, before_request: Callable[[], None]) -> None:
    server = app.server
    if hasattr(server, "wsgi_app"):  # Flask
        server.wsgi_app = WsgiMiddleware(server.wsgi_app, endpoint, before_request)
        # Dash's own handler swallows the exception, so Flask's signal for it never fires.
        notice_handled_exceptions(server, "handle_user_exception")
        _answer_inside_flask(server, endpoint)
        return
    wrap = functools.partial(AsgiMiddleware, endpoint=endpoint, before_request=before_request, listening_on=_host(app))
    if hasattr(server, "asgi_app"):  # Quart
        server.asgi_app = wrap(server.asgi_app)
        notice_handled_exceptions(server, "handle_user_exception")
    elif hasattr(server, "build_middleware_stack"):  # FastAPI
        # Under `app.run`, dev tools come on inside the server's start-up, when it has built its stack already.
        build = server.build_middleware_stack
        server.build_middleware_stack = lambda: wrap(build())
        server.middleware_stack = server.middleware_stack and wrap(server.middleware_stack)
        notice_handled_exceptions(app.backend, "_get_traceback")
        _redirect_uvicorn(sys.modules[type(app.backend).__module__], endpoint)
    else:
        raise RuntimeError(f"it does not know the server {type(server).__name__}.")


def _answer_inside_flask(server: Any, endpoint: Endpoint) -> None:
    """For a path that only the app's own middleware makes ours. Dash would answer it with its page."""
    from flask import request

    dispatch = server.full_dispatch_request

    def answer_or_dispatch(*args: Any) -> Any:
        exchange = current_exchange()
        if (exchange and "_devbar/" not in exchange.path) or not endpoint.owns(request.path):
            return dispatch(*args)
        response = endpoint.handle(read_request(request.environ, with_body=True))
        return server.response_class(response.body, response.status, response.headers)

    server.full_dispatch_request = answer_or_dispatch


def _redirect_uvicorn(backend: Any, endpoint: Endpoint) -> None:
    start = getattr(backend, "_run_subprocess", None)
    if start:
        backend._run_subprocess = lambda command, env: start(*through_loader(command, env, endpoint))


def run_arguments(app: Any) -> dict[str, Any]:
    """Those of the `app.run` that is under way, if one is."""
    for frame, _ in traceback.walk_stack(sys._getframe()):
        if frame.f_code.co_name == "run" and frame.f_locals.get("self") is app and "host" in frame.f_locals:
            return dict(frame.f_locals)
    return {}


def _host(app: Any) -> str:
    """ASGI does not say which address the server is bound to, so it is read from `app.run`, and kept for children."""
    given = run_arguments(app)
    if given:
        os.environ[_HOST_VARIABLE] = given["host"] or os.environ.get("HOST", "127.0.0.1")
    return os.environ.get(_HOST_VARIABLE, "")

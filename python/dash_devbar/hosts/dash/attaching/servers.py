"""Puts the endpoint in front of the app's server, and notices the exceptions that the server handles."""

from __future__ import annotations

import functools
import os
import sys
import traceback
from collections.abc import Callable
from typing import Any

from ....live.restart.uvicorn_loader import through_loader
from ....patches.reloaders import UVICORN_COMMAND
from ....patches.servers import (
    FASTAPI_EXCEPTIONS,
    FASTAPI_MIDDLEWARE,
    FLASK_DISPATCH,
    FLASK_MIDDLEWARE,
    HANDLED_EXCEPTIONS,
    QUART_MIDDLEWARE,
)
from ....server.http.asgi import AsgiMiddleware
from ....server.http.endpoint import Endpoint
from ....server.http.exchanges import current_exchange, noticing_exceptions
from ....server.http.wsgi import WsgiMiddleware, read_request

_HOST_VARIABLE = "_DASH_DEVBAR_HOST"


def mount(app: Any, endpoint: Endpoint, before_request: Callable[[], None]) -> bool:
    """Returns whether the endpoint is now reachable."""
    server = app.server
    if hasattr(server, "wsgi_app"):  # Flask
        # Dash's own handler swallows the exception, so Flask's signal for it never fires.
        HANDLED_EXCEPTIONS.apply(server, handle_user_exception=noticing_exceptions)
        FLASK_DISPATCH.apply(server, full_dispatch_request=functools.partial(_answering_in_flask, server, endpoint))
        return FLASK_MIDDLEWARE.apply(server, wsgi_app=lambda inner: WsgiMiddleware(inner, endpoint, before_request))
    wrap = functools.partial(AsgiMiddleware, endpoint=endpoint, before_request=before_request, listening_on=_host(app))
    if hasattr(server, "asgi_app"):  # Quart
        HANDLED_EXCEPTIONS.apply(server, handle_user_exception=noticing_exceptions)
        return QUART_MIDDLEWARE.apply(server, asgi_app=wrap)
    if hasattr(server, "build_middleware_stack"):  # FastAPI
        FASTAPI_EXCEPTIONS.apply(app.backend, _get_traceback=noticing_exceptions)
        UVICORN_COMMAND.apply(
            _run_subprocess=lambda start: lambda command, env: start(*through_loader(command, env, endpoint))
        )
        # Under `app.run`, dev tools are enabled while the server starts, when it has already built its stack.
        return FASTAPI_MIDDLEWARE.apply(
            server,
            build_middleware_stack=lambda build: lambda: wrap(build()),
            middleware_stack=lambda stack: stack and wrap(stack),
        )
    raise RuntimeError(f"it does not know the server {type(server).__name__}.")


def _answering_in_flask(server: Any, endpoint: Endpoint, dispatch: Any) -> Any:
    """The app's own middleware may rewrite a path into one of the bar's. Dash would answer that with its page."""
    from flask import request

    def answer_or_dispatch(*args: Any) -> Any:
        exchange = current_exchange()
        if (exchange and "_devbar/" not in exchange.path) or not endpoint.owns(request.path):
            return dispatch(*args)
        response = endpoint.handle(read_request(request.environ, with_body=True))
        return server.response_class(response.body, response.status, response.headers)

    return answer_or_dispatch


def run_arguments(app: Any) -> dict[str, Any]:
    """Returns the arguments of the `app.run` call that is on the stack, if there is one."""
    for frame, _ in traceback.walk_stack(sys._getframe()):
        if frame.f_code.co_name == "run" and frame.f_locals.get("self") is app and "host" in frame.f_locals:
            return dict(frame.f_locals)
    return {}


def _host(app: Any) -> str:
    """ASGI does not tell the server's address, so this reads it from `app.run` and keeps it for child processes."""
    given = run_arguments(app)
    if given:
        os.environ[_HOST_VARIABLE] = given["host"] or os.environ.get("HOST", "127.0.0.1")
    return os.environ.get(_HOST_VARIABLE, "")

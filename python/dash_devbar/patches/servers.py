"""The patches of the web server that an app runs on."""

from __future__ import annotations

import pkgutil

from .patch import Patch, anything, is_installed, takes

FLASK_MIDDLEWARE = Patch(
    "flask-middleware",
    "Wraps the server's `wsgi_app`, to answer requests under `_devbar/` and to follow all other requests.",
    "the whole bar on Flask",
    "flask:Flask",
    {"wsgi_app": callable},
    is_essential=True,
)
FLASK_DISPATCH = Patch(
    "flask-dispatch",
    "Wraps the server's `full_dispatch_request`, to answer under `_devbar/` after your middleware has changed a path.",
    "the bar behind middleware that rewrites paths",
    "flask:Flask",
    {"full_dispatch_request": callable},
)
HANDLED_EXCEPTIONS = Patch(
    "handled-exceptions",
    "Wraps `handle_user_exception` of a Flask or Quart server, to see each exception before Dash handles it.",
    "tracebacks of failed requests",
    "flask:Flask",
    {"handle_user_exception": callable},
)
QUART_MIDDLEWARE = Patch(
    "quart-middleware",
    "Wraps the server's `asgi_app`, to answer requests under `_devbar/` and to follow all other requests.",
    "the whole bar on Quart",
    "quart:Quart",
    {"asgi_app": callable},
    is_installed("quart"),
)
FASTAPI_MIDDLEWARE = Patch(
    "fastapi-middleware",
    "Wraps the server's middleware stack, to answer requests under `_devbar/` and to follow all other requests.",
    "the whole bar on FastAPI",
    lambda: pkgutil.resolve_name("fastapi:FastAPI")(),
    {"build_middleware_stack": callable, "middleware_stack": anything},
    is_installed("fastapi"),
)
FASTAPI_EXCEPTIONS = Patch(
    "fastapi-exceptions",
    "Wraps `_get_traceback` of Dash's FastAPI backend, to see each exception that Dash handles.",
    "tracebacks of failed requests on FastAPI",
    "dash.backends._fastapi:FastAPIDashServer",
    {"_get_traceback": takes(2)},
    is_installed("fastapi", "dash.backends"),
)
STARLETTE_EXCEPTIONS = Patch(
    "starlette-exceptions",
    "Adds a layer inside the error middleware of an app that you give to `dash_devbar.attach`, to see its exceptions.",
    "tracebacks of a FastAPI or Starlette back end",
    lambda: pkgutil.resolve_name("starlette.applications:Starlette")().build_middleware_stack(),
    {"app": callable},
    is_installed("starlette"),
)

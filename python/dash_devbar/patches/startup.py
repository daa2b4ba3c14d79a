"""The patches that wait for debug mode. They are the only ones that an app in production has."""

from __future__ import annotations

import pkgutil
from collections.abc import Callable
from typing import Any

from .patch import Patch, Undo, anything, is_installed

DEV_TOOLS = Patch(
    "dev-tools",
    "Wraps `enable_dev_tools` of each Dash app, to notice when debug mode is switched on.",
    "the whole bar",
    "dash:Dash",
    {"enable_dev_tools": callable},
    is_essential=True,
)
CELERY_WORKER_START = Patch(
    "celery-worker-start",
    "Connects to Celery's signal `worker_init`, if `redis_url` is set and the app has imported Celery.",
    "errors and output of background callbacks in Celery workers",
    "celery.signals:worker_init",
    {"connect": callable, "disconnect": callable},
    is_installed("celery"),
)
PLAIN_FLASK = Patch(
    "plain-flask",
    "Wraps `wsgi_app` of a Flask app that you give to `dash_devbar.attach`. Outside debug mode, requests pass through.",
    "the log of a Flask back end",
    "flask:Flask",
    {"wsgi_app": callable},
    is_installed("flask"),
)
PLAIN_STARLETTE = Patch(
    "plain-starlette",
    "Wraps the middleware stack of a FastAPI or Starlette app that you give to `dash_devbar.attach`, in debug mode.",
    "the log of a FastAPI or Starlette back end",
    lambda: pkgutil.resolve_name("starlette.applications:Starlette")(),
    {"build_middleware_stack": callable, "middleware_stack": anything},
    is_installed("starlette"),
)


def call_at_worker_start(listener: Callable[..., Any]) -> None:
    def connect() -> Undo:
        from celery.signals import worker_init

        worker_init.connect(listener, weak=False)
        return lambda: worker_init.disconnect(listener)

    CELERY_WORKER_START.apply_function(connect)

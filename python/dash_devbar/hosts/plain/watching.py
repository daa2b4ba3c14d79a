"""Records a back end's output and errors. If that fails, the app runs unchanged."""

from __future__ import annotations

import functools
import sys
from typing import Any

from ...debug_log import log_failure
from ...patches.servers import HANDLED_EXCEPTIONS, STARLETTE_EXCEPTIONS
from ...recording.faults.escaped import follow_thread_hook, watch_escaped_errors
from ...recording.faults.facts import investigate_plainly
from ...recording.faults.recorder import Recorder
from ...recording.journal.shared import process_journal
from ...recording.output.output import capture_output, follow_output
from ...server.http.asgi import AsgiMiddleware
from ...server.http.exchanges import notice_exception, noticing_exceptions
from ...server.http.wsgi import WsgiMiddleware
from ...settings import current_settings
from .endpoint import BackEndEndpoint


@functools.cache
def _endpoint() -> BackEndEndpoint | None:
    try:
        journal, settings = process_journal(), current_settings()
        recorder = Recorder(journal, investigate_plainly)
        if settings.logs:
            capture_output(journal)
        watch_escaped_errors(recorder)
        return BackEndEndpoint(journal, recorder, settings, "/", "/")
    except Exception as error:
        log_failure(error)
        print(f"dash-devbar could not attach; the app runs without it: {error}", file=sys.stderr)
        return None


def _before_request() -> None:
    follow_output()
    follow_thread_hook()


def watch_flask(app: Any, wsgi_app: Any) -> Any:
    endpoint = _endpoint()
    if endpoint is None:
        return wsgi_app
    HANDLED_EXCEPTIONS.apply(app, handle_user_exception=noticing_exceptions)
    return WsgiMiddleware(wsgi_app, endpoint, _before_request)


def watch_starlette(stack: Any) -> Any:
    """The outermost middleware answers 500 before it re-raises, so exceptions are noticed inside it."""
    endpoint = _endpoint()
    if endpoint is None:
        return stack
    STARLETTE_EXCEPTIONS.apply(stack, app=_Noticing)
    return AsgiMiddleware(stack, endpoint, _before_request, listening_on="")


class _Noticing:
    def __init__(self, app: Any) -> None:
        self.app = app

    async def __call__(self, *args: Any) -> None:
        try:
            await self.app(*args)
        except Exception as error:
            notice_exception(error)
            raise

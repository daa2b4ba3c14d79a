"""Follows one request through the app. If several Dash apps share a server, one of them is responsible for it."""

from __future__ import annotations

import functools
import html
import time
import traceback
from collections.abc import Callable
from http import HTTPStatus
from typing import Any

from ...protocol import RequestSummary, ServerFault, Trace
from ...recording.faults.recorder import Recorder
from ...recording.output.context import Call, current_request, next_number
from ...recording.output.output import finish_lines
from ...recording.output.thread_state import terminal_only
from . import traffic
from .endpoint import Endpoint
from .gate import is_owner
from .messages import Request, Response
from .page import FAILED_PAGE


class Exchange:
    """One HTTP request to the app, and how it failed if it did. Every request creates one, so that must be cheap."""

    error: BaseException | None = None
    call: Call | None = None
    reported = False
    received = 0.0
    """The time at which the end of a large body arrived."""

    def __init__(
        self, endpoint: Endpoint, path: str, read: Callable[[], Request], request_id: str | None, passwords: str | None
    ) -> None:
        self.endpoint = endpoint
        """The endpoint of the app that is responsible for the request."""
        self.path, self._read = path, read
        self.request_id, self.passwords = request_id[:64] if request_id else None, passwords
        self.number, self.arrived = next_number(), time.perf_counter()
        self._reset: Any = None

    @functools.cached_property
    def request(self) -> Request:
        return self._read()

    @property
    def closeness(self) -> int:
        """How much of the request's path the app's prefix covers."""
        return len(self.endpoint.url_prefix) if self.endpoint.covers(self.path) else -1

    def __enter__(self) -> Exchange | None:
        """Returns None if an outer app is already watching. The request goes to the app with the closest prefix."""
        outer = current_request.get()
        if not isinstance(outer, Exchange):
            self._reset = current_request.set(self)
            return self
        if self.closeness > outer.closeness:
            outer.endpoint, outer.path = self.endpoint, self.path
        return None

    def __exit__(self, kind: object, error: object, traceback: object) -> None:
        if self._reset:
            traffic.leave(self)
            finish_lines()
            if self.call:
                self.call.release()
            self.error = self.call = None
            current_request.reset(self._reset)

    @property
    def recorder(self) -> Recorder:
        return self.endpoint.recorder

    def answered(self, status: int) -> Response | None:
        """Records a failure. If a page failed, returns a replacement page that carries the bar."""
        if self.call and self.call.timing:
            self.call.timing.finish()
            self.call.timing = None
        if status < 500:
            return None
        request, page = self.request, None
        # The app has not agreed to serve this visitor, who may not have passed its login.
        is_ours = request.wants_page and self.closeness >= 0 and is_owner(request)
        if status == 500 and self.error is not None and is_ours:
            # The page is built before the error is recorded, so that it counts the error as its own.
            reason = html.escape(f"It raised {type(self.error).__name__}. The dev bar has the details.")
            text = self.endpoint.with_agent(FAILED_PAGE.format(reason=reason), request, {"failedPage": True})
            page = Response(status, "text/html; charset=utf-8", [text.encode()])
        self._record(status)
        return page

    def raised(self, error: Exception) -> Response | None:
        """Like `answered`, for an exception that the app let through to the server."""
        self.error = error
        page = self.answered(500)
        if page:
            with terminal_only():
                traceback.print_exc()  # the server would have printed it
        return page

    def _record(self, status: int) -> None:
        request = self.request
        # Browsers and the bar ask for source maps that may not exist, which is not an error of the app.
        if self.reported or request.path.endswith(".map"):
            return
        self.reported = True
        summary: RequestSummary = {"method": request.method, "url": request.target, "status": status}
        key = request.id or f"{request.method} {request.target}"
        if self.error is not None:
            self.recorder.exception(self.error, self.call, key, {"request": summary})
            return
        phrase = next((known.phrase for known in HTTPStatus if known == status), "Server Error")
        trace: Trace = {"type": f"HTTP {status}", "message": phrase, "frames": []}
        fault: ServerFault = {"kind": "request", "trace": trace, "request": summary}
        self.endpoint.journal.write({"type": "error", "match": key, "fault": fault})


def current_exchange() -> Exchange | None:
    request = current_request.get()
    return request if isinstance(request, Exchange) else None


def notice_exception(error: BaseException) -> None:
    exchange = current_exchange()
    if exchange is not None:
        exchange.error = error


def noticing_exceptions(handle: Callable[..., Any]) -> Callable[..., Any]:
    """Wraps a handler whose last argument is the exception."""

    @functools.wraps(handle)
    def notice_and_handle(*args: Any) -> Any:
        notice_exception(args[-1])
        return handle(*args)

    return notice_and_handle

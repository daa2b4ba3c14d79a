"""Answers requests while the app cannot start."""

from __future__ import annotations

from collections.abc import Callable

from ...server.http.endpoint import Endpoint
from ...server.http.gate import is_owner
from ...server.http.messages import Request, Response
from ...server.http.page import FAILED_PAGE

_REASON = "Its last save does not start. The dev bar has the details, and the next good save brings it back."
_PAGE = FAILED_PAGE.format(reason=_REASON)
_VISITORS_REASON = (
    "Its last save does not start. The details are in the terminal, in pages that were open, and at localhost on the "
    "server's own machine. This page reloads when the app is back."
)
# The app's login cannot run now, so visitors from other machines get no details.
_PAGE_FOR_VISITORS = Response(
    500, "text/html; charset=utf-8", [FAILED_PAGE.format(reason=_VISITORS_REASON).encode()], {"Refresh": "2"}
)
# This header tells the page not to report the failed request as a new error.
_DOWN = Response(503, "text/plain", [b"The app cannot start."], {"X-Devbar-Down": "1"})


class Downtime:
    def __init__(self, endpoint: Endpoint, since: int, try_again: Callable[[], None]) -> None:
        """`since` is the number of the last event before the failure."""
        self._endpoint = endpoint
        self._since = since
        self._try_again = try_again
        endpoint.routes["POST restart"] = self._restart

    def answer(self, request: Request) -> Response:
        if self._endpoint.owns(request.path):
            request.may_hold = False  # An open stream would outlive this temporary server.
            return self._endpoint.handle(request)
        if not request.wants_page:
            return _DOWN
        if not is_owner(request):
            return _PAGE_FOR_VISITORS
        page = self._endpoint.with_agent(_PAGE, request, {"failedPage": True, "since": self._since})
        return Response(500, "text/html; charset=utf-8", [page.encode()])

    def _restart(self, request: Request) -> None:
        request.json()
        self._try_again()

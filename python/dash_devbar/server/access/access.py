"""The one check before the app's data, and the routes by which a browser proves that it can see the terminal."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any, TypeVar
from urllib.parse import quote

from ...protocol import Routes, UnlockRequest
from ...recording.journal.folder import session_folder
from ..http.gate import is_owner
from ..http.messages import Request, Response, json_response, refusal
from .lock import CodeLock

T = TypeVar("T")

_PRIVATE = "The app's data is private. Type the code from the terminal to see it."
_LOCKED_OUT = "Too many wrong codes. Stop the app in the terminal and start it again."


class Access:
    def __init__(self, app_id: str, url_prefix: Callable[[], str]) -> None:
        # All ports of a host share their cookies, so each running app needs its own cookie name.
        self._cookie_name = f"dash-devbar-{app_id}"
        self._url_prefix = url_prefix

    @property
    def routes(self) -> Routes:
        return {"POST print-code": self.print_code, "POST unlock": self._unlock}

    @property
    def _lock(self) -> CodeLock:
        return CodeLock(session_folder())

    def has_typed_code(self, request: Request) -> bool:
        cookie = re.search(rf"\b{self._cookie_name}=([\w-]+)", request.headers.get("cookie", ""))
        return cookie is not None and self._lock.accepts_key(cookie.group(1))

    def may_see_data(self, request: Request) -> bool:
        return is_owner(request) or self.has_typed_code(request)

    def private(self, handler: Callable[[Request], T]) -> Callable[[Request], T | Response]:
        """Returns a handler that refuses everyone who may not see the app's data."""
        return lambda request: handler(request) if self.may_see_data(request) else refusal(403, "locked", _PRIVATE)

    def print_code(self, request: Request) -> Response | None:
        """Returns a refusal if no attempt is left."""
        request.json()
        if not self._lock.attempts_left:
            return refusal(403, "locked", _LOCKED_OUT)
        self._lock.print_code()
        return None

    def unlock(self, code: object, answer: Callable[[], Any]) -> Response:
        """For the right code, the response holds the answer, and a cookie that stands for the code from then on."""
        if not self._lock.try_code(str(code)):
            left = self._lock.attempts_left
            return refusal(403, "locked", f"That is not the code. Attempts left: {left}." if left else _LOCKED_OUT)
        response = json_response(answer())
        path = quote(f"{self._url_prefix()}_devbar", safe="/%:@!$&'()*+,=")
        cookie = f"{self._cookie_name}={self._lock.key}; Path={path}; HttpOnly; SameSite=Strict"
        response.extra_headers["Set-Cookie"] = cookie
        return response

    def _unlock(self, request: Request[UnlockRequest]) -> Response:
        return self.unlock(request.json().get("code"), lambda: None)

"""The requests and responses that the WSGI and ASGI adapters exchange with the routes."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Generic, TypeVar, cast
from urllib.parse import parse_qsl, quote

from ...protocol import Refusal

REQUEST_ID_HEADER = "x-devbar-request"
PASSWORDS_HEADER = "x-devbar-passwords"
"""The ids of the page's password fields, as a JSON list. Only the page knows what a field is at this moment."""
BODY_BYTES = 1024 * 1024

if TYPE_CHECKING:
    import typing_extensions

    Body = typing_extensions.TypeVar("Body", default=Any, covariant=True)
else:
    Body = TypeVar("Body")


class BadRequest(Exception):
    """An error whose message is sent to the client with status 400."""


@dataclass
class Request(Generic[Body]):
    """`Body` is the type of the JSON that the route's client sends."""

    method: str
    scheme: str
    path: str
    query: str
    headers: dict[str, str]
    """The headers by their lower-case names."""
    body: bytes = b""
    listening_on: str = ""
    """The address that the server is bound to, if it says."""
    peer: str = ""
    """The address that the request came from."""
    version: str = "1.1"
    may_hold: bool = False
    """Whether the server has threads to spare for a response that stays open."""

    @property
    def id(self) -> str | None:
        return self.headers.get(REQUEST_ID_HEADER, "")[:64] or None

    @property
    def target(self) -> str:
        path = quote(self.path, safe="/:@!$&'()*+,;=", errors="replace")
        return f"{path}?{self.query}" if self.query else path

    @property
    def wants_page(self) -> bool:
        navigating = self.headers.get("sec-fetch-dest", "document") in ("document", "iframe")
        return self.method == "GET" and navigating and "text/html" in self.headers.get("accept", "")

    def parameter(self, name: str) -> str:
        return dict(parse_qsl(self.query)).get(name, "")

    def number(self, name: str) -> int:
        text = self.parameter(name) or "0"
        if not (text.isascii() and text.isdigit() and len(text) < 16):
            raise BadRequest(f"{name} must be a whole number.")
        return int(text)

    def json(self) -> Body:
        if not self.headers.get("content-type", "").startswith("application/json"):
            raise BadRequest("The content type must be application/json.")
        if len(self.body) > BODY_BYTES:
            raise BadRequest(f"The body is larger than {BODY_BYTES} bytes.")
        try:
            value = json.loads(self.body)
        except (ValueError, RecursionError):
            value = None
        if not isinstance(value, dict):
            raise BadRequest("The body must be a JSON object.")
        return cast("Body", value)


@dataclass
class Response:
    status: int
    content_type: str
    body: Iterable[bytes]
    extra_headers: dict[str, str] = field(default_factory=dict)

    @property
    def headers(self) -> list[tuple[str, str]]:
        headers = {
            "Content-Type": self.content_type,
            "Cache-Control": "no-store",
            "Cross-Origin-Resource-Policy": "same-origin",
            "X-Content-Type-Options": "nosniff",
        }
        if isinstance(self.body, list):
            headers["Content-Length"] = str(sum(map(len, self.body)))
        return list({**headers, **self.extra_headers}.items())


Handler = Callable[[Request], Response]


def json_response(value: object, status: int = 200) -> Response:
    return Response(status, "application/json", [json.dumps(value, separators=(",", ":")).encode()])


def refusal(status: int, reason: str, message: str) -> Response:
    return json_response(Refusal(reason=reason, message=message), status)

"""The middleware for a WSGI app. Our routes skip the app's own request hooks, which may be what is broken."""

from __future__ import annotations

import functools
import time
from collections.abc import Callable, Iterable
from http import HTTPStatus
from typing import Any

from . import traffic
from .endpoint import Endpoint
from .exchanges import Exchange
from .messages import BODY_BYTES, Request, Response

WsgiApp = Callable[[dict[str, Any], Callable[..., Any]], Iterable[bytes]]


_LARGE_BODY_DIGITS = 6


class _TimedInput:
    """Records when the body has arrived, so that its upload and its decoding can be timed separately."""

    def __init__(self, stream: Any, exchange: Exchange) -> None:
        self._stream, self._exchange = stream, exchange

    def __getattr__(self, name: str) -> Any:
        found = getattr(self._stream, name)
        if not name.startswith("read") or name == "readable":
            return found

        def read(*args: Any) -> Any:
            try:
                return found(*args)
            finally:
                self._exchange.received = time.perf_counter()

        return read

    def __iter__(self) -> Any:
        return iter(self._stream)


def _path_of(environ: dict[str, Any]) -> str:
    path: str = environ.get("PATH_INFO", "")
    return path if path.isascii() else path.encode("latin-1", "replace").decode(errors="replace")


def read_request(environ: dict[str, Any], with_body: bool = False) -> Request:
    headers = {key[5:].replace("_", "-").lower(): environ[key] for key in environ if key.startswith("HTTP_")}
    headers["content-type"] = environ.get("CONTENT_TYPE", "")
    # An outer ProxyFix has replaced Host with the value of a header that anyone can send.
    real_host = environ.get("werkzeug.proxy_fix.orig", {}).get("HTTP_HOST")
    if real_host:
        headers["host"] = real_host
    # Only Werkzeug's server starts a thread for each request; a fixed pool could be used up.
    unlimited_threads = environ.get("SERVER_SOFTWARE", "").startswith("Werkzeug")
    length = environ.get("CONTENT_LENGTH") or ""
    has_body = with_body and length.isascii() and length.isdigit()
    return Request(
        method=environ["REQUEST_METHOD"],
        scheme=environ.get("wsgi.url_scheme", "http"),
        path=_path_of(environ),
        query=environ.get("QUERY_STRING", ""),
        headers=headers,
        body=environ["wsgi.input"].read(min(int(length), BODY_BYTES + 1)) if has_body else b"",
        listening_on=environ.get("SERVER_NAME", "") if unlimited_threads or "gunicorn.socket" in environ else "",
        peer=environ.get("REMOTE_ADDR", ""),
        version=environ.get("SERVER_PROTOCOL", "").rpartition("/")[2],
        may_hold=unlimited_threads and bool(environ.get("wsgi.multithread")),
    )


def send(response: Response, start_response: Callable[..., Any]) -> Iterable[bytes]:
    start_response(f"{response.status} {HTTPStatus(response.status).phrase}", response.headers)
    return response.body


class WsgiMiddleware:
    def __init__(self, app: WsgiApp, endpoint: Endpoint, before_request: Callable[[], None]) -> None:
        self._app = app
        self._endpoint = endpoint
        self._before_request = before_request

    def __call__(self, environ: dict[str, Any], start_response: Callable[..., Any]) -> Iterable[bytes]:
        path = _path_of(environ)
        self._before_request()
        if "_devbar/" in path and self._endpoint.owns(path):
            return send(self._endpoint.handle(read_request(environ, with_body=True)), start_response)
        # The environ is copied, since inner middleware may change it.
        read = functools.partial(read_request, environ.copy())
        marks = environ.get("HTTP_X_DEVBAR_REQUEST"), environ.get("HTTP_X_DEVBAR_PASSWORDS")
        with Exchange(self._endpoint, path, read, *marks) as exchange:
            return self._watch(exchange, environ, start_response) if exchange else self._app(environ, start_response)

    def _watch(
        self, exchange: Exchange, environ: dict[str, Any], start_response: Callable[..., Any]
    ) -> Iterable[bytes]:
        while not traffic.try_to_enter(exchange):
            traffic.is_open.wait()
        if len(environ.get("CONTENT_LENGTH") or "") >= _LARGE_BODY_DIGITS and exchange.request_id:
            environ["wsgi.input"] = _TimedInput(environ["wsgi.input"], exchange)
        replacement: list[Response] = []

        def watch_status(status_line: str, *rest: Any) -> Any:
            page = exchange.answered(int(status_line[:3]))
            if page is None:
                return start_response(status_line, *rest)
            replacement.append(page)
            return lambda _: None

        try:
            body = self._app(environ, watch_status)
        except Exception as error:
            page = exchange.raised(error)
            if page is None:
                raise
            return send(page, start_response)
        if not replacement:
            return body
        getattr(body, "close", lambda: None)()
        return send(replacement[0], start_response)

    def __getattr__(self, name: str) -> Any:
        """Apps read attributes of the middleware that they installed themselves."""
        return getattr(object.__getattribute__(self, "_app"), name)

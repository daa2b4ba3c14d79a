"""Stands in front of a WSGI app. The app's own request hooks may be what is broken, so ours skip them."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from http import HTTPStatus
from typing import Any

from . import traffic
from .endpoint import Endpoint
from .exchanges import Exchange, watching
from .messages import BODY_BYTES, Request, Response

WsgiApp = Callable[[dict[str, Any], Callable[..., Any]], Iterable[bytes]]


def read_request(environ: dict[str, Any], with_body: bool = False) -> Request:
    headers = {key[5:].replace("_", "-").lower(): environ[key] for key in environ if key.startswith("HTTP_")}
    headers["content-type"] = environ.get("CONTENT_TYPE", "")
    # ProxyFix, further out, has put what a header claims in the place of Host.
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
        path=environ.get("PATH_INFO", "").encode("latin-1", "replace").decode(errors="replace"),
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
        request = read_request(environ)
        self._before_request()
        if self._endpoint.owns(request.path):
            return send(self._endpoint.handle(read_request(environ, with_body=True)), start_response)
        with watching(self._endpoint, request) as exchange:
            return self._watch(exchange, environ, start_response) if exchange else self._app(environ, start_response)

    def _watch(
        self, exchange: Exchange, environ: dict[str, Any], start_response: Callable[..., Any]
    ) -> Iterable[bytes]:
        while not traffic.try_to_enter(exchange):
            traffic.is_open.wait()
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

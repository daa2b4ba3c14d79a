"""The middleware for an ASGI app, as `wsgi` is for Flask."""

from __future__ import annotations

import asyncio
import time
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from . import traffic
from .endpoint import Endpoint
from .exchanges import Exchange
from .messages import BODY_BYTES, PASSWORDS_HEADER, Handler, Request, Response

Message = dict[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]
AsgiApp = Callable[[Message, Receive, Send], Awaitable[None]]

_HELD_SECONDS = 0.005


def _read_request(scope: Message, listening_on: str) -> Request:
    """Reads a request whose response may not stay open, since ASGI servers wait for those before they stop."""
    path, root = scope["path"], scope.get("root_path", "").rstrip("/")
    return Request(
        method=scope["method"],
        scheme=scope.get("scheme", "http"),
        path=path[len(root) :] if path.startswith(root + "/") else path,
        query=scope.get("query_string", b"").decode("latin-1"),
        headers={name.decode("latin-1").lower(): value.decode("latin-1") for name, value in scope["headers"]},
        listening_on=listening_on,
        peer=(scope.get("client") or [""])[0],
        version=scope.get("http_version", "1.1"),
    )


async def _read_body(receive: Receive) -> bytes:
    body, has_more = b"", True
    while has_more and len(body) <= BODY_BYTES:
        message = await receive()
        body, has_more = body + message.get("body", b""), message.get("more_body", False)
    return body


async def _send(response: Response, send: Send) -> None:
    headers = [(name.lower().encode(), value.encode("latin-1")) for name, value in response.headers]
    await send({"type": "http.response.start", "status": response.status, "headers": headers})
    await send({"type": "http.response.body", "body": b"".join(response.body)})


async def _answer(request: Request, handler: Handler, receive: Receive, send: Send) -> None:
    def whole_response() -> Response:
        response = handler(request)
        response.body = list(response.body)
        return response

    request.body = await _read_body(receive)
    # The routes read files and the journal, which must block neither the event loop nor the app's own threads. Each
    # request gets a new pool, because Dash's test runner ends the threads of each app.
    thread = ThreadPoolExecutor(1, "dash-devbar")
    answer = asyncio.get_running_loop().run_in_executor(thread, whole_response)
    thread.shutdown(wait=False)
    await _send(await answer, send)


def as_asgi_app(handler: Handler) -> AsgiApp:
    async def app(scope: Message, receive: Receive, send: Send) -> None:
        if scope["type"] == "http":
            await _answer(_read_request(scope, listening_on=""), handler, receive, send)
        elif scope["type"] == "websocket":
            await send({"type": "websocket.close"})

    return app


class AsgiMiddleware:
    def __init__(self, app: AsgiApp, endpoint: Endpoint, before_request: Callable[[], None], listening_on: str) -> None:
        self._app = app
        self._endpoint = endpoint
        self._before_request = before_request
        self._listening_on = listening_on

    async def __call__(self, scope: Message, receive: Receive, send: Send) -> None:
        self._before_request()
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        request = _read_request(scope, self._listening_on)
        if self._endpoint.owns(request.path):
            return await _answer(request, self._endpoint.handle, receive, send)
        marks = request.id, request.headers.get(PASSWORDS_HEADER)
        with Exchange(self._endpoint, request.path, lambda: request, *marks) as exchange:
            await (self._watch(exchange, scope, receive, send) if exchange else self._app(scope, receive, send))

    async def _watch(self, exchange: Exchange, scope: Message, receive: Receive, send: Send) -> None:
        while not traffic.try_to_enter(exchange):
            await asyncio.sleep(_HELD_SECONDS)
        has_started = is_replaced = False

        async def watch_status(message: Message) -> None:
            nonlocal has_started, is_replaced
            if message["type"] == "http.response.start":
                has_started = True
                page = exchange.answered(message["status"])
                if page:
                    is_replaced = True
                    await _send(page, send)
            if not is_replaced:
                await send(message)

        async def time_body() -> Message:
            message = await receive()
            if message.get("body"):
                exchange.received = time.perf_counter()
            return message

        try:
            await self._app(scope, time_body, watch_status)
        except Exception as error:
            page = None if has_started else exchange.raised(error)
            if page is None:
                raise
            await _send(page, send)

    def __getattr__(self, name: str) -> Any:
        """Apps read attributes of the middleware that they installed themselves."""
        return getattr(object.__getattribute__(self, "_app"), name)

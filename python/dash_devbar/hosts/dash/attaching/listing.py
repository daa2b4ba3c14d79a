"""Registers an app for `dash-devbar mcp` once its address is known, from `app.run` or from its first page."""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from typing import Any

from ....analysis.files.places import short_name
from ....recording.journal.running_apps import RunningApp, list_app
from ....server.http.endpoint import Endpoint
from ....server.http.gate import is_loopback, is_owner
from ....server.http.messages import Request
from .servers import run_arguments


class Listing:
    def __init__(self, app: Any, endpoint: Endpoint) -> None:
        self._app, self._endpoint = app, endpoint
        self._is_listed = False
        given = run_arguments(app)
        host = given.get("host") or os.environ.get("HOST", "127.0.0.1")
        if given and (is_loopback(host) or host == "0.0.0.0"):
            scheme = "https" if given.get("flask_run_options", {}).get("ssl_context") else "http"
            host = {"0.0.0.0": "127.0.0.1", "::1": "[::1]"}.get(host, host)
            port = given.get("port") or os.environ.get("PORT", "8050")
            self._list(f"{scheme}://{host}:{port}{endpoint.route_prefix}")

    def on_page(self, request: Request | None) -> None:
        if not self._is_listed and request and is_owner(request):
            self._list(f"{request.scheme}://{request.headers['host']}{self._endpoint.url_prefix}")

    def _list(self, url: str) -> None:
        self._is_listed = True
        with suppress(OSError):  # The working folder may have been deleted.
            file = getattr(sys.modules.get(self._app.config.name), "__file__", None)
            name = short_name(file) if file else str(self._app.title)
            list_app(RunningApp(url, self._endpoint.journal.identity.token, name, os.getcwd()))

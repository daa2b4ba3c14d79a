"""Switches live edits on for one app, under either Werkzeug's or uvicorn's reloader."""

from __future__ import annotations

import sys
from collections.abc import Callable
from contextlib import suppress

from ....debug_log import log_failure
from ....protocol import AssetVersion
from ....server.http.endpoint import Endpoint
from ...editor import LiveApp
from ..env_files import note_env_files
from ..uvicorn_loader import is_uvicorn_waiting
from .history import History
from .loop import SaveLoop
from .uvicorn_reloader import take_over_uvicorn
from .werkzeug_reloader import take_over_werkzeug

_apps: list[LiveApp] = []


def start_live_edits(live: LiveApp, endpoint: Endpoint, describe_assets: Callable[[], AssetVersion]) -> None:
    history = History(describe_assets)
    endpoint.routes.update(history.routes)
    endpoint.version = history.version
    _apps.append(live)

    def make_loop() -> SaveLoop | None:
        """Returns None for several apps in one process, since it is not known which app a statement changes."""
        try:
            note_env_files()
            return SaveLoop(live, history) if len(_apps) == 1 else None
        except Exception as error:
            log_failure(error)
            print(f"dash-devbar: live edits are off, so each save restarts the app: {error}", file=sys.stderr)
            return None

    if len(_apps) > 1:
        return
    if not is_uvicorn_waiting():
        take_over_werkzeug(make_loop)
    elif loop := make_loop():
        with suppress(OSError):  # After a failure here, every save restarts the app.
            take_over_uvicorn(loop)

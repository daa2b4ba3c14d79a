"""Keeps Werkzeug's reloader waiting for the next save. By itself, it exits when its child fails to start."""

from __future__ import annotations

import functools
import os
import sys
import time
import traceback
from pathlib import Path
from typing import Any

from ...analysis.files.places import short_name
from ...patches.reloaders import WERKZEUG_RESTARTS
from ...patches.values import SCRIPT_COMMAND
from ...recording.faults.escaped import watch_escaped_errors
from ...recording.journal.shared import TOKEN_VARIABLE
from ...server.http.endpoint import Endpoint
from .channel import Listener
from .child import CAPTURE_VARIABLE
from .events import announce_failed_start, announce_restart
from .fallback_server import serve_fallback_until_saved
from .recorded_script import running_through_runner

_BOOTSTRAP = str(Path(__file__).with_name("bootstrap"))
_endpoints: list[Endpoint] = []


def survive_broken_saves(endpoint: Endpoint) -> None:
    """This runs in the reloader's parent and in its child, since both run the app's file."""
    _endpoints.append(endpoint)
    if endpoint.settings.values:
        SCRIPT_COMMAND.apply(_get_args_for_reloading=running_through_runner)
    WERKZEUG_RESTARTS.apply(log_reload=_announcing, restart_with_reloader=functools.partial(_supervising, endpoint))


def _announcing(log_reload: Any) -> Any:
    def announce_and_log(self: Any, filename: Any) -> None:
        announce_restart(f"{short_name(os.fsdecode(filename))} changed; restarting")
        log_reload(self, filename)

    return announce_and_log


def _supervising(endpoint: Endpoint, restart: Any) -> Any:
    def restart_until_stopped(self: Any) -> int:
        os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [_BOOTSTRAP, os.environ.get("PYTHONPATH")]))
        wanted = (name for name in ("logs", "speed", "live_edits", "values") if getattr(endpoint.settings, name))
        os.environ[CAPTURE_VARIABLE] = " ".join(wanted)
        address = _server_address()
        watch_escaped_errors(None)  # This process never restarts, so errors in its threads would come from old code.
        while True:
            os.environ[TOKEN_VARIABLE] = endpoint.journal.identity.token
            listener = Listener()
            try:
                exit_code: int = restart(self)
            finally:
                failure = listener.finish()
            if failure is None or address is None or exit_code == 0:
                return exit_code
            failure["since"] = announce_failed_start(failure)
            failure.update(ended=time.time(), extra_files=list(getattr(self, "extra_files", ())))
            print("dash-devbar: the app cannot start. Waiting for the next save.", file=sys.stderr)
            serve_fallback_until_saved(_endpoints[-1], failure, address)
            announce_restart("Starting again")

    return restart_until_stopped


def _server_address() -> dict[str, Any] | None:
    """Werkzeug tells the reloader nothing about the server, so the address is read from `run_simple`'s frame."""
    for frame, _ in traceback.walk_stack(sys._getframe()):
        if frame.f_code.co_name == "run_simple":
            given = frame.f_locals
            return {"host": given["hostname"], "port": given["port"], "ssl_context": given.get("ssl_context")}
    return None

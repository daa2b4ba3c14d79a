"""Runs the app that is being checked, with all of its child processes and a temporary folder."""

from __future__ import annotations

import asyncio
import json
import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from ...masking import mask_secrets
from ...recording.journal.running_apps import CHECK_VARIABLE
from ...settings import SESSION_VARIABLE
from ..process_groups import end_group, end_marked
from .options import CannotCheck

# The working folder is removed from the path, so that a user's file cannot shadow one of our modules.
_LAUNCH = "import sys; sys.path[:] = filter(None, sys.path); from dash_devbar.cli.launcher.launch import main; main()"
_VARIABLES = {
    CHECK_VARIABLE: "1",
    "DASH_DEVBAR": "1",
    "DASH_DEVBAR_CONSOLE": "0",
    "DASH_DEVBAR_LIVE_EDITS": "0",
    "DASH_DISABLE_VERSION_CHECK": "true",
    "DASH_HOT_RELOAD": "false",
    "PYTHONUNBUFFERED": "1",
    "PYTHONIOENCODING": "utf-8:replace",
}
_LAST_LINES = 15
_UNPRINTABLE = re.compile(r"\x1b\[[\d;]*\w|[\x00-\x08\x0b-\x1f\x7f-\x9f]|#(?=#(vso)?\[)")


class AppProcess:
    def __init__(self, target: str, cwd: str | None = None) -> None:
        self._target = target
        self._folder = Path(tempfile.mkdtemp(prefix="dash-devbar-check-"))
        apart: dict[str, Any] = {"start_new_session": True}
        if sys.platform == "win32":
            apart = {"creationflags": subprocess.CREATE_NEW_PROCESS_GROUP}
        with open(self._folder / "output", "wb") as output:
            self._process = subprocess.Popen(
                [sys.executable, "-c", _LAUNCH, target, str(self._folder / "told"), str(os.getpid())],
                cwd=cwd,
                env={**os.environ, **_VARIABLES, SESSION_VARIABLE: str(self._folder)},
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                **apart,
            )

    async def until_serving(self, seconds: float) -> tuple[str, list[str]]:
        """Waits for the server. Returns its origin, and the path of each Dash app that it serves."""
        deadline = time.monotonic() + seconds
        while time.monotonic() < deadline:
            has_ended, told = self._process.poll() is not None, self._told()
            if "refusal" in told:
                raise CannotCheck(told["refusal"] + self._last_output())
            if has_ended:
                self.require_running()
            if told and _is_listening(told["port"]):
                return f"http://127.0.0.1:{told['port']}", told["paths"]
            await asyncio.sleep(0.02)
        advice = "If it needs more time, use --timeout. If it starts a server of its own, name the app, as in app:app."
        raise CannotCheck(f"{self._target} had not started after {seconds:g} s. {advice}{self._last_output()}")

    def has_started(self) -> bool:
        """Whether the app has started. If not, the server shows the bar's page about the failure."""
        return bool(self._told().get("has_started"))

    def require_running(self) -> None:
        status = self._process.poll()
        if status is not None:
            raise CannotCheck(f"The app's process ended with status {status}.{self._last_output()}")

    def end(self) -> None:
        end_group(self._process.pid)
        self._process.kill()
        self._process.wait()
        end_marked(f"{SESSION_VARIABLE}={self._folder}")
        # On Windows, the app's child processes hold their files for a moment longer.
        deadline = time.monotonic() + 2
        while self._folder.exists() and time.monotonic() < deadline:
            shutil.rmtree(self._folder, ignore_errors=True)
            time.sleep(0.01)

    def _told(self) -> dict[str, Any]:
        try:
            return dict(json.loads((self._folder / "told").read_bytes()))
        except (OSError, ValueError):  # not written yet, or not in full
            return {}

    def _last_output(self) -> str:
        with open(self._folder / "output", "rb") as output:
            output.seek(max(0, output.seek(0, os.SEEK_END) - 4000))
            lines = mask_secrets(output.read().decode(errors="replace")).splitlines()[-_LAST_LINES:]
        return "".join(f"\n  | {_UNPRINTABLE.sub('', line)}" for line in lines)


def _is_listening(port: int) -> bool:
    with socket.socket() as probe:
        probe.settimeout(0.1)  # Windows takes seconds to refuse
        return probe.connect_ex(("127.0.0.1", port)) == 0

"""The console's routes. They are protected by the gate like every other route, and also by the lock."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import TypeVar

from ...protocol import CommandProgress, ConsoleState, OpenConsoleRequest, ProgressRequest, Routes, RunCommandRequest
from ...recording.faults.kept_frames import KeptFrames
from ...recording.journal.folder import session_folder
from ...recording.output.output import capture_output
from ..http.gate import is_loopback, is_owner
from ..http.messages import Request, Response, json_response, refusal
from .command import Command
from .lock import ConsoleLock

T = TypeVar("T")

_KEPT_COMMANDS = 20
_QUICK_SECONDS = 0.05
_OFF = (
    "The console is off because the server can be reached from other machines. To turn it on all the same, "
    "call dash_devbar.configure(console=True) or set DASH_DEVBAR_CONSOLE=1."
)
_LOCKED = "The console is locked. Close it and open it again."
_LOCKED_OUT = "Too many wrong codes. Stop the app in the terminal and start it again."
_GONE = "These variables are gone: they were released, or the app has restarted."


class Console:
    def __init__(self, frames: KeptFrames, is_forced_on: bool, cookie_name: str) -> None:
        self._frames = frames
        self._is_forced_on = is_forced_on
        self._cookie_name = cookie_name
        self._commands: dict[str, Command] = {}

    @property
    def routes(self) -> Routes:
        return {
            "POST console/open": self._when_on(self._open),
            "POST console/unlock": self._when_on(self._unlock),
            "POST console/run": self._when_on(self._run),
            "POST console/progress": self._when_on(self._progress),
            "POST console/release": self._when_on(self._release),
        }

    @property
    def _lock(self) -> ConsoleLock:
        return ConsoleLock(session_folder())

    def _when_on(self, handler: Callable[[Request], T]) -> Callable[[Request], T | Response]:
        def checked(request: Request) -> T | Response:
            request.json()
            is_local = is_loopback(request.listening_on) and is_owner(request)
            return handler(request) if is_local or self._is_forced_on else refusal(403, "console", _OFF)

        return checked

    def _is_unlocked(self, request: Request) -> bool:
        cookie = re.search(rf"\b{self._cookie_name}=([\w-]+)", request.headers.get("cookie", ""))
        return cookie is not None and self._lock.accepts_key(cookie.group(1))

    def _open(self, request: Request[OpenConsoleRequest]) -> ConsoleState | Response:
        if self._is_unlocked(request):
            return self._opened(request)
        if not self._lock.attempts_left:
            return refusal(403, "console", _LOCKED_OUT)
        self._lock.print_code()
        return {"unlocked": False}

    def _opened(self, request: Request[OpenConsoleRequest]) -> ConsoleState:
        asked = request.json()
        return {"unlocked": True, "console": self._frames.open(str(asked.get("frame")), asked.get("page"))}

    def _release(self, _: Request) -> None:
        self._frames.release()

    def _unlock(self, request: Request[OpenConsoleRequest]) -> Response:
        if not self._lock.try_code(str(request.json().get("code"))):
            left = self._lock.attempts_left
            return refusal(403, "console", f"That is not the code. Attempts left: {left}." if left else _LOCKED_OUT)
        response = json_response(self._opened(request))
        # Without a Path, the cookie is sent only to the console's routes, under whatever prefix the browser sees.
        response.extra_headers["Set-Cookie"] = f"{self._cookie_name}={self._lock.key}; HttpOnly; SameSite=Strict"
        return response

    def _run(self, request: Request[RunCommandRequest]) -> CommandProgress | Response:
        if not self._is_unlocked(request):
            return refusal(403, "console", _LOCKED)
        body = request.json()
        variables = self._frames.variables_of(str(body.get("console")))
        if variables is None:
            return refusal(410, "console", _GONE)
        capture_output(None)  # with the log switched off, nothing else lets a thread redirect its output
        command = Command(str(body.get("source", "")), variables)
        self._commands[command.id] = command
        for old in list(self._commands)[:-_KEPT_COMMANDS]:
            self._commands.pop(old, None)
        return command.progress(_QUICK_SECONDS)

    def _progress(self, request: Request[ProgressRequest]) -> CommandProgress | Response:
        if not self._is_unlocked(request):
            return refusal(403, "console", _LOCKED)
        command = self._commands.get(str(request.json().get("command")))
        if command is None:
            return refusal(410, "console", "The command is gone: the app has restarted.")
        return command.progress(0)

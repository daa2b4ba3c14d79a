"""The console's routes. They are protected by the gate like every other route, and also by the lock."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

from ...protocol import CommandProgress, ConsoleState, OpenConsoleRequest, ProgressRequest, Routes, RunCommandRequest
from ...recording.faults.kept_frames import KeptFrames
from ...recording.output.output import capture_output
from ..access.access import Access
from ..http.gate import is_loopback, is_owner
from ..http.messages import Request, Response, refusal
from .command import Command
from .modules import SCOPE_PREFIX, ModuleVariables

T = TypeVar("T")

_KEPT_COMMANDS = 20
_QUICK_SECONDS = 0.05
_OFF = (
    "The console is off because the server can be reached from other machines. To turn it on all the same, "
    "call dash_devbar.configure(console=True) or set DASH_DEVBAR_CONSOLE=1."
)
_LOCKED = "The console is locked. Close it and open it again."
_GONE = "These variables are gone: they were released, or the app has restarted."


class Console:
    def __init__(self, frames: KeptFrames, is_forced_on: bool, access: Access) -> None:
        self._frames = frames
        self._is_forced_on = is_forced_on
        self._access = access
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

    def _when_on(self, handler: Callable[[Request], T]) -> Callable[[Request], T | Response]:
        def checked(request: Request) -> T | Response:
            request.json()
            is_local = is_loopback(request.listening_on) and is_owner(request)
            return handler(request) if is_local or self._is_forced_on else refusal(403, "console", _OFF)

        return checked

    def _open(self, request: Request[OpenConsoleRequest]) -> ConsoleState | Response:
        if self._access.has_typed_code(request):
            return self._opened(request)
        return self._access.print_code(request) or {"unlocked": False}

    def _opened(self, request: Request[OpenConsoleRequest]) -> ConsoleState:
        asked = request.json()
        frame = str(asked.get("frame"))
        console = frame if frame.startswith(SCOPE_PREFIX) else self._frames.open(frame, asked.get("page"))
        return {"unlocked": True, "console": console}

    def _release(self, _: Request) -> None:
        self._frames.release()

    def _unlock(self, request: Request[OpenConsoleRequest]) -> Response:
        return self._access.unlock(request.json().get("code"), lambda: self._opened(request))

    def _run(self, request: Request[RunCommandRequest]) -> CommandProgress | Response:
        if not self._access.has_typed_code(request):
            return refusal(403, "console", _LOCKED)
        body = request.json()
        console = str(body.get("console"))
        variables = self._frames.variables_of(console)
        if variables is None and console.startswith(SCOPE_PREFIX):
            variables = self._frames.keep(console, ModuleVariables(console))
        if variables is None:
            return refusal(410, "console", _GONE)
        capture_output(None)  # with the log switched off, nothing else lets a thread redirect its output
        command = Command(str(body.get("source", "")), variables)
        self._commands[command.id] = command
        for old in list(self._commands)[:-_KEPT_COMMANDS]:
            self._commands.pop(old, None)
        return command.progress(_QUICK_SECONDS)

    def _progress(self, request: Request[ProgressRequest]) -> CommandProgress | Response:
        if not self._access.has_typed_code(request):
            return refusal(403, "console", _LOCKED)
        command = self._commands.get(str(request.json().get("command")))
        if command is None:
            return refusal(410, "console", "The command is gone: the app has restarted.")
        return command.progress(0)

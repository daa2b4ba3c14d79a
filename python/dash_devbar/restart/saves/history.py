"""What open pages ask about live edits, and what they ask for."""

from __future__ import annotations

import secrets
import time
from typing import Any

from ...http.messages import Handler, Request, Response, json_response
from ...live.editor import Edit

# A hidden tab's timers run once a minute.
_PAUSE_SECONDS = 90


class History:
    def __init__(self) -> None:
        self._process = secrets.token_hex(4)
        self.edits: list[Edit] = []
        self.is_editing = False
        """A reloader runs, and has handed the user's files over."""
        self.is_restart_wanted = False
        self._is_let_through = False
        self._paused_until: dict[str, float] = {}
        self.routes: dict[tuple[str, str], Handler] = {
            ("GET", "edits"): self._edits_since,
            ("POST", "pause"): self._pause,
            ("POST", "restart"): self._restart,
        }

    def holds_saves(self) -> bool:
        is_let_through, self._is_let_through = self._is_let_through, False
        return not is_let_through and any(time.monotonic() < end for end in list(self._paused_until.values()))

    def version(self) -> dict[str, Any]:
        return {"process": self._process, "version": len(self.edits), "isInPlace": self.is_editing}

    def _edits_since(self, request: Request) -> Response:
        """Without `callbacks`, anything may have changed."""
        version = self.version()
        if request.parameter("process") != self._process:
            return json_response(version)
        edits = self.edits[request.number("after") : version["version"]]
        callbacks = sorted({callback for edit in edits for callback in edit.callbacks})
        return json_response({**version, "callbacks": callbacks, "hasLayout": any(edit.has_layout for edit in edits)})

    def _pause(self, request: Request) -> Response:
        """A page says it again and again, so that one which has crashed holds nothing for long."""
        asked = request.json()
        self._is_let_through = asked.get("once") is True
        if asked.get("paused"):
            self._paused_until[str(asked.get("page"))] = time.monotonic() + _PAUSE_SECONDS
        else:
            self._paused_until.pop(str(asked.get("page")), None)
        return json_response(None)

    def _restart(self, request: Request) -> Response:
        request.json()
        self.is_restart_wanted = True
        return json_response(None)

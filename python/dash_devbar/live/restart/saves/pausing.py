"""Holds saves while the user has paused them, and tells every open page."""

from __future__ import annotations

import time

from ....protocol import PauseRequest, PauseState
from ....recording.journal.shared import process_journal
from ....server.http.messages import Request

# The timers of a hidden tab run only once a minute, so a pause must last longer than that.
_LEASE_SECONDS = 90


class Pause:
    """A pause lasts until any page resumes, or until no open page renews it."""

    def __init__(self) -> None:
        self._leases: dict[str, float] = {}
        self._is_let_through = False

    @property
    def is_paused(self) -> bool:
        return any(time.monotonic() < end for end in list(self._leases.values()))

    def holds_saves(self) -> bool:
        is_let_through, self._is_let_through = self._is_let_through, False
        return self.is_paused and not is_let_through

    def handle(self, request: Request[PauseRequest]) -> PauseState:
        asked = request.json()
        page, action = str(asked.get("page")), asked.get("action")
        was_paused = self.is_paused
        if action == "pause" or (action == "renew" and was_paused):
            self._leases[page] = time.monotonic() + _LEASE_SECONDS
        elif action == "resume":
            self._leases.clear()
        elif action == "leave":
            self._leases.pop(page, None)
        elif action == "let-through":
            self._is_let_through = True
        if self.is_paused != was_paused:
            process_journal().write({"type": "pause", "paused": self.is_paused})
        return {"paused": self.is_paused}

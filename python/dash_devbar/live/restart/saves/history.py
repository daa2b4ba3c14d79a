"""What open pages ask about live edits, and what they ask for."""

from __future__ import annotations

import secrets
from collections.abc import Callable, Mapping
from typing import Any

from ....server.http.messages import Handler, Request, Response, json_response
from ...editor import Edit
from .pausing import Pause


class History:
    def __init__(self, describe_assets: Callable[[], dict[str, Any]]) -> None:
        self._process = secrets.token_hex(4)
        self._describe_assets = describe_assets
        self.edits: list[Edit] = []
        self.judge_side_effects: Callable[[list[str]], Mapping[str, str]] | None = None
        """Set once a reloader runs and has handed the user's files over."""
        self.is_restart_wanted = False
        self.pause = Pause()
        self.routes: dict[tuple[str, str], Handler] = {
            ("GET", "edits"): self._edits_since,
            ("POST", "side-effects"): self._side_effects,
            ("POST", "pause"): self.pause.handle,
            ("POST", "restart"): self._restart,
        }

    def version(self) -> dict[str, Any]:
        return {
            "process": self._process,
            "version": len(self.edits),
            "isInPlace": self.judge_side_effects is not None,
            "isPaused": self.pause.is_paused,
            **self._describe_assets(),
        }

    def _edits_since(self, request: Request) -> Response:
        """Without `callbacks`, anything may have changed."""
        version = self.version()
        if request.parameter("process") != self._process:
            return json_response(version)
        edits = self.edits[request.number("after") : version["version"]]
        callbacks = sorted({callback for edit in edits for callback in edit.callbacks})
        return json_response({**version, "callbacks": callbacks, "hasLayout": any(edit.has_layout for edit in edits)})

    def _side_effects(self, request: Request) -> Response:
        """A callback that is left out may do anything."""
        asked = [str(callback) for callback in request.json().get("callbacks") or []]
        return json_response(self.judge_side_effects(asked) if self.judge_side_effects else {})

    def _restart(self, request: Request) -> Response:
        request.json()
        self.is_restart_wanted = True
        return json_response(None)

"""Keeps the list of live edits, and answers the requests that open pages make about them."""

from __future__ import annotations

import secrets
from collections.abc import Callable

from ....protocol import AssetVersion, Routes, ServerVersion, SideEffects, SideEffectsRequest
from ....server.http.messages import Request
from ...editor import Edit
from .pausing import Pause


class History:
    def __init__(self, describe_assets: Callable[[], AssetVersion]) -> None:
        self._process = secrets.token_hex(4)
        self._describe_assets = describe_assets
        self.edits: list[Edit] = []
        self.judge_side_effects: Callable[[list[str]], dict[str, SideEffects]] | None = None
        """This is set once a reloader is running and has left the user's files to the bar."""
        self.is_restart_wanted = False
        self.pause = Pause()
        self.routes: Routes = {
            "GET edits": self._edits_since,
            "POST side-effects": self._side_effects,
            "POST pause": self.pause.handle,
            "POST restart": self._restart,
        }

    def version(self) -> ServerVersion:
        assets = self._describe_assets()
        return {
            "process": self._process,
            "version": len(self.edits),
            "isInPlace": self.judge_side_effects is not None,
            "isPaused": self.pause.is_paused,
            "stylesheets": assets["stylesheets"],
            "otherAssets": assets["otherAssets"],
        }

    def _edits_since(self, request: Request) -> ServerVersion:
        """Lists what has changed. A response without `callbacks` means that anything may have changed."""
        version = self.version()
        if request.parameter("process") != self._process:
            return version
        edits = self.edits[request.number("after") : version["version"]]
        callbacks = sorted({callback for edit in edits for callback in edit.callbacks})
        return {**version, "callbacks": callbacks, "hasLayout": any(edit.has_layout for edit in edits)}

    def _side_effects(self, request: Request[SideEffectsRequest]) -> dict[str, SideEffects]:
        """Lists the callbacks' side effects. A callback that is missing from the response may have any."""
        asked = [str(callback) for callback in request.json().get("callbacks") or []]
        return self.judge_side_effects(asked) if self.judge_side_effects else {}

    def _restart(self, request: Request) -> None:
        request.json()
        self.is_restart_wanted = True

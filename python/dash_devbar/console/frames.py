"""The variables of recent errors' frames. The browser knows a frame only by a random id."""

from __future__ import annotations

import secrets
import threading
from collections.abc import Hashable
from types import FrameType
from typing import Any

KEPT_FRAMES = 40


class KeptFrames:
    """What a frame holds stays alive while it is kept, be it a large table or a connection from a pool."""

    def __init__(self) -> None:
        self._frames: dict[str, dict[str, Any]] = {}
        self._unused: dict[str, Hashable] = {}
        self._lock = threading.Lock()

    def keep(self, frame: FrameType, kind: Hashable) -> str:
        """A repeat, which has the same `kind`, takes its predecessor's place and id, unless that is in use."""
        # One namespace, or a comprehension typed at the prompt would not see the locals.
        variables = {**frame.f_globals, **frame.f_locals}
        with self._lock:
            identifier = next((key for key, known in self._unused.items() if known == kind), secrets.token_hex(8))
            self._frames.pop(identifier, None)
            self._frames[identifier], self._unused[identifier] = variables, kind
            if len(self._frames) > KEPT_FRAMES:
                oldest = next(iter(self._frames))
                del self._frames[oldest]
                self._unused.pop(oldest, None)
        return identifier

    def variables_of(self, identifier: str) -> dict[str, Any] | None:
        """A frame in use is the last to go."""
        with self._lock:
            self._unused.pop(identifier, None)
            variables = self._frames.pop(identifier, None)
            if variables is not None:
                self._frames[identifier] = variables
            return variables

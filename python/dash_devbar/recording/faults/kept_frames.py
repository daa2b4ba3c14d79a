"""The variables of failed frames, for the console.

What a frame holds stays alive while it is kept, be it a large table or an open transaction. So none is kept
until someone uses the unlocked console, and then only a few, for a short time.
"""

from __future__ import annotations

import gc
import hashlib
import secrets
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from types import FrameType
from typing import Any

KEPT_ERRORS = 2
KEPT_CONSOLES = 2
KEPT_SECONDS = 120.0
"""After the console's last use, nothing is kept for longer."""

Variables = dict[str, Any]


@dataclass
class _Kept:
    frames: dict[str, Variables]
    page: str | None
    """The page whose call failed. Two tabs can raise the same error with different variables."""


@dataclass
class _Opened:
    variables: Variables
    used_at: float


def frame_id(frame: FrameType, *context: object) -> str:
    """The same for each repeat of an error, so that a console can ask for a frame that is yet to be kept."""
    where = (frame.f_code.co_filename, frame.f_code.co_name, *context)
    return hashlib.sha256(ascii(where).encode()).hexdigest()[:16]


class KeptFrames:
    def __init__(self) -> None:
        self._errors: list[_Kept] = []
        self._opened: dict[str, _Opened] = {}
        self._wanted_until = 0.0
        self._timer: threading.Timer | None = None
        self._lock = threading.RLock()

    def offer(self, frames: dict[str, FrameType], request_id: str | None = None) -> None:
        """The frames of one error, by id. A repeat from the same page takes its predecessor's place."""
        page = request_id.partition("-")[0] if request_id else None
        with self._lock:
            if not frames or time.monotonic() >= self._wanted_until:
                return
            # One namespace, or a comprehension typed at the prompt would not see the locals.
            error = {name: {**frame.f_globals, **frame.f_locals} for name, frame in frames.items()}
            others = [kept for kept in self._errors if (kept.frames.keys(), kept.page) != (error.keys(), page)]
            self._errors = [*others, _Kept(error, page)][-KEPT_ERRORS:]

    def open(self, frame: str, page: str | None = None) -> str | None:
        """Starts keeping frames. Names a console in this one, if it is kept; repeats leave that console alone."""
        with self._lock:
            self._keep_for_a_while()
            kept = (error.frames for error in reversed(self._errors) if page in (None, error.page))
            variables = next((frames[frame] for frames in kept if frame in frames), None)
            if variables is None:
                return None
            console = secrets.token_hex(8)
            self.keep(console, variables)
            return console

    def keep(self, console: str, variables: Variables) -> Variables:
        """Keeps a console's variables until it has not been used for a while."""
        with self._lock:
            self._keep_for_a_while()
            self._opened[console] = _Opened(variables, time.monotonic())
            if len(self._opened) > KEPT_CONSOLES:
                del self._opened[min(self._opened, key=lambda name: self._opened[name].used_at)]
            return variables

    def variables_of(self, console: str) -> Variables | None:
        with self._lock:
            opened = self._opened.get(console)
            if opened is None:
                return None
            opened.used_at = time.monotonic()
            self._keep_for_a_while()
            return opened.variables

    def release(self) -> None:
        """Lets go of every frame, and keeps no more until the console is used again."""
        with self._lock:
            was_used = bool(self._opened)
            self._errors, self._opened, self._wanted_until = [], {}, 0.0
            if self._timer:
                self._timer.cancel()
        if was_used:
            gc.collect()  # a function defined at the prompt ties its namespace into a cycle

    def _keep_for_a_while(self) -> None:
        self._wanted_until = time.monotonic() + KEPT_SECONDS
        if self._timer:
            self._timer.cancel()
        self._timer = threading.Timer(KEPT_SECONDS, self.release)
        self._timer.daemon = True
        with suppress(RuntimeError):  # the interpreter is shutting down
            self._timer.start()

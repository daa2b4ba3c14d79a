"""Profiles the app's startup, to show which lines took the time."""

from __future__ import annotations

import time

from ...protocol import StartTiming
from .profiles import describe_profile, milliseconds
from .sampler import Recording

_under_way: list[tuple[Recording, float]] = []
last_start: StartTiming = {}
"""This is empty unless a reloader started the process. Only then does the bar run before the app's first line."""


def begin_start() -> None:
    _under_way[:] = [(Recording(None), time.perf_counter())]


def end_start() -> None:
    while _under_way:
        recording, began = _under_way.pop()
        recording.stop()
        last_start.update({"ms": milliseconds(time.perf_counter() - began), "profile": describe_profile(recording)})

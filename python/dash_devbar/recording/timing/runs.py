"""Keeps the timing of each call. Slow calls go into the journal, and a page can ask for the others."""

from __future__ import annotations

import importlib.util
import os
import threading
import time
from collections import deque
from functools import cache
from typing import Any

from ...protocol import ServerTiming, TimingEvent, Usage
from ..journal.shared import process_journal
from . import sampler
from .memory import resident_bytes
from .profiles import describe_profile, milliseconds, unused_arguments

_SLOW_SECONDS = 0.05
_NOTABLE_BYTES = 5_000_000
_KEPT_RUNS = 2000
_SHORT_SECONDS = 0.01
_BATCH = 200


class Timing:
    """The times of one call's phases, from `time.perf_counter`. A phase that was not reached has the time 0."""

    __slots__ = ("answered", "arrived", "called", "function", "received", "recording", "request", "returned")

    def __init__(self, request: str, function: Any, arrived: float = 0, received: float = 0) -> None:
        self.request, self.function, self.arrived, self.received = request, function, arrived, received
        self.called = self.returned = self.answered = 0.0
        self.recording: sampler.Recording | None = None

    def begin(self, recording: sampler.Recording) -> None:
        self.recording, self.called = recording, time.perf_counter()

    def end(self) -> None:
        self.returned = time.perf_counter()
        if self.recording:
            self.recording.stop()

    def finish(self) -> None:
        """Call this when the response is ready."""
        if self.returned:
            self.answered = time.perf_counter()
            _finished.append(self)
            if self.seconds > _SHORT_SECONDS:
                _has_long_run.set()
            sampler.ensure_tick()

    def describe(self) -> ServerTiming:
        described: ServerTiming = {"request": self.request, "function": milliseconds(self.returned - self.called)}
        if not self.arrived:  # A background job has no request phases.
            return described
        received = self.received or self.arrived
        return {
            **described,
            "arrived": round((time.time() - time.perf_counter() + self.arrived) * 1000, 1),
            "receive": milliseconds(received - self.arrived),
            "decode": milliseconds(self.called - received),
            "encode": milliseconds(self.answered - self.returned),
        }

    @property
    def seconds(self) -> float:
        return self.answered - (self.arrived or self.called)


_finished: deque[Timing] = deque(maxlen=_KEPT_RUNS)
_kept: deque[Timing] = deque(maxlen=_KEPT_RUNS)
_readings: deque[tuple[float, int | None, float]] = deque(maxlen=3000)
_lock = threading.Lock()
_has_long_run = threading.Event()


def read_usage() -> int:
    """Records the process's memory and processor time, and returns by how much the memory has grown."""
    before, now = _readings[-1][1] if _readings else None, resident_bytes()
    _readings.append((time.time(), now, time.process_time()))
    return now - before if now and before else 0


def _store_when_due(is_last: bool) -> None:
    if is_last or _has_long_run.is_set() or len(_finished) > _BATCH:
        store_finished()


def store_finished() -> None:
    with _lock:
        _has_long_run.clear()
        finished = [_finished.popleft() for _ in range(len(_finished))]
        if not finished:
            return
        longest = max(finished, key=lambda timing: timing.seconds)
        grown = read_usage()
        for timing in finished:
            raised = grown if timing is longest and grown > _NOTABLE_BYTES else None
            if timing.seconds >= _SLOW_SECONDS or raised:
                _announce(timing, raised)
            timing.recording = timing.function = None
        _kept.extend(finished)


def _announce(timing: Timing, raised: int | None) -> None:
    event: TimingEvent = {
        "type": "timing",
        **timing.describe(),
        "profile": describe_profile(timing.recording) if timing.recording else None,
        "unusedArguments": unused_arguments(timing.function),
        "hasOrjson": _has_orjson(),
        "raisedBytes": raised,
        "cpuMs": round(timing.recording.cpu_seconds * 1000) if timing.recording else None,
    }
    process_journal().write(event)


@cache
def _has_orjson() -> bool:
    return importlib.util.find_spec("orjson") is not None


def describe_runs(requests: set[str]) -> list[ServerTiming]:
    store_finished()
    return [timing.describe() for timing in list(_kept) if timing.request in requests]


def describe_usage(since: float) -> list[Usage]:
    """Returns the readings after `since`, and the last one before it."""
    with _lock:
        if not sampler.is_recording():  # A reading during a call would hide that this call increased the memory.
            read_usage()
        readings = list(_readings)
    start = max((index for index, (at, _, _) in enumerate(readings) if at * 1000 <= since), default=0)
    return [{"time": round(at * 1000), "bytes": held, "cpuMs": milliseconds(cpu)} for at, held, cpu in readings[start:]]


def _reset_after_fork() -> None:
    global _lock, _has_long_run
    _lock, _has_long_run = threading.Lock(), threading.Event()
    _finished.clear()
    _readings.clear()


sampler.on_wake.append(read_usage)  # Memory that grew while nothing ran must not be blamed on the next run.
sampler.on_tick.append(_store_when_due)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_reset_after_fork)

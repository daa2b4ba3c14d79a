"""A sampling profiler: one thread reads the stacks of running calls, and sleeps while there are none."""

from __future__ import annotations

import os
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from types import CodeType, FrameType
from typing import Any

from ...analysis.files.places import library_of
from ...debug_log import suppress_and_log
from ..values.invocation import original_code
from .greenlets import are_threads_patched, current_greenlet, unpatched

_INTERVAL_SECONDS = 0.01
"""Each sample takes the GIL from the app. At half this interval, a CPU-bound call took 3.6% longer."""
_IDLE_INTERVAL_SECONDS = 0.025
"""This is the interval while all calls are too short to be sampled."""
_SHORT_SECONDS = 0.004
_LINGER_SECONDS = 0.06
"""The sampler stays awake this long after a call, since waking it costs a short call more than its ticks do."""
_MAX_DEPTH = 64
_MAX_STACKS = 2000
_WAITING_FILES = ("threading.py", "queue.py", "_base.py", "pool.py", "threads.py", "connection.py")

Stack = tuple[tuple[CodeType, int], ...]
"""The user's frames, outermost first. The library function that the last one called follows, with line 0."""


class Recording:
    """Adds up the time spent in each stack below the frame `root`. A coroutine is also sampled while it waits."""

    __slots__ = (
        "_cpu_at",
        "_last_stack",
        "_sampled_at",
        "coroutine",
        "cpu_seconds",
        "greenlet",
        "root",
        "seconds",
        "thread",
        "waits_for_others",
    )

    def __init__(self, root: FrameType | None, coroutine: Any = None) -> None:
        self.root, self.coroutine, self.thread = root, coroutine, _thread_id()
        self.greenlet = current_greenlet()
        self.seconds: dict[Stack, float] = {}
        self.waits_for_others = False
        self.cpu_seconds = 0.0
        """The processor time of the whole process, between the first sample and the last."""
        self._cpu_at: float | None = None
        self._last_stack: Stack = ()
        self._sampled_at = time.perf_counter()
        _active.add(self)
        if not _is_awake:
            for work in on_wake:
                work()
        ensure_tick()
        if are_threads_patched():
            _start_native_sampler()

    def stop(self) -> None:
        _active.discard(self)
        self.root = self.coroutine = self.greenlet = None
        if self.seconds:
            self._add_time(self._last_stack)

    def is_long(self) -> bool:
        return bool(self.seconds) or time.perf_counter() - self._sampled_at > _SHORT_SECONDS

    def sample(self, top: FrameType | None) -> None:
        frames = self._frames(getattr(self.greenlet, "gr_frame", None) or top)
        stack = _stack_of(frames)
        if stack and self in _active:
            innermost = frames[-1].f_code
            self.waits_for_others |= stack[-1][1] == 0 and os.path.basename(innermost.co_filename) in _WAITING_FILES
            self._add_time(stack)

    def _add_time(self, stack: Stack) -> None:
        """Adds all the time since the last sample, because a long call into C blocks sampling until it ends."""
        stack = stack if stack in self.seconds or len(self.seconds) < _MAX_STACKS else stack[:1]
        before, self._sampled_at, self._last_stack = self._sampled_at, time.perf_counter(), stack
        self.seconds[stack] = self.seconds.get(stack, 0) + self._sampled_at - before
        cpu_before, self._cpu_at = self._cpu_at, time.process_time()
        self.cpu_seconds += self._cpu_at - (cpu_before or self._cpu_at)

    def _frames(self, frame: FrameType | None) -> list[FrameType]:
        root, awaited, frames = self.root, self.coroutine, []
        if awaited is not None and not awaited.cr_running:
            while getattr(awaited, "cr_frame", None):
                frames.append(awaited.cr_frame)
                awaited = awaited.cr_await
            # `gather`, `to_thread` and a task all wait on a future. So does `sleep`, but it waits for no other work.
            self.waits_for_others |= bool(frames) and awaited is not None and frames[-1].f_code.co_name != "sleep"
            return frames
        while frame is not None and frame is not root:
            frames.append(frame)
            frame = frame.f_back
        return frames[::-1] if frame is root else []


def _stack_of(frames: list[FrameType]) -> Stack:
    own = [index for index, frame in enumerate(frames) if not library_of(frame.f_code.co_filename)]
    if not own:
        return ()
    kept = own if len(own) <= _MAX_DEPTH else [*own[: _MAX_DEPTH // 2], *own[-_MAX_DEPTH // 2 :]]
    stack: list[tuple[CodeType, int]] = []
    for frame in (frames[index] for index in kept):
        code = original_code(frame.f_code)
        # A comprehension or a lambda counts as a line of the function that it is written in.
        if stack and code.co_name.startswith("<") and _is_written_in(code, stack[-1][0]):
            code = stack.pop()[0]
        stack.append((code, frame.f_lineno or code.co_firstlineno))
    called = (frame.f_code for frame in frames[own[-1] + 1 :] if library_of(frame.f_code.co_filename) != "dash_devbar")
    first = next(called, None)
    return (*stack, (first, 0)) if first else tuple(stack)


def _is_written_in(code: CodeType, outer: CodeType) -> bool:
    inner = (constant for constant in outer.co_consts if isinstance(constant, CodeType))
    return any(constant is code or _is_written_in(code, constant) for constant in inner)


_active: set[Recording] = set()
_woken = threading.Event()
_is_awake = _is_wanted = _is_native_sampling = False
_threads: list[threading.Thread] = []
on_wake: list[Callable[[], object]] = []
on_tick: list[Callable[[bool], None]] = []
"""These functions do work that a request should not wait for. Their argument is True on the last tick."""


def is_recording() -> bool:
    return bool(_active)


def ensure_tick() -> None:
    global _is_wanted
    _is_wanted = True
    if not _is_awake:
        _wake()


def _wake() -> None:
    global _is_awake
    _is_awake = True
    if not (_threads and _threads[0].is_alive()):  # A fork or Dash's test runner may have ended the thread.
        _threads[:] = [threading.Thread(target=_keep_sampling, name="dash-devbar sampler", daemon=True)]
        with suppress(RuntimeError):
            _threads[0].start()
    _woken.set()


def _keep_sampling() -> None:
    global _is_awake
    try:
        while _woken.wait():
            _sample_while_busy()
            _woken.clear()
            _is_awake = False
            if _active or _is_wanted:
                _wake()
            _tick(is_last=True)
    except SystemExit:
        _is_awake = False


def _sample_while_busy() -> None:
    global _is_wanted
    busy_at, interval = time.monotonic(), _INTERVAL_SECONDS
    while time.monotonic() - busy_at < _LINGER_SECONDS:
        time.sleep(interval)
        if _is_wanted or _active:
            busy_at, _is_wanted = time.monotonic(), False
        is_long = any(recording.is_long() for recording in list(_active))
        if is_long and not _is_native_sampling:
            _sample_all()
        interval = _INTERVAL_SECONDS if is_long else _IDLE_INTERVAL_SECONDS
        _tick(is_last=False)


def _start_native_sampler() -> None:
    """Starts a real thread, since a greenlet cannot interrupt a CPU-bound call.

    Work that takes locks stays in the greenlet.
    """
    global _is_native_sampling
    if not _is_native_sampling:
        _is_native_sampling = True
        with suppress(RuntimeError):
            unpatched("_thread", "start_new_thread")(_sample_natively, ())


def _sample_natively() -> None:
    global _is_native_sampling
    sleep = unpatched("time", "sleep")
    while _active:
        sleep(_INTERVAL_SECONDS)
        _sample_all()
    _is_native_sampling = False
    if _active:  # A call began while this thread was ending.
        _start_native_sampler()


def _thread_id() -> int:
    return int(unpatched("_thread", "get_ident")())


def _sample_all() -> None:
    """Takes one sample. This is a separate function so that the app's frames are released when it returns."""
    tops = sys._current_frames()
    tops.pop(_thread_id(), None)
    for recording in list(_active):
        with suppress_and_log():
            recording.sample(tops.get(recording.thread))


def _tick(is_last: bool) -> None:
    for work in on_tick:
        with suppress_and_log():
            work(is_last)


def _reset_after_fork() -> None:
    global _is_awake, _is_native_sampling, _woken
    _is_awake, _is_native_sampling, _woken = False, False, threading.Event()
    _active.clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_reset_after_fork)

"""Queues events in memory and stores them from a thread, so that writing never blocks a request."""

from __future__ import annotations

import atexit
import json
import os
import threading
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from ...debug_log import suppress_and_log
from ...protocol import JournalEvent, LatestReload, ReloadEvent, ReloadStatus, ServerFault
from .storage import Identity, Storage

PROTOCOL_VERSION = 1
QUEUED_EVENTS = 50_000
_BATCH = 2_000
_GATHER_SECONDS = 0.01
_RETRY_SECONDS = 0.5

T = TypeVar("T")
_Event = tuple[float, JournalEvent]


def encode_event(event: JournalEvent, **envelope: float) -> str:
    present = {name: value for name, value in event.items() if value is not None}
    return json.dumps({"v": PROTOCOL_VERSION, "type": event["type"], **envelope, **present}, separators=(",", ":"))


def _milliseconds(seconds: float) -> float:
    return round(seconds * 1000, 2)


class Journal:
    def __init__(self, storage: Storage, token: str | None = None) -> None:
        """`token` is the token that open pages already have. It is used when the storage has none."""
        self._storage = storage
        self._identity = Identity.generate(token)
        self.started_at = _milliseconds(time.time())
        """Every page shows the errors that happened outside a request, unless they are older than this time."""
        self.restart: LatestReload | None = None
        """The latest restart event of this process. Pages must receive it even if it cannot be stored."""
        self._identified = False
        self._last_head = 0
        self.problem: str | None = None
        """This says why the storage cannot be used at the moment."""
        self._reset_queue()
        atexit.register(self.flush)
        if hasattr(os, "register_at_fork"):
            os.register_at_fork(
                before=self._before_fork,
                after_in_parent=lambda: self._lock.release(),
                after_in_child=self._reset_queue,
            )

    def _reset_queue(self) -> None:
        # A full queue drops its oldest events, as the storage does, so that an error after a flood of lines is kept.
        self._queue: deque[_Event] = deque(maxlen=QUEUED_EVENTS)
        self._dropped = 0
        self._lock = threading.RLock()
        self._queued = threading.Event()
        self._stored = threading.Condition()
        self._writer: threading.Thread | None = None

    def _before_fork(self) -> None:
        # A database connection must not cross a fork.
        self._lock.acquire()
        self._storage.close()

    def announce(self, status: ReloadStatus, fault: ServerFault | None = None) -> None:
        """Says that the app is `updating`, has `started`, or has `failed` with this fault."""
        event: ReloadEvent = {"type": "reload", **status}
        at = self.write(event)
        self.restart = {**status, "time": _milliseconds(at), "fault": fault}
        if fault:
            self.write({"type": "error", "fault": fault})

    def write(self, event: JournalEvent) -> float:
        at = time.time()
        if len(self._queue) >= QUEUED_EVENTS:
            self._dropped += 1
        self._queue.append((at, event))
        if self._writer is None:
            self._start_writer()
        if not self._queued.is_set():
            self._queued.set()
        return at

    def _start_writer(self) -> None:
        writer = threading.Thread(target=self._keep_storing, name="dash-devbar", daemon=True)
        with suppress(RuntimeError):  # The interpreter may be shutting down.
            writer.start()
        self._writer = writer

    def _keep_storing(self) -> None:
        try:
            while self._queued.wait():
                time.sleep(_GATHER_SECONDS)
                self._queued.clear()
                self.flush()
                if self._queue and self.problem:
                    time.sleep(_RETRY_SECONDS)
                    self._queued.set()
        except SystemExit:
            # Dash's test runner ends every thread that an app started. This thread notices only at the next event.
            self._queued.set()
            self._start_writer()

    def flush(self) -> None:
        """Stores what is queued now. What cannot be stored stays queued."""
        with self._lock:
            for _ in range(0, len(self._queue), _BATCH):
                batch = [self._queue.popleft() for _ in range(min(_BATCH, len(self._queue)))]
                if not self._store([encode_event(event, time=_milliseconds(at)) for at, event in batch]):
                    self._put_back(batch)
                    return
            dropped = self._dropped
            if dropped and self._store([encode_event({"type": "dropped", "count": dropped})]):
                self._dropped -= dropped

    def _put_back(self, batch: list[_Event]) -> None:
        excess = max(0, len(batch) + len(self._queue) - QUEUED_EVENTS)
        self._dropped += excess
        self._queue.extendleft(reversed(batch[excess:]))

    def _store(self, events: list[str]) -> bool:
        try:
            self._identify()
            self._storage.append(events)
        except Exception as error:
            self._note_failure(error)
            return False
        self.problem = None
        with self._stored:
            self._stored.notify_all()
        return True

    def _identify(self) -> None:
        if not self._identified:
            self._identity = self._storage.identity(self._identity)
            self._identified = True

    def _note_failure(self, error: Exception) -> None:
        self.problem = f"The server cannot keep its log: {error}"
        self._identified = False
        with suppress_and_log():
            self._storage.close()

    def _query(self, query: Callable[[], T], default: T) -> T:
        with self._lock:
            try:
                self._identify()
                answer = query()
            except Exception as error:
                self._note_failure(error)
                return default
            if not self._queue:
                self.problem = None
            return answer

    @property
    def identity(self) -> Identity:
        if not self._identified and not self.problem:
            self._query(lambda: None, None)
        return self._identity

    def head(self) -> int | None:
        """Returns the newest event's number, or None while the storage is failing."""
        self.flush()
        head = self._query(self._storage.head, None)
        self._last_head = self._last_head if head is None else head
        return head

    def last_known_head(self) -> int:
        """Like `head`, but it does not make the app's request wait for a storage that is known to be failing."""
        if not self.problem:
            self.head()
        return self._last_head

    def read(self, after: int) -> list[tuple[int, str]]:
        return self._query(lambda: self._storage.read(after, _BATCH), [])

    def wait(self, seconds: float) -> None:
        """Returns early when this process stores something. Other processes give no signal."""
        with self._stored:
            self._stored.wait(seconds)

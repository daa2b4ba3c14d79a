"""Waits until no request is running code that a live edit changes, and holds new requests back meanwhile."""

from __future__ import annotations

import sys
import threading
import time
import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from ....server.http import traffic
from ...planning.plan import Plan
from ...refusal import NeedsRestart

_CALLBACK_SECONDS = 15
_OTHER_REQUESTS_SECONDS = 0.5
"""Some requests, such as streams, never end. After this time, only their threads' stacks are checked."""


@contextmanager
def holding_requests(plan: Plan, callbacks: set[str]) -> Iterator[None]:
    began = time.monotonic()
    with traffic.closed():
        while True:
            waited, inside = time.monotonic() - began, traffic.callbacks_inside()
            is_busy = inside & callbacks or (None in inside and waited < _OTHER_REQUESTS_SECONDS)
            if not is_busy and not _is_on_a_thread(plan):
                break
            if waited > _CALLBACK_SECONDS:
                raise NeedsRestart(f"the old code was still running after {_CALLBACK_SECONDS} s")
            time.sleep(0.005)
        yield


def _is_on_a_thread(plan: Plan) -> bool:
    # The main thread is skipped. It is in the line that started the server, or in the event loop, whose requests are
    # counted separately.
    threads = [frame for key, frame in sys._current_frames().items() if key != threading.main_thread().ident]
    paths = {module.path for module in plan.before.modules.values()}
    codes = {frame.f_code for top in threads for frame, _ in traceback.walk_stack(top)}
    return any(code.co_filename in paths and plan.is_touched(code.co_filename, code.co_firstlineno) for code in codes)

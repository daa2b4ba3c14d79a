"""`GET log`: the journal as lines of JSON, from a cursor on. docs/reference/protocol.md describes it."""

from __future__ import annotations

import threading
import time
from collections.abc import Iterator

from ...recording.journal.journal import Journal, encode_event
from .messages import Request, Response

# A browser allows six connections to a host. Further tabs poll instead of streaming, so the app always has four.
_held_streams = threading.BoundedSemaphore(2)
_HOLD_SECONDS = 25
_HEARTBEAT_SECONDS = 1
_OTHER_PROCESSES_SECONDS = 0.1
_POLL_MILLISECONDS = 500


def stream_log(journal: Journal, request: Request) -> Response:
    after = request.number("after") if request.parameter("journal") == journal.identity.journal else 0
    hold = request.may_hold and request.parameter("hold") == "1"
    lines = (f"{line}\n".encode() for line in _events(journal, after, hold))
    return Response(200, "application/x-ndjson", lines, {"X-Accel-Buffering": "no"})


def _events(journal: Journal, after: int, hold: bool) -> Iterator[str]:
    held = hold and _held_streams.acquire(blocking=False)
    try:
        head = journal.head()
        if head is not None and after > head:
            after = 0  # the storage was wiped, so the numbering starts from 1 again
        problem = journal.problem
        retry = 0 if held and not problem else _POLL_MILLISECONDS
        # While a broken save leaves the old code running, new pages are still served, and they must be told too.
        restart = journal.restart if problem or (journal.restart and journal.restart.get("running")) else None
        yield encode_event(
            {
                "type": "hello",
                "journal": journal.identity.journal,
                "after": after,
                "retry": retry,
                "problem": problem,
                "restart": restart,
            }
        )
        last_sent = time.monotonic()
        deadline = last_sent + _HOLD_SECONDS
        while True:
            events = journal.read(after)
            if events:
                yield _numbered(events, after)
                after = events[-1][0]
                last_sent = time.monotonic()
            caught_up = not events or after >= (head or 0)
            if caught_up and (not held or journal.problem or time.monotonic() > deadline):
                return
            if not events:
                journal.wait(_OTHER_PROCESSES_SECONDS)
            if time.monotonic() - last_sent > _HEARTBEAT_SECONDS:
                yield ""  # only a write finds out that the page is gone
                last_sent = time.monotonic()
    except SystemExit:
        return  # Dash's test runner ends each app's threads, and pytest would warn about this one
    finally:
        if held:
            _held_streams.release()


def _numbered(events: list[tuple[int, str]], after: int) -> str:
    lines = [f'{{"seq":{seq},{event[1:]}' for seq, event in events]
    forgotten = events[0][0] - after - 1
    if forgotten > 0:
        lines.insert(0, encode_event({"type": "dropped", "count": forgotten}, seq=events[0][0] - 1))
    return "\n".join(lines)

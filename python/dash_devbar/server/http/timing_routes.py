"""The routes that the Speed panel calls."""

from __future__ import annotations

from ...protocol import Routes, ServerTiming, TimingsRequest
from ...recording.timing.runs import describe_runs, describe_usage
from ...recording.timing.start import last_start
from .messages import BadRequest, Request


def _timings(request: Request[TimingsRequest]) -> list[ServerTiming]:
    wanted = request.json().get("requests")
    if not isinstance(wanted, list):
        raise BadRequest("requests must list the ids of requests.")
    return describe_runs(set(map(str, wanted)))


TIMING_ROUTES: Routes = {
    "POST timings": _timings,
    "GET usage": lambda request: describe_usage(request.number("since")),
    "GET start": lambda _: last_start,
}

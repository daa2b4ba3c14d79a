"""What the Speed panel asks for."""

from __future__ import annotations

from ...recording.timing.runs import describe_runs, describe_usage
from ...recording.timing.start import last_start
from .messages import BadRequest, Handler, Request, Response, json_response


def _timings(request: Request) -> Response:
    wanted = request.json().get("requests")
    if not isinstance(wanted, list):
        raise BadRequest("requests must list the ids of requests.")
    return json_response(describe_runs(set(map(str, wanted))))


TIMING_ROUTES: dict[tuple[str, str], Handler] = {
    ("POST", "timings"): _timings,
    ("GET", "usage"): lambda request: json_response(describe_usage(request.number("since"))),
    ("GET", "start"): lambda _: json_response(last_start),
}

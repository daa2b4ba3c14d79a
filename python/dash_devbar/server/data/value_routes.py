"""What the Inspect panel asks for."""

from __future__ import annotations

from ...protocol import RunValues, RunValuesRequest
from ...recording.values.origins import describe_origins
from ...recording.values.report import describe_frames
from ...recording.values.runs import recorded_run
from ..access.access import Access
from ..http.messages import Request
from .definitions import link_names_in_frames, link_names_in_origins


def run_values(is_recording: bool, access: Access, request: Request[RunValuesRequest]) -> RunValues:
    run = recorded_run(str(request.json().get("request")))
    if not is_recording or not access.may_see_data(request):
        return {"status": "locked" if is_recording else "off", "frames": [], "origins": []}
    if run is None:
        return {"status": "unrecorded", "frames": [], "origins": []}
    return {
        "status": "recorded",
        "frames": link_names_in_frames(describe_frames(run.invocation)),
        "origins": link_names_in_origins(describe_origins(run.invocation)),
        "isCut": run.invocation.budget.is_cut,
    }

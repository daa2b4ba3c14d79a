"""The routes by which the Inspect panel follows a component to its code."""

from __future__ import annotations

from ....protocol import ComponentCode, LocateRequest, Routes
from ....recording.values.origins import describe_origins_of_calls
from ....server.access.access import Access
from ....server.data.definitions import definition_for, link_names, link_names_in_origins
from ....server.http.messages import BadRequest, Request
from ..components.places import places_with_callers
from ..components.served import ServedComponents


def code_routes(served: ServedComponents, access: Access, is_recording: bool) -> Routes:
    def component(request: Request[LocateRequest]) -> ComponentCode:
        try:
            lineage, is_whole = served.find(request.json()["lineage"])
        except (LookupError, TypeError):
            raise BadRequest("lineage must list each component's type, id and via.") from None
        places = places_with_callers(lineage, is_whole)
        is_exact = bool(places) and places[0]["label"].startswith("this ")
        for one in places:
            link_names(one["place"])
        lines = [(one["place"].get("path") or "", int(one["place"].get("line") or 0)) for one in places]
        origins = describe_origins_of_calls(lines) if is_exact and is_recording else []
        return {"places": places, "isExact": is_exact, "origins": link_names_in_origins(origins)}

    return {
        "POST component": access.private(component),
        "GET definition": access.private(lambda request: definition_for(request.parameter("key"))),
    }

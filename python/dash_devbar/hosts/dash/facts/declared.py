"""Finds the user's declarations that may explain an error whose traceback has no frame of the user's code."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from typing import Any

from dash import page_registry

from ....analysis.files.places import describe_place
from ....protocol import Place, RepeatedId, ServedPage
from ....recording.faults.trace import traceback_steps
from ..components.places import places_of
from ..components.tree import id_text, lineages


def place_of_function(function: Callable[..., Any]) -> Place:
    code = inspect.unwrap(function).__code__
    return describe_place(code.co_filename, code.co_firstlineno)


def describe_served_page(error: BaseException) -> ServedPage | None:
    """Describes the page that Dash Pages was building, if its layout is a function."""
    scopes = [step.tb_frame.f_locals for step in traceback_steps(error)]
    pages = (scope.get("page") for scope in scopes)
    page = next((one for one in pages if any(one is known for known in page_registry.values())), None)
    function = page and page.get("layout")
    if not inspect.isfunction(function):
        return None
    router = next((scope for scope in scopes if "pathname_" in scope), None)
    return {
        "function": function.__name__,
        "place": place_of_function(function),
        "isVisit": router is not None,
        "routingInputs": list(router.get("states", ())) if router else [],
    }


def describe_repeated_id(layout: Any) -> RepeatedId | None:
    """Describes the first id that two components share. The later component is listed first."""
    first_seen: dict[str, Any] = {}
    for lineage in lineages(layout):
        identifier = id_text(getattr(lineage[-1].component, "id", None))
        if identifier in first_seen:
            pair = (lineage, first_seen[identifier])
            types = [each[-1].component._type for each in pair]
            return {"id": identifier, "types": types, "places": [*places_of(pair[0]), *places_of(pair[1])]}
        if identifier:
            first_seen[identifier] = lineage
    return None

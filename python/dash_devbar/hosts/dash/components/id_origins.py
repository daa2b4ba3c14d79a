"""Finds where an id comes from, when a callback names it but it is not on the page."""

from __future__ import annotations

from dash.development.base_component import Component

from ....analysis.files.places import describe_place
from ....analysis.project import user_files
from ....analysis.queries.component_ids import construction_with_id, may_build_text
from ....protocol import IdOrigin
from .places import places_of
from .tree import Step


def describe_origin(identifier: str) -> IdOrigin:
    """`identifier` must be named by a callback or a target, or the browser could probe the source for any text."""
    for file in user_files():
        for name, value in list(file.variables.items()):
            # Dash generates the id of a component that is passed to `Input` itself.
            if issubclass(type(value), Component) and getattr(value, "id", None) == identifier:
                return {"mayBeBuilt": True, "variable": name, "places": places_of([Step(value, [])])}
    found = construction_with_id(identifier)
    if found is None:
        return {"mayBeBuilt": may_build_text(identifier)}
    place = describe_place(found.file.path, found.call.lineno)
    return {
        "mayBeBuilt": True,
        "places": [{"label": f"this {found.file.called_name(found.call)} is built here", "place": place}],
    }

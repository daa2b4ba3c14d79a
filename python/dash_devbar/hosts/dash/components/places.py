"""Finds the line of the user's code that built a component."""

from __future__ import annotations

import ast
import inspect
import sys
from collections.abc import Sequence
from typing import Any

from dash.development.base_component import Component

from ....analysis.files.places import describe_place
from ....analysis.nodes import last_name
from ....analysis.project import UNKNOWN
from ....analysis.queries.components import (
    Construction,
    construction_at,
    find_construction,
    named_construction,
    written_child,
)
from ....analysis.queries.literals import argument_of, follow
from ....protocol import LabelledPlace
from ....recording.faults.evaluation import evaluate
from .stamps import callers_of, line_of
from .tree import Step, props_of

_LINES_IN_VIEW = 3


def places_of(lineage: Sequence[Step], is_whole: bool = True, path: Sequence[Any] = ()) -> list[LabelledPlace]:
    """Returns where the last component is built, or else where its nearest known ancestor is.

    If that is in a helper function, the call of the helper follows, to show which use is meant. With a `path` into the
    component's props, the line that holds that part comes first.
    """
    built = helper_call = None
    parent: Construction | None = None
    for depth, (component, via) in enumerate(lineage):
        stamp = line_of(component)
        written = written_child(parent, via)
        if parent and isinstance(written, ast.Call) and written not in parent.file.calls_of(component._type):
            helper_call = (f"{last_name(written)} is called here", (parent.file.path, written.lineno))
        if stamp:
            parent = construction_at(component._type, *stamp)
        else:
            parent = named_construction(component, component._type) or _likely_construction(component, written)
            stamp = parent and (parent.file.path, parent.call.lineno)
        if stamp:
            is_exact = is_whole and depth == len(lineage) - 1
            label = f"this {component._type} is built here" if is_exact else f"somewhere inside this {component._type}"
            built = (label, stamp)
    part = _part_written(parent, lineage[-1].component, path) if parent and is_whole and path else None
    if part and built and part[1] == built[1]:
        part = None
    if part and built and part[1][0] == built[1][0] and 0 < part[1][1] - built[1][1] <= _LINES_IN_VIEW:
        built = None
    return [{"label": label, "place": describe_place(*at)} for label, at in filter(None, [part, built, helper_call])]


def places_with_callers(lineage: Sequence[Step], is_whole: bool) -> list[LabelledPlace]:
    """Like `places_of`, but with all the calls that were seen to lead to the component, innermost first."""
    places = places_of(lineage, is_whole)
    callers = callers_of(lineage[-1].component) if lineage and is_whole else []
    if not callers:
        return places
    calls: list[LabelledPlace] = [
        {"label": f"{name} is called here", "place": describe_place(*at)} for name, at in callers
    ]
    return places[:1] + calls


def _likely_construction(component: Any, written: ast.AST | None) -> Construction | None:
    """Finds the call that probably built a component. A single match can be wrong, since libraries build some too."""
    if component is getattr(sys.modules["dash"], "page_container", None):
        return None
    found = find_construction(component._type, props_of(component), written)
    children = getattr(component, "children", None)
    for index, child in enumerate(children if isinstance(children, (list, tuple)) else ()):
        call = written_child(found, ["children", index])
        if found and isinstance(call, ast.Call):
            called = evaluate(call.func, found.file.variables, lambda *_: UNKNOWN)
            if isinstance(called, type) and issubclass(called, Component) and not isinstance(child, called):
                return None
    return found


def _part_written(built: Construction, component: Any, path: Sequence[Any]) -> tuple[str, tuple[str, int]] | None:
    names = list(inspect.signature(type(component)).parameters)
    argument = argument_of(built.file, built.call, path[0], names.index(path[0]) if path[0] in names else None)
    part = argument and follow(argument, path[1:])
    return (f"this {component._type} gets its {path[0]} here", (part.file.path, part.line)) if part else None

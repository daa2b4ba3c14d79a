"""Finds the line of the user's code that built a component."""

from __future__ import annotations

import ast
import inspect
import sys
from collections.abc import Sequence
from typing import Any

from dash.development import base_component
from dash.development.base_component import Component

from ....analysis.files.places import describe_place, library_of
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
from ....analysis.versions import line_moves, place_now
from ....patches.dash import COMPONENT_LINES
from ....protocol import LabelledPlace
from ....recording.faults.evaluation import evaluate
from .tree import Step, props_of

_LINES_IN_VIEW = 3


def stamp_new_components() -> None:
    """Makes each new component store where it is built. Components built earlier are looked up in the source."""
    # Every constructor calls this method. Wrapping `__init__` would copy each component's arguments once more.
    COMPONENT_LINES.apply(_validate_deprecation=_stamping)


def _stamping(check: Any) -> Any:
    kinds: dict[type, tuple[int, bool]] = {}
    own_files: set[str] = set()
    get_frame = sys._getframe

    def check_and_stamp(self: Any) -> None:
        try:
            depth, needs_check = kinds[type(self)]
        except KeyError:
            # Reading a frame is slow, so the constructor's own frames are counted only once for each class.
            depth, needs_check = kinds[type(self)] = _constructor_depth(self), _may_be_deprecated(self)
        frame: Any = get_frame(depth)
        file = frame.f_code.co_filename
        while file not in own_files:
            if not library_of(file):
                own_files.add(file)
            elif frame := frame.f_back:
                file = frame.f_code.co_filename
            else:
                break
        else:
            self._dash_devbar_place = (file, frame.f_lineno, len(line_moves))
        if needs_check:
            check(self)

    return check_and_stamp


def _may_be_deprecated(component: Any) -> bool:
    listed = getattr(base_component, "_deprecated_components", None)
    return listed is None or getattr(component, "_type", "") in listed.get(getattr(component, "_namespace", ""), ())


def _constructor_depth(component: Any) -> int:
    """Counts the frames from the caller to the first one that is not part of the component's constructor."""
    depth, frame = 1, sys._getframe(2)
    while frame.f_back and (frame.f_globals is vars(base_component) or frame.f_locals.get("self") is component):
        depth, frame = depth + 1, frame.f_back
    return depth


def places_of(lineage: Sequence[Step], is_whole: bool = True, path: Sequence[Any] = ()) -> list[LabelledPlace]:
    """Returns where the last component is built, or else where its nearest known ancestor is.

    If that is in a helper function, the call of the helper follows, to show which use is meant. With a `path` into the
    component's props, the line that holds that part comes first.
    """
    built = helper_call = None
    parent: Construction | None = None
    for depth, (component, via) in enumerate(lineage):
        stamped = vars(component).get("_dash_devbar_place")
        stamp = place_now(*stamped) if stamped else None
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

"""Makes each new component store the line that builds it, and the calls of the user's helpers that led there.

Dash is not imported here, because this module can be loaded before the app, which must be the first to import Dash.
"""

from __future__ import annotations

import sys
from typing import Any

from ....analysis.files.places import library_of
from ....analysis.versions import line_moves, place_now
from ....patches.dash import COMPONENT_LINES, call_before_first_component

_BASE_MODULE = "dash.development.base_component"
_MOST_CALLERS = 4

Line = tuple[str, int]


def stamp_new_components() -> None:
    """Components that were built before this call are looked up in the source."""
    # Every constructor calls this method. Wrapping `__init__` would copy each component's arguments once more.
    COMPONENT_LINES.apply(_validate_deprecation=_stamping)


def stamp_from_first_import() -> None:
    """For a process that is known to run with dev tools. Its layout is built before those are switched on."""
    call_before_first_component(stamp_new_components)


def line_of(component: Any) -> Line | None:
    stamp = vars(component).get("_dash_devbar_place")
    return place_now(*stamp[:3]) if stamp else None


def callers_of(component: Any) -> list[tuple[str, Line]]:
    """Each helper's name with the line that called it, innermost first."""
    _, _, version, callers = vars(component).get("_dash_devbar_place") or ("", 0, 0, ())
    return [(name, now) for name, file, line in callers if (now := place_now(file, line, version))]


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
            self._dash_devbar_place = (file, frame.f_lineno, len(line_moves), _callers(frame))
        if needs_check:
            check(self)

    return check_and_stamp


def _callers(frame: Any) -> tuple[tuple[str, str, int], ...]:
    found: tuple[tuple[str, str, int], ...] = ()
    while (caller := frame.f_back) and not library_of(file := caller.f_code.co_filename):
        name = frame.f_code.co_name
        if name[0] != "<":  # A comprehension or a lambda has a frame, but the user does not think of it as a call.
            found += ((name, file, caller.f_lineno),)
            if len(found) == _MOST_CALLERS:
                break
        frame = caller
    return found


def _may_be_deprecated(component: Any) -> bool:
    listed = getattr(sys.modules[_BASE_MODULE], "_deprecated_components", None)
    return listed is None or getattr(component, "_type", "") in listed.get(getattr(component, "_namespace", ""), ())


def _constructor_depth(component: Any) -> int:
    """Counts the frames from the caller to the first one that is not part of the component's constructor."""
    depth, frame, base = 1, sys._getframe(2), vars(sys.modules[_BASE_MODULE])
    while frame.f_back and (frame.f_globals is base or frame.f_locals.get("self") is component):
        depth, frame = depth + 1, frame.f_back
    return depth

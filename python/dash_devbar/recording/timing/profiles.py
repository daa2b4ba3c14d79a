"""Converts the sampler's recording into the profile that the page shows."""

from __future__ import annotations

import dis
import inspect
from collections import Counter
from types import CodeType
from typing import Any, cast

from ...analysis.files.places import describe_place, library_of, place_without_source
from ...protocol import Frame, Profile, ProfiledFunction
from .sampler import Recording

_MAX_STACKS = 300
_MAX_SOURCES = 12
_MAX_CONTEXT_LINES = 80
_MIN_SHARE = 0.02


def milliseconds(seconds: float) -> float:
    return round(seconds * 1000, 1)


def describe_profile(recording: Recording) -> Profile | None:
    stacks = Counter(dict(recording.seconds)).most_common(_MAX_STACKS)
    if not stacks:
        return None
    numbers = {frame: number for number, frame in enumerate(dict.fromkeys(one for stack, _ in stacks for one in stack))}
    lines: dict[CodeType, dict[int, float]] = {}
    for stack, seconds in stacks:
        for code, line in set(stack):
            if line:
                times = lines.setdefault(code, {})
                times[line] = times.get(line, 0) + seconds
    least = _MIN_SHARE * sum(seconds for _, seconds in stacks)
    functions = sorted(
        (code for code in lines if sum(lines[code].values()) >= least), key=lambda one: -sum(lines[one].values())
    )
    return {
        "frames": [_describe_frame(*frame) for frame in numbers],
        "stacks": [{"frames": [numbers[one] for one in stack], "ms": milliseconds(time)} for stack, time in stacks],
        "sources": [_describe_source(code, lines[code], least) for code in functions[:_MAX_SOURCES]],
        "waitsForOthers": recording.waits_for_others,
    }


def _describe_frame(code: CodeType, line: int) -> Frame:
    if not line:
        is_import = code.co_filename.startswith("<frozen importlib")
        return {
            "file": "",
            "function": "import" if is_import else code.co_name,
            "library": library_of(code.co_filename),
        }
    return {**cast(Frame, place_without_source(code.co_filename, line)), "function": code.co_name}


def _describe_source(code: CodeType, times: dict[int, float], least: float) -> ProfiledFunction:
    hottest = max(times, key=lambda line: times[line])
    notable = [line for line, seconds in times.items() if seconds >= least] or [hottest]
    first = max(min(notable) - 2, code.co_firstlineno)
    span = (max(first, hottest - _MAX_CONTEXT_LINES), min(max(notable) + 2, hottest + _MAX_CONTEXT_LINES))
    variables = [*code.co_varnames, *code.co_cellvars, *code.co_freevars]
    return {"function": code.co_name, "place": describe_place(code.co_filename, hottest, span), "variables": variables}


def unused_arguments(function: Any) -> list[int]:
    """Returns the positions of the arguments that an undecorated function never reads."""
    code = function.__code__ if inspect.isfunction(function) and not hasattr(function, "__wrapped__") else None
    if code is None or {"locals", "vars", "ctx", "callback_context"} & set(code.co_names):
        return []
    operands = (step.argval for step in dis.get_instructions(code) if "FAST" in step.opname)
    used = {name for one in operands for name in (one if isinstance(one, tuple) else [one])} | set(code.co_cellvars)
    return [position for position, name in enumerate(code.co_varnames[: code.co_argcount]) if name not in used]

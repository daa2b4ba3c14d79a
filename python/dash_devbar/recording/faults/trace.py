"""Describes an exception as plain data: its frames, its causes and the members of its group."""

from __future__ import annotations

import builtins
import itertools
from collections.abc import Callable
from types import FrameType, TracebackType
from typing import Any, cast

from ...analysis.files.places import describe_place, library_of, source_lines
from ...masking import mask_code, mask_secrets
from ...protocol import Frame, Trace

MESSAGE_CHARACTERS = 20_000
FRAMES = 200
RELATED_EXCEPTIONS = 20

_GROUP: Any = getattr(builtins, "BaseExceptionGroup", ())

FrameDetails = Callable[[FrameType, Frame], Frame]
"""Adds more to the description of a frame of the user's own."""


def describe_exception(error: BaseException, details: FrameDetails | None = None) -> Trace:
    return _describe(error, details, seen=set())


def message_of(error: BaseException) -> str:
    try:
        text = str(error.msg if isinstance(error, SyntaxError) and error.msg else error)
    except Exception:
        return "(the exception's own __str__ failed)"
    start, extra = mask_secrets(text[:MESSAGE_CHARACTERS].strip()), len(text) - MESSAGE_CHARACTERS
    return f"{start} … ({extra:,} more characters)" if extra > 0 else start


def _describe(error: BaseException, details: FrameDetails | None, seen: set[int]) -> Trace:
    seen.add(id(error))
    steps = traceback_steps(error)
    trace: Trace = {"type": type(error).__name__, "message": message_of(error), "frames": []}
    if len(steps) > FRAMES:
        trace["omittedFrames"] = len(steps) - FRAMES
        steps = steps[: FRAMES // 2] + steps[-FRAMES // 2 :]
    # The innermost frames come first, so that the limited budget of `details` is used where the error is.
    trace["frames"] = [_describe_frame(step, details) for step in reversed(steps)]
    if isinstance(error, SyntaxError) and error.filename and error.lineno:
        trace["frames"].insert(0, _describe_syntax_error(error))
    notes = getattr(error, "__notes__", None)
    if isinstance(notes, list):
        trace["notes"] = [mask_secrets(note[:MESSAGE_CHARACTERS]) for note in notes[:20] if isinstance(note, str)]

    def is_new(other: BaseException) -> bool:
        if id(other) in seen:
            return False
        if len(seen) >= RELATED_EXCEPTIONS:
            trace["omittedErrors"] = (trace.get("omittedErrors") or 0) + 1
            return False
        return True

    cause = error.__cause__ or (None if error.__suppress_context__ else error.__context__)
    if cause is not None and is_new(cause):
        trace["cause"] = _describe(cause, details, seen)
        trace["causeKind"] = "cause" if cause is error.__cause__ else "context"
    if isinstance(error, _GROUP):
        trace["group"] = [_describe(member, details, seen) for member in error.exceptions if is_new(member)]
    return trace


def traceback_steps(error: BaseException) -> list[TracebackType]:
    """Returns the traceback's entries, outermost first, without the bar's own wrappers."""
    steps = []
    step = error.__traceback__
    while step is not None:
        if library_of(step.tb_frame.f_code.co_filename) != "dash_devbar":
            steps.append(step)
        step = step.tb_next
    return steps


def _describe_frame(step: TracebackType, details: FrameDetails | None) -> Frame:
    code = step.tb_frame.f_code
    line = step.tb_lineno or code.co_firstlineno
    library = library_of(code.co_filename)
    frame = cast(Frame, describe_place(code.co_filename, line, (line, line) if library else None))
    frame["function"] = code.co_name
    if library:
        return {**frame, "library": library}
    if columns := _columns(step):
        frame["column"], frame["endColumn"] = columns
    return details(step.tb_frame, frame) if details else frame


def position_of(step: TracebackType) -> tuple[int, int, int, int] | None:
    """From Python 3.11 on: the failing expression's first and last line and column, counted in UTF-8 bytes."""
    code = step.tb_frame.f_code
    if not hasattr(code, "co_positions") or step.tb_lasti < 0:
        return None
    position: Any = next(itertools.islice(code.co_positions(), step.tb_lasti // 2, None))
    return None if None in position else position


def _columns(step: TracebackType) -> tuple[int, int] | None:
    position = position_of(step)
    lines = source_lines(step.tb_frame.f_code.co_filename)
    if position is None or not 0 < position[0] <= len(lines):
        return None
    line, end_line, start, end = position
    encoded = lines[line - 1].encode(errors="replace")
    before, through = encoded[:start], encoded[:end] if end_line == line else encoded
    return _width(before.decode(errors="replace")) + 1, _width(through.decode(errors="replace")) + 1


def _width(code: str) -> int:
    """Columns count the line as it is shown, with its secrets masked, and in UTF-16 units, as the browser does."""
    return len(mask_code(code).encode("utf-16-le", errors="replace")) // 2


def _describe_syntax_error(error: SyntaxError) -> Frame:
    file = str(error.filename)
    frame = cast(Frame, describe_place(file, error.lineno or 1))
    if "source" not in frame and error.text:
        frame["source"] = {"start": error.lineno or 1, "lines": [mask_code(error.text.rstrip()[:500])]}
    if error.offset:
        same_line = getattr(error, "end_lineno", None) == error.lineno
        end = (getattr(error, "end_offset", None) or 0) if same_line else 0
        frame["column"], frame["endColumn"] = error.offset, max(end, error.offset + 1)
    library = library_of(file)
    return {**frame, "library": library} if library else frame

"""Works out which parameter of the user's function received each of the values that Dash passed."""

from __future__ import annotations

import dis
import inspect
from collections.abc import Sequence
from types import FrameType
from typing import Any

from ...analysis.wrappers import UserFunction
from ..values.invocation import original_code
from .trace import traceback_steps

_UNKNOWN = object()
"""The value of a parameter that the function has assigned to since."""


def parameters_for(values: Sequence[Any], function: UserFunction, error: BaseException) -> list[str | None]:
    """Returns each value's parameter name, or None if it has none or a decorator makes that uncertain."""
    frames = (step.tb_frame for step in traceback_steps(error))
    frame = next((frame for frame in frames if original_code(frame.f_code) is function.code), None)
    if function.is_wrapped and frame:
        return _by_identity(values, _received(frame))
    signature = inspect.signature(function.callable, follow_wrapped=False).parameters.values()
    names = [one.name for one in signature if one.kind in (one.POSITIONAL_ONLY, one.POSITIONAL_OR_KEYWORD)]
    if function.is_wrapped and len(names) > len(values):
        return [None] * len(values)  # the decorator adds arguments at unknown positions
    return [names[index] if index < len(names) else None for index in range(len(values))]


def _received(frame: FrameType) -> dict[str, Any]:
    code, variables = frame.f_code, frame.f_locals
    stores = [one.argval for one in dis.get_instructions(code) if one.opname.startswith(("STORE_FAST", "STORE_DEREF"))]
    assigned = {name for stored in stores for name in (stored if isinstance(stored, tuple) else [stored])}
    names = code.co_varnames[: code.co_argcount]
    return {name: _UNKNOWN if name in assigned else variables.get(name, _UNKNOWN) for name in names}


def _in_order(fits: list[list[bool]]) -> dict[int, int]:
    """Returns each row's column, if there is exactly one way to match rows to columns in the same order."""
    width = len(fits[0]) if fits else 0
    # Most decorators add or drop arguments at either end, and keep the others together.
    shifts = [shift for shift in range(width - len(fits) + 1) if all(row[at + shift] for at, row in enumerate(fits))]
    if len(shifts) == 1:
        return {row: row + shifts[0] for row in range(len(fits))}

    def earliest(rows: list[list[bool]]) -> list[int] | None:
        columns = [-1]
        for row in rows:
            if True not in row[columns[-1] + 1 :]:
                return None
            columns.append(row.index(True, columns[-1] + 1))
        return columns[1:]

    first, last = earliest(fits), earliest([row[::-1] for row in reversed(fits)])
    if first is None or last is None:
        return {}
    return {row: column for row, column in enumerate(first) if column == len(fits[row]) - 1 - last[-1 - row]}


def _by_identity(values: Sequence[Any], received: dict[str, Any]) -> list[str | None]:
    """Matches values by identity. Values such as None are shared, so their order decides between them."""
    names, got = list(received), list(received.values())
    fits = [[other is value or other is _UNKNOWN for other in got] for value in values]
    paired = _in_order(fits)
    if not paired:  # the decorator drops some
        paired = {value: name for name, value in _in_order([list(column) for column in zip(*fits)]).items()}
    for index, value in enumerate(values):
        same = [position for position, other in enumerate(got) if other is value]
        if len(same) == 1 and sum(other is value for other in values) == 1 and index not in paired:
            paired[index] = same[0]
    return [names[paired[index]] if index in paired else None for index in range(len(values))]

"""A filter is an operator from a fixed list and a value. The value is only ever compared, and never run."""

from __future__ import annotations

import datetime
import math
import operator
import re
from contextlib import suppress
from typing import Any

from ...protocol import ColumnFilter
from ..http.messages import BadRequest
from .cells import microseconds_of
from .table import Kind

COMPARISONS = {
    "=": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
OPERATORS = (*COMPARISONS, "matches", "missing", "present")

_DATE = re.compile(r"(\d{4})(?:-(\d\d?)(?:-(\d\d?)(?:[ T](\d\d?)(?::(\d\d)(?::(\d\d))?)?)?)?)?", re.ASCII)
_DATE_UNITS = ("days", "hours", "minutes", "seconds")


def _number(text: str) -> float:
    with suppress(ValueError):
        if abs(int(text)) < 2**63:
            return int(text)  # A float would lose the last digits of a long id.
    with suppress(ValueError):
        if not math.isnan(float(text)):
            return float(text)
    raise BadRequest(f'"{text}" is not a number. Write, for example, 12.5 or > 100.')


def _period(text: str) -> tuple[int, int]:
    """Returns the start and the end of the year, month, day, hour, minute or second that the text names."""
    found = _DATE.fullmatch(text.strip())
    parts = [int(part) for part in found.groups() if part] if found else [0]
    try:
        year, month, day, hour, minute, second = *parts, *(1, 1, 1, 0, 0, 0)[len(parts) :]
        start = datetime.datetime(year, month, day, hour, minute, second)
        if len(parts) > 2:
            end = start + datetime.timedelta(**{_DATE_UNITS[len(parts) - 3]: 1})
        else:
            is_whole_year = len(parts) == 1 or month == 12
            end = datetime.datetime(year + 1, 1, 1) if is_whole_year else datetime.datetime(year, month + 1, 1)
    except (ValueError, OverflowError):
        raise BadRequest(f'"{text}" is not a date. Write, for example, 2024-03 or >= 2024-03-15 08:00.') from None
    return microseconds_of(start), microseconds_of(end)


def compare(numbers: Any, kind: Kind, wanted: ColumnFilter) -> Any:
    """Returns a column of booleans. It uses only operators, which NumPy and Polars both have."""
    sign = "=" if wanted["operator"] == "matches" else wanted["operator"]
    if kind != "date":
        return COMPARISONS[sign](numbers, _number(wanted["value"]))
    start, end = _period(wanted["value"])
    if sign in ("=", "!="):
        is_inside = (numbers >= start) & (numbers < end)
        return is_inside if sign == "=" else ~is_inside
    limit = start if sign in ("<", ">=") else end
    return numbers < limit if sign in ("<", "<=") else numbers >= limit

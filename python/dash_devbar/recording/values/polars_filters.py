"""Finds the comparisons in a Polars filter. They are expressions, which have no values until the filter runs."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from typing import Any

from .texts import is_instance


def required_values(condition: Any) -> Iterator[tuple[str, Any]]:
    """Yields each column that must equal a value, or one of a list of values, for the whole condition to hold."""
    parts = condition.meta.pop() if is_instance(condition, "polars", "Expr") else []
    if len(parts) != 2:
        return
    right, left = parts
    if condition.meta.eq(left & right):
        yield from required_values(left)
        yield from required_values(right)
    elif left.meta.is_column() and right.meta.is_literal():
        if condition.meta.eq(left == right) or condition.meta.eq(left.is_in(right)):
            values = sys.modules["polars"].select(right).to_series().to_list()
            yield left.meta.output_name(), values[0] if len(values) == 1 else values

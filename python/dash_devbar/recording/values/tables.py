"""Sizes and first rows of the tables, columns and arrays of pandas, Polars and NumPy."""

from __future__ import annotations

import sys
from typing import Any

from ...masking import MASK
from ...protocol import ColumnSummary, ValueSummary
from .texts import is_from, is_hidden, is_instance, shape_of, text_of

_ROWS = 5
_COLUMNS = 30
_SHORT = 8
_COUNTED_CELLS = 100_000
"""Counting the missing values of a larger table would slow the app down."""


def row_count(value: object) -> int | None:
    shape = shape_of(value)
    return shape[0] if shape else None


def pandas_columns(value: Any) -> Any:
    return value.columns if is_instance(value, "pandas", "DataFrame") else None


def runs_across(result: Any, columns: Any) -> bool:
    """One row of a table, or its totals, has an item for each column. Its length is then no count of rows."""
    if columns is None or not is_instance(result, "pandas", "Series") or not 0 < len(result) <= len(columns):
        return False
    return all(name in columns for name in result.index.tolist())


def _is_polars(value: object) -> bool:
    return is_from(type(value), "polars")


def true_count(column: Any) -> int | None:
    """None unless it holds booleans."""
    dtype = column.dtype
    if is_instance(dtype, "numpy", "dtype"):
        return int(sys.modules["numpy"].count_nonzero(getattr(column, "values", column))) if dtype.kind == "b" else None
    return int(column.sum()) if str(dtype) in ("boolean", "Boolean", "bool[pyarrow]") else None


def missing_count(column: Any) -> int:
    if _is_polars(column):
        return int(column.null_count())
    if is_instance(column, "numpy", "ndarray"):
        if column.dtype.kind == "O" and "pandas" in sys.modules:
            return int(sys.modules["pandas"].isna(column).sum())
        return int(sys.modules["numpy"].isnan(column).sum()) if column.dtype.kind == "f" else 0
    return int(column.isna().sum())


def summarise_table(value: Any) -> ValueSummary | None:
    shape = shape_of(value)
    if not shape:
        return None
    if len(shape) > 1:
        return {"kind": "table", "rows": shape[0], "columnCount": shape[1]}
    matches = true_count(value)
    if matches is not None:
        return {"kind": "mask", "rows": shape[0], "matches": matches}
    summary: ValueSummary = {"kind": "column", "rows": shape[0]}
    if shape[0] <= _SHORT:
        summary["text"] = MASK if is_hidden(getattr(value, "name", ""), "") else text_of(_first_values(value, _SHORT))
    return summary


def _first_values(column: Any, count: int) -> list[Any]:
    head = (column.array if is_instance(column, "pandas", "Series") else column)[:count]
    return list(head.to_list() if _is_polars(head) else head.tolist())


def _columns_of(table: Any) -> list[tuple[object, Any]]:
    if len(table.shape) == 1:
        return [(getattr(table, "name", None) or "", table)]
    if is_instance(table, "numpy", "ndarray"):
        return [(index, table[:, index]) for index in range(min(table.shape[1], _COLUMNS))] if table.ndim == 2 else []
    if _is_polars(table):
        return [(column.name, column) for column in table.get_columns()[:_COLUMNS]]
    # The private method gives the bare arrays, where building a Series for each would cost ten times as much.
    arrays = getattr(table, "_iter_column_arrays", lambda: (column for _, column in table.items()))()
    return list(zip(table.columns.tolist()[:_COLUMNS], arrays))


def preview_of(table: Any) -> ValueSummary:
    """The columns with their types and first values, as text."""
    is_counted = table.shape[0] * min(table.shape[-1] if len(table.shape) > 1 else 1, _COLUMNS) <= _COUNTED_CELLS
    columns: list[ColumnSummary] = []
    for name, column in _columns_of(table):
        values = [MASK if is_hidden(name, one) else text_of(one, 1) for one in _first_values(column, _ROWS)]
        columns.append(
            {"name": name if type(name) is str else text_of(name), "type": str(column.dtype), "values": values}
        )
        if is_counted:
            columns[-1]["missing"] = missing_count(column)
    preview: Any = {"columns": columns}
    if is_instance(getattr(table, "index", None), "pandas", "Index"):
        preview["index"] = [text_of(one, 1) for one in _first_values(table.index, _ROWS)]
    return preview  # type: ignore[no-any-return]

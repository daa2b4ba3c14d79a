"""The tables of Polars, which are read with Polars alone, because such an app need not have NumPy."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from ...protocol import ColumnFilter
from ...recording.values.texts import is_instance
from .cells import masked_texts, unmasked_text
from .filters import COMPARISONS, compare
from .table import Positions, Table, Values


def _polars() -> Any:
    return sys.modules["polars"]


def _without_nan(series: Any) -> Any:
    return series.fill_nan(None) if series.dtype.is_float() else series


class _PolarsValues(Values):
    def __init__(self, series: Any) -> None:
        polars, dtype = _polars(), series.dtype
        self._series = series = series.alias("value")
        if dtype.is_numeric():
            self.kind = "number"
            self._series = _without_nan(series.cast(polars.Float64) if dtype == polars.Decimal else series)
        elif dtype in (polars.Date, polars.Datetime):
            self.kind = "date"
            on_own_clock = series.dt.replace_time_zone(None) if getattr(dtype, "time_zone", None) else series
            self._series = on_own_clock.dt.epoch("us")
        elif dtype == polars.Duration:
            self.kind, self._series = "duration", series.dt.total_microseconds() / 1e6
        else:
            self.kind = "text"

    @cached_property
    def _keys(self) -> Any:
        """The numbers, or the masked texts."""
        polars, series = _polars(), self._series
        if self.kind != "text":
            return series
        if series.dtype == polars.Boolean:
            return series.cast(polars.String).str.to_titlecase()
        if series.dtype not in (polars.String, polars.Categorical, polars.Enum):
            texts = [None if cell is None else unmasked_text(cell) for cell in series.to_list()]
            series = polars.Series("value", texts, polars.String)
        distinct = series.drop_nulls().unique().to_list()
        changes = {text: masked for text, masked in zip(distinct, masked_texts(distinct)) if text != masked}
        return series.cast(polars.String).replace(changes) if changes else series

    @cached_property
    def _finite(self) -> Any:
        return self._series.filter(self._series.is_finite()) if self._series.dtype.is_float() else self._series

    def matching(self, wanted: ColumnFilter) -> Positions:
        sign, value = wanted["operator"], wanted["value"]
        if sign in ("missing", "present"):
            return (self._series.is_null() if sign == "missing" else self._series.is_not_null()).arg_true()
        if self.kind != "text":
            # A Series would cast the value to its own type, and fail on a large one. An expression widens the type.
            passes = compare(_polars().col("value"), self.kind, wanted)
            return self._series.to_frame().select(passes).to_series().arg_true()
        texts = self._keys.cast(_polars().String)
        if sign == "matches":
            return texts.str.to_lowercase().str.contains(value.lower(), literal=True).arg_true()
        return COMPARISONS[sign](texts, value).arg_true()

    def in_order(self, start: int, stop: int, is_descending: bool) -> list[int]:
        rows = self._keys.to_frame().with_row_index("row").lazy()
        ordered = rows.sort(["value", "row"], descending=[is_descending, False], nulls_last=True)
        return list(ordered.slice(start, stop - start).collect()["row"].to_list())

    def bounds(self) -> tuple[float, float] | None:
        low = self._finite.min()
        return None if low is None else (low, self._finite.max())

    def histogram(self, low: float, step: float, steps: int) -> list[int]:
        polars = _polars()
        bins = ((self._finite.drop_nulls().cast(polars.Float64) - low) / step).clip(0, steps - 1).cast(polars.Int64)
        counts = dict(bins.value_counts().iter_rows())
        return [counts.get(number, 0) for number in range(steps)]

    def text_counts(self) -> dict[str, int]:
        return dict(self._keys.drop_nulls().value_counts().iter_rows())


class PolarsTable(Table):
    def __init__(self, value: Any) -> None:
        """It calls the methods of Polars's own classes, and not those of a subclass."""
        polars = _polars()
        is_series = is_instance(value, "polars", "Series")
        self._columns = polars.DataFrame.get_columns(polars.Series.to_frame(value) if is_series else value)
        self.row_count = len(self._columns[0]) if self._columns else 0
        self.column_count = len(self._columns)

    def name(self, column: int) -> object:
        return self._columns[column].name or "value"

    def type(self, column: int) -> str:
        """The full type of an Enum would list its values."""
        return str(self._columns[column].dtype.base_type())

    def cells(self, column: int, rows: Sequence[int]) -> list[object]:
        series = self._columns[column].gather(list(rows))
        if series.dtype == _polars().Float32:  # Python would show its 0.1 as 0.10000000149011612.
            series = series.cast(_polars().String).cast(_polars().Float64)
        return list(_without_nan(series).to_list())

    def values(self, column: int, rows: Positions = None) -> Values:
        return _PolarsValues(self._columns[column] if rows is None else self._columns[column].gather(rows))

    def missing_count(self, column: int) -> int:
        return int(_without_nan(self._columns[column]).null_count())

    def sample(self, size: int) -> Positions:
        return self.spread(_polars().int_range(size, eager=True)).cast(_polars().Int64).sort()

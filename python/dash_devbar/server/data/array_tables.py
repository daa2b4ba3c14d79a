"""The tables of pandas and NumPy. A subclass is read as its base class, so that none of its properties run."""

from __future__ import annotations

import math
import sys
from abc import abstractmethod
from collections.abc import Sequence
from typing import Any

from ...recording.values.texts import is_instance
from .array_values import array_of, missing_in, numpy, values_of
from .table import Positions, Table, Values


class _ArrayTable(Table):
    @abstractmethod
    def _array(self, column: int, rows: Positions) -> Any: ...

    def type(self, column: int) -> str:
        return str(self._array(column, numpy().arange(0)).dtype)

    def cells(self, column: int, rows: Sequence[int]) -> list[object]:
        array = self._array(column, numpy().array(rows, int))
        return [None if is_missing else cell for cell, is_missing in zip(array, missing_in(array))]

    def values(self, column: int, rows: Positions = None) -> Values:
        return values_of(self._array(column, rows))

    def missing_count(self, column: int) -> int:
        return int(numpy().count_nonzero(missing_in(self._array(column, None))))

    def sample(self, size: int) -> Positions:
        return numpy().sort(self.spread(numpy().arange(size)).astype(int))


class PandasTable(_ArrayTable):
    def __init__(self, value: Any) -> None:
        pandas = sys.modules["pandas"]
        self._is_series = is_instance(value, "pandas", "Series")
        base = pandas.Series if self._is_series else pandas.DataFrame
        self._data = value if type(value) is base else base(value, copy=False)
        index = self._index = self._data.index
        is_default = is_instance(index, "pandas", "RangeIndex") and (index.start, index.step, index.name) == (
            0,
            1,
            None,
        )
        self.index_count = 0 if is_default else index.nlevels
        self.row_count = len(index)
        self.column_count = self.index_count + (1 if self._is_series else len(self._data.columns))

    def name(self, column: int) -> object:
        if column < self.index_count:
            name = self._index.names[column]
            return "index" if name is None else name
        if self._is_series:
            return "value" if self._data.name is None else self._data.name
        return self._data.columns[column - self.index_count]

    def _array(self, column: int, rows: Positions) -> Any:
        if column < self.index_count:
            return array_of((self._index if rows is None else self._index[rows]).get_level_values(column))
        array = array_of(self._data if self._is_series else self._data.iloc[:, column - self.index_count])
        return array if rows is None else array[rows]


class NumpyTable(_ArrayTable):
    """The first axis gives the rows. The fields of a structured array, or all further axes, give the columns."""

    def __init__(self, value: Any) -> None:
        self._data = numpy().ndarray.view(value, numpy().ndarray)
        self._mask = vars(value).get("_mask") if is_instance(value, "numpy.ma", "MaskedArray") else None
        self._fields = self._data.dtype.names or (None,)
        self.row_count = len(self._data) if self._data.ndim else 0
        self.column_count = len(self._fields) * math.prod(self._data.shape[1:]) if self._data.ndim else 0

    def _locate(self, column: int) -> tuple[tuple[int, ...], str | None]:
        *axes, field = map(int, numpy().unravel_index(column, (*self._data.shape[1:], len(self._fields))))
        return tuple(axes), self._fields[field]

    def name(self, column: int) -> object:
        axes, field = self._locate(column)
        return ", ".join(str(part) for part in (*axes, field) if part is not None) or "value"

    def _array(self, column: int, rows: Positions) -> Any:
        axes, field = self._locate(column)

        def part_of(whole: Any) -> Any:
            return (whole if field is None else whole[field])[(slice(None) if rows is None else rows, *axes)]

        array = part_of(self._data)
        if array.ndim > 1:  # The field is an array itself.
            array = numpy().fromiter((cell.tolist() for cell in array), object, len(array))
        has_mask = self._mask is not None and self._mask.ndim
        return numpy().ma.MaskedArray(array, part_of(self._mask)) if has_mask else array

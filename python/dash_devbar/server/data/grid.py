"""Answers the grid's questions about one table: a page of its rows, and what its columns hold."""

from __future__ import annotations

import datetime
import heapq
import math
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from ...masking import MASK
from ...protocol import ColumnFilter, ColumnProfile, ColumnSorting, GridColumn, GridPage, GridRow
from ...recording.values.texts import is_hidden
from ..http.messages import BadRequest
from .cells import EPOCH, shortened, shown_text
from .table import Kind, Positions, Table, Values

PAGE_ROWS = 50
PAGE_COLUMNS = 30
SAMPLE_ROWS = 100_000
_STEPS = 16
_COMMON = 3


class Grid:
    def __init__(self, table: Table, names: Sequence[str]) -> None:
        """`names` are all the variables that hold the table, since any of them may say that it is secret."""
        self._table = table
        self._names = names

    def _is_masked(self, column: int) -> bool:
        name = self._table.name(column)
        names: list[Any] = [*self._names, *(name if type(name) is tuple else [name])]
        # Numbers under a name such as `token` are shown, as they are in a variable.
        holds_numbers = self._table.type(column).lower().rstrip("0123456789") in ("int", "uint", "float")
        return any(
            is_hidden(str.__str__(one), 0 if holds_numbers else "") for one in names if issubclass(type(one), str)
        )

    def _find(self, wanted: ColumnFilter | ColumnSorting) -> int:
        position, name, count = int(wanted["column"]), wanted.get("name"), self._table.column_count
        if name is None:
            return position
        for column in (position, *range(count)):
            if column < count and shown_text(self._table.name(column)) == name:
                return int(column)
        raise BadRequest(f"The table no longer has the column {name}. Press Reset.")

    def _values(self, column: int, rows: Positions) -> Values:
        if column >= self._table.column_count:
            raise BadRequest("The table no longer has this column.")
        if self._is_masked(column):
            raise BadRequest("This column may hold secrets, so it cannot be sorted or filtered.")
        return self._table.values(column, rows)

    def _columns_from(self, first: int) -> range:
        first = _page_start(first, self._table.column_count, PAGE_COLUMNS)
        return range(first, min(first + PAGE_COLUMNS, self._table.column_count))

    def _filtered(self, filters: Sequence[ColumnFilter]) -> Positions:
        rows = None
        for wanted in filters:
            if rows is None or len(rows):
                passing = self._values(self._find(wanted), rows).matching(wanted)
                rows = passing if rows is None else rows[passing]
        return rows

    def page(
        self, first_row: int, first_column: int, filters: Sequence[ColumnFilter], sorting: ColumnSorting | None
    ) -> GridPage:
        table, rows = self._table, self._filtered(filters)
        count = table.row_count if rows is None else len(rows)
        start = _page_start(first_row, count, PAGE_ROWS)
        stop = min(start + PAGE_ROWS, count)
        order: Sequence[int] = range(start, stop)
        if sorting and count:
            order = self._values(self._find(sorting), rows).in_order(start, stop, sorting["isDescending"])
        positions = list(order) if rows is None else [int(rows[position]) for position in order]
        columns = self._columns_from(first_column)
        return {
            "columns": [self._describe_column(column) for column in columns],
            "rows": self._rows_at(positions, columns),
            "firstRow": start,
            "firstColumn": columns.start,
            "matchCount": count,
            "rowCount": table.row_count,
            "columnCount": table.column_count,
        }

    def _describe_column(self, column: int) -> GridColumn:
        return {
            "name": shown_text(self._table.name(column)),
            "type": self._table.type(column),
            "isIndex": column < self._table.index_count,
            "isMasked": self._is_masked(column),
        }

    def _rows_at(self, positions: list[int], columns: range) -> list[GridRow]:
        rows: list[GridRow] = [{"position": position, "cells": [], "missing": []} for position in positions]
        for number, column in enumerate(columns if positions else ()):
            is_masked = self._is_masked(column)
            for row, cell in zip(rows, self._table.cells(column, positions)):
                row["cells"].append("" if cell is None else MASK if is_masked else shown_text(cell))
                if cell is None:
                    row["missing"].append(number)
        return rows

    def profiles(self, first_column: int) -> list[ColumnProfile]:
        sample = self._table.sample(SAMPLE_ROWS) if self._table.row_count > 2 * SAMPLE_ROWS else None
        return [self._profile(column, sample) for column in self._columns_from(first_column)]

    def _profile(self, column: int, sample: Positions) -> ColumnProfile:
        profile: ColumnProfile = {"missing": self._table.missing_count(column)}
        if self._is_masked(column):
            return profile
        values = self._table.values(column, sample)
        profile["sampleSize"] = None if sample is None else SAMPLE_ROWS
        if values.kind == "text":
            with suppress(BadRequest):  # It has too many texts to mask.
                counts = values.text_counts()
                common = heapq.nsmallest(_COMMON, counts, key=lambda text: (-counts[text], text))
                profile["distinct"] = len(counts)
                profile["common"] = [{"value": shortened(text), "count": counts[text]} for text in common]
            return profile
        whole = values if sample is None else self._table.values(column)
        if whole.kind == values.kind and (bounds := whole.bounds()):
            low, high = bounds
            profile["low"], profile["high"] = (_text_of_bound(bound, values.kind) for bound in bounds)
            profile["histogram"] = [*values.histogram(low, *_steps_between(low, high))]
        return profile


def _page_start(wanted: int, count: int, size: int) -> int:
    """The table may have shrunk since the page was turned."""
    return wanted if wanted < count else max(count - 1, 0) // size * size


def _steps_between(low: float, high: float) -> tuple[float, int]:
    """Whole numbers get whole steps, or some steps would hold more of them than others."""
    if type(low) is int or low == high:
        step = math.ceil((high - low + 1) / _STEPS)
        return step, int((high - low) // step) + 1
    return (high / _STEPS - low / _STEPS) or 1, _STEPS


def _text_of_bound(bound: float, kind: Kind) -> str:
    with suppress(OverflowError):
        if kind == "date":
            moment = EPOCH + datetime.timedelta(microseconds=bound)
            return moment.isoformat(" ", "seconds").removesuffix(" 00:00:00")
    return (str(bound) if type(bound) is int else f"{bound:.7g}") + (" s" if kind == "duration" else "")

"""The routes of the Data panel. The browser names a table by its id, and a column by its position."""

from __future__ import annotations

from typing import Any

from ...protocol import ColumnFilter, ColumnProfile, ColumnSorting, ColumnsRequest, GridPage, Routes, RowsRequest
from ..access.access import Access
from ..http.messages import BadRequest, Request
from .filters import OPERATORS
from .grid import Grid
from .variables import find_tables, list_tables

_MOST_FILTERS = 50


def _grid_of(table_id: object) -> Grid:
    tables = list(find_tables())
    found = next((one for one in tables if one.id == table_id), None)
    if found is None or found.reader is None:
        raise BadRequest("The app no longer has this table.")
    return Grid(found.reader(found.value), [one.name for one in tables if one.value is found.value])


def _position(holder: Any, key: str) -> int:
    value = holder.get(key) if isinstance(holder, dict) else None
    if type(value) is not int or value < 0:
        raise BadRequest(f"{key} must be a whole number.")
    return value


def _filter(given: Any) -> ColumnFilter:
    column = _position(given, "column")
    if given.get("operator") not in OPERATORS or not isinstance(given.get("value"), str):
        raise BadRequest(f"A filter needs a text as its value, and one of these operators: {', '.join(OPERATORS)}.")
    return {"column": column, "name": given.get("name"), "operator": given["operator"], "value": given["value"]}


def _sorting(given: Any) -> ColumnSorting:
    column = _position(given, "column")
    return {"column": column, "name": given.get("name"), "isDescending": given.get("isDescending") is True}


def _rows(request: Request[RowsRequest]) -> GridPage:
    asked = request.json()
    filters, sorting = asked.get("filters"), asked.get("sorting")
    if not isinstance(filters, list) or len(filters) > _MOST_FILTERS:
        raise BadRequest(f"filters must be a list of at most {_MOST_FILTERS} filters.")
    first_row, first_column = _position(asked, "firstRow"), _position(asked, "firstColumn")
    grid = _grid_of(asked.get("table"))
    return grid.page(first_row, first_column, list(map(_filter, filters)), _sorting(sorting) if sorting else None)


def _profiles(request: Request[ColumnsRequest]) -> list[ColumnProfile]:
    asked = request.json()
    return _grid_of(asked.get("table")).profiles(_position(asked, "firstColumn"))


def data_routes(access: Access) -> Routes:
    return {
        "GET data/tables": access.private(lambda _: list_tables()),
        "POST data/rows": access.private(_rows),
        "POST data/profiles": access.private(_profiles),
    }

"""What is notable about one operation, found while its operands are still at hand."""

from __future__ import annotations

import math
from typing import Any

from ...masking import MASK
from ...protocol import LineValue, NeverMatches
from .merges import repeated_key, unmatched_rows
from .polars_filters import required_values
from .rewriting import Site
from .tables import missing_count, row_count, true_count
from .texts import is_from, is_hidden, is_instance, shape_of, text_of

_SQL_CHARACTERS = 2000
_SEARCHED_ROWS = 200_000
"""Looking further into a table would slow the app down."""

_SHOWN_VALUES = 8
_OPERATORS = {
    **{"Eq": "==", "NotEq": "!=", "Lt": "<", "LtE": "<=", "Gt": ">", "GtE": ">="},
    **{"Is": "is", "IsNot": "is not", "In": "in", "NotIn": "not in"},
}

Operands = dict[Any, Any]
"""The receiver under 0, the arguments from 1 on, and keyword arguments by their name."""


def explain(site: Site, result: Any, operands: Operands) -> LineValue:
    """Returns only the fields that there is something to say in."""
    notes: Any = {}
    if site.role == "condition" and type(result) is bool:
        is_secret = any(is_hidden(site.operands[side], operands.get(side)) for side in (0, 1))
        notes["operands"] = [MASK if is_secret else text_of(operands.get(side), 1) for side in (0, 1)]
        notes["operator"] = _OPERATORS.get(site.operation)
    elif site.operation in ("Eq", "eq", "isin", "is_in"):
        notes.update(_why_nothing_matches(site, result, operands))
    elif site.operation == "filter":
        notes["neverMatches"] = _never_matches_in_filter(result, operands)
    elif site.operation in ("merge", "join"):
        notes["repeatedKey"] = repeated_key(site, result, operands)
        notes["unmatchedRows"] = unmatched_rows(site, result, operands)
    elif site.operation in ("map", "to_numeric", "to_datetime"):
        notes["newlyMissing"] = _newly_missing(result, operands.get(0 if site.operation == "map" else 1))
    elif site.role == "step":
        notes["sql"] = _sql_text(operands.get(1, operands.get("sql", operands.get("query"))))
    return {key: note for key, note in notes.items() if note}  # type: ignore[return-value]


def _is_column(value: object) -> bool:
    return len(shape_of(value) or ()) == 1


def _kind_of(value: object) -> str | None:
    if type(value) is str or is_instance(value, "numpy", "str_"):
        return "text"
    is_number = type(value) in (int, float) or is_instance(value, "numpy", "number")
    return "number" if is_number and not math.isnan(value) else None  # type: ignore[arg-type]


def _distinct_values(column: Any) -> list[Any] | None:
    """None for a long column of objects, which may hold anything further down."""
    if getattr(column.dtype, "kind", "") in ("i", "u", "f"):
        return [0]
    if column.shape[0] > _SEARCHED_ROWS:
        return None
    values = column.to_list() if is_from(type(column), "polars") else column.tolist()
    known = {one for one in values if _kind_of(one)}
    return list(known) if sum(map(bool, map(_kind_of, values))) + missing_count(column) == len(values) else None


def _why_nothing_matches(site: Site, result: Any, operands: Operands) -> dict[str, object]:
    """If no row is equal to the value, the reason may be its type or its letter case. Otherwise the column tells."""
    if not operands.keys() >= {0, 1}:
        return {}
    side = 0 if _is_column(operands[0]) else 1
    column, other = (operands[key] for key in (side, 1 - side))
    if not (_is_column(column) and _is_column(result) and row_count(column)) or true_count(result) != 0:
        return {}
    mismatch = _mismatch(column, other, site.operands[side], site.operands[1 - side])
    if mismatch or is_hidden(site.operands[side], ""):
        return {"neverMatches": mismatch}
    texts = sorted(one for one in _distinct_values(column) or () if isinstance(one, str))
    more = f" and {len(texts) - _SHOWN_VALUES} more" if len(texts) > _SHOWN_VALUES else ""
    return {"columnValues": ", ".join(map(text_of, texts[:_SHOWN_VALUES])) + more}


def _never_matches_in_filter(result: Any, operands: Operands) -> NeverMatches | None:
    """The same for the `filter` of Polars, where the code of the value is not known."""
    table: Any = operands.get(0)
    if not (is_instance(table, "polars", "DataFrame") and row_count(table)) or row_count(result) != 0:
        return None
    for key, condition in operands.items():
        for name, value in [(key, condition)] if type(key) is str else required_values(condition):
            note = name in table.columns and _mismatch(table[name], value, name, text_of(value, 1))
            if note:
                return note
    return None


def _mismatch(column: Any, value: Any, column_code: str, value_code: str) -> NeverMatches | None:
    wanted = list(value) if type(value) in (list, tuple, set) else [value]
    kinds = set(map(_kind_of, wanted))
    is_secret = is_hidden(column_code, "") or is_hidden(value_code, value)
    held = _distinct_values(column) if len(kinds) == 1 and None not in kinds and not is_secret else None
    if not held:
        return None
    note: NeverMatches = {"reason": "type", "column": column_code, "expression": value_code, "value": text_of(value, 1)}
    if not kinds & set(map(_kind_of, held)):
        return {**note, "valueKind": "text" if "text" in kinds else "number"}
    texts = {one for one in wanted if isinstance(one, str)}
    folded = {one.casefold() for one in texts}
    similar = sorted(one for one in held if isinstance(one, str) and one.casefold() in folded)
    return {**note, "reason": "case", "similar": text_of(similar[0])} if similar and texts.isdisjoint(held) else None


def _newly_missing(result: Any, column: Any) -> int:
    if not (_is_column(result) and _is_column(column)) or column.shape[0] > _SEARCHED_ROWS:
        return 0
    missing = missing_count(result)
    return missing and max(missing - missing_count(column), 0)


def _sql_text(query: Any) -> str | None:
    text = vars(query).get("text") if is_instance(query, "sqlalchemy", "TextClause") else query
    return " ".join(text[:_SQL_CHARACTERS].split()) if type(text) is str else None

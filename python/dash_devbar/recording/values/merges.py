"""What a merge of pandas, or a join of Polars, did to the rows of its two tables."""

from __future__ import annotations

from typing import Any, NamedTuple

from ...protocol import RepeatedKey, UnmatchedRows
from .rewriting import Site
from .tables import row_count
from .texts import is_from, shape_of

# Looking into larger tables would slow the app down.
_ROWS_SEARCHED_FOR_REPEATS = 200_000
_ROWS_SEARCHED_FOR_MATCHES = 20_000


class _Merge(NamedTuple):
    left: Any
    right: Any
    left_keys: list[str]
    right_keys: list[str]
    how: object
    right_code: str


def _read_merge(site: Site, result: Any, operands: dict[Any, Any]) -> _Merge | None:
    """Returns None unless two tables are merged on columns that the call names by keyword, or that they share."""
    first = 0 if row_count(operands.get(0)) is not None else 1
    left: Any = operands.get(first)
    right: Any = operands.get(first + 1, operands.get("right", operands.get("other")))
    if any(len(shape_of(table) or ()) != 2 for table in (left, right, result)) or first + 2 in operands:
        return None
    is_by_index = site.operation == "join" and not is_from(type(right), "polars")
    if is_by_index or operands.get("how") == "cross" or operands.get("right_index") or operands.get("left_index"):
        return None
    shared = operands.get("on", [name for name in right.columns if name in left.columns])
    named = (operands.get(side, shared) for side in ("left_on", "right_on"))
    left_keys, right_keys = (keys if type(keys) is list else [keys] for keys in named)
    for table, keys in ((left, left_keys), (right, right_keys)):
        if not keys or not all(type(key) is str and key in table.columns for key in keys):
            return None
    code = site.operands[first + 1] if len(site.operands) > first + 1 else "the right table"
    return _Merge(left, right, left_keys, right_keys, operands.get("how", "inner"), code)


def repeated_key(site: Site, result: Any, operands: dict[Any, Any]) -> RepeatedKey | None:
    """The result has more rows than the left table, and the right one has a key more than once."""
    merge = _read_merge(site, result, operands)
    if not merge or result.shape[0] <= merge.left.shape[0] or merge.right.shape[0] > _ROWS_SEARCHED_FOR_REPEATS:
        return None
    right, keys = merge.right, merge.right_keys
    repeats = right.select(keys).is_duplicated() if is_from(type(right), "polars") else right.duplicated(keys)
    return {"keys": keys, "table": merge.right_code} if repeats.any() else None


def _keys_of(table: Any, keys: list[str]) -> list[tuple[Any, ...]]:
    return list(zip(*(table[key].to_list() for key in keys)))


def _has_missing_keys(table: Any, keys: list[str]) -> bool:
    is_polars = is_from(type(table), "polars")
    return any(table[key].null_count() if is_polars else table[key].hasnans for key in keys)


def unmatched_rows(site: Site, result: Any, operands: dict[Any, Any]) -> UnmatchedRows | None:
    merge = _read_merge(site, result, operands)
    if not merge or merge.how not in ("inner", "left", "outer", "full"):
        return None
    sides = ((merge.left, merge.left_keys), (merge.right, merge.right_keys))
    # The libraries disagree on whether two missing keys match, so such tables are not counted.
    if any(table.shape[0] > _ROWS_SEARCHED_FOR_MATCHES or _has_missing_keys(table, keys) for table, keys in sides):
        return None
    if merge.how == "inner" and result.shape[0] == merge.left.shape[0]:
        return None
    left, right = (_keys_of(*side) for side in sides)
    in_left, in_right = set(left), set(right)
    only_left = sum(key not in in_right for key in left) if in_left - in_right else 0
    only_right = sum(key not in in_left for key in right) if merge.how in ("outer", "full") else 0
    if not (only_left or only_right):
        return None
    return {"keys": merge.left_keys, "areKept": merge.how != "inner", "left": only_left, "right": only_right}

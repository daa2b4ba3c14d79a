"""Finds where the failing line uses a whole column or table as one boolean, and rewrites it row by row."""

from __future__ import annotations

import ast
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from ...analysis.project import UNKNOWN
from ...protocol import TruthTest, TruthTestKind
from .failing_code import code_of

_ROW_BY_ROW_TESTS = frozenset(
    ("isin", "isna", "notna", "isnull", "notnull", "between", "contains", "startswith", "endswith", "duplicated")
)
_KEEPS_ROWS = _ROW_BY_ROW_TESTS | {"str", "dt", "year", "month", "day", "date", "lower", "upper", "len", "abs"}
_JOINS = (ast.BitAnd, ast.BitOr)


class _Test(NamedTuple):
    kind: TruthTestKind
    node: ast.expr
    """The whole construct, such as `a and b`."""
    tested: list[ast.expr]
    """The operands that Python converts to booleans."""


class TruthTests:
    def __init__(self, nodes: list[ast.AST], lines: list[str], value_of: Callable[[ast.AST], Any]) -> None:
        """`nodes` are those of the failing statement, from the outside in."""
        self._nodes, self._lines, self._value_of = nodes, lines, value_of
        self._parents = {child: node for node in nodes for child in ast.iter_child_nodes(node)}

    def describe(self, failing: ast.expr | None) -> TruthTest | None:
        """Returns None unless one construct is clearly the one that failed."""
        test = self._failed_test(failing)
        if test is None:
            return None
        whole = test.node
        while isinstance(parent := self._parents.get(whole), ast.expr) and _is_logic(parent):
            whole = parent
        is_condition = whole in _conditions_of(self._parents.get(whole))
        subject = next((part for part in test.tested if self._has_rows(part)), test.tested[0])
        if isinstance(subject, ast.Compare) and getattr(subject.comparators[0], "value", "") is None:
            subject = subject.left
        mask = self._row_by_row(whole)
        return {
            "kind": test.kind,
            "code": code_of(whole),
            "subject": code_of(subject),
            "isSubjectTest": self._row_by_row(subject) is not None,
            "hasRows": self._has_rows(whole),
            "isCondition": is_condition,
            "rowByRow": code_of(mask) if mask else None,
        }

    def _failed_test(self, failing: ast.expr | None) -> _Test | None:
        """Python's versions differ in whether they point at the construct, at its operand or at nothing."""
        near = [
            test
            for node in reversed(self._nodes)
            for test in self._tests_in(node)
            if failing is None or failing is test.node or failing in test.tested
        ]
        sure = [test for test in near if test.kind == "precedence" or any(map(self._has_rows, test.tested))]
        if sure:
            return sure[0]
        # A function such as `max` may have done the boolean conversion itself.
        return near[0] if len(near) == 1 and failing is not None and not isinstance(failing, ast.Call) else None

    def _tests_in(self, node: ast.AST) -> Iterator[_Test]:
        if isinstance(node, ast.Compare):
            operands = [node.left, *node.comparators]
            joins = [join for operand in operands for join in self._bare_joins(operand)]
            # `flags & 4 == 4` is valid code, and must not be read as two tests.
            if any(map(self._bare_joins, operands[1:-1])) or (joins and self._row_by_row(node)):
                yield _Test("precedence", node, joins)
            elif len(node.ops) > 1:
                yield _Test("chain", node, operands)
            elif isinstance(node.ops[0], (ast.In, ast.NotIn)):
                yield _Test("in", node, [node.left])
        elif isinstance(node, ast.BoolOp):
            yield _Test("and-or", node, node.values)
        elif isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not):
            yield _Test("not", node, [node.operand])
        if isinstance(node, ast.expr) and node in _conditions_of(self._parents.get(node)):
            yield _Test("condition", node, [node])

    def _bare_joins(self, node: ast.expr) -> list[ast.expr]:
        """The `&` and `|` at the top of an operand that stands in no brackets of its own."""
        if not (isinstance(node, ast.BinOp) and isinstance(node.op, _JOINS)) or self._is_in_brackets(node):
            return []
        return [node, *self._bare_joins(node.left), *self._bare_joins(node.right)]

    def _is_in_brackets(self, node: ast.expr) -> bool:
        """The tree keeps no brackets, but it says where to look for them."""
        before = self._lines[node.lineno - 1].encode()[: node.col_offset]
        after = self._lines[(node.end_lineno or node.lineno) - 1].encode()[node.end_col_offset :]
        return before.rstrip().endswith(b"(") and after.lstrip().startswith(b")")

    def _has_rows(self, node: ast.AST) -> bool:
        """Whether the node is certainly a table, a column or an array."""
        value = self._value_of(node)
        if value is not UNKNOWN:
            return type(value).__module__.partition(".")[0] in ("pandas", "numpy") and getattr(value, "ndim", 0) > 0
        if isinstance(node, ast.Compare):
            gives_one = isinstance(node.ops[0], (ast.Is, ast.IsNot))
            sides = [node.left] if isinstance(node.ops[0], (ast.In, ast.NotIn)) else [node.left, *node.comparators]
            return not gives_one and any(map(self._has_rows, sides))
        if isinstance(node, (ast.BinOp, ast.UnaryOp, ast.BoolOp)):
            return any(map(self._has_rows, ast.iter_child_nodes(node)))
        if isinstance(node, ast.Call):
            return (
                isinstance(node.func, ast.Attribute)
                and node.func.attr in _KEEPS_ROWS
                and self._has_rows(node.func.value)
            )
        return isinstance(node, ast.Attribute) and node.attr in _KEEPS_ROWS and self._has_rows(node.value)

    def _row_by_row(self, node: ast.expr) -> ast.expr | None:
        """Returns the same test with `&`, `|`, `~` and `isin`, or None if a part is not a test, as in `a == 1 or 2`."""
        if isinstance(node, ast.BoolOp):
            return self._joined(node.values, ast.BitAnd() if isinstance(node.op, ast.And) else ast.BitOr())
        if isinstance(node, ast.BinOp) and isinstance(node.op, _JOINS):
            return self._joined([node.left, node.right], node.op)
        if isinstance(node, ast.UnaryOp) and isinstance(node.op, (ast.Not, ast.Invert)):
            # `~` would turn a plain True or False into a number.
            inner = self._row_by_row(node.operand) if self._has_rows(node.operand) else None
            return inner and ast.UnaryOp(ast.Invert(), inner)
        if isinstance(node, ast.Compare):
            return self._comparison_by_row(node)
        value = self._value_of(node)
        is_test = isinstance(node, ast.Call) and getattr(node.func, "attr", "") in _ROW_BY_ROW_TESTS
        is_boolean = type(value) is bool or (
            self._has_rows(node) and str(getattr(value, "dtype", "")).startswith("bool")
        )
        return node if is_test or is_boolean else None

    def _joined(self, parts: list[ast.expr], join: ast.operator) -> ast.expr | None:
        joined = self._row_by_row(parts[0])
        for part in map(self._row_by_row, parts[1:]):
            joined = ast.BinOp(joined, join, part) if joined and part else None
        return joined

    def _comparison_by_row(self, node: ast.Compare) -> ast.expr | None:
        operands = [node.left, *node.comparators]
        if any(map(self._bare_joins, operands)):
            return self._row_by_row(self._as_meant(node))
        if len(node.ops) > 1:
            links = zip(operands, node.ops, operands[1:])
            return self._joined([ast.Compare(left, [sign], [right]) for left, sign, right in links], ast.BitAnd())
        if isinstance(node.ops[0], (ast.Eq, ast.NotEq)) and getattr(operands[1], "value", "") is None:
            return None  # no row equals None, and `is None` was probably meant
        if not isinstance(node.ops[0], (ast.In, ast.NotIn)) or not self._has_rows(node.left):
            return node
        is_array = type(self._value_of(node.left)).__name__ == "ndarray"
        if is_array or isinstance(self._value_of(operands[1]), str):  # neither works with `isin`
            return None
        call = ast.Call(ast.Attribute(node.left, "isin", ast.Load()), node.comparators, [])
        return ast.UnaryOp(ast.Invert(), call) if isinstance(node.ops[0], ast.NotIn) else call

    def _as_meant(self, node: ast.Compare) -> ast.expr:
        """Reads `a > 1 & b < 2` as `a > 1 and b < 2`, in which the comparisons come first."""
        parts = self._flattened(node.left)
        for sign, operand in zip(node.ops, node.comparators):
            parts += [sign, *self._flattened(operand)]
        return _grouped(parts)

    def _flattened(self, node: ast.expr) -> list[Any]:
        if isinstance(node, ast.BinOp) and self._bare_joins(node):
            return [*self._flattened(node.left), node.op, *self._flattened(node.right)]
        return [node]


def _grouped(parts: list[Any]) -> ast.expr:
    """Builds a tree from a list of operands that alternate with their operators."""
    for join, word in ((ast.BitOr, ast.Or()), (ast.BitAnd, ast.And())):
        at = max((index for index, part in enumerate(parts) if isinstance(part, join)), default=0)
        if at:
            return ast.BoolOp(word, [_grouped(parts[:at]), _grouped(parts[at + 1 :])])
    return ast.Compare(parts[0], parts[1::2], parts[2::2]) if parts[1:] else parts[0]


def _is_logic(node: ast.expr) -> bool:
    sign = getattr(node, "op", None)
    return isinstance(sign, (ast.And, ast.Or, ast.Not, ast.Invert, *_JOINS))


def _conditions_of(node: ast.AST | None) -> list[ast.expr]:
    if isinstance(node, (ast.If, ast.While, ast.IfExp, ast.Assert)):
        return [node.test]
    return node.ifs if isinstance(node, ast.comprehension) else []

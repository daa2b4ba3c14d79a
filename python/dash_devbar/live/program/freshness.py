"""Tells whether an expression gives a fresh object: one that nothing else holds, so no other code sees a change."""

from __future__ import annotations

import ast
import re

from ...analysis.imports import library_object
from ...analysis.names import Variable
from ...analysis.nodes import COMPREHENSIONS, last_name
from ...analysis.statements.pieces import Scoped
from .harmless import is_changing_method, is_component_class, is_harmless_method
from .names import Names

_NEW_OBJECTS = (ast.List, ast.Dict, ast.Set, ast.Tuple, ast.BinOp, ast.UnaryOp, ast.Compare, *COMPREHENSIONS)
_MAKERS = re.compile(
    r"builtins\.(dict|list|set|sorted|int|float|str|len|sum|round)$|copy\.copy$|collections\.|pandas\."
    r"|numpy\.(array|arange|linspace|zeros|ones|full|empty|where|unique|concatenate)"
)
# These functions copy their arguments, so the parts of their results are fresh too.
_DEEP_MAKERS = re.compile(r"plotly\.(express|graph_obj|subplots|figure_factory)|copy\.deepcopy$|json\.loads?$")
_METHODS_THAT_SHARE = (
    "get",
    "pipe",
    "ravel",
    "reshape",
    "squeeze",
    "to_numpy",
    "transpose",
    "view",
    "swapaxes",
    "item",
)
_TABLE_INDEXERS = ("loc", "iloc", "at", "iat")


def object_changed_by(target: ast.expr) -> ast.expr:
    """Returns `rows` for `rows[0] = ...`, `rows.append(...)` and `rows += ...`."""
    if isinstance(target, ast.Call):
        target = target.func
    changed = target.value if isinstance(target, (ast.Attribute, ast.Subscript)) else target
    return changed.value if isinstance(changed, ast.Attribute) and changed.attr in _TABLE_INDEXERS else changed


def root_of(expression: ast.expr) -> tuple[ast.expr, bool]:
    """Returns the outermost object that holds the expression's value, and whether the value is only a part of it."""
    is_part = False
    while True:
        if isinstance(expression, (ast.Attribute, ast.Subscript)):
            expression, is_part = expression.value, True
        elif isinstance(expression, ast.Call) and last_name(expression).startswith(("update_", "add_", "for_each_")):
            if not isinstance(expression.func, ast.Attribute):
                return expression, is_part
            expression = expression.func.value  # a figure's methods return the figure
        else:
            return expression, is_part


class Freshness:
    def __init__(self, names: Names) -> None:
        self._names = names
        self._in_progress: set[object] = set()

    def of_variable(self, variable: Variable, deeply: bool) -> bool:
        values = [(binding.assigned, binding.scope) for binding in self._names.bindings_of(variable)]
        return bool(values) and all(
            value is not None and self.of(variable.module, Scoped(value, scope), deeply) for value, scope in values
        )

    def of(self, module: str, expression: Scoped, deeply: bool) -> bool:
        """Tells whether the value is fresh. With `deeply`, its parts must be fresh too."""
        if expression.node in self._in_progress:
            return True  # `rows = rows + [1]` is as fresh as the other values of `rows`
        self._in_progress.add(expression.node)
        try:
            return self._judge(module, expression, deeply)
        finally:
            self._in_progress.discard(expression.node)

    def _judge(self, module: str, expression: Scoped, deeply: bool) -> bool:
        node, scope = expression
        if isinstance(node, (ast.Constant, ast.JoinedStr)):
            return True
        if isinstance(node, ast.Name):
            # A variable of an outer function keeps its value between calls.
            is_own = scope.local_owner_of(node.id) is scope
            values = [(one.assigned, one.scope) for one in scope.bindings[node.id]] if is_own else [(None, scope)]
            return all(value and self.of(module, Scoped(value, at), deeply) for value, at in values)
        if isinstance(node, ast.IfExp):
            return all(self.of(module, Scoped(branch, scope), deeply) for branch in (node.body, node.orelse))
        if isinstance(node, ast.Call):
            return self._judge_call(module, node, expression, deeply)
        if isinstance(node, ast.Subscript):
            return not deeply and _selects_rows(node.slice)
        if deeply and isinstance(node, (ast.List, ast.Tuple, ast.Dict)):
            parts = node.values if isinstance(node, ast.Dict) else node.elts
            return all(self.of(module, Scoped(part, scope), True) for part in parts)
        return not deeply and isinstance(node, _NEW_OBJECTS)

    def _judge_call(self, module: str, call: ast.Call, expression: Scoped, deeply: bool) -> bool:
        callee = self._names.resolve_expression(module, Scoped(call.func, expression.scope))
        if callee.libraries:
            return not callee.targets and all(_makes_new_object(dotted, deeply) for dotted in callee.libraries)
        if callee.targets and all(
            not rest and self._names.is_definition(variable) for variable, rest in callee.targets
        ):
            return all(self._returns_fresh(variable, deeply) for variable, _ in callee.targets)
        root, is_part = root_of(call)
        if root is not call:
            return not is_part and self.of(module, Scoped(root, expression.scope), deeply)
        method = call.func.attr if isinstance(call.func, ast.Attribute) else ""
        is_copying = is_harmless_method(method) and not is_changing_method(method)
        return not deeply and is_copying and method not in _METHODS_THAT_SHARE

    def _returns_fresh(self, variable: Variable, deeply: bool) -> bool:
        for statement in self._names.binders[variable]:
            if isinstance(statement.node, ast.ClassDef):
                if deeply or statement.node.keywords or any(body.name == "__new__" for body in statement.bodies):
                    return False
                continue
            body = statement.bodies[0]
            if body.decorators or not all(
                self.of(body.module, Scoped(one, body.scope), deeply) for one in body.returns
            ):
                return False
        return True


def _makes_new_object(dotted: str, deeply: bool) -> bool:
    if _DEEP_MAKERS.match(dotted):
        return True
    return not deeply and (_MAKERS.match(dotted) is not None or is_component_class(library_object(dotted)[0]))


def _selects_rows(index: ast.expr) -> bool:
    """A mask or a list makes pandas and numpy copy. A key or a slice may not."""
    if isinstance(index, ast.BinOp):
        return isinstance(index.op, (ast.BitAnd, ast.BitOr)) and _selects_rows(index.left)
    if isinstance(index, ast.Compare):
        return isinstance(index.left, (ast.Attribute, ast.Subscript))
    return isinstance(index, ast.List) or last_name(index) in ("isin", "between", "notna", "contains")

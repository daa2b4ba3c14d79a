"""Follows a changed object back through names and calls, to find the other code that holds it."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from typing import NamedTuple

from ...analysis.names import Variable
from ...analysis.nodes import last_name
from ...analysis.scopes import Binding, Scope
from ...analysis.statements.pieces import Scoped
from .freshness import Freshness
from .names import Names

# Most functions of a library return a new object. These return an object that the library keeps.
_GETTERS = re.compile(r"(?!os\.).*\.(get\w+|current\w+)$")
_PASS_ON_THEIR_ARGUMENT = ("builtins.vars", "builtins.getattr", "builtins.next", "builtins.iter", "builtins.enumerate")


class Parameter(NamedTuple):
    scope: Scope
    name: str


class Sharing:
    def __init__(self, names: Names, freshness: Freshness) -> None:
        self._names = names
        self._freshness = freshness

    def holders_of(self, module: str, expression: Scoped) -> set[str | Variable | Parameter]:
        """Returns the library names, variables and parameters whose value may be this object, or may contain it."""
        return set(self._follow(module, expression, False, set()))

    def _follow(
        self, module: str, expression: Scoped, is_part: bool, seen: set[object]
    ) -> Iterator[str | Variable | Parameter]:
        node, scope = expression
        if (node, is_part) in seen or self._freshness.of(module, expression, is_part):
            return
        seen.add((node, is_part))
        resolution = self._names.resolve_expression(module, expression)
        yield from resolution.libraries
        sources: list[tuple[str, Scoped, bool]] = []
        for variable, rest in resolution.targets:
            yield variable
            values = _assigned_values(self._names.bindings_of(variable))
            sources += [(variable.module, value, is_part or bool(rest)) for value in values]
        if isinstance(node, ast.Name) and (owner := scope.local_owner_of(node.id)):
            yield Parameter(owner, node.id)
            sources += [(module, value, is_part) for value in _assigned_values(owner.bindings[node.id])]
        elif isinstance(node, ast.Call):
            callee = self._names.resolve_expression(module, Scoped(node.func, scope))
            yield from filter(_GETTERS.match, set(callee.libraries).difference(_PASS_ON_THEIR_ARGUMENT))
            sources += self._results_of(module, node, scope, is_part)
        elif not (resolution.variables or resolution.libraries):
            is_selection = isinstance(node, (ast.Attribute, ast.Subscript))
            sources += [(module, Scoped(one, scope), is_part or is_selection) for one in _operands(node)]
        for source in sources:
            yield from self._follow(*source, seen)

    def _results_of(
        self, module: str, call: ast.Call, scope: Scope, is_part: bool
    ) -> Iterator[tuple[str, Scoped, bool]]:
        callee = self._names.resolve_expression(module, Scoped(call.func, scope))
        for body in self._names.functions_of(callee):
            yield from ((body.module, Scoped(one, body.scope), is_part) for one in body.returns)
        if call.args and any(dotted in _PASS_ON_THEIR_ARGUMENT for dotted in callee.libraries):
            yield module, Scoped(call.args[0], scope), True
        elif isinstance(call.func, ast.Attribute) and last_name(call) in ("get", "setdefault", "values", "items"):
            receiver = Scoped(call.func.value, scope)
            if not self._names.is_library_module(module, receiver):
                yield module, receiver, True


def _assigned_values(bindings: list[Binding]) -> list[Scoped]:
    return [Scoped(value, binding.scope) for binding in bindings if (value := binding.assigned)]


def _operands(node: ast.expr) -> list[ast.expr]:
    """Returns the operands whose values the expression may return, contain, or return a part of."""
    if isinstance(node, (ast.Attribute, ast.Subscript, ast.NamedExpr, ast.Starred, ast.Await)):
        return [node.value]
    if isinstance(node, ast.IfExp):
        return [node.body, node.orelse]
    if isinstance(node, (ast.BoolOp, ast.Dict)):
        return node.values
    return node.elts if isinstance(node, (ast.List, ast.Tuple)) else []

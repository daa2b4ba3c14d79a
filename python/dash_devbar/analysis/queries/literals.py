"""Follows a path of keys and indexes into a value, as far as the source spells it out."""

from __future__ import annotations

import ast
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..project import SourceFile, called_name, user_files

_VARIABLES_FOLLOWED = 5


class Written(NamedTuple):
    file: SourceFile
    node: ast.AST
    line: int


def _assigned(name: str, scope: ast.AST) -> list[ast.expr]:
    statements = scope.body if isinstance(scope, ast.Module) else ast.walk(scope)
    return [
        statement.value
        for statement in statements
        if isinstance(statement, (ast.Assign, ast.AnnAssign)) and statement.value
        for target in (statement.targets if isinstance(statement, ast.Assign) else [statement.target])
        if isinstance(target, ast.Name) and target.id == name
    ]


def _definition(file: SourceFile, use: ast.Name) -> Written | None:
    """The one assignment that gives a variable its value: in its function, its module or the module that it is from."""
    functions = [
        node
        for node in ast.walk(file.tree)
        if isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef))
        and node.lineno <= use.lineno <= (node.end_lineno or 0)
    ]
    scopes: list[tuple[SourceFile, ast.AST]] = [(file, scope) for scope in (*reversed(functions), file.tree)]
    if use.id in file.variables:
        scopes += [
            (other, other.tree) for other in user_files() if other.variables.get(use.id) is file.variables[use.id]
        ]
    for holder, scope in scopes:
        values = _assigned(use.id, scope)
        is_parameter = any(isinstance(one, ast.arg) and one.arg == use.id for one in _parameters(scope))
        if values or is_parameter:
            return Written(holder, values[0], values[0].lineno) if len(values) == 1 and not is_parameter else None
    return None


def _parameters(scope: ast.AST) -> list[ast.AST]:
    return list(ast.iter_child_nodes(scope.args)) if hasattr(scope, "args") else []


def _member(file: SourceFile, node: ast.AST, key: Any) -> Written | None:
    if isinstance(node, (ast.List, ast.Tuple)) and isinstance(key, int) and 0 <= key < len(node.elts):
        is_shifted = any(isinstance(item, ast.Starred) for item in node.elts[: key + 1])
        return None if is_shifted else Written(file, node.elts[key], node.elts[key].lineno)
    if isinstance(node, ast.ListComp) and isinstance(key, int):
        return Written(file, node.elt, node.elt.lineno)
    if isinstance(node, ast.Dict):
        pairs = zip(node.keys, node.values)
        return next(
            (Written(file, value, name.lineno) for name, value in pairs if name and file.value_of(name) == key), None
        )
    if isinstance(node, ast.Call) and called_name(node) == "dict":
        return next((Written(file, word.value, word.value.lineno) for word in node.keywords if word.arg == key), None)
    return None


def follow(start: Written, path: Sequence[Any]) -> Written:
    """The innermost part that is found, or the call that made it."""
    found = start
    for key in path:
        holder = found
        for _ in range(_VARIABLES_FOLLOWED):
            holder = (isinstance(holder.node, ast.Name) and _definition(holder.file, holder.node)) or holder
        member = _member(holder.file, holder.node, key)
        if member is None:
            return holder if isinstance(holder.node, ast.Call) else found
        found = member
    return found


def argument_of(file: SourceFile, call: ast.Call, name: str, position: int | None) -> Written | None:
    given = {word.arg: word.value for word in call.keywords}.get(name)
    if given is None and position is not None and position < len(call.args):
        given = None if any(isinstance(one, ast.Starred) for one in call.args) else call.args[position]
    return Written(file, given, given.lineno) if given else None

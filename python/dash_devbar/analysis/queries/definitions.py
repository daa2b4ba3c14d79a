"""Finds where the names on some lines are defined, and which of a function's arguments it never reads."""

from __future__ import annotations

import ast
from collections.abc import Container
from typing import NamedTuple

from ..nodes import Function, split_attributes
from ..project import SourceFile

_READ_ALL_VARIABLES = ("locals", "vars", "eval", "exec")


class Span(NamedTuple):
    path: str
    first: int
    last: int


def definitions_on(file: SourceFile, lines: Container[int]) -> dict[str, Span]:
    """Only the user's own names, and only those that have one definition, which is on another line."""
    found: dict[str, set[Span]] = {}
    for node in file.nodes:
        if not (
            isinstance(node, (ast.Name, ast.Attribute)) and isinstance(node.ctx, ast.Load) and node.lineno in lines
        ):
            continue
        root, attributes = split_attributes(node)
        if not isinstance(root, ast.Name):
            continue
        for holder, binding, rest in file.trace(root, attributes)[1]:
            statement = binding.node if binding.kind == "parameter" else binding.statement
            first, last = getattr(statement, "lineno", 0), getattr(statement, "end_lineno", 0)
            if first and not rest and (holder is not file or first not in lines):
                found.setdefault((root.id, *attributes)[-1], set()).add(Span(holder.path, first, last))
    return {name: spans.pop() for name, spans in found.items() if len(spans) == 1}


def unread_parameters(file: SourceFile, function: Function) -> set[str]:
    """The parameters whose value no code reads, also where the function overwrites one before it reads the name."""
    unread = {one.arg: one for one in (*function.args.posonlyargs, *function.args.args)}
    for node in (part for statement in function.body for part in ast.walk(statement)):
        if isinstance(node, ast.Constant) and isinstance(node.value, str):
            # pandas reads `@name` in the text of a query from the caller's variables.
            unread = {name: one for name, one in unread.items() if f"@{name}" not in node.value}
        elif isinstance(node, ast.AugAssign) and isinstance(node.target, ast.Name):
            unread.pop(node.target.id, None)
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load):
            if node.id in _READ_ALL_VARIABLES:
                return set()
            is_at_top = file.scopes.of[node].function is file.scopes.of[function.body[0]]
            if node.id in unread and (not is_at_top or _may_be(file, node, unread[node.id])):
                del unread[node.id]
    return set(unread)


def _may_be(file: SourceFile, use: ast.Name, parameter: ast.arg) -> bool:
    return any(found.binding.node is parameter for found in file.trace(use)[1])

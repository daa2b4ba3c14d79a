"""Small helpers for the nodes of a syntax tree."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from typing import Union

Function = Union[ast.FunctionDef, ast.AsyncFunctionDef]
Position = tuple[int, int]
"""A line and a column."""

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)


def start_of(node: ast.AST) -> Position:
    return getattr(node, "lineno", 0), getattr(node, "col_offset", 0)


def end_of(node: ast.AST) -> Position:
    return getattr(node, "end_lineno", 0) or 0, getattr(node, "end_col_offset", 0) or 0


def last_name(expression: ast.AST) -> str:
    """Returns `callback` for `app.callback` and for a call of it. This is only the spelling, which may be an alias."""
    named = expression.func if isinstance(expression, ast.Call) else expression
    return str(getattr(named, "attr", None) or getattr(named, "id", ""))


def split_attributes(expression: ast.AST) -> tuple[ast.AST, tuple[str, ...]]:
    """Splits `px.colors.sequential` into the node `px` and the names `colors` and `sequential`."""
    attributes: tuple[str, ...] = ()
    while isinstance(expression, ast.Attribute):
        attributes = (expression.attr, *attributes)
        expression = expression.value
    return expression, attributes


def own_nodes(function: ast.AST | None) -> Iterator[ast.AST]:
    """Yields the nodes of a function, but not those of the functions that it defines."""
    for child in ast.iter_child_nodes(function) if function else ():
        if not isinstance(child, (*FUNCTIONS, ast.Lambda)):
            yield child
            yield from own_nodes(child)


def ancestors_of(node: ast.AST, root: ast.AST) -> list[ast.AST]:
    """Returns the nodes around a node, from the root inwards."""
    for child in ast.iter_child_nodes(root):
        inner = [] if child is node else ancestors_of(node, child)
        if inner or child is node:
            return [root, *inner]
    return []

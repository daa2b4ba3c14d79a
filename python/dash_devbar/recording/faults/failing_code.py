"""Finds the expression that failed in a frame of the user's own."""

from __future__ import annotations

import ast
from types import TracebackType

from ...analysis.files.places import library_of
from ...analysis.nodes import Function, end_of
from ...analysis.parsing import parse_file
from ...masking import mask_code
from .trace import position_of, traceback_steps

_CODE_CHARACTERS = 400


def code_of(node: ast.AST) -> str:
    return mask_code(ast.unparse(node))[:_CODE_CHARACTERS]


def user_steps(error: BaseException) -> list[TracebackType]:
    return [step for step in traceback_steps(error) if not library_of(step.tb_frame.f_code.co_filename)]


def file_nodes(step: TracebackType) -> list[ast.AST]:
    tree = parse_file(step.tb_frame.f_code.co_filename)
    return list(ast.walk(tree)) if tree else []


def function_of(step: TracebackType) -> Function | None:
    """Returns the `def` around a frame's line. For a comprehension or a lambda, that belongs to another frame."""
    around = [
        node
        for node in file_nodes(step)
        if isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef))
        and node.lineno <= step.tb_lineno <= (node.end_lineno or node.lineno)
    ]
    return max(around, key=lambda node: node.lineno, default=None)


def statement_nodes(step: TracebackType) -> list[ast.AST]:
    """The statement on the failing line with its expressions, from the outside in. A block's body is left out."""
    nodes: list[ast.AST] = []
    for statement in (node for node in file_nodes(step) if isinstance(node, ast.stmt)):
        parts = [part for part in ast.iter_child_nodes(statement) if isinstance(part, ast.expr)]
        if parts and statement.lineno <= step.tb_lineno <= max(end_of(part)[0] for part in parts):
            nodes += [statement, *(node for part in parts for node in ast.walk(part))]
    return nodes


def failing_expression(step: TracebackType) -> ast.expr | None:
    """Returns the failing expression, or None before Python 3.11 and for a failing `for` or unpacking."""
    position = position_of(step)
    if position is None:
        return None
    line, end_line, start, end = position
    touching = [
        node
        for node in file_nodes(step)
        if isinstance(node, ast.expr)
        and (node.end_lineno, node.end_col_offset) == (end_line, end)
        and (node.lineno, node.col_offset) <= (line, start)
    ]
    return max(touching, key=lambda node: (node.lineno, node.col_offset), default=None)


def failing_nodes(step: TracebackType) -> list[ast.AST]:
    """The parts of the failing expression, or else of the failing line."""
    expression = failing_expression(step)
    if expression:
        return list(ast.walk(expression))
    return [node for node in file_nodes(step) if isinstance(node, ast.expr) and node.lineno == step.tb_lineno]

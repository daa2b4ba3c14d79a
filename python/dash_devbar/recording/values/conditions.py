"""Finds the variables that the code tests, which shows that it expects an empty or missing result."""

from __future__ import annotations

import ast
import functools
from collections import defaultdict

from .compiling import compile_quietly


@functools.lru_cache(maxsize=16)
def tested_variables(source: str) -> dict[int, list[str]]:
    """By line, the names in the condition of an `if` statement or of a conditional expression."""
    try:
        tree = compile_quietly(source, "<conditions>", ast.PyCF_ONLY_AST)
    except (SyntaxError, ValueError, RecursionError):
        return {}
    names: dict[int, set[str]] = defaultdict(set)
    for node in ast.walk(tree):
        if isinstance(node, (ast.If, ast.IfExp)):
            names[node.test.lineno].update(part.id for part in ast.walk(node.test) if isinstance(part, ast.Name))
    return {line: sorted(found) for line, found in names.items()}

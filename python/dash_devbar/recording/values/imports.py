"""Records the top-level statements of the user's modules as they are imported, or run again by a live edit."""

from __future__ import annotations

import ast
import importlib.util
import time
from dataclasses import dataclass
from types import CodeType

from .compiling import Template, compile_quietly, first_line_of, with_nested_codes_of
from .invocation import Budget, Invocation
from .rewriting import Rewriter, copy_tree

_REWRITING_SECONDS = 0.1
"""Rewritten code is not cached, so in a large project the later modules are imported without a record."""


@dataclass
class RecordedStatements:
    invocation: Invocation
    lines: list[range]
    """Those of the top-level statements that it covers."""


recorded_modules: dict[str, list[RecordedStatements]] = {}
"""By path: the import first, and then what live edits have run again."""

_seconds_spent = 0.0


def recording_module(plain: CodeType, source: bytes) -> CodeType:
    """Returns the code to run in place of a whole module's."""
    global _seconds_spent
    recorded_modules.pop(plain.co_filename, None)
    if _seconds_spent > _REWRITING_SECONDS:
        return plain
    began = time.thread_time()
    code = _recording(plain, source, compile_quietly(source, plain.co_filename, ast.PyCF_ONLY_AST))
    _seconds_spent += time.thread_time() - began
    return code


def recording_statements(plain: CodeType, source: bytes, tree: ast.Module) -> CodeType:
    """For a live edit. `plain` was compiled from `tree`, which has some of the statements of `source`."""
    return _recording(plain, source, copy_tree(tree)) if plain.co_filename in recorded_modules else plain


def _recording(plain: CodeType, source: bytes, tree: ast.Module) -> CodeType:
    rewriter, path = Rewriter(), plain.co_filename
    lines = [range(first_line_of(node), (node.end_lineno or 0) + 1) for node in tree.body if not isinstance(node, ast.Pass)]
    try:
        rewriter.module(tree)
        code = with_nested_codes_of(plain, compile_quietly(tree, path))
    except (SyntaxError, ValueError, RecursionError):  # such as more nested blocks than Python allows
        return plain
    text = importlib.util.decode_source(source).split("\n")
    template = Template(plain, code, rewriter.sites, text, range(1, len(text) + 1))
    invocation = Invocation(template, Budget(values=1500, invocations=60, previews=20))
    recorded_modules.setdefault(path, []).append(RecordedStatements(invocation, lines))
    return template.bound_to(invocation)

"""Finds where a function assigns a variable that it has read too early."""

from __future__ import annotations

import ast
from types import TracebackType

from ...analysis.nodes import ancestors_of, end_of, start_of
from ...analysis.project import source_file
from ...protocol import SetterKind, UnsetVariable, VariableSetter
from .failing_code import failing_nodes

_BLOCKS = {"If": "if", "For": "for", "AsyncFor": "for", "While": "while", "Try": "try", "Match": "match"}
_SETTER_KINDS: dict[type, SetterKind] = {
    ast.Delete: "del",
    ast.ExceptHandler: "except",
    ast.Import: "import",
    ast.ImportFrom: "import",
}

Ancestors = list[ast.AST]


def describe_unset_variable(name: str, step: TracebackType) -> UnsetVariable | None:
    file = source_file(step.tb_frame.f_code.co_filename)
    read = next((node for node in failing_nodes(step) if isinstance(node, ast.Name) and node.id == name), None)
    scope = file and read and file.scopes.of.get(read)
    owner = scope and scope.owner_of(name)
    if not (read and scope and owner) or owner is not scope.function:
        return None
    around_read = ancestors_of(read, owner.node)
    nodes = [one.node for one in owner.bindings[name] if one.scope is owner and one.kind != "parameter"]
    setters = [_describe_setter(node, ancestors_of(node, owner.node), read, around_read) for node in nodes]
    frame = step.tb_frame
    return {
        "name": name,
        "line": read.lineno,
        "outside": "global" if name in frame.f_globals else "builtin" if name in frame.f_builtins else None,
        "isUpdate": isinstance(around_read[-1], ast.AugAssign) and around_read[-1].target is read,
        "loopLine": next((start_of(one)[0] for one in around_read if isinstance(one, (ast.For, ast.While))), None),
        "setters": sorted(setters, key=lambda setter: setter["line"]),
    }


def _describe_setter(node: ast.AST, around: Ancestors, read: ast.AST, around_read: Ancestors) -> VariableSetter:
    statement = next(one for one in reversed((*around, node)) if isinstance(one, (ast.stmt, ast.ExceptHandler)))
    # An assignment takes effect after its right side, and a `for` or a `with` as its block begins.
    done = end_of(node if hasattr(statement, "body") and node is not statement else statement)
    is_earlier = (start_of(node) if isinstance(node, ast.ExceptHandler) else done) <= start_of(read)
    blocks = [one for one in around if type(one).__name__ in _BLOCKS]
    # This is the outermost block that may have skipped the assignment. A block that also holds the read has it in
    # another branch.
    block = next((one for one in blocks if one not in around_read), blocks[-1] if blocks else None)
    return {
        "line": statement.lineno,
        "kind": _SETTER_KINDS.get(type(statement), "assignment"),
        "order": "earlier" if is_earlier else "same" if statement in around_read else "later",
        "block": {"keyword": _BLOCKS[type(block).__name__], "line": start_of(block)[0]} if block else None,
    }

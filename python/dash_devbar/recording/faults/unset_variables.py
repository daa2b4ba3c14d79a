"""Where a function sets the variable that it has read too early."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from types import TracebackType

from ...protocol import SetterKind, UnsetVariable, VariableSetter
from .failing_code import end_of, failing_nodes, function_of, start_of

_SCOPES = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef, ast.Lambda, ast.comprehension)
_BLOCKS = {"If": "if", "For": "for", "AsyncFor": "for", "While": "while", "Try": "try", "Match": "match"}
_SETTER_KINDS: dict[type, SetterKind] = {
    ast.Delete: "del",
    ast.ExceptHandler: "except",
    ast.Import: "import",
    ast.ImportFrom: "import",
}

Ancestors = tuple[ast.AST, ...]


def describe_unset_variable(name: str, step: TracebackType) -> UnsetVariable | None:
    function = function_of(step)
    read = next((node for node in failing_nodes(step) if isinstance(node, ast.Name) and node.id == name), None)
    nodes = dict(_walk(function, ())) if function else {}
    if read is None or read not in nodes:
        return None
    around_read = nodes[read]
    setters = [_describe_setter(node, around, read, around_read) for node, around in nodes.items() if _sets(node, name)]
    frame = step.tb_frame
    return {
        "name": name,
        "line": read.lineno,
        "outside": "global" if name in frame.f_globals else "builtin" if name in frame.f_builtins else None,
        "isUpdate": isinstance(around_read[-1], ast.AugAssign) and around_read[-1].target is read,
        "loopLine": next((start_of(one)[0] for one in around_read if isinstance(one, (ast.For, ast.While))), None),
        "setters": sorted(setters, key=lambda setter: setter["line"]),
    }


def _walk(node: ast.AST, ancestors: Ancestors) -> Iterator[tuple[ast.AST, Ancestors]]:
    """Each node of one scope, with its ancestors from the outside in."""
    for child in ast.iter_child_nodes(node):
        around = (*ancestors, node)
        yield child, around
        if isinstance(child, ast.comprehension):  # its target belongs to the comprehension
            yield child.iter, around
            yield from _walk(child.iter, around)
        elif not isinstance(child, _SCOPES):
            yield from _walk(child, around)


def _sets(node: ast.AST, name: str) -> bool:
    if isinstance(node, ast.Name):
        return node.id == name and not isinstance(node.ctx, ast.Load)
    if isinstance(node, ast.alias):
        return (node.asname or node.name.partition(".")[0]) == name
    return getattr(node, "name", None) == name


def _describe_setter(node: ast.AST, around: Ancestors, read: ast.AST, around_read: Ancestors) -> VariableSetter:
    statement = next(one for one in reversed((*around, node)) if isinstance(one, (ast.stmt, ast.ExceptHandler)))
    # An assignment takes effect after its right side, and a `for` or a `with` as its block begins.
    done = end_of(node if hasattr(statement, "body") and node is not statement else statement)
    is_earlier = (start_of(node) if isinstance(node, ast.ExceptHandler) else done) <= start_of(read)
    blocks = [one for one in around if type(one).__name__ in _BLOCKS]
    # The outermost block that may have skipped it. One that holds the read as well has another branch for that.
    block = next((one for one in blocks if one not in around_read), blocks[-1] if blocks else None)
    return {
        "line": statement.lineno,
        "kind": _SETTER_KINDS.get(type(statement), "assignment"),
        "order": "earlier" if is_earlier else "same" if statement in around_read else "later",
        "block": {"keyword": _BLOCKS[type(block).__name__], "line": start_of(block)[0]} if block else None,
    }

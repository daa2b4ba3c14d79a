"""Finds the line that spells out one part of a nested value, such as one column in a list of columns."""

from __future__ import annotations

import ast
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..project import SourceFile

_VARIABLES_FOLLOWED = 5


class Written(NamedTuple):
    """An expression in the source, with the line to point to."""

    file: SourceFile
    node: ast.AST
    line: int


def _definition(file: SourceFile, use: ast.Name) -> Written | None:
    """Returns the value of a variable that is assigned exactly once, in whichever file that is."""
    libraries, definitions = file.trace(use)
    assignments = [definition for definition in definitions if definition.binding.kind != "update"]
    if libraries or len(assignments) != 1:
        return None
    holder, binding, attributes = assignments[0]
    siblings = binding.scope.bindings.get(getattr(binding.node, "id", ""), [])
    is_only_one = all(other is binding or other.kind in ("update", "annotation") for other in siblings)
    value = binding.value if binding.kind == "assignment" and is_only_one and not attributes else None
    return Written(holder, value, value.lineno) if value else None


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
    if isinstance(node, ast.Call) and file.is_dict_call(node):
        return next((Written(file, word.value, word.value.lineno) for word in node.keywords if word.arg == key), None)
    return None


def follow(start: Written, path: Sequence[Any]) -> Written:
    """Follows keys and indexes into a value. Returns the innermost part that is found, or the call that made it."""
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

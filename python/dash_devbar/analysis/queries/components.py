"""Finds the call that built a component, by comparing its props with the arguments in the source."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from typing import Any, NamedTuple

from ..project import SourceFile, may_equal, user_files


class Construction(NamedTuple):
    """A call that builds a component."""

    file: SourceFile
    call: ast.Call


def _may_build(file: SourceFile, call: ast.Call, props: dict[str, Any]) -> bool:
    named = {word.arg: file.value_of(word.value) for word in call.keywords}
    if "id" in props and "id" not in named and None not in named and len(call.args) < 2:
        return False
    # Which prop a positional argument fills depends on the component, so any may hold it.
    positional = [value for value in map(file.value_of, call.args) if value is not None]
    return all(name is None or may_equal(value, props.get(name)) for name, value in named.items()) and all(
        any(may_equal(value, prop) for prop in props.values()) for value in positional
    )


def written_child(parent: Construction | None, via: list[Any]) -> ast.AST | None:
    """Returns the expression for a child in its parent's call. `via` holds the prop, and then any list indexes."""
    if parent is None or not via:
        return None
    arguments = {word.arg: word.value for word in parent.call.keywords}
    first = parent.call.args[0] if parent.call.args and via[0] == "children" else None
    node = arguments.get(via[0], first)
    for index in via[1:]:
        if not isinstance(node, (ast.List, ast.Tuple)) or not isinstance(index, int) or index >= len(node.elts):
            return None
        if any(isinstance(item, ast.Starred) for item in node.elts[: index + 1]):
            return None
        node = node.elts[index]
    return node


def construction_at(kind: str, path: str, line: int) -> Construction | None:
    calls = [
        Construction(file, call)
        for file in user_files()
        if file.path == path
        for call in file.calls_of(kind)
        if call.lineno == line
    ]
    return calls[0] if len(calls) == 1 else None


def named_construction(component: Any, kind: str) -> Construction | None:
    """Returns the call that built a component which a module keeps in a variable or as its app's layout."""
    found = [
        Construction(file, node)
        for file in user_files()
        for statement in file.tree.body
        if isinstance(statement, ast.Assign)
        for node, value in _pairs(statement.value, _current_value(file, statement.targets[0]))
        if value is component and isinstance(node, ast.Call) and node in file.calls_of(kind)
    ]
    return found[0] if len(found) == 1 else None


def _current_value(file: SourceFile, target: ast.expr) -> Any:
    if isinstance(target, ast.Attribute) and target.attr == "layout":
        return getattr(_current_value(file, target.value), "layout", None)
    return file.variables.get(target.id) if isinstance(target, ast.Name) else None


def _pairs(node: ast.expr, value: Any) -> Iterator[tuple[ast.expr, Any]]:
    yield node, value
    if isinstance(node, (ast.List, ast.Tuple)) and type(value) in (list, tuple) and len(value) == len(node.elts):
        for member, item in zip(node.elts, value):
            yield from _pairs(member, item)


def find_construction(kind: str, props: dict[str, Any], written: ast.AST | None) -> Construction | None:
    """Returns the one call that can have built a component, or None if there are several, as a guess would mislead."""
    candidates = [
        Construction(file, call)
        for file in user_files()
        for call in file.calls_of(kind)
        if _may_build(file, call, props)
    ]
    narrowings = (
        lambda found: found.call is written,
        lambda found: any(w.arg == "id" and isinstance(found.file.value_of(w.value), str) for w in found.call.keywords),
        lambda found: len(found.call.args) + len(found.call.keywords) == len(props),
    )
    for is_better in narrowings:
        candidates = list(filter(is_better, candidates)) or candidates
    return candidates[0] if len(candidates) == 1 else None

"""Tells a function's own names from the module's."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)


class Reference(NamedTuple):
    """A dotted name, such as `px.colors.sequential`."""

    module: str | None
    """Where the path starts, if an import says so. Otherwise among the module's own variables."""
    path: tuple[str, ...]


@dataclass(eq=False)
class Scope:
    package: str
    parent: Scope | None = None
    """None for the scope of a top-level statement."""
    values: dict[str, list[ast.expr | None]] = field(default_factory=dict)
    """What each name is assigned. None stands for what is not written out, such as an argument."""
    imports: dict[str, list[Reference]] = field(default_factory=dict)
    declared_global: set[str] = field(default_factory=set)

    def owner_of(self, name: str) -> Scope | None:
        """The function that has this variable, or None if it is the module's."""
        if self.parent is None or name in self.declared_global:
            return None
        return self if name in self.values else self.parent.owner_of(name)

    def references(self, expression: ast.AST) -> list[Reference]:
        """Empty unless the expression is a dotted name that starts at a global or at an import."""
        attributes: list[str] = []
        while isinstance(expression, ast.Attribute):
            attributes.insert(0, expression.attr)
            expression = expression.value
        if not isinstance(expression, ast.Name):
            return []
        owner = self.owner_of(expression.id)
        if owner is None:
            return [Reference(None, (expression.id, *attributes))]
        return [Reference(module, (*path, *attributes)) for module, path in owner.imports.get(expression.id, [])]

    def bind_all(self, nodes: Iterable[ast.AST]) -> Scope:
        written: dict[ast.AST, ast.expr] = {}
        for node in _within_scope(nodes):
            if isinstance(node, (ast.Assign, ast.AnnAssign, ast.NamedExpr)) and node.value:
                written.update(dict.fromkeys(getattr(node, "targets", None) or [node.target], node.value))  # type: ignore[union-attr]
                for target in getattr(node, "targets", []):
                    written.update(_unpacked(target, node.value))
            elif isinstance(node, ast.For):
                written.update({node.target: _item_of(node.iter), **_unpacked(node.target, node.iter)})
            elif isinstance(node, ast.AugAssign):
                written[node.target] = ast.Constant(None)  # it brings no other object under the name
            elif isinstance(node, ast.Global):
                self.declared_global.update(node.names)
            elif isinstance(node, (ast.Import, ast.ImportFrom)):
                for name, reference in imported_names(node, self.package):
                    self.imports.setdefault(name, []).append(reference)
                    self.values.setdefault(name, []).append(None)
            elif bound := _bound_name(node):
                self.values.setdefault(bound, []).append(written.get(node))
        return self


def _item_of(collection: ast.expr) -> ast.expr:
    return ast.Subscript(collection, ast.Constant(0), ast.Load())


def _unpacked(target: ast.expr, value: ast.expr) -> dict[ast.AST, ast.expr]:
    """In `a, b = pair`, each name gets some item of `pair`."""
    names = ast.walk(target) if isinstance(target, (ast.Tuple, ast.List)) else ()
    return {name: _item_of(value) for name in names if isinstance(name, ast.Name)}


def _bound_name(node: ast.AST) -> str | None:
    if isinstance(node, ast.Name):
        return None if isinstance(node.ctx, ast.Load) else node.id
    if isinstance(node, ast.arg):
        return node.arg
    # Definitions, `except ... as`, and the captures of `match`.
    name = None if isinstance(node, ast.alias) else getattr(node, "name", None) or getattr(node, "rest", None)
    return name if isinstance(name, str) else None


def _within_scope(nodes: Iterable[ast.AST]) -> Iterator[ast.AST]:
    """Parents first."""
    pending = list(nodes)
    while pending:
        node = pending.pop()
        yield node
        if isinstance(node, ast.comprehension):
            pending += [node.iter, *node.ifs]
        elif not isinstance(node, (*FUNCTIONS, ast.Lambda, ast.ClassDef)):
            pending += ast.iter_child_nodes(node)


def source_module(node: ast.ImportFrom, package: str) -> str:
    if not node.level:
        return node.module or ""
    base = package.rsplit(".", node.level - 1)[0]
    return f"{base}.{node.module}" if node.module else base


def imported_names(node: ast.Import | ast.ImportFrom, package: str) -> Iterator[tuple[str, Reference]]:
    for alias in node.names:
        if isinstance(node, ast.ImportFrom):
            yield alias.asname or alias.name, Reference(source_module(node, package), (alias.name,))
        else:
            module = alias.name if alias.asname else alias.name.partition(".")[0]
            yield alias.asname or module, Reference(module, ())


def imported_modules(node: ast.Import | ast.ImportFrom, package: str) -> list[str]:
    """Every module that the statement may load, packages first."""
    start = f"{source_module(node, package)}." if isinstance(node, ast.ImportFrom) else ""
    paths = [(start + alias.name).split(".") for alias in node.names]
    return [".".join(parts[:length]) for parts in paths for length in range(1, len(parts) + 1)]

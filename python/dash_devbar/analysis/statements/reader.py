"""Reads one top-level statement into its pieces."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from ..scopes import Reference, Scope, imported_modules, imported_names
from .pieces import Body, Piece, Scoped, Statement

_NAME_IN_QUERY = re.compile(r"@(\w+)")


def last_name(expression: ast.AST) -> str:
    """`callback` for `app.callback`, and for a call of it."""
    named = expression.func if isinstance(expression, ast.Call) else expression
    return str(getattr(named, "attr", None) or getattr(named, "id", ""))


def read_statement(node: ast.stmt, module: str, package: str) -> Statement:
    statement = Statement(module, node, Scope(package).bind_all([node]))
    reader = _Reader(statement)
    try:
        reader.visit(node)
        statement.text = ast.dump(node)
    finally:
        for function, body in reader.set_aside:
            function.body = body
    return statement


def _fixed_at_definition(function: ast.AST, scope: Scope) -> str:
    """What a new body cannot change: the variables that it shares with the code around it, and whether it yields."""
    nodes = list(ast.walk(function))
    names = {node.id for line in getattr(function, "body", []) for node in ast.walk(line) if isinstance(node, ast.Name)}
    shared = sorted(name for name in names if scope.owner_of(name) not in (None, scope))
    return str((shared, any(isinstance(node, (ast.Yield, ast.YieldFrom)) for node in nodes)))


class _Reader(ast.NodeVisitor):
    def __init__(self, statement: Statement) -> None:
        self._piece: Piece = statement
        self._scope = statement.scope
        self._classes: list[ast.ClassDef] = []
        self.set_aside: list[tuple[Any, list[ast.stmt]]] = []
        """Bodies that are out of the tree, so that the text around them is compared without them."""

    def _visit_all(self, nodes: Iterable[ast.AST | None]) -> None:
        for node in filter(None, nodes):
            self.visit(node)

    @contextmanager
    def _inside(self, binders: Iterable[ast.AST], piece: Piece | None = None) -> Iterator[None]:
        outer = self._piece, self._scope
        self._scope = Scope(self._scope.package, self._scope).bind_all(binders)
        self._piece = piece or self._piece
        yield
        self._piece, self._scope = outer

    def visit_FunctionDef(self, node: ast.FunctionDef | ast.AsyncFunctionDef) -> None:
        self._visit_all([*node.decorator_list, node.args, node.returns])
        body = self._body_of(node)
        if body:
            self._piece.bodies.append(body)
        with self._inside([node.args, *node.body], body):
            self._visit_all(node.body)
            if body:
                body.scope = self._scope
                body.text = "".join(map(ast.dump, node.body))
                self.set_aside.append((node, node.body))
                node.body = [ast.Expr(ast.Constant(_fixed_at_definition(node, self._scope)))]

    def visit_AsyncFunctionDef(self, node: ast.AsyncFunctionDef) -> None:
        self.visit_FunctionDef(node)

    def _body_of(self, node: ast.FunctionDef | ast.AsyncFunctionDef) -> Body | None:
        """None for a function that the code around it may call."""
        decorators = [Scoped(decorator, self._scope) for decorator in node.decorator_list]
        body = Body(self._piece.module, node, self._scope, name=node.name, decorators=decorators)
        if self._scope.parent is None:
            body.kind = "method" if self._classes else "function"
            body.variable = self._classes[0].name if self._classes else node.name
            body.is_inherited_into = any(last_name(base) != "object" for one in self._classes for base in one.bases)
            return body
        body.kind = "nested callback"
        if "callback" not in map(last_name, node.decorator_list):
            return None
        around = [self._piece.node, *(line for _, lines in self.set_aside for line in lines)]
        is_named = any(getattr(other, "id", None) == node.name for tree in around for other in ast.walk(tree))
        return None if is_named else body

    def visit_Lambda(self, node: ast.Lambda) -> None:
        self.visit(node.args)
        with self._inside([node.args]):
            self.visit(node.body)

    def visit_ClassDef(self, node: ast.ClassDef) -> None:
        self._classes.append(node)
        self.generic_visit(node)
        self._classes.pop()

    def _visit_comprehension(self, node: Any) -> None:
        first, *others = node.generators
        self.visit(first.iter)
        with self._inside(generator.target for generator in node.generators):
            self._visit_all([*first.ifs, *others])
            self._visit_all(getattr(node, part, None) for part in ("elt", "key", "value"))

    visit_ListComp = visit_SetComp = visit_DictComp = visit_GeneratorExp = _visit_comprehension

    def visit_Import(self, node: ast.Import | ast.ImportFrom) -> None:
        self._piece.loads += imported_modules(node, self._scope.package)
        for name, reference in imported_names(node, self._scope.package):
            self._piece.holds.add(reference)
            self._note_assignment(name)

    def visit_ImportFrom(self, node: ast.ImportFrom) -> None:
        self.visit_Import(node)

    def visit_Name(self, node: ast.Name) -> None:
        if isinstance(node.ctx, ast.Load):
            self._piece.reads.update(self._scope.references(node))
        else:
            self._note_assignment(node.id)

    def _note_assignment(self, name: str) -> None:
        if self._scope.parent and name in self._scope.declared_global:
            self._piece.assigns.add(Reference(None, (name,)))

    def visit_Attribute(self, node: ast.Attribute) -> None:
        references = self._scope.references(node)
        if not isinstance(node.ctx, ast.Load):
            self._piece.stores.append(Scoped(node, self._scope))
            self._piece.assigns.update(references)
        if references:
            self._piece.reads.update(references)
            return
        self._piece.attributes.add(node.attr)
        if node.attr == "layout" and last_name(node.value).lower().endswith("app"):
            self._piece.attributes.add("app.layout")
        self.visit(node.value)

    def visit_Subscript(self, node: ast.Subscript) -> None:
        if not isinstance(node.ctx, ast.Load):
            self._piece.stores.append(Scoped(node, self._scope))
        self.generic_visit(node)

    def visit_AugAssign(self, node: ast.AugAssign) -> None:
        if isinstance(node.target, ast.Name):
            self._piece.reads.update(self._scope.references(node.target))
            adds_text = isinstance(node.value, ast.JoinedStr) or isinstance(getattr(node.value, "value", 0), str)
            if not adds_text:
                self._piece.stores.append(Scoped(node.target, self._scope))
        self.generic_visit(node)

    def visit_Assign(self, node: ast.Assign) -> None:
        self._visit_all(node.targets)
        is_layout = all(isinstance(target, ast.Attribute) and target.attr == "layout" for target in node.targets)
        self._hold_or_visit(node.value, is_layout and node is self._piece.node)

    def visit_Call(self, node: ast.Call) -> None:
        self._piece.calls.append(Scoped(node, self._scope))
        self.visit(node.func)
        name = last_name(node)
        declares_callback = isinstance(node.func, ast.Call) and last_name(node.func) == "callback"
        for argument in node.args:
            self._hold_or_visit(argument, declares_callback)
        for keyword in node.keywords:
            self._hold_or_visit(keyword.value, (name, keyword.arg) == ("register_page", "layout"))

    def _hold_or_visit(self, value: ast.expr, is_kept: bool) -> None:
        references = self._scope.references(value) if is_kept else []
        self._piece.holds.update(references)
        if not references:
            self.visit(value)

    def visit_Constant(self, node: ast.Constant) -> None:
        if isinstance(node.value, str):
            # pandas reads the variable in `df.query("year > @FIRST")` from its caller's frame.
            for name in _NAME_IN_QUERY.findall(node.value):
                self._piece.reads.update(self._scope.references(ast.Name(name)))

    def visit_Return(self, node: ast.Return) -> None:
        if isinstance(self._piece, Body) and node.value:
            self._piece.returns.append(node.value)
        self.generic_visit(node)

    def visit_Nonlocal(self, node: ast.Nonlocal) -> None:
        self._piece.has_nonlocal = True

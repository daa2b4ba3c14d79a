"""Splits one top-level statement into its pieces, and notes what each piece reads, calls and sets."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from ..imports import Reference, imported_modules, imported_names
from ..nodes import Function, last_name
from ..scopes import Scope, Scopes
from .pieces import Body, Piece, Scoped, Statement

_NAME_IN_QUERY = re.compile(r"@(\w+)")


def read_statement(node: ast.stmt, module: str, package: str, imported_as: dict[str, str]) -> Statement:
    """`imported_as` gives the original name of each name that the module imports."""
    statement = Statement(module, node, Scopes(node, package).module)
    reader = _Reader(statement, package, imported_as)
    reader.visit(node)
    statement.text = reader.text_of(node)
    return statement


def _fixed_at_definition(function: Function, scope: Scope) -> str:
    """Describes what a new body cannot change: the variables that it shares with outer functions, and if it yields."""
    nodes = [node for statement in function.body for node in ast.walk(statement)]
    names = {node.id for node in nodes if isinstance(node, ast.Name)}
    shared = sorted(name for name in names if scope.local_owner_of(name) not in (None, scope))
    return str((shared, any(isinstance(node, (ast.Yield, ast.YieldFrom)) for node in nodes)))


class _Reader(ast.NodeVisitor):
    def __init__(self, statement: Statement, package: str, imported_as: dict[str, str]) -> None:
        self._piece: Piece = statement
        self._scope = statement.scope
        self._package = package
        self._imported_as = imported_as
        self._classes: list[ast.ClassDef] = []
        self._placeholders: dict[int, str] = {}
        """The text that stands for each body, by the id of its list, so that the code around it compares without it."""

    def text_of(self, node: Any) -> str:
        if isinstance(node, list):
            return self._placeholders.get(id(node)) or f"[{','.join([self.text_of(item) for item in node])}]"
        if not isinstance(node, ast.AST):
            return repr(node)
        return f"{type(node).__name__}({','.join([self.text_of(getattr(node, name, None)) for name in node._fields])})"

    def _original_name(self, expression: ast.expr) -> str:
        """Returns the last name of a call or a name as its import gives it. It does not read other modules."""
        named = expression.func if isinstance(expression, ast.Call) else expression
        for module, path in self._scope.references(named) if isinstance(named, ast.Name) else ():
            return "".join(path) if module else self._imported_as.get(path[0], path[0])
        return last_name(named)

    def _visit_all(self, nodes: Iterable[ast.AST | None]) -> None:
        for node in filter(None, nodes):
            self.visit(node)

    @contextmanager
    def _inside(self, node: ast.AST, piece: Piece | None = None) -> Iterator[None]:
        outer = self._piece, self._scope
        self._scope = self._scope.children[node]
        self._piece = piece or self._piece
        yield
        self._piece, self._scope = outer

    def visit_FunctionDef(self, node: Function) -> None:
        self._visit_all([*node.decorator_list, node.args, node.returns])
        body = self._body_of(node)
        if body:
            self._piece.bodies.append(body)
        with self._inside(node, body):
            self._visit_all(node.body)
            if body:
                body.scope = self._scope
                body.text = self.text_of(node.body)
                self._placeholders[id(node.body)] = _fixed_at_definition(node, self._scope)

    def visit_AsyncFunctionDef(self, node: ast.AsyncFunctionDef) -> None:
        self.visit_FunctionDef(node)

    def _body_of(self, node: Function) -> Body | None:
        """Returns None for an inner function that the code around it may call. It then counts as part of that code."""
        decorators = [Scoped(decorator, self._scope) for decorator in node.decorator_list]
        body = Body(self._piece.module, node, self._scope, name=node.name, decorators=decorators)
        if self._scope.function is None:
            body.kind = "method" if self._classes else "function"
            body.variable = self._classes[0].name if self._classes else node.name
            body.has_base_class = any(last_name(base) != "object" for one in self._classes for base in one.bases)
            return body
        body.kind = "nested callback"
        if "callback" not in map(self._original_name, node.decorator_list):
            return None
        is_named = any(getattr(other, "id", None) == node.name for other in ast.walk(self._piece.node))
        return None if is_named else body

    def visit_Lambda(self, node: ast.Lambda) -> None:
        self.visit(node.args)
        with self._inside(node):
            self.visit(node.body)

    def visit_ClassDef(self, node: ast.ClassDef) -> None:
        self._visit_all([*node.decorator_list, *node.bases, *node.keywords])
        self._classes.append(node)
        with self._inside(node):
            self._visit_all(node.body)
        self._classes.pop()

    def _visit_comprehension(self, node: Any) -> None:
        first, *others = node.generators
        self.visit(first.iter)
        with self._inside(node):
            self._visit_all([*first.ifs, *others])
            self._visit_all(getattr(node, part, None) for part in ("elt", "key", "value"))

    visit_ListComp = visit_SetComp = visit_DictComp = visit_GeneratorExp = _visit_comprehension

    def visit_Import(self, node: ast.Import | ast.ImportFrom) -> None:
        self._piece.loads += imported_modules(node, self._package)
        for name, reference in imported_names(node, self._package):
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
        if self._scope.function and self._scope.block.declared.get(name) == "global":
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
        name = self._original_name(node)
        declares_callback = isinstance(node.func, ast.Call) and self._original_name(node.func) == "callback"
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

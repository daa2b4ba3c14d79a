"""Python's scopes, and the bindings in them. A binding is a place in the source where a name gets its value."""

from __future__ import annotations

import ast
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, Literal

from .imports import Reference, imported_names
from .nodes import COMPREHENSIONS, FUNCTIONS, Position, end_of, split_attributes, start_of

BindingKind = Literal[
    "assignment", "item", "update", "with", "parameter", "import", "definition", "annotation", "other"
]
"""`item` is a loop or an unpacking, `update` is `+=` or the like, and `other` is `del`, `except`, `case` or `type`."""

END_OF_FILE: Position = (2**31, 0)


@dataclass(eq=False)
class Binding:
    kind: BindingKind
    node: ast.AST
    """The name, parameter, definition or import."""
    statement: ast.AST
    """The statement, clause or comprehension that binds the name."""
    scope: Scope
    """The scope whose code binds the name. After `global` or `nonlocal`, another scope owns the variable."""
    value: ast.expr | None = None
    """The expression that is assigned, or of which an item is taken."""
    imported: Reference | None = None

    @property
    def position(self) -> Position:
        """The name has this value from this position on."""
        if self.kind == "parameter" or self.scope.kind == "comprehension":
            return 0, 0
        return start_of(self.node) if isinstance(self.node, ast.ExceptHandler) else end_of(self.value or self.node)

    def is_certain_at(self, position: Position) -> bool:
        """Tells whether it must have replaced the name's earlier value by the time that a later position is reached."""
        if self.kind == "parameter" or self.scope.kind == "comprehension":
            return True
        is_unconditional = isinstance(self.statement, ast.stmt) and self.statement in getattr(
            self.scope.node, "body", ()
        )
        return self.kind != "update" and (is_unconditional or position < end_of(self.statement))

    @property
    def assigned(self) -> ast.expr | None:
        """An expression for the object that the name gets, or None if the source does not spell one out."""
        if self.kind == "item" and self.value:
            return ast.Subscript(self.value, ast.Constant(0), ast.Load())
        if self.kind == "update":
            return ast.Constant(None)  # `+=` keeps the object or makes a new one, so it shares nothing more
        return self.value if self.kind == "assignment" else None


@dataclass(eq=False)
class Scope:
    kind: Literal["module", "class", "function", "comprehension"]
    node: ast.AST
    parent: Scope | None = None
    bindings: dict[str, list[Binding]] = field(default_factory=dict)
    """The bindings of this scope's variables, including those that inner scopes make with `global` or `nonlocal`."""
    declared: dict[str, Literal["global", "nonlocal"]] = field(default_factory=dict)
    children: dict[ast.AST, Scope] = field(default_factory=dict)

    @property
    def block(self) -> Scope:
        """The scope itself, or for a comprehension the function, class or module around it."""
        return self.parent.block if self.parent and self.kind == "comprehension" else self

    @property
    def function(self) -> Scope | None:
        """The function whose call runs this scope's code. None means that the code runs with its module."""
        return self if self.kind == "function" else self.parent and self.parent.function

    def _visible_scopes(self) -> Iterable[Scope]:
        """The variables of a class body are hidden from the scopes inside it."""
        scope: Scope | None = self
        while scope:
            if scope is self or scope.kind != "class":
                yield scope
            scope = scope.parent

    def owner_of(self, name: str) -> Scope:
        """Returns the scope whose variable the name is. That is the module for a builtin or an undefined name."""
        is_global = False
        for scope in self._visible_scopes():
            is_global = is_global or scope.declared.get(name) == "global"
            if not is_global and name in scope.bindings and name not in scope.declared:
                break
        return scope

    def local_owner_of(self, name: str) -> Scope | None:
        """Returns None if the name may be a global. A class body reads the global until it has bound the name."""
        owner = self.owner_of(name)
        return None if owner.kind in ("module", "class") else owner

    def references(self, expression: ast.AST) -> list[Reference]:
        """Returns the globals and imports that a dotted name may start at. Any other expression has none."""
        root, attributes = split_attributes(expression)
        if not isinstance(root, ast.Name):
            return []
        owner = self.owner_of(root.id)
        found = [Reference(None, (root.id,))] if owner.kind in ("module", "class") else []
        if owner.kind != "module":
            found += [binding.imported for binding in owner.bindings[root.id] if binding.imported]
        return [Reference(module, (*path, *attributes)) for module, path in found]

    def reaching(self, bindings: Iterable[Binding], position: Position) -> list[Binding]:
        """Returns those bindings of one name that may have given it its value at a position here, latest first.

        Loops are not followed back to their start. An inner function may have bound the name at any time.
        """
        candidates = sorted(bindings, key=lambda binding: binding.position, reverse=True)
        found = []
        for binding in candidates:
            if binding.scope is self and binding.kind != "annotation" and binding.position <= position:
                found.append(binding)
                if binding.is_certain_at(position):
                    break
        return found + [binding for binding in candidates if binding.scope is not self]


class Scopes:
    """The scopes of a module, or of one top-level statement, found in a single walk over its nodes."""

    def __init__(self, root: ast.AST, package: str = "") -> None:
        """Relative imports start at `package`."""
        self.module = Scope("module", root)
        self.of: dict[ast.AST, Scope] = {}
        """The scope in which each node is evaluated. A node comes after those around it."""
        self._package = package
        self._declaring: dict[Scope, None] = {}
        # The walk is a loop, because a long chain of `+` or `elif` would exceed Python's limit on recursion.
        self._pending: list[tuple[ast.AST, Scope]] = [(root, self.module)]
        while self._pending:
            node, scope = self._pending.pop()
            self.of[node] = scope
            self._visit(node, scope)
        for scope in self._declaring:
            for name in scope.declared.keys() & scope.bindings.keys():
                own = [binding for binding in scope.bindings[name] if binding.scope is scope]
                scope.owner_of(name).bindings.setdefault(name, []).extend(own)

    def _walk(self, nodes: Iterable[Any], scope: Scope) -> None:
        self._pending += [(node, scope) for node in nodes if isinstance(node, ast.AST)][::-1]

    def _visit(self, node: ast.AST, scope: Scope) -> None:
        if isinstance(node, (ast.Name, ast.Constant)):
            return
        if isinstance(node, (*FUNCTIONS, ast.Lambda, ast.ClassDef)):
            self._visit_definition(node, scope)
        elif isinstance(node, COMPREHENSIONS):
            self._visit_comprehension(node, scope)
        else:
            if not isinstance(node, (ast.Call, ast.Attribute, ast.keyword)):  # the most common nodes bind nothing
                self._note_bindings(node, scope)
            self._walk(_children(node), scope)

    def _visit_definition(self, node: Any, scope: Scope) -> None:
        inner = scope.children[node] = Scope("class" if isinstance(node, ast.ClassDef) else "function", node, scope)
        if not isinstance(node, ast.Lambda):
            _add(node.name, Binding("definition", node, node, scope))
        for parameter in ast.iter_child_nodes(node.args) if inner.kind == "function" else ():
            if isinstance(parameter, ast.arg):
                _add(parameter.arg, Binding("parameter", parameter, node, inner))
        self._walk([node.body] if isinstance(node, ast.Lambda) else node.body, inner)
        # Decorators, bases, defaults and annotations are evaluated where the definition stands.
        self._walk(_children(node, "body"), scope)

    def _visit_comprehension(self, node: Any, scope: Scope) -> None:
        inner = scope.children[node] = Scope("comprehension", node, scope)
        self._walk(_children(node, "generators"), inner)
        for loop in node.generators:
            _bind_target(loop.target, "item", node, inner, loop.iter)
            self._walk([loop.target, *loop.ifs], inner)
            self._walk([loop.iter], scope if loop is node.generators[0] else inner)

    def _note_bindings(self, node: ast.AST, scope: Scope) -> None:
        if isinstance(node, (ast.Assign, ast.Delete)):
            value = getattr(node, "value", None)
            for target in node.targets:
                _bind_target(target, "assignment" if value else "other", node, scope, value)
        elif isinstance(node, (ast.AnnAssign, ast.NamedExpr)):
            _bind_target(node.target, "assignment" if node.value else "annotation", node, scope.block, node.value)
        elif isinstance(node, ast.AugAssign):
            _bind_target(node.target, "update", node, scope, node.value)
        elif isinstance(node, (ast.For, ast.AsyncFor)):
            _bind_target(node.target, "item", node, scope, node.iter)
        elif isinstance(node, ast.withitem) and node.optional_vars:
            _bind_target(node.optional_vars, "with", node, scope, node.context_expr)
        elif isinstance(node, (ast.Import, ast.ImportFrom)):
            for name, reference in imported_names(node, self._package):
                _add(name, Binding("import", node, node, scope, imported=reference))
        elif isinstance(node, (ast.Global, ast.Nonlocal)) and scope.parent:
            scope.declared.update(dict.fromkeys(node.names, "global" if isinstance(node, ast.Global) else "nonlocal"))
            self._declaring[scope] = None
        elif type(node).__name__ in ("ExceptHandler", "MatchAs", "MatchStar", "MatchMapping"):
            if captured := getattr(node, "name", None) or getattr(node, "rest", None):
                _add(captured, Binding("other", node, node, scope))
        elif type(node).__name__ == "TypeAlias":
            _bind_target(_children(node)[0], "other", node, scope, None)


def _bind_target(target: ast.AST, kind: BindingKind, statement: ast.AST, scope: Scope, value: ast.expr | None) -> None:
    if isinstance(target, ast.Name):
        _add(target.id, Binding(kind, target, statement, scope, value))
    elif isinstance(target, (ast.Tuple, ast.List, ast.Starred)):
        for part in _children(target):
            _bind_target(part, "item" if kind == "assignment" else kind, statement, scope, value)


def _add(name: str, binding: Binding) -> None:
    binding.scope.bindings.setdefault(name, []).append(binding)


def _children(node: ast.AST, skipped_field: str = "ctx") -> list[Any]:
    children: list[Any] = []
    for name in node._fields:
        if name != skipped_field:
            value = getattr(node, name, None)
            children += value if isinstance(value, list) else [value]
    return children

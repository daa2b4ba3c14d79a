"""A piece is the unit in which code is compared and replaced: a top-level statement, or the body of a function."""

from __future__ import annotations

import ast
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from ..imports import Reference
from ..scopes import Binding, Scope


class Scoped(NamedTuple):
    """An expression, with the scope in which its names are looked up."""

    node: ast.expr
    scope: Scope


@dataclass(eq=False)
class Piece:
    """The fields describe the piece's own code, without the bodies that it only defines."""

    module: str
    node: ast.stmt
    scope: Scope
    text: str = ""
    """This is equal for equal code, whatever its comments, formatting and position."""
    bodies: list[Body] = field(default_factory=list)
    reads: set[Reference] = field(default_factory=set)
    holds: set[Reference] = field(default_factory=set)
    """The names whose values it stores for later without calling them."""
    assigns: set[Reference] = field(default_factory=set)
    """The variables that it sets through `global`, or as an attribute of a dotted name."""
    attributes: set[str] = field(default_factory=set)
    """The attributes that it uses on objects which are not reached through a global or an import."""
    loads: list[str] = field(default_factory=list)
    """The modules that its imports may load."""
    calls: list[Scoped] = field(default_factory=list)
    stores: list[Scoped] = field(default_factory=list)
    """The attributes and items that it sets or deletes, and the names that it changes with `+=` and the like."""
    has_nonlocal: bool = False

    @property
    def lines(self) -> range:
        first = min(node.lineno for node in [self.node, *getattr(self.node, "decorator_list", [])])
        return range(first, (self.node.end_lineno or first) + 1)

    def all_bodies(self) -> list[Body]:
        return [inner for body in self.bodies for inner in (body, *body.all_bodies())]


@dataclass(eq=False)
class Statement(Piece):
    @cached_property
    def bindings(self) -> dict[str, list[Binding]]:
        """The globals that it binds when it runs. What its functions set through `global` is in their `assigns`."""
        own = {name: [one for one in found if not one.scope.function] for name, found in self.scope.bindings.items()}
        return {name: found for name, found in own.items() if found}

    @property
    def is_import(self) -> bool:
        return isinstance(self.node, (ast.Import, ast.ImportFrom))


@dataclass(eq=False)
class Body(Piece):
    """The code that a `def` runs when it is called. It can be replaced while the function object stays the same."""

    name: str = ""
    kind: Literal["function", "method", "nested callback"] = "function"
    variable: str | None = None
    """The module's variable through which it is called: the function, or its class."""
    decorators: list[Scoped] = field(default_factory=list)
    has_base_class: bool = False
    """The code of the base class may call the method."""
    returns: list[ast.expr] = field(default_factory=list)

"""The parts in which code is compared and replaced: top-level statements, and the bodies that they define."""

from __future__ import annotations

import ast
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ..scopes import Reference, Scope


class Scoped(NamedTuple):
    node: ast.expr
    scope: Scope


@dataclass(eq=False)
class Piece:
    """Its facts leave out the bodies that it only defines."""

    module: str
    node: ast.stmt
    scope: Scope
    text: str = ""
    """Equal for equal code, whatever its comments, formatting and place."""
    bodies: list[Body] = field(default_factory=list)
    reads: set[Reference] = field(default_factory=set)
    holds: set[Reference] = field(default_factory=set)
    """What it keeps for later without calling it."""
    assigns: set[Reference] = field(default_factory=set)
    """Variables that it sets through `global`, or as an attribute of a dotted name."""
    attributes: set[str] = field(default_factory=set)
    """Those of objects that no global names."""
    loads: list[str] = field(default_factory=list)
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
    @property
    def is_import(self) -> bool:
        return isinstance(self.node, (ast.Import, ast.ImportFrom))


@dataclass(eq=False)
class Body(Piece):
    """What a `def` runs when it is called. It can be exchanged under everything that holds the function."""

    name: str = ""
    kind: Literal["function", "method", "nested callback"] = "function"
    variable: str | None = None
    """The module's variable through which it is called: the function, or its class."""
    decorators: list[Scoped] = field(default_factory=list)
    is_inherited_into: bool = False
    """Its class has a base, whose code may call it."""
    returns: list[ast.expr] = field(default_factory=list)

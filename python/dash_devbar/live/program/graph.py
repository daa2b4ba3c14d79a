"""The dependency graph of the app's statements, function bodies and variables."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Union

from ...analysis.names import Variable
from ...analysis.nodes import last_name
from ...analysis.statements.modules import Module
from ...analysis.statements.pieces import Body, Piece, Scoped, Statement
from .effects import LAYOUT, Effect, Effects
from .names import Names

Node = Union[Piece, Variable]

_READ_OWN_MODULE = ("builtins.eval", "builtins.exec", "builtins.globals", "builtins.locals")
_READ_ANY_MODULE = (
    *("builtins.__import__", "importlib.import_module", "importlib.util", "runpy.", "sys.modules", "gc.get_"),
    *("sys._getframe", "inspect.currentframe", "inspect.stack", "inspect.getmodule", "pkgutil.resolve_name"),
    *("pydoc.locate", "pandas.eval"),
)
_ATTRIBUTES_OF_ANY_MODULE = {"__subclasses__", "__globals__", "f_globals"}
_CONSTRUCTORS = ("__init__", "__new__", "__post_init__", "__init_subclass__")
# Libraries call these on the objects that they are given.
_PROTOCOL_METHODS = {
    "read",
    "write",
    "keys",
    "items",
    "fit",
    "transform",
    "predict",
    "to_plotly_json",
    "to_dict",
    "run",
}


@dataclass
class Uses:
    """The variables and the library names that a piece's references resolve to."""

    reads: set[Variable] = field(default_factory=set)
    holds: set[Variable] = field(default_factory=set)
    assigns: set[Variable] = field(default_factory=set)
    libraries: set[str] = field(default_factory=set)
    attributes: set[str] = field(default_factory=set)


class Program:
    def __init__(self, modules: dict[str, Module], serving: dict[str, str], app: Any) -> None:
        self.modules = modules
        self.names = Names(modules, serving)
        self.statements = [statement for module in modules for statement in self.names.statements_of(module)]
        self.bodies = [body for statement in self.statements for body in statement.all_bodies()]
        self.effects = Effects(self.names, app)
        self._app = app
        self._uses: dict[Piece, Uses] = {}

    def uses(self, piece: Piece) -> Uses:
        if piece not in self._uses:
            self._uses[piece] = self._look_up(piece)
        return self._uses[piece]

    def _look_up(self, piece: Piece) -> Uses:
        uses = Uses(attributes=set(piece.attributes))
        for reference in piece.reads | piece.assigns:
            resolution = self.names.resolve(piece.module, reference)
            uses.reads.update(resolution.variables)
            uses.libraries.update(resolution.libraries)
            for variable, rest in resolution.targets:
                uses.attributes.update(rest)
                if reference in piece.assigns and not rest:
                    uses.assigns.add(variable)
                if rest[:1] == ("layout",) and self.names.value_of(variable) is self._app:
                    uses.reads.add(LAYOUT)
        for reference in piece.holds:
            held = self.names.resolve(piece.module, reference).variables
            uses.holds.update(variable for variable in held if variable.name != "*")
        if "app.layout" in piece.attributes:
            uses.reads.add(LAYOUT)
        if any(dotted in _READ_OWN_MODULE for dotted in uses.libraries) or any(map(_lists_own_names, piece.calls)):
            uses.reads.add(Variable(piece.module, "*"))
        uses.attributes.update(name for one in uses.libraries for name in one.split(".") if name.startswith("__"))
        is_reflective = not _ATTRIBUTES_OF_ANY_MODULE.isdisjoint(uses.attributes)
        if is_reflective or any(dotted.startswith(_READ_ANY_MODULE) for dotted in uses.libraries):
            uses.reads.update(Variable(module, "*") for module in self.modules)
        return uses

    def made_by(self, statement: Statement) -> set[Variable]:
        bound = {Variable(statement.module, name) for name in statement.bindings}
        may_build = statement.stores or statement.calls
        return bound | self.effects.of(statement).builds if may_build else bound

    @cached_property
    def makers(self) -> dict[Variable, list[Statement]]:
        makers = defaultdict(list)
        for statement in self.statements:
            for variable in self.made_by(statement):
                makers[variable].append(statement)
                makers[Variable(variable.module, "*")].append(statement)
        return dict(makers)

    def is_imported(self, variable: Variable) -> bool:
        makers = self.makers.get(variable, [])
        return variable.name != "*" and bool(makers) and all(statement.is_import for statement in makers)

    @cached_property
    def _users(self) -> dict[Node, list[Piece]]:
        users: dict[Node, list[Piece]] = defaultdict(list)
        for piece in (*self.statements, *self.bodies):
            uses = self.uses(piece)
            used: list[Node] = [*uses.reads, *uses.holds, *self.with_unknown_decorators(piece)]
            for node in used:
                users[node].append(piece)
        return dict(users)

    def with_unknown_decorators(self, piece: Piece) -> list[Body]:
        """Returns the functions whose decorators may call them at once, or cache what they return."""
        kind_of = self.effects.kind_of_decorator
        return [body for body in piece.bodies if any(kind_of(body, one) == "unknown" for one in body.decorators)]

    def declares_callbacks(self, piece: Piece) -> list[Body]:
        kind_of = self.effects.kind_of_decorator
        return [body for body in piece.bodies if any(kind_of(body, one) == "callback" for one in body.decorators)]

    def downstream(self, changed: Iterable[Node]) -> set[Node]:
        """Returns everything that may run or read what has changed, now or later."""
        found: set[Node] = set()
        pending = list(changed)
        while pending:
            node = pending.pop()
            if node in found:
                continue
            found.add(node)
            pending += self._users.get(node, [])
            if isinstance(node, Variable):
                pending.append(Variable(node.module, "*"))
            elif isinstance(node, Statement):
                pending += self.made_by(node)
            elif isinstance(node, Body) and node.variable:
                pending.append(Variable(node.module, node.variable))
        return found

    def upstream(self, start: Sequence[Piece]) -> set[Node]:
        """Returns everything that the values which the pieces read were made from, and all that the pieces may call."""
        return self._walk(start, lambda variable: not self.effects.is_app_or_server(variable))

    def run_by(self, start: Sequence[Piece], holds_code: Callable[[Variable], bool]) -> set[Node]:
        """Returns the code that may run when the pieces run, and the variables that this code reads."""

        def is_code(variable: Variable) -> bool:
            return variable.name == "*" or self.names.is_definition(variable) or holds_code(variable)

        # The methods of an object are found through the statement that made it.
        methods = [node for node in self.upstream(start) if isinstance(node, Body) and node.kind == "method"]
        return self._walk(start, is_code, [method for method in methods if method.name not in _CONSTRUCTORS])

    def _walk(
        self, start: Sequence[Piece], is_followed: Callable[[Variable], bool], methods: Iterable[Body] = ()
    ) -> set[Node]:
        found: set[Node] = set()
        attributes: set[str] = set()
        waiting = list(methods)
        pending: list[Node] = [*start]
        while pending:
            node = pending.pop()
            if node not in found:
                found.add(node)
                if isinstance(node, Piece):
                    uses = self.uses(node)
                    pending += [*uses.reads, *self.with_unknown_decorators(node)]
                    attributes |= uses.attributes | ({"*"} if "builtins.getattr" in uses.libraries else set())
                elif is_followed(node):
                    pending += self._definitions(node, waiting)
            if not pending:
                pending = [method for method in waiting if method not in found and _may_be_called(method, attributes)]
        return found

    def _definitions(self, variable: Variable, methods: list[Body]) -> list[Node]:
        """Returns the code that defines a variable. Methods go into `methods`, since only some of them run."""
        found: list[Node] = []
        for statement in self.makers.get(variable, []):
            found += self.uses(statement).holds
            found.append(statement)
            found += [body for body in statement.bodies if body.kind == "function"]
            methods += [body for body in statement.bodies if body.kind == "method"]
        return found

    def effects_in(self, nodes: Iterable[Node]) -> list[tuple[Piece, Effect]]:
        pieces = sorted((node for node in nodes if isinstance(node, Piece)), key=lambda one: one.lines.start)
        return [(piece, effect) for piece in pieces for effect in self.effects.of(piece).effects]


def variables_in(nodes: Iterable[Node]) -> list[Variable]:
    return sorted(node for node in nodes if isinstance(node, Variable))


def statements_in(nodes: Iterable[Node]) -> list[Statement]:
    return [node for node in nodes if isinstance(node, Statement)]


def bodies_in(nodes: Iterable[Node]) -> list[Body]:
    return [node for node in nodes if isinstance(node, Body)]


def _lists_own_names(call: Scoped) -> bool:
    """Without an argument, `vars()` and `dir()` list the variables of the calling code."""
    return last_name(call.node) in ("vars", "dir") and not getattr(call.node, "args", None)


def _may_be_called(method: Body, attributes: set[str]) -> bool:
    is_implicit = method.name.startswith("__") or method.name in _PROTOCOL_METHODS or method.has_base_class
    return is_implicit or method.name in attributes or "*" in attributes

"""Finds the declarations of callbacks, with their Outputs, Inputs and States."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from dataclasses import dataclass
from types import CodeType
from typing import Any, NamedTuple

from ...protocol import SetProp
from ..files.places import library_of
from ..imports import library_object
from ..nodes import FUNCTIONS, Function, own_nodes, start_of
from ..parsing import cached_until_edit
from ..project import UNKNOWN, SourceFile, Symbol, may_equal, source_file, user_files

ROLES = ("Output", "Input", "State")


class Dependency(NamedTuple):
    """One `Output`, `Input` or `State` of a callback."""

    role: str
    id: Any
    prop: Any
    line: int


@dataclass(frozen=True, eq=False)
class Declaration:
    file: SourceFile
    call: ast.Call
    function: Function | None
    dependencies: list[Dependency]
    is_clientside: bool

    def may_declare(self, registered: list[tuple[str, Any, str]]) -> bool:
        """Tells whether each dependency that it spells out is among these. It may get more from variables."""
        return all(
            any(
                role == one.role and may_equal(one.id, id_) and may_equal(one.prop, prop)
                for role, id_, prop in registered
            )
            for one in self.dependencies
        )

    @property
    def known_id_count(self) -> int:
        return sum(dependency.id is not UNKNOWN for dependency in self.dependencies)

    def return_line(self, length: int | None = None) -> int | None:
        """Returns the line of the only `return` that can have given a value, of this length if a length is given."""
        returns = [node for node in own_nodes(self.function) if isinstance(node, ast.Return)]
        if len(returns) > 1:
            returns = [node for node in returns if _may_give(self.file, node.value, length)]
        return returns[0].lineno if len(returns) == 1 else None

    def props_set(self) -> Iterator[SetProp]:
        """Yields the targets of the function's `set_props` calls, where the source spells them out."""
        for node in own_nodes(self.function):
            if isinstance(node, ast.Call) and node in self.file.calls_of("set_props") and len(node.args) == 2:
                target, props = map(self.file.value_of, node.args)
                if isinstance(target, str) and isinstance(props, dict):
                    yield from (SetProp(id=target, prop=prop, line=node.lineno) for prop in props)


def _may_give(file: SourceFile, value: ast.expr | None, length: int | None) -> bool:
    last_branch = value.orelse if isinstance(value, ast.IfExp) else value
    if last_branch and file.symbol_of(last_branch).name == "no_update":
        return False
    is_spelt_out = isinstance(value, (ast.Tuple, ast.List)) and not any(isinstance(e, ast.Starred) for e in value.elts)
    if length is None:
        return True
    return len(getattr(value, "elts", ())) == length if is_spelt_out else not isinstance(value, ast.Constant)


def role_of(file: SourceFile, call: ast.Call) -> str | None:
    """Returns `Output`, `Input` or `State` for a call of Dash's class of that name. `dcc.Input` is not one of them."""
    symbol = file.symbol_of(call.func)
    if symbol.kind != "library" or symbol.name not in ROLES:
        return None
    # A library such as dash-extensions offers subclasses of them.
    bases = getattr(library_object(symbol.dotted)[0], "__mro__", ())
    return symbol.name if any(base.__module__ == "dash.dependencies" for base in bases) else None


def _dependencies_of(file: SourceFile, call: ast.Call) -> list[Dependency]:
    # The props that `running`, `progress` and `cancel` name are not dependencies of the callback.
    arguments = [*call.args, *(word for word in call.keywords if word.arg not in ("running", "progress", "cancel"))]
    calls = [node for argument in arguments for node in ast.walk(argument) if isinstance(node, ast.Call)]
    dependencies = []
    for node in sorted(calls, key=start_of):
        if role := role_of(file, node):
            values = [*map(file.value_of, node.args), UNKNOWN, UNKNOWN]
            dependencies.append(Dependency(role, values[0], values[1], node.lineno))
    return dependencies


def _wraps_dashs_function(symbol: Symbol) -> bool:
    """Tells whether a function of the user's calls Dash's function of the same name, and so stands in for it."""
    if symbol.definition is None:
        return False
    file, binding, _ = symbol.definition
    called = (file.symbol_of(node.func) for node in ast.walk(binding.node) if isinstance(node, ast.Call))
    return any(one.name == symbol.name and (one.kind == "attribute" or one.dotted.startswith("dash")) for one in called)


@cached_until_edit
def declarations_in(file: SourceFile) -> list[Declaration]:
    functions = [node for node in file.nodes if isinstance(node, FUNCTIONS)]
    decorated = {decorator: function for function in functions for decorator in function.decorator_list}
    applied = {*decorated, *(call.func for call in file.calls)}
    declarations = []
    for call in file.calls:
        symbol = file.symbol_of(call.func)
        if symbol.name not in ("callback", "clientside_callback"):
            continue
        dependencies, is_clientside = _dependencies_of(file, call), symbol.name == "clientside_callback"
        if symbol.definition:
            is_dashs = _wraps_dashs_function(symbol)
        else:  # the source does not tell what `app` is in `app.callback`, so the way that it is used decides
            is_dashs = bool(dependencies) or call in applied or is_clientside or symbol.dotted.startswith("dash")
        if is_dashs:
            declarations.append(Declaration(file, call, decorated.get(call), dependencies, is_clientside))
    return sorted(declarations, key=lambda declaration: declaration.call.lineno)


def all_declarations() -> list[Declaration]:
    return [declaration for file in user_files() for declaration in declarations_in(file)]


def is_declared_callback(code: CodeType) -> bool:
    """Tells whether this is the code of a `def` that has a callback's decorator."""
    file = None if library_of(code.co_filename) else source_file(code.co_filename)
    functions = (declaration.function for declaration in declarations_in(file)) if file else ()
    return any(function and function.decorator_list[0].lineno == code.co_firstlineno for function in functions)

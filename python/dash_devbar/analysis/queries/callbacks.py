"""Where callbacks are declared, and what each declaration says."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from dataclasses import dataclass
from types import CodeType
from typing import Any, NamedTuple, Union

from ...protocol import SetProp
from ..files.places import library_of
from ..project import UNKNOWN, SourceFile, cached_until_edit, called_name, may_equal, parse_file, user_files

ROLES = ("Output", "Input", "State")
Function = Union[ast.FunctionDef, ast.AsyncFunctionDef]


class End(NamedTuple):
    """One `Output`, `Input` or `State`."""

    role: str
    id: Any
    prop: Any
    line: int


@dataclass(frozen=True, eq=False)
class Declaration:
    file: SourceFile
    call: ast.Call
    function: Function | None
    ends: list[End]

    @property
    def is_clientside(self) -> bool:
        return called_name(self.call) == "clientside_callback"

    def may_declare(self, ends: list[tuple[str, Any, str]]) -> bool:
        """Whether all that it spells out is among these ends. It may have more, from variables."""
        return all(
            any(role == end.role and may_equal(end.id, id_) and may_equal(end.prop, prop) for role, id_, prop in ends)
            for end in self.ends
        )

    @property
    def certainty(self) -> int:
        return sum(end.id is not UNKNOWN for end in self.ends)

    def return_line(self, length: int | None = None) -> int | None:
        """The only `return` that can have given a value, of that length if one is given."""
        returns = [node for node in own_nodes(self.function) if isinstance(node, ast.Return)]
        if len(returns) > 1:
            returns = [node for node in returns if _may_give(node.value, length)]
        return returns[0].lineno if len(returns) == 1 else None

    def props_set(self) -> Iterator[SetProp]:
        """The targets of its `set_props` calls, where they are spelt out."""
        for node in own_nodes(self.function):
            if isinstance(node, ast.Call) and called_name(node) == "set_props" and len(node.args) == 2:
                target, props = map(self.file.value_of, node.args)
                if isinstance(target, str) and isinstance(props, dict):
                    yield from (SetProp(id=target, prop=prop, line=node.lineno) for prop in props)


def own_nodes(node: ast.AST | None) -> Iterator[ast.AST]:
    for child in ast.iter_child_nodes(node) if node else ():
        if not isinstance(child, (ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda)):
            yield child
            yield from own_nodes(child)


def _may_give(value: ast.expr | None, length: int | None) -> bool:
    if value is not None and ast.unparse(value).endswith("no_update") and not isinstance(value, ast.Tuple):
        return False
    is_spelt_out = isinstance(value, (ast.Tuple, ast.List)) and not any(isinstance(e, ast.Starred) for e in value.elts)
    if length is None:
        return True
    return len(getattr(value, "elts", ())) == length if is_spelt_out else not isinstance(value, ast.Constant)


def _ends_of(file: SourceFile, call: ast.Call) -> list[End]:
    found = [node for node in ast.walk(call) if isinstance(node, ast.Call) and called_name(node) in ROLES]
    # What `running`, `progress` and `cancel` name is no end of the callback.
    extras = [word.value for word in call.keywords if word.arg in ("running", "progress", "cancel")]
    excluded = {node for extra in extras for node in ast.walk(extra)}
    ends = []
    for node in sorted(
        (node for node in found if node not in excluded), key=lambda node: (node.lineno, node.col_offset)
    ):
        values = [*map(file.value_of, node.args), UNKNOWN, UNKNOWN]
        ends.append(End(called_name(node), values[0], values[1], node.lineno))
    return ends


@cached_until_edit
def declarations_in(file: SourceFile) -> list[Declaration]:
    nodes = list(ast.walk(file.tree))
    functions = [node for node in nodes if isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef))]
    decorated = {decorator: function for function in functions for decorator in function.decorator_list}
    calls = [
        node
        for node in nodes
        if isinstance(node, ast.Call) and called_name(node) in ("callback", "clientside_callback")
    ]
    calls.sort(key=lambda call: call.lineno)
    return [Declaration(file, call, decorated.get(call), _ends_of(file, call)) for call in calls]


def all_declarations() -> list[Declaration]:
    return [declaration for file in user_files() for declaration in declarations_in(file)]


def is_declared_callback(code: CodeType) -> bool:
    """Whether this is a `def` under a callback's decorator."""
    tree = None if library_of(code.co_filename) else parse_file(code.co_filename)
    return tree is not None and code.co_firstlineno in _first_lines_of_callbacks(tree)


@cached_until_edit
def _first_lines_of_callbacks(tree: ast.Module) -> set[int]:
    return {
        node.decorator_list[0].lineno
        for node in ast.walk(tree)
        if isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef))
        and any(isinstance(one, ast.Call) and called_name(one) == "callback" for one in node.decorator_list)
    }

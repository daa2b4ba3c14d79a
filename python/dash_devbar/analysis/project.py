"""The user's source files as the running app has loaded them, and what the names in them refer to."""

from __future__ import annotations

import ast
import linecache
import os
import sys
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, Literal, NamedTuple

from .files.places import is_notebook_cell, library_of
from .imports import Reference, exported_names, locate_module
from .names import Resolver, Variable
from .nodes import FUNCTIONS, split_attributes, start_of
from .parsing import cached_until_edit, parse_file
from .scopes import END_OF_FILE, Binding, Scopes

UNKNOWN: Any = object()
"""Stands for a value that only running the code would tell."""

_MOST_ALIASES = 5


class Symbol(NamedTuple):
    """What a name or a dotted name refers to."""

    kind: Literal["library", "function", "class", "attribute", "unknown"]
    """`function` and `class` are the user's own. An `attribute` belongs to an object that the source does not tell."""
    name: str
    """The name at its definition, such as `Input` after `from dash import Input as I`."""
    dotted: str = ""
    """The full name in its library."""
    definition: Definition | None = None


class Definition(NamedTuple):
    """A binding in the user's source that is not an import."""

    file: SourceFile
    binding: Binding
    attributes: tuple[str, ...]
    """The attributes that the dotted name goes on to read from the bound value."""


@dataclass(frozen=True, eq=False)
class SourceFile:
    path: str
    tree: ast.Module
    variables: dict[str, Any]
    """The module's variables in the running app. A file that is not loaded has at most its name and its package."""

    @cached_property
    def scopes(self) -> Scopes:
        return Scopes(self.tree, self.variables.get("__package__") or "")

    @property
    def nodes(self) -> Iterator[ast.AST]:
        return iter(self.scopes.of)

    @cached_property
    def calls(self) -> list[ast.Call]:
        return [node for node in self.nodes if isinstance(node, ast.Call)]

    def calls_of(self, name: str) -> list[ast.Call]:
        """Returns the calls of a class, a method or a library's function, under whatever alias they are written."""
        return _calls_by_name(self).get(name, [])

    def global_bindings(self, name: str) -> list[Binding]:
        """Returns all bindings of a global variable in this file, including those that `import *` makes."""
        module = self.scopes.module
        starred = [
            Binding("import", star.node, star.statement, module, imported=Reference(star.imported.module, (name,)))
            for star in module.bindings.get("*", ())
            if star.imported and name in _project_of(self).exports_of(star.imported.module or "")
        ]
        return [*module.bindings.get(name, ()), *starred]

    def _bindings_at(self, use: ast.Name) -> list[Binding]:
        scope = self.scopes.of[use]
        owner = scope.owner_of(use.id)
        bindings = owner.bindings[use.id] if owner.parent else self.global_bindings(use.id)
        # A function usually runs after the code around it has ended.
        return owner.reaching(bindings, start_of(use) if scope.function is owner.function else END_OF_FILE)

    def trace(self, use: ast.Name, attributes: tuple[str, ...] = ()) -> tuple[list[str], list[Definition]]:
        """Follows a name through imports. Returns the full names in libraries, and the user's own definitions."""
        bindings = self._bindings_at(use)
        references = [binding.imported for binding in bindings if binding.imported]
        if not bindings and self.scopes.of[use].owner_of(use.id).kind == "module":
            references = [Reference(None, (use.id,))]  # a builtin, or a variable of another notebook cell
        libraries: list[str] = []
        definitions = [Definition(self, binding, attributes) for binding in bindings if not binding.imported]
        project = _project_of(self)
        for module, path in references:
            found = project.resolve(self.variables.get("__name__", ""), Reference(module, (*path, *attributes)))
            libraries += found.libraries
            for variable, rest in found.targets:
                definitions += [
                    Definition(*one, rest) for one in project.final_bindings(variable) if not one[1].imported
                ]
        return libraries, definitions

    def symbol_of(self, expression: ast.AST) -> Symbol:
        """Tells what an expression refers to. It follows imports, and aliases such as `cb = app.callback`."""
        symbols = _symbols_in(self)
        if expression not in symbols:
            symbols[expression] = self._find_symbol(expression, (), 0)
        return symbols[expression]

    def _find_symbol(self, expression: ast.AST, attributes: tuple[str, ...], aliases: int) -> Symbol:
        root, own_attributes = split_attributes(expression)
        attributes = (*own_attributes, *attributes)
        libraries, definitions = self.trace(root, attributes) if isinstance(root, ast.Name) else ([], [])
        own = next((one for one in definitions if one.binding.kind == "definition" and not one.attributes), None)
        # There are several where an import has a fallback in `except ImportError`.
        names = {dotted.rpartition(".")[2] for dotted in libraries}
        if len(names) == 1 and not own:
            return Symbol("library", names.pop(), libraries[-1])
        if own and not libraries:
            kind: Any = "function" if isinstance(own.binding.node, FUNCTIONS) else "class"
            return Symbol(kind, getattr(own.binding.node, "name", ""), definition=own)
        if len(definitions) == 1 and not libraries and aliases < _MOST_ALIASES:
            file, binding, rest = definitions[0]
            if binding.kind == "assignment" and isinstance(binding.value, (ast.Name, ast.Attribute)):
                return file._find_symbol(binding.value, rest, aliases + 1)
        return Symbol("attribute", attributes[-1]) if attributes else Symbol("unknown", getattr(root, "id", ""))

    def called_name(self, call: ast.Call) -> str:
        """Returns the name that the called function or class has at its definition."""
        return self.symbol_of(call.func).name

    def is_dict_call(self, node: ast.AST | None) -> bool:
        return isinstance(node, ast.Call) and self.symbol_of(node.func).dotted == "builtins.dict"

    def value_of(self, node: ast.AST | None) -> Any:
        """Returns the value of a literal or a constant. The parts that cannot be known are UNKNOWN."""
        if isinstance(node, ast.Constant):
            return node.value
        if isinstance(node, ast.Name):
            value = self.variables.get(node.id)
            return value if type(value) is str and self._is_constant(node) else UNKNOWN
        if isinstance(node, ast.Dict):
            keys = [self.value_of(key) for key in node.keys]
            if all(isinstance(key, str) for key in keys):
                return dict(zip(keys, map(self.value_of, node.values)))
        if isinstance(node, ast.Call) and not node.args and self.is_dict_call(node):
            named = {keyword.arg: self.value_of(keyword.value) for keyword in node.keywords}
            return UNKNOWN if None in named else named
        return UNKNOWN

    def _is_constant(self, use: ast.Name) -> bool:
        """A global that is imported or assigned once had the same value at import as it has now."""
        owner = self.scopes.of[use].owner_of(use.id)
        own = [binding for binding in owner.bindings.get(use.id, ()) if binding.kind not in ("import", "annotation")]
        return owner.kind == "module" and all(
            one is own[0] and one.kind == "assignment" and one.scope is owner and one.is_certain_at(END_OF_FILE)
            for one in own
        )


def may_equal(written: Any, actual: Any) -> bool:
    """Tells whether a result of `SourceFile.value_of` can stand for a value in the running app."""
    if written is UNKNOWN:
        return True
    if isinstance(written, dict):
        same_keys = isinstance(actual, dict) and written.keys() == actual.keys()
        return same_keys and all(may_equal(value, actual[key]) for key, value in written.items())
    return (actual is None or isinstance(actual, (str, int, float))) and bool(written == actual)


def user_paths() -> dict[str, dict[str, Any]]:
    """Returns each of the user's files that Python has loaded, with its module's variables."""
    paths = {}
    for module in list(sys.modules.values()):
        variables = getattr(module, "__dict__", {})
        path = variables.get("__file__")
        if isinstance(path, str) and path.endswith(".py") and not library_of(path):
            paths[path] = variables
    cells = filter(is_notebook_cell, list(linecache.cache))
    return {**paths, **dict.fromkeys(cells, vars(sys.modules["__main__"]))}


_files: dict[str, SourceFile] = {}


def source_file(path: str, module: str = "") -> SourceFile | None:
    """Returns None if the file is not valid Python. `module` names the file's module, which need not be loaded."""
    tree, known = parse_file(path), _files.get(path)
    if tree is None or (known and known.tree is tree):
        return known if tree else None
    variables = getattr(sys.modules.get(module), "__dict__", None) or user_paths().get(path)
    package = module if path.endswith("__init__.py") else module.rpartition(".")[0]
    file = _files[path] = SourceFile(path, tree, variables or {"__name__": module, "__package__": package})
    return file


def user_files() -> Iterator[SourceFile]:
    for path, variables in user_paths().items():
        tree, file = parse_file(path), _files.get(path)
        if tree:
            if not (file and file.tree is tree and file.variables is variables):
                file = _files[path] = SourceFile(path, tree, variables)
            yield file


@cached_until_edit
def _symbols_in(file: SourceFile) -> dict[ast.AST, Symbol]:
    return {}


@cached_until_edit
def _calls_by_name(file: SourceFile) -> dict[str, list[ast.Call]]:
    calls = defaultdict(list)
    for call in file.calls:
        symbol = file.symbol_of(call.func)
        if symbol.kind != "function":
            calls[symbol.name].append(call)
    return calls


class _RunningProject(Resolver):
    """Resolves names in the modules that the app has loaded, and in those of the user's that it could load."""

    def __init__(self) -> None:
        super().__init__()
        self.files_of = cache(self._find_files)
        self.exports_of = cache(self._find_exports)
        self._is_user_module = cache(_is_user_module)

    def is_user_module(self, module: str) -> bool:
        return self._is_user_module(module)

    def bindings_of(self, variable: Variable) -> list[Binding]:
        return [binding for _, binding in self.final_bindings(variable)]

    def final_bindings(self, variable: Variable) -> list[tuple[SourceFile, Binding]]:
        """Returns the bindings that may have given a variable the value that it has after its module has run."""
        for file in reversed(self.files_of(variable.module)):
            if bindings := file.scopes.module.reaching(file.global_bindings(variable.name), END_OF_FILE):
                return [(file, binding) for binding in bindings]
        return []

    def _find_files(self, module: str) -> list[SourceFile]:
        location = locate_module(module) if self.is_user_module(module) else None
        if location and location.path and location.path.endswith(".py"):
            return list(filter(None, [source_file(location.path, module)]))
        # In a notebook, every cell is a file of `__main__`.
        return [file for file in user_files() if is_notebook_cell(file.path)] if module == "__main__" else []

    def _find_exports(self, module: str) -> frozenset[str]:
        if module in sys.modules:
            return frozenset(exported_names(getattr(sys.modules[module], "__dict__", {})))
        bound = {name: None for file in self.files_of(module) for name in file.scopes.module.bindings}
        return frozenset(exported_names(bound))


def _is_user_module(module: str) -> bool:
    # Dash counts as a library even where it runs from a checkout of its source.
    location = locate_module(module) if module.partition(".")[0] not in ("", "dash") else None
    if location is None:
        return False
    paths = [location.path] if location.path else [os.path.join(folder, "_") for folder in location.folders]
    return any(not library_of(str(path)) for path in paths)


@cached_until_edit
def _project_of(file: SourceFile) -> _RunningProject:
    """Each file has its own resolver, so that a file which is loaded late gets no answers from before its imports."""
    return _RunningProject()

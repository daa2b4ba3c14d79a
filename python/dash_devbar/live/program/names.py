"""Follows a dotted name through the user's imports, to a variable or into a library."""

from __future__ import annotations

import ast
import builtins
import sys
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from types import ModuleType
from typing import Any, NamedTuple

from ...analysis.scopes import Reference
from ...analysis.statements.modules import Module
from ...analysis.statements.pieces import Body, Scoped, Statement
from ..refusal import NeedsRestart
from .harmless import library_object

ABSENT: Any = object()


class Variable(NamedTuple):
    module: str
    name: str
    """`*` stands for all of the module's."""


@dataclass
class Meaning:
    variables: list[Variable] = field(default_factory=list)
    """Every variable on the way."""
    ends: list[tuple[Variable, tuple[str, ...]]] = field(default_factory=list)
    """The variables that hold the value itself, each with the attributes that are asked of it."""
    libraries: list[str] = field(default_factory=list)


class Names:
    def __init__(self, modules: dict[str, Module], serving: dict[str, str]) -> None:
        """`serving` has the text of each statement that is still running, such as `app.run()`, by its module."""
        self.modules = modules
        self._serving = serving
        self._packages = {name.rsplit(".", cut)[0] for name in modules for cut in range(name.count(".") + 1)}
        self._statements: dict[str, list[Statement]] = {}
        self._meanings: dict[tuple[str, Reference], Meaning] = {}
        self.binders: dict[Variable, list[Statement]] = defaultdict(list)
        for module in modules:
            for statement in self.statements_of(module):
                for name in statement.scope.values:
                    self.binders[Variable(module, name)].append(statement)

    def statements_of(self, module: str) -> list[Statement]:
        """Those that have run, or would at a fresh start."""
        if module not in self._statements:
            self._statements[module] = []  # two modules may import * from each other
            statements = self.modules[module].statements(self._public_names)
            if module in self._serving:
                texts = [statement.text for statement in statements]
                if self._serving[module] not in texts:
                    raise NeedsRestart("the line that starts the server has changed")
                statements = statements[: texts.index(self._serving[module]) + 1]
            self._statements[module] = statements
        return self._statements[module]

    def is_serving(self, statement: Statement) -> bool:
        return self._serving.get(statement.module) == statement.text

    def _public_names(self, module: str) -> list[str]:
        if module in self.modules:
            bound = {name: values for one in self.statements_of(module) for name, values in one.scope.values.items()}
            try:
                listed = ast.literal_eval(bound["__all__"][0] or "") if "__all__" in bound else None
            except (ValueError, SyntaxError):
                raise NeedsRestart(f"`{module}.__all__` is computed") from None
        elif module in sys.modules:
            bound = vars(sys.modules[module])
            listed = bound.get("__all__")
        else:
            raise NeedsRestart(f"`from {module} import *` is new")
        return [name for name in bound if not name.startswith("_")] if listed is None else list(listed)

    def meaning(self, module: str, reference: Reference) -> Meaning:
        if (module, reference) not in self._meanings:
            meaning = self._meanings[module, reference] = Meaning()
            if reference.module is None:
                self._follow_variable(module, reference.path, meaning)
            else:
                self._follow_import(reference.module, reference.path, meaning)
        return self._meanings[module, reference]

    def meaning_of(self, module: str, expression: Scoped) -> Meaning:
        merged = Meaning()
        for reference in expression.scope.references(expression.node):
            meaning = self.meaning(module, reference)
            merged.variables += meaning.variables
            merged.ends += meaning.ends
            merged.libraries += meaning.libraries
        return merged

    def _follow_variable(self, module: str, path: tuple[str, ...], meaning: Meaning) -> None:
        variable, rest = Variable(module, path[0]), path[1:]
        meaning.variables.append(variable)
        binders = self.binders.get(variable, [])
        imports = [found for statement in binders for found in statement.scope.imports.get(variable.name, [])]
        for source, start in imports:
            self._follow_import(source or "", (*start, *rest), meaning)
        if not binders and variable.name in vars(builtins) and not variable.name.endswith(("name__", "doc__")):
            meaning.libraries.append(".".join(("builtins", *path)))
        elif not binders or sum(len(one.scope.values[variable.name]) for one in binders) > len(imports):
            meaning.ends.append((variable, rest))

    def _follow_import(self, module: str, path: tuple[str, ...], meaning: Meaning) -> None:
        if module not in self._packages:
            meaning.libraries.append(".".join((module, *path)))
        elif not path:
            inside = [name for name in self.modules if f"{name}.".startswith(f"{module}.")]
            meaning.variables += [Variable(name, "*") for name in inside]
        else:
            variable, child = Variable(module, path[0]), f"{module}.{path[0]}"
            is_new = variable not in meaning.variables
            if child in self._packages and not (is_new and variable in self.binders):
                self._follow_import(child, path[1:], meaning)
            elif is_new and module in self.modules:
                self._follow_variable(module, path, meaning)

    def value_of(self, variable: Variable) -> Any:
        """In the running process."""
        module = self.modules.get(variable.module)
        return (module.variables or {}).get(variable.name, ABSENT) if module else ABSENT

    def is_definition(self, variable: Variable) -> bool:
        """Only `def` and `class` give it a value."""
        definitions = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
        binders = self.binders.get(variable, [])
        return bool(binders) and all(isinstance(statement.node, definitions) for statement in binders)

    def functions_of(self, meaning: Meaning) -> list[Body]:
        """The user's top-level functions that a name may stand for."""
        binders = [binder for variable, rest in meaning.ends if not rest for binder in self.binders.get(variable, [])]
        return [body for binder in binders for body in binder.bodies if body.node is binder.node]

    @cached_property
    def methods(self) -> dict[str, list[Body]]:
        """Those of all the user's classes, by their names."""
        methods = defaultdict(list)
        for statement in (statement for module in self.modules for statement in self.statements_of(module)):
            for body in (body for body in statement.bodies if body.kind == "method"):
                methods[body.name].append(body)
        return dict(methods)

    def is_library_module(self, module: str, expression: Scoped) -> bool:
        values = (library_object(dotted)[0] for dotted in self.meaning_of(module, expression).libraries)
        return any(value is None or isinstance(value, ModuleType) for value in values)

    def is_undefined(self, variable: Variable) -> bool:
        """Using it can only raise, and that is better done while the old code can run on."""
        return variable not in self.binders and self.value_of(variable) is ABSENT

"""Follows a dotted name through the user's imports, until it ends at one of their variables or in a library."""

from __future__ import annotations

import builtins
from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from typing import NamedTuple

from .imports import Reference
from .scopes import Binding


class Variable(NamedTuple):
    """A global variable of one of the user's modules."""

    module: str
    name: str
    """`*` stands for all variables of the module."""


@dataclass
class Resolution:
    """All that a dotted name may refer to."""

    variables: list[Variable] = field(default_factory=list)
    """Every variable on the way, including those that only import the value."""
    targets: list[tuple[Variable, tuple[str, ...]]] = field(default_factory=list)
    """The variables that define the value, each with the attributes that the name then reads from it."""
    libraries: list[str] = field(default_factory=list)
    """The full names in libraries, such as `dash.html.Div` for `h.Div`."""


class Resolver(ABC):
    """A subclass supplies one version of the user's modules: the running one, or the one that a save would give."""

    def __init__(self) -> None:
        self._resolutions: dict[tuple[str, Reference], Resolution] = {}

    @abstractmethod
    def bindings_of(self, variable: Variable) -> list[Binding]: ...

    @abstractmethod
    def is_user_module(self, module: str) -> bool:
        """Tells whether this is a module or a package of the user's, as opposed to a library's."""

    def resolve(self, module: str, reference: Reference) -> Resolution:
        """`module` is the module whose code holds the reference."""
        resolution = self._resolutions.get((module, reference))
        if resolution is None:
            resolution = Resolution()
            if reference.module is None:
                self._follow_variable(module, reference.path, resolution)
            else:
                self._follow_import(reference.module, reference.path, resolution)
            self._resolutions[module, reference] = resolution
        return resolution

    def _follow_variable(self, module: str, path: tuple[str, ...], resolution: Resolution) -> None:
        variable, rest = Variable(module, path[0]), path[1:]
        resolution.variables.append(variable)
        bindings = self.bindings_of(variable)
        imports = [binding.imported for binding in bindings if binding.imported]
        for source, start in imports:
            self._follow_import(source or "", (*start, *rest), resolution)
        if not bindings and variable.name in vars(builtins) and not variable.name.endswith(("name__", "doc__")):
            resolution.libraries.append(".".join(("builtins", *path)))
        elif not bindings or len(bindings) > len(imports):
            resolution.targets.append((variable, rest))

    def _follow_import(self, module: str, path: tuple[str, ...], resolution: Resolution) -> None:
        if not self.is_user_module(module):
            resolution.libraries.append(".".join((module, *path)))
        elif not path:
            resolution.variables += self.contents_of(module)
        else:
            variable, submodule = Variable(module, path[0]), f"{module}.{path[0]}"
            is_new = variable not in resolution.variables  # two modules may import a name from each other
            if not (is_new and self.bindings_of(variable)) and self.is_user_module(submodule):
                self._follow_import(submodule, path[1:], resolution)
            elif is_new:
                self._follow_variable(module, path, resolution)

    def contents_of(self, module: str) -> list[Variable]:
        """Returns the variables that code can reach once it holds the module itself."""
        return [Variable(module, "*")]

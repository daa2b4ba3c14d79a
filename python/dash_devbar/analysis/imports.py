"""What an import statement binds and loads. Nothing here imports a module."""

from __future__ import annotations

import ast
import sys
from collections.abc import Iterator, Mapping
from importlib.machinery import PathFinder
from types import ModuleType
from typing import Any, NamedTuple


class Reference(NamedTuple):
    """A dotted name, such as `px.colors.sequential`."""

    module: str | None
    """The imported module in which the path starts. None means that it starts at a global variable."""
    path: tuple[str, ...]


class ModuleLocation(NamedTuple):
    path: str | None
    """The module's file. A namespace package has none."""
    folders: list[str]
    """The folders of a package's submodules."""


def source_module(node: ast.ImportFrom, package: str) -> str:
    """Returns the absolute name of the module after `from`."""
    if not node.level:
        return node.module or ""
    base = package.rsplit(".", node.level - 1)[0]
    return ".".join(filter(None, [base, node.module]))


def imported_names(node: ast.Import | ast.ImportFrom, package: str) -> Iterator[tuple[str, Reference]]:
    """Yields each name that the statement binds, with what it refers to. The name of `import *` is `*`."""
    for alias in node.names:
        if isinstance(node, ast.ImportFrom):
            yield alias.asname or alias.name, Reference(source_module(node, package), (alias.name,))
        else:
            module = alias.name if alias.asname else alias.name.partition(".")[0]
            yield alias.asname or module, Reference(module, ())


def imported_modules(node: ast.Import | ast.ImportFrom, package: str) -> list[str]:
    """Returns every module that the statement may load. A package comes before its submodules."""
    start = f"{source_module(node, package)}." if isinstance(node, ast.ImportFrom) else ""
    paths = [(start + alias.name).split(".") for alias in node.names]
    return [".".join(parts[:length]) for parts in paths for length in range(1, len(parts) + 1)]


def exported_names(variables: Mapping[str, Any]) -> list[str]:
    """Returns the names that `import *` takes from a module with these variables."""
    listed = variables.get("__all__")
    return [name for name in list(variables) if not name.startswith("_")] if listed is None else list(listed)


def locate_module(name: str) -> ModuleLocation | None:
    """Finds where a module was loaded from, or where it would be loaded from."""
    if name in sys.modules:
        variables = getattr(sys.modules[name], "__dict__", {})
        return ModuleLocation(variables.get("__file__"), _folders(variables.get("__path__")))
    if name in sys.builtin_module_names:
        return ModuleLocation(None, [])
    package, _, child = name.rpartition(".")
    parent = locate_module(package) if package else None
    spec = PathFinder.find_spec(child, parent.folders if parent else None) if parent or not package else None
    return ModuleLocation(spec.origin, _folders(spec.submodule_search_locations)) if spec else None


def _folders(search_path: Any) -> list[str]:
    # Iterating over a namespace package's own list would look its parent up in `sys.modules`, where it may not be.
    return list(getattr(search_path, "_path", search_path) or [])


def library_object(dotted: str) -> tuple[Any, list[str]]:
    """Returns the first object on the path that is not a module, or None if it is not loaded, and the names left."""
    name, *rest = dotted.split(".")
    value = sys.modules.get(name)
    # A library may put an object in the place of its module, as dash-bootstrap-components 1 does.
    while rest and value is not None and (isinstance(value, ModuleType) or value is sys.modules.get(name)):
        name = f"{name}.{rest[0]}"
        try:
            value = getattr(value, rest[0], sys.modules.get(name))
        except Exception:  # a module's own `__getattr__` may raise anything
            value = None
        rest = rest[1:]
    return value, rest

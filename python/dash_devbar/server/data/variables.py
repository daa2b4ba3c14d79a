"""Finds the tables in the variables of the user's modules, anew for each request."""

from __future__ import annotations

import hashlib
import itertools
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from ...analysis.files.places import is_notebook_cell, place_without_source
from ...analysis.project import source_file, user_paths
from ...analysis.scopes import END_OF_FILE, Binding
from ...masking import mask_secrets
from ...masking.named_values import named_secrets
from ...protocol import ListedTable, Place
from ...recording.values.texts import COLLECTIONS, is_instance, text_of
from ..console.modules import scope_of
from .array_tables import NumpyTable, PandasTable
from .polars_tables import PolarsTable
from .table import Table

_MEMBERS = 100
"""Only this many members of a dict or a list are looked at."""
_TYPES: list[tuple[str, str, Callable[[Any], Table] | None]] = [
    ("pandas", "DataFrame", PandasTable),
    ("pandas", "Series", PandasTable),
    ("Polars", "DataFrame", PolarsTable),
    ("Polars", "Series", PolarsTable),
    ("Polars", "LazyFrame", None),
    ("NumPy", "ndarray", NumpyTable),
]


@dataclass
class TableVariable:
    path: str
    variable: str
    name: str
    """The variable, followed by a key if the table is in a dict or a list."""
    value: object
    type: str
    reader: Callable[[Any], Table] | None
    """It is None for a lazy frame."""

    @property
    def id(self) -> str:
        file = "" if is_notebook_cell(self.path) else self.path
        return hashlib.sha256(ascii((file, mask_secrets(self.name))).encode()).hexdigest()[:16]


def _members(value: Any) -> Iterator[tuple[object, object]]:
    """Yields a value with the key None, or the members of a dict, a list or a tuple with their keys."""
    if not any(type(value) is kind for kind in COLLECTIONS) or isinstance(value, (set, frozenset)):
        yield None, value
    else:
        yield from list(itertools.islice(value.items() if isinstance(value, dict) else enumerate(value), _MEMBERS))


def find_tables() -> Iterator[TableVariable]:
    for path, module in user_paths().items():
        variables = list(module.items())
        named_secrets.note(variables)
        for variable, held in variables:
            # IPython keeps earlier results under such names as `_3` and `Out`.
            is_history = is_notebook_cell(path) and (variable == "Out" or str(variable).startswith("_"))
            for key, value in () if is_history or type(variable) is not str else _members(held):
                for library, kind, reader in _TYPES if type(value).__module__ != "builtins" else ():
                    if is_instance(value, library.lower(), kind):
                        name = variable if value is held else f"{variable}[{text_of(key)}]"
                        yield TableVariable(path, variable, name, value, f"{library} {kind}", reader)


def _assignments(found: TableVariable) -> list[Binding]:
    """Returns the statements of its own file that may have given the variable its value. An import is not one."""
    file = source_file(found.path)
    bindings = file.scopes.module.reaching(file.global_bindings(found.variable), END_OF_FILE) if file else []
    return [binding for binding in bindings if not binding.imported]


def _places_of(found: TableVariable, assignments: list[Binding]) -> list[Place]:
    lines = sorted({getattr(binding.node, "lineno", 0) for binding in assignments})
    places = [place_without_source(found.path, line) for line in lines]
    return places or [{**place_without_source(found.path, 0), "line": None}]


def _describe(found: TableVariable, assignments: list[Binding]) -> ListedTable:
    listed: ListedTable = {
        "id": found.id,
        "name": mask_secrets(found.name),
        "type": found.type,
        "places": _places_of(found, assignments),
        "scope": scope_of(found.path),
    }
    if found.reader:
        table = found.reader(found.value)
        listed["rowCount"], listed["columnCount"] = table.row_count, table.column_count - table.index_count
    return listed


def list_tables() -> list[ListedTable]:
    """A table that other modules import is listed only in the module that assigns it."""
    found = [(one, _assignments(one)) for one in find_tables()]
    assigned = {id(one.value) for one, assignments in found if assignments}
    own = ((one, assignments) for one, assignments in found if assignments or id(one.value) not in assigned)
    # In a notebook all cells share their variables, and the latest cell that assigns one comes last.
    by_id = {one.id: (one, assignments) for one, assignments in own}
    return sorted((_describe(*entry) for entry in by_id.values()), key=lambda listed: listed["places"][0]["file"])

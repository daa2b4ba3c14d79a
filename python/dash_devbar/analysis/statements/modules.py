"""One version of one of the user's modules."""

from __future__ import annotations

import ast
import copy
import dataclasses
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from types import CodeType
from typing import Any

from ..project import PARSING
from ..scopes import source_module
from .pieces import Statement
from .reader import read_statement

_IS_MAIN = {ast.dump(ast.parse(test, mode="eval").body) for test in ('__name__=="__main__"', '"__main__"==__name__')}


@dataclass(eq=False)
class Module:
    name: str
    path: str
    package: str
    source: bytes
    variables: dict[str, Any] | None = None
    """None until it is imported."""

    def saved_as(self, source: bytes) -> Module:
        return dataclasses.replace(self, source=source)

    @cached_property
    def tree(self) -> ast.Module:
        tree: ast.Module = self._compile(self.source, ast.PyCF_ONLY_AST)
        return tree

    @cached_property
    def code(self) -> CodeType:
        """Some syntax errors show only here."""
        code: CodeType = self._compile(self.source)
        return code

    def _compile(self, source: Any, flags: int = 0) -> Any:
        with PARSING, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # each version is compiled several times
            return compile(source, self.path, "exec", flags, dont_inherit=True)

    def code_of(self, statement: Statement) -> CodeType:
        # After a `pass`, a lone string is no docstring.
        start = [] if statement.node is self.tree.body[0] else [*self.future_imports, ast.Pass()]
        code: CodeType = self._compile(ast.fix_missing_locations(ast.Module([*start, statement.node], [])))
        return code

    @property
    def future_imports(self) -> list[ast.stmt]:
        return [node for node in self.tree.body if isinstance(node, ast.ImportFrom) and node.module == "__future__"]

    @cached_property
    def _written(self) -> list[Statement]:
        statements = [self._read(node) for node in self._run_in_order(self.tree.body)]
        if ast.get_docstring(self.tree) is not None:
            statements[0].scope.values["__doc__"] = [None]
        return statements

    def _read(self, node: ast.stmt) -> Statement:
        return read_statement(node, self.name, self.package)

    def _run_in_order(self, nodes: list[ast.stmt]) -> Iterator[ast.stmt]:
        """An import comes apart into one for each name, so that a new name leaves the others alone."""
        for node in nodes:
            if isinstance(node, ast.If) and ast.dump(node.test) in _IS_MAIN:
                yield from self._run_in_order(node.body if self.name == "__main__" else node.orelse)
            elif isinstance(node, (ast.Import, ast.ImportFrom)):
                yield from (_importing(node, alias) for alias in node.names)
            else:
                yield node

    def statements(self, public_names: Callable[[str], list[str]]) -> list[Statement]:
        """`public_names` gives what `import *` takes from a module."""
        statements = []
        for statement in self._written:
            node = statement.node
            if isinstance(node, ast.ImportFrom) and node.names[0].name == "*":
                names = public_names(source_module(node, self.package))
                aliases = [ast.copy_location(ast.alias(name, None), node) for name in names]
                statements += [self._read(_importing(node, alias)) for alias in aliases]
            else:
                statements.append(statement)
        return statements


def _importing(node: ast.Import | ast.ImportFrom, alias: ast.alias) -> ast.stmt:
    single = copy.copy(node)
    single.names = [alias]
    return single

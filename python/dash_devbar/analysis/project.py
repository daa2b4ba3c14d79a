"""The user's own source files, parsed on first need."""

from __future__ import annotations

import ast
import linecache
import sys
import threading
import warnings
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar

from .files.places import is_notebook_cell, library_of, source_lines

Key = TypeVar("Key", bound=Hashable)
Result = TypeVar("Result")

UNKNOWN: Any = object()
"""A value that only running the code would tell."""


PARSING = threading.RLock()  # the collector may report a task's error in the middle of a parse


_trees: dict[str, ast.Module | None] = {}


def parse_file(file: str) -> ast.Module | None:
    try:
        return _trees[file]
    except KeyError:
        return _trees.setdefault(file, _parse(file))


def _parse(file: str) -> ast.Module | None:
    try:
        # Two threads inside `catch_warnings` can leave the app's warnings switched off for good.
        with PARSING, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # Python has warned about this file already
            # A form feed may stand in a line; only real line ends may count.
            return ast.parse("\n".join(source_lines(file)))
    except (SyntaxError, ValueError, RecursionError):
        return None


@dataclass(frozen=True, eq=False)
class SourceFile:
    path: str
    tree: ast.Module
    variables: dict[str, Any]
    constants: dict[str, Any]
    """The module's variables that are assigned exactly once, so that their value then is their value now."""

    def value_of(self, node: ast.AST | None) -> Any:
        """The value of a literal or a constant. Parts that cannot be known are UNKNOWN."""
        if isinstance(node, ast.Constant):
            return node.value
        if isinstance(node, ast.Name):
            return self.constants.get(node.id, UNKNOWN)
        if isinstance(node, ast.Dict):
            keys = [self.value_of(key) for key in node.keys]
            if all(isinstance(key, str) for key in keys):
                return dict(zip(keys, map(self.value_of, node.values)))
        if isinstance(node, ast.Call) and called_name(node) == "dict" and not node.args:
            named = {keyword.arg: self.value_of(keyword.value) for keyword in node.keywords}
            return UNKNOWN if None in named else named
        return UNKNOWN


def called_name(call: ast.Call) -> str:
    return str(getattr(call.func, "attr", None) or getattr(call.func, "id", ""))


def may_equal(written: Any, actual: Any) -> bool:
    if written is UNKNOWN:
        return True
    if isinstance(written, dict):
        same_keys = isinstance(actual, dict) and written.keys() == actual.keys()
        return same_keys and all(may_equal(value, actual[key]) for key, value in written.items())
    return (actual is None or isinstance(actual, (str, int, float))) and bool(written == actual)


def user_paths() -> dict[str, dict[str, Any]]:
    """Each file of the user's that Python has loaded, with its module's variables."""
    paths = {}
    for module in list(sys.modules.values()):
        variables = getattr(module, "__dict__", {})
        path = variables.get("__file__")
        if isinstance(path, str) and path.endswith(".py") and not library_of(path):
            paths[path] = variables
    cells = filter(is_notebook_cell, list(linecache.cache))
    return {**paths, **dict.fromkeys(cells, vars(sys.modules["__main__"]))}


_files: dict[str, SourceFile] = {}


_cache_clearers: list[Callable[[], None]] = []


def cached_until_edit(function: Callable[[Key], Result]) -> Callable[[Key], Result]:
    cached = cache(function)
    _cache_clearers.append(cached.cache_clear)
    return cached


def forget_file(path: str) -> None:
    """Other files may have imported its constants, so those are looked at anew as well."""
    _trees.pop(path, None)
    _files.clear()
    for clear in _cache_clearers:
        clear()


def user_files() -> Iterator[SourceFile]:
    for path, variables in user_paths().items():
        tree = parse_file(path)
        if tree:
            known = _files.get(path)
            yield known or _files.setdefault(path, SourceFile(path, tree, variables, _constants(tree, variables)))


def _constants(tree: ast.Module, variables: dict[str, Any]) -> dict[str, Any]:
    bound = [node.arg for node in ast.walk(tree) if isinstance(node, ast.arg)]
    bound += [node.id for node in ast.walk(tree) if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)]
    for statement in tree.body:
        if isinstance(statement, (ast.Assign, ast.AnnAssign)):
            for target in statement.targets if isinstance(statement, ast.Assign) else [statement.target]:
                if isinstance(target, ast.Name) and target.id in bound:
                    bound.remove(target.id)
    rebound = set(bound)
    return {name: value for name, value in list(variables.items()) if type(value) is str and name not in rebound}

"""Explains why a callback that the source declares was never registered. When in doubt, it gives no answer."""

from __future__ import annotations

import ast
import itertools
import os
from collections.abc import Iterator
from typing import NamedTuple

from ...protocol import ObstacleKind
from ..files.places import short_name
from ..parsing import cached_until_edit
from ..project import SourceFile, source_file, user_files, user_paths
from .callbacks import Declaration

_SEARCHED_FOLDERS = 50
_SEARCHED_FILES = 200
_LARGEST_BYTES = 300_000


class Obstacle(NamedTuple):
    """The reason why a declaration did not run, or ran for another app."""

    kind: ObstacleKind
    holder: str
    related: tuple[str, int] | None = None


@cached_until_edit
def _names_used(file: SourceFile) -> dict[str, list[int]]:
    """Returns the lines on which each name is used. A string counts too, because it may be given to `getattr`."""
    used: dict[str, list[int]] = {}
    for node in file.nodes:
        is_use = isinstance(node, (ast.Name, ast.Attribute, ast.Constant))
        name = getattr(node, "id", None) or getattr(node, "attr", None) or getattr(node, "value", None)
        if isinstance(node, ast.alias) and node.asname:
            used.setdefault(node.name, []).append(0)
        elif is_use and isinstance(name, str):
            used.setdefault(name, []).append(getattr(node, "lineno", 0))
    return used


def is_name_used(name: str) -> bool:
    return any(name in _names_used(file) for file in user_files())


def _statements_around(declaration: Declaration) -> list[ast.AST]:
    """Returns the compound statements around a declaration, outermost first."""
    line = declaration.call.lineno
    return [
        node
        for node in declaration.file.nodes
        if isinstance(node, ast.stmt)
        and hasattr(node, "body")
        and node is not declaration.function
        and node.lineno < line <= (node.end_lineno or 0)
    ]


def holder_of(declaration: Declaration) -> str | None:
    """Returns the name of the innermost function around the declaration."""
    function = declaration.file.scopes.of[declaration.call].function
    return getattr(function.node, "name", None) if function else None


def start_of_server() -> tuple[SourceFile, int] | None:
    """Finds the `app.run()` in which the main script is waiting."""
    main = [file for file in user_files() if file.variables.get("__name__") == "__main__"]
    calls = [
        (file, call.lineno)
        for file in main
        for call in file.calls_of("run")
        if hasattr(file.variables.get(getattr(getattr(call.func, "value", None), "id", "")), "callback_map")
        and file.scopes.of[call].function is None
    ]
    return calls[0] if len(calls) == 1 else None


def obstacle_to(declaration: Declaration, app: object) -> Obstacle | None:
    """Takes a declaration in a file that Python has loaded."""
    file, around = declaration.file, _statements_around(declaration)
    main, run_line = start_of_server() or (None, 0)
    after_run = Obstacle("after-run", "", (main.path, run_line)) if main else None
    if not around:
        name = getattr(getattr(declaration.call.func, "value", None), "id", "")
        owner = file.variables.get(name)
        if file is main and declaration.call.lineno > run_line:
            return after_run
        return Obstacle("other-app", name) if type(owner) is type(app) and owner is not app else None
    holder = around[0]
    if len(around) > 1 or not isinstance(holder, ast.FunctionDef) or holder.decorator_list:
        return None
    uses = [(user, line) for user in user_files() for line in _names_used(user).get(holder.name, ())]
    if not uses:
        return Obstacle("uncalled", holder.name)
    is_after_run = all(user is main and line > run_line for user, line in uses)
    return after_run._replace(holder=holder.name) if after_run and is_after_run else None


def python_files_in(folder: str) -> Iterator[str]:
    for root, folders, names in itertools.islice(os.walk(folder), _SEARCHED_FOLDERS):
        folders[:] = sorted(
            name
            for name in folders
            if not name.startswith((".", "_", "node_modules", "test", "site-packages"))
            and not os.path.exists(os.path.join(root, name, "pyvenv.cfg"))
        )
        yield from (os.path.join(root, name) for name in sorted(names) if name.endswith(".py"))


def unimported_files(folder: str) -> Iterator[SourceFile]:
    """Yields the files that are not loaded, may declare a callback, and are not apps or pages of their own."""
    loaded = {os.path.normcase(os.path.realpath(path)) for path in user_paths()}
    for path in itertools.islice(python_files_in(folder), _SEARCHED_FILES):
        if os.path.normcase(os.path.realpath(path)) in loaded or os.path.getsize(path) > _LARGEST_BYTES:
            continue
        with open(path, "rb") as stream:
            text = stream.read()
        is_own_app = b"Dash(" in text or b"register_page" in text or b"__main__" in text
        if (
            (b"callback" in text or b"Output" in text)
            and not is_own_app
            and (file := source_file(path, module_name(path)))
        ):
            yield file


def module_name(path: str) -> str:
    return short_name(path).removesuffix(".py").replace(os.sep, ".").replace("/", ".")

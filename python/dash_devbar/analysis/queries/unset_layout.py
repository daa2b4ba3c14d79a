"""Explains why an app has no layout when its first page is requested. When in doubt, it gives no answer."""

from __future__ import annotations

import ast
from collections.abc import Callable
from difflib import get_close_matches
from typing import Any

from ...protocol import UnsetLayout
from ..files.places import describe_place
from ..project import SourceFile, user_files
from .mentions import attributes_set, place_of_app, place_of_attribute
from .unregistered_callbacks import start_of_server


def describe_unset_layout(app: Any, is_component: Callable[[Any], bool]) -> UnsetLayout | None:
    settings = attributes_set("layout")
    if not settings:
        return _never_set(app, is_component)
    return _set_without_effect(app, *settings[0]) if len(settings) == 1 else None


def _never_set(app: Any, is_component: Callable[[Any], bool]) -> UnsetLayout:
    names = (name for file in user_files() for name, value in list(file.variables.items()) if value is app)
    owner = next(names, "app")
    for name, value in list(vars(app).items()):
        if is_component(value) and get_close_matches(name.lower(), ["layout"], cutoff=0.8):
            return {"reason": "other-attribute", "owner": owner, "name": name, "place": place_of_attribute(name)}
    for file in user_files():
        assignments = _assignments_to("layout", file)
        if assignments and is_component(file.variables.get("layout")) and file.variables.get(owner) is app:
            return {"reason": "variable", "owner": owner, "place": describe_place(file.path, assignments[-1].lineno)}
    return {"reason": "never", "owner": owner, "place": place_of_app()}


def _set_without_effect(app: Any, file: SourceFile, setting: ast.Attribute) -> UnsetLayout | None:
    owner = getattr(setting.value, "id", "")
    is_at_top_level = any(setting in getattr(statement, "targets", ()) for statement in file.tree.body)
    if not is_at_top_level or file.variables.get(owner) is not app:
        return None
    main, run_line = start_of_server() or (None, 0)
    if file is main and setting.lineno > run_line:
        return {"reason": "after-run", "owner": owner, "place": describe_place(file.path, setting.lineno)}
    for assignment in _assignments_to(owner, file):
        makes_app = assignment.value in file.calls_of(type(app).__name__)
        if makes_app and assignment.lineno > setting.lineno:
            return {"reason": "replaced", "owner": owner, "place": describe_place(file.path, assignment.lineno)}
    return None


def _assignments_to(name: str, file: SourceFile) -> list[ast.Assign]:
    statements = (binding.statement for binding in file.global_bindings(name) if binding.kind == "assignment")
    return [statement for statement in statements if isinstance(statement, ast.Assign) and statement in file.tree.body]

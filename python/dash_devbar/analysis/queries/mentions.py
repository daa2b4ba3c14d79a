"""Finds where the user's source spells out a text, or sets a name."""

from __future__ import annotations

import ast

from ...protocol import Place
from ..files.places import describe_place, source_lines
from ..project import SourceFile, user_files


def place_of_text(text: str) -> Place | None:
    """Finds the first string that holds a text. A text from the browser would let a page probe the source."""
    for file in user_files():
        strings = (node for node in file.nodes if isinstance(node, ast.Constant) and isinstance(node.value, str))
        node = min((one for one in strings if text in str(one.value)), key=lambda one: one.lineno, default=None)
        if node:
            lines = source_lines(file.path)[node.lineno - 1 : node.end_lineno]
            offset = next((index for index, line in enumerate(lines) if text in line), 0)
            return describe_place(file.path, node.lineno + offset)
    return None


def place_of_setting(*names: str) -> Place | None:
    """Finds the one attribute, keyword or function with any of these names."""
    found = [
        (file.path, node.lineno)
        for file in user_files()
        for node in file.nodes
        if (isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store) and node.attr in names)
        or (isinstance(node, ast.keyword) and node.arg in names)
        or (isinstance(node, ast.FunctionDef) and node.name in names)
    ]
    return describe_place(*found[0]) if len(found) == 1 else None


def place_of_call(*names: str) -> Place | None:
    """Finds the one call of anything with one of these names."""
    found = [(file.path, call.lineno) for file in user_files() for name in names for call in file.calls_of(name)]
    return describe_place(*found[0]) if len(found) == 1 else None


def place_of_app() -> Place | None:
    return place_of_call("Dash", "DashProxy")


def attributes_set(name: str) -> list[tuple[SourceFile, ast.Attribute]]:
    """Returns each assignment to an attribute of that name."""
    return [
        (file, node)
        for file in user_files()
        for node in file.nodes
        if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store) and node.attr == name
    ]


def place_of_attribute(name: str) -> Place | None:
    """Finds the one assignment to an attribute of that name."""
    found = [(file.path, node.lineno) for file, node in attributes_set(name)]
    return describe_place(*found[0]) if len(found) == 1 else None

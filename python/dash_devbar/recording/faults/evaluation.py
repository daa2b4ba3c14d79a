"""Reads the value of a part of an expression again, where that has no effect: names, attributes and lookups."""

from __future__ import annotations

import ast
import inspect
from collections.abc import Callable, Mapping
from typing import Any

from ...analysis.project import UNKNOWN
from .shapes import is_table

ReadAttribute = Callable[[Any, str], Any]
"""Returns an attribute that the framework knows to be safe to compute, or UNKNOWN."""


def is_get(node: ast.AST) -> bool:
    return isinstance(node, ast.Call) and getattr(node.func, "attr", None) == "get" and len(node.args) == 1


def evaluate(node: ast.AST, variables: Mapping[str, Any], read_attribute: ReadAttribute) -> Any:
    """Returns the node's value, or UNKNOWN if reading it would run the app's code or fails."""

    def value_of(part: ast.AST) -> Any:
        return evaluate(part, variables, read_attribute)

    try:
        if isinstance(node, ast.Name):
            return variables.get(node.id, UNKNOWN)
        if isinstance(node, ast.Attribute):
            return _attribute(value_of(node.value), node.attr, read_attribute)
        if isinstance(node, ast.Subscript):
            return _item(value_of(node.value), value_of(node.slice))
        if isinstance(node, ast.Call):
            owner = value_of(node.func.value) if is_get(node) and isinstance(node.func, ast.Attribute) else UNKNOWN
            key = value_of(node.args[0]) if isinstance(owner, dict) else UNKNOWN
            return dict.get(owner, key) if type(key) in (str, int) else UNKNOWN
        return ast.literal_eval(node)
    except Exception:
        return UNKNOWN


def _item(owner: Any, key: Any) -> Any:
    if type(key) not in (str, int):
        return UNKNOWN
    if isinstance(owner, dict):
        return dict.get(owner, key, UNKNOWN)
    return owner[key] if type(owner) in (list, tuple, str) or (is_table(owner) and type(key) is str) else UNKNOWN


def _attribute(owner: Any, name: str, read_attribute: ReadAttribute) -> Any:
    if owner is UNKNOWN:
        return UNKNOWN
    known = read_attribute(owner, name)
    if known is not UNKNOWN:
        return known
    found = inspect.getattr_static(owner, name, UNKNOWN)
    if found is UNKNOWN and is_table(owner) and name in owner.columns:
        return owner[name]
    if found is UNKNOWN and inspect.ismodule(owner) and owner.__name__.startswith("plotly."):
        return getattr(owner, name)  # Plotly imports its classes on first use
    if inspect.isroutine(found) and not inspect.isdatadescriptor(found) and callable(found):
        return found
    return UNKNOWN if hasattr(type(found), "__get__") else found

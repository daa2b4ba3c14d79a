"""Tells whether the user's source can give a component a certain id. When in doubt, the answer is yes."""

from __future__ import annotations

import ast
import re
from typing import Any

from ..nodes import last_name
from ..parsing import cached_until_edit
from ..project import UNKNOWN, SourceFile, user_files
from .callbacks import role_of
from .components import Construction

_TARGET_PROPS = ("target", "target_id", "target_components", "htmlFor", "html_for")


@cached_until_edit
def _targets_in(file: SourceFile) -> list[ast.keyword]:
    """Returns the props through which a component refers to another one."""
    return [node for node in file.nodes if isinstance(node, ast.keyword) and node.arg in _TARGET_PROPS]


def is_named_as_target(identifier: str) -> bool:
    named = (node for file in user_files() for target in _targets_in(file) for node in ast.walk(target))
    return any(isinstance(node, ast.Constant) and node.value == identifier for node in named)


@cached_until_edit
def _nodes_outside_dependencies(file: SourceFile) -> list[ast.AST]:
    """Leaves out the code that only refers to an id: Outputs, Inputs, States and targets."""
    dependencies = [call for call in file.calls if role_of(file, call)]
    inside = {node for user in (*dependencies, *_targets_in(file)) for node in ast.walk(user)}
    return [node for node in file.nodes if node not in inside]


def _fixed_texts(node: ast.AST) -> list[str]:
    """Returns the texts that an f-string, a sum or a format puts around its variables."""
    is_format = isinstance(node, ast.Call) and last_name(node) in ("format", "join")
    if not (is_format or isinstance(node, (ast.JoinedStr, ast.BinOp))):
        return []
    texts = [part.value for part in ast.walk(node) if isinstance(part, ast.Constant) and isinstance(part.value, str)]
    return [piece for text in texts for piece in re.split(r"\{[^{}]*\}|%\w", text) if piece]


def may_build_text(identifier: str) -> bool:
    """Tells whether the id is spelt out anywhere, whole or in parts, or some component takes its id from data."""

    def could_be(file: SourceFile, node: ast.AST) -> bool:
        if isinstance(node, ast.Constant):
            return bool(node.value == identifier)
        if isinstance(node, ast.keyword) and node.arg == "id":
            is_shaped = isinstance(node.value, ast.Dict) or _fixed_texts(node.value)
            return not is_shaped and file.value_of(node.value) is UNKNOWN
        pieces = _fixed_texts(node)
        return bool(pieces) and all(piece in identifier for piece in pieces)

    return any(could_be(file, node) for file in user_files() for node in _nodes_outside_dependencies(file))


def construction_with_id(identifier: str) -> Construction | None:
    found = [
        Construction(file, node)
        for file in user_files()
        for node in _nodes_outside_dependencies(file)
        if isinstance(node, ast.Call)
        and any(word.arg == "id" and file.value_of(word.value) == identifier for word in node.keywords)
    ]
    return found[0] if len(found) == 1 else None


@cached_until_edit
def _id_shapes_in(file: SourceFile) -> list[dict[Any, Any]]:
    """The key UNKNOWN stands for any keys that are not spelt out, as in `{**base, "index": 1}`."""
    shapes = []
    for node in _nodes_outside_dependencies(file):
        if isinstance(node, ast.Dict):
            keys, values = [file.value_of(key) for key in node.keys], node.values
        elif isinstance(node, ast.Call) and file.is_dict_call(node):
            keys = [word.arg or UNKNOWN for word in node.keywords] + [UNKNOWN] * len(node.args)
            values = [word.value for word in node.keywords] + node.args
        else:
            continue
        shapes.append(
            {key if isinstance(key, str) else UNKNOWN: file.value_of(value) for key, value in zip(keys, values)}
        )
    return shapes


def may_build_pattern(pattern: dict[str, Any]) -> bool:
    """Tells whether any dict in the source, outside callbacks' declarations, could become an id of this pattern."""

    def fits(shape: dict[Any, Any]) -> bool:
        known = shape.keys() - {UNKNOWN}
        has_its_keys = known <= pattern.keys() if UNKNOWN in shape else known == pattern.keys()
        return has_its_keys and all(
            isinstance(pattern[key], list) or shape[key] in (UNKNOWN, pattern[key]) for key in known
        )

    return any(fits(shape) for file in user_files() for shape in _id_shapes_in(file))

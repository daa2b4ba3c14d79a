"""Converts a prop's type to one small format, however its library states it. Every type also allows None."""

from __future__ import annotations

import ast
import numbers
import types
import typing
from collections.abc import Mapping, Sequence
from typing import Any

from dash.development.base_component import Component

from ....protocol import PropType

ANY: PropType = {"kind": "any"}
_OBJECT: PropType = {"kind": "object"}
_NODE: PropType = {"kind": "node"}
_UNIONS = (typing.Union, getattr(types, "UnionType", typing.Union))
_NUMBERS = (int, float, numbers.Number, typing.SupportsFloat, typing.SupportsInt, typing.SupportsComplex)
_METADATA_TYPES: dict[str, PropType] = {
    "string": {"kind": "string"},
    "number": {"kind": "number"},
    "bool": {"kind": "boolean"},
    **dict.fromkeys(("node", "element"), _NODE),
    **dict.fromkeys(("object", "objectOf", "shape", "exact"), _OBJECT),
}


def _union(members: list[PropType]) -> PropType:
    distinct: list[PropType] = []
    for member in members:
        distinct += [one for one in (member["of"] if member["kind"] == "union" else [member]) if one not in distinct]
    if not distinct or ANY in distinct:
        return ANY
    if _NODE in distinct:  # The node type already includes the types removed here.
        covered = ({"kind": "string"}, {"kind": "number"}, {"kind": "array", "of": _NODE})
        distinct = [member for member in distinct if member not in covered]
    return distinct[0] if len(distinct) == 1 else {"kind": "union", "of": distinct}


def _literals(values: Sequence[Any]) -> PropType:
    return _union([{"kind": "literal", "value": value} for value in values if isinstance(value, (str, int, float))])


def from_annotation(annotation: Any) -> PropType:
    """Converts an annotation from the signature of a generated class."""
    origin, arguments = typing.get_origin(annotation), typing.get_args(annotation)
    if origin is typing.Annotated:
        return from_annotation(arguments[0])
    if origin in _UNIONS:
        return _union([from_annotation(member) for member in arguments if member is not type(None)])
    if str(origin).endswith(".Literal"):  # On Python 3.9, typing_extensions has a `Literal` of its own.
        return _literals(arguments)
    if annotation in _NUMBERS:
        return {"kind": "number"}
    if annotation in (str, bool):
        return {"kind": "string" if annotation is str else "boolean"}
    kind = origin or annotation
    # The generator names each shape's TypedDict in quotes.
    if isinstance(annotation, typing.ForwardRef):
        return _NODE if "Component" in annotation.__forward_arg__ else _OBJECT
    if not isinstance(kind, type):
        return ANY
    if issubclass(kind, Component):
        return _NODE
    if issubclass(kind, Sequence):
        return {"kind": "array", "of": from_annotation(arguments[0]) if len(arguments) == 1 else ANY}
    return _OBJECT if issubclass(kind, Mapping) or hasattr(kind, "to_plotly_json") else ANY


def from_metadata(described: Any) -> PropType:
    """Converts react-docgen's description of a type in `metadata.json`."""
    name, value = (described.get("name"), described.get("value")) if isinstance(described, dict) else (None, None)
    if name == "union" and isinstance(value, list):
        return _union([from_metadata(member) for member in value])
    if name in ("array", "arrayOf", "tuple"):
        return {"kind": "array", "of": from_metadata(value)}
    if name == "literal":
        return _literals([value])
    if name == "enum" and isinstance(value, list):
        try:
            return _literals([_script_literal(option["value"]) for option in value if "value" in option])
        except (ValueError, SyntaxError, TypeError):  # The option is an expression, not a literal.
            return ANY
    return _METADATA_TYPES.get(str(name), ANY)


def _script_literal(text: str) -> Any:
    words = {"true": True, "false": False, "null": None, "undefined": None}
    return words[text] if text in words else ast.literal_eval(text)

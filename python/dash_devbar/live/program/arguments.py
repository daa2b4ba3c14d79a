"""Tells from its arguments whether a call that usually makes a new array writes into an existing one, or shares it."""

from __future__ import annotations

import ast
import inspect
import sys
from typing import Any

from ...analysis.imports import library_object

# Each parameter is listed with the value that makes it harmless.
_WRITING_PARAMETERS = {"out": None, "copy": True, "overwrite_input": False}


def writes_into_array(call: ast.Call, libraries: list[str]) -> bool:
    """`libraries` are the dotted names of the function that is called, if a library has it."""
    given = {keyword.arg: keyword.value for keyword in call.keywords}
    functions = [library_object(dotted)[0] for dotted in libraries if dotted.startswith("numpy.")]
    if isinstance(call.func, ast.Attribute) and not libraries:
        if call.func.attr == "partition":  # a string has a harmless method of this name
            return not (call.args and isinstance(getattr(call.args[0], "value", None), (str, bytes)))
        method = getattr(getattr(sys.modules.get("numpy"), "ndarray", None), call.func.attr, None)
        # Other objects have methods of these names, with other parameters. Only a name can be an array to write into.
        arguments = zip(_parameters_of(method)[1:], call.args)
        given.update((name, one) for name, one in arguments if name == "out" and not isinstance(one, ast.Constant))
    for function in functions:
        given.update(zip(_parameters_of(function), call.args))
    return any(
        name in given and not (isinstance(value := given[name], ast.Constant) and value.value is harmless)
        for name, harmless in _WRITING_PARAMETERS.items()
    )


def _parameters_of(function: Any) -> list[str]:
    """Returns the parameters that can be given by position."""
    if type(function).__name__ == "ufunc":
        return [*["x"] * function.nin, "out"]
    try:
        parameters = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):
        return []
    return [one.name for one in parameters if one.kind in (one.POSITIONAL_ONLY, one.POSITIONAL_OR_KEYWORD)]

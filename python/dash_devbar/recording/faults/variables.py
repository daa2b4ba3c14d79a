"""Describes a frame's variables as text."""

from __future__ import annotations

from types import FrameType, ModuleType

from ...protocol import Variable
from .values import ValuePrinter

_VARIABLES = 40


def describe_variables(frame: FrameType, printer: ValuePrinter) -> list[Variable]:
    variables = list(frame.f_locals.items())
    if frame.f_code.co_name == "<module>":
        variables = [(name, value) for name, value in variables if _is_data(name, value)]
    shown: list[Variable] = [
        {"name": str(name), "value": printer.named(value, name)} for name, value in variables[:_VARIABLES]
    ]
    if len(variables) > _VARIABLES:
        shown.append({"name": "…", "value": f"{len(variables) - _VARIABLES} more"})
    return shown


def _is_data(name: str, value: object) -> bool:
    return not name.startswith("__") and not issubclass(type(value), ModuleType) and not callable(value)

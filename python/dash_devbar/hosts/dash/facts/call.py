"""Describes the arguments of a callback as plain data."""

from __future__ import annotations

import inspect
from collections.abc import Iterator
from typing import Any

from ....analysis.wrappers import user_function
from ....protocol import Argument, CallFacts, UnfitSignature
from ....recording.faults.pairing import parameters_for
from ....recording.faults.shapes import describe_shape
from ....recording.faults.trace import message_of, traceback_steps
from ....recording.faults.values import ValuePrinter
from ....recording.output.context import Call
from ..components.tree import id_text


def _flat_names(grouping: Any, name: str | None) -> Iterator[tuple[int, str | None]]:
    if isinstance(grouping, int):
        yield grouping, name
    else:
        for key, member in grouping.items() if isinstance(grouping, dict) else enumerate(grouping):
            yield from _flat_names(member, name and f"{name}[{key!r}]")


def _parameter_names(call: Call, count: int, error: BaseException) -> dict[int, str | None]:
    """Names each Input and State by its position. Dash also lets them be grouped, mixed and passed by keyword."""
    grouping = list(range(count)) if call.argument_order is None else call.argument_order
    if isinstance(grouping, dict):
        return {index: name for key, member in grouping.items() for index, name in _flat_names(member, key)}
    members = [grouping] if isinstance(grouping, int) else grouping
    passed = call.arguments[0] if call.arguments else [object() for _ in members]
    # A background callback may get `set_progress` first.
    names = parameters_for(passed, user_function(call.function), error)[len(passed) - len(members) :]
    return {index: name for member, whole in zip(members, names) for index, name in _flat_names(member, whole)}


def _source_of(dependency: Any) -> str:
    if isinstance(dependency, list):
        return f"{len(dependency)} matching components" + (f", {dependency[0]['property']}" if dependency else "")
    return f"{id_text(dependency['id'])}.{dependency['property']}"


def describe_call(call: Call, error: BaseException, printer: ValuePrinter) -> tuple[CallFacts, dict[str, Any]]:
    """Returns the description of the call, and the values themselves by parameter name."""
    inputs, states = call.context.get("inputs_list") or [], call.context.get("states_list") or []
    dependencies = [("Input", dependency) for dependency in inputs] + [("State", dependency) for dependency in states]
    names = _parameter_names(call, len(dependencies), error)
    arguments: list[Argument] = []
    values = {}
    for index, (role, dependency) in enumerate(dependencies):
        name, source = names.get(index), _source_of(dependency)
        is_pattern = isinstance(dependency, list)
        value = [match.get("value") for match in dependency] if is_pattern else dependency.get("value")
        shape = describe_shape(value, printer, name, source)
        first = dependency[0] if is_pattern and dependency else dependency
        arguments.append(
            {
                "name": name,
                "role": role,
                "source": source,
                "value": shape["text"],
                "shape": shape,
                "end": {"id": id_text(first["id"]) or "", "prop": first["property"]} if first else None,
                "isPattern": is_pattern,
            }
        )
        if name:
            values[name] = value
    trigger = [item["prop_id"] for item in call.context.get("triggered_inputs") or []]
    return {"trigger": trigger, "arguments": arguments, "unfitSignature": _unfit_signature(call, error)}, values


def _unfit_signature(call: Call, error: BaseException) -> UnfitSignature | None:
    if call.arguments is None:
        return None
    args, kwargs = call.arguments
    # A decorator may add or remove arguments. It has not done so if its frame is the last one and holds exactly these.
    frame = traceback_steps(error)[-1].tb_frame
    passed_on = frame.f_locals.get(inspect.getargs(frame.f_code).varargs or "")
    is_passed_on = type(passed_on) is tuple and len(passed_on) == len(args) and f"{call.name}()" in message_of(error)
    called = user_function(call.function).callable if is_passed_on else call.function
    try:
        signature = inspect.signature(called, follow_wrapped=False)
    except (TypeError, ValueError):  # A function that is written in C may have no signature.
        return None
    try:
        signature.bind(*args, **kwargs)
    except TypeError:
        return {"parameters": list(signature.parameters), "keywords": list(kwargs)}
    return None

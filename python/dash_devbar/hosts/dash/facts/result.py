"""Describes what a callback returned, and what its Outputs expect."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ....protocol import ResultFacts
from ....recording.faults.shapes import describe_shape
from ....recording.faults.values import ValuePrinter
from ....recording.output.context import Call


def length_of(value: Any) -> int | None:
    return len(value) if isinstance(value, (list, tuple)) else None


def describe_result(call: Call, printer: ValuePrinter) -> ResultFacts:
    """A length is None for a value that is not a list, and for an Output without ALL."""
    outputs, result = call.context.get("outputs_list") or [], call.result
    is_multi = call.callback_id.startswith("..")
    values = list(result) if is_multi and length_of(result) is not None else [result]
    grouping = call.context.get("outputs_grouping")
    is_keyed = isinstance(grouping, dict) and "property" not in grouping
    return {
        "wantedKeys": list(grouping) if is_keyed else None,
        "value": describe_shape(result, printer),
        "isMulti": is_multi,
        "wanted": [length_of(output) for output in (outputs if is_multi else [outputs])],
        "given": ["skipped" if type(value).__name__ == "NoUpdate" else length_of(value) for value in values[:200]],
    }


def outputs_with_values(call: Call) -> Iterator[tuple[dict[str, Any], Any]]:
    def pair(outputs: Any, values: Any) -> Iterator[tuple[dict[str, Any], Any]]:
        if isinstance(outputs, dict) and "property" in outputs:
            yield outputs, values
        elif isinstance(outputs, dict) and isinstance(values, dict):
            for key in outputs.keys() & values.keys():
                yield from pair(outputs[key], values[key])
        elif length_of(outputs) is not None and length_of(outputs) == length_of(values):
            for output, value in zip(outputs, values):
                yield from pair(output, value)

    context = call.context or {}
    yield from pair(context.get("outputs_grouping") or context.get("outputs_list"), call.result)


def props_set(call: Call) -> Iterator[tuple[dict[str, Any], Any]]:
    """Yields what the callback passed to `set_props`, in the same form as `outputs_with_values`."""
    for target, props in ((call.context or {}).get("updated_props") or {}).items():
        yield from (({"id": target, "property": prop}, value) for prop, value in props.items())

"""Sums a value up for the page: a scalar, a collection, a figure or a table."""

from __future__ import annotations

from types import BuiltinFunctionType, FunctionType, MethodType, ModuleType
from typing import Any

from ...protocol import TraceSummary, ValueSummary
from .rewriting import Site
from .tables import row_count, summarise_table
from .texts import COLLECTIONS, is_component, is_from, is_instance, shape_of, text_of

_TRACES = 20
_NOT_DATA = (ModuleType, FunctionType, BuiltinFunctionType, MethodType, type, range)
_POINT_ARRAYS = ("x", "y", "z", "r", "theta", "lat", "lon", "locations", "labels", "values", "open")


def _length(array: Any) -> int | None:
    return len(array) if type(array) in (list, tuple) else row_count(array)


def _summarise_trace(trace: dict[str, Any]) -> TraceSummary:
    lengths = {name: length for name in _POINT_ARRAYS if (length := _length(trace.get(name))) is not None}
    return {"type": str(trace.get("type", "scatter")), "lengths": lengths}


def _traces_of(value: Any) -> list[dict[str, Any]] | None:
    """None unless it is a figure, which may also be written as a dict."""
    if is_instance(value, "plotly.basedatatypes", "BaseFigure"):
        return list(vars(value)["_data"])
    traces = value.get("data") if type(value) is dict and value.keys() <= {"data", "layout", "frames"} else None
    if type(traces) is not list or not 0 < len(traces) <= _TRACES:
        return None
    are_traces = all(type(one) is dict and type(one.get("type", "")) is str for one in traces)
    return traces if are_traces and any(_summarise_trace(one)["lengths"] for one in traces) else None


def summarise(value: Any) -> ValueSummary:
    traces = _traces_of(value)
    if traces is not None:
        return {"kind": "figure", "length": len(traces), "traces": list(map(_summarise_trace, traces[:_TRACES]))}
    if type(value) in COLLECTIONS:
        return {"kind": "collection", "text": text_of(value), "length": len(value)}
    if is_instance(value, "plotly.basedatatypes", "BaseTraceType"):
        return {"kind": "figure", "length": 1, "traces": [_summarise_trace(value._props or {})]}
    return summarise_table(value) or {"kind": "plain", "text": text_of(value)}


def is_uninteresting(site: Site, value: object) -> bool:
    """Steps that only build components, or give an object that says nothing, would bury the others."""
    if site.role not in ("step", "changed"):
        return False
    if value is None or issubclass(type(value), _NOT_DATA) or is_component(value):
        return True
    # Text from a call has no name by which a secret could be told.
    if shape_of(value) if site.operation == "column" else type(value) is str and site.role == "step":
        return True
    is_known = type(value) in COLLECTIONS or shape_of(value) or is_from(type(value), "plotly")
    return not is_known and text_of(value).startswith("<")

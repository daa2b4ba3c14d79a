"""Describes the value that Dash rejected as the app's layout."""

from __future__ import annotations

import inspect
from typing import Any

from dash import _validate
from dash.development.base_component import Component

from ....analysis.queries.mentions import place_of_attribute
from ....analysis.queries.unset_layout import describe_unset_layout
from ....protocol import RefusedLayout
from ....recording.faults.shapes import describe_kind
from ....recording.faults.trace import traceback_steps
from .declared import place_of_function


def describe_refused_layout(error: BaseException) -> RefusedLayout | None:
    frames = [step.tb_frame for step in traceback_steps(error)]
    for caller, frame in zip(frames, frames[1:]):
        if frame.f_code is _validate.validate_layout_type.__code__:
            return {"value": describe_kind(frame.f_locals["value"])}
        if frame.f_code is _validate.validate_layout.__code__:
            layout = frame.f_locals["layout"]
            if layout is None:
                return {"unset": describe_unset_layout(caller.f_locals["self"], _is_component)}
            return _describe_content(layout, frame.f_locals["layout_value"])
    return None


def _is_component(value: object) -> bool:
    return isinstance(value, Component)


def _describe_content(layout: Any, content: Any) -> RefusedLayout | None:
    is_list = isinstance(content, (list, tuple))
    if is_list:
        unfit = [(index, item) for index, item in enumerate(content) if not isinstance(item, (str, Component))]
    else:
        unfit = [] if _is_component(content) else [(0, content)]
    if not unfit:
        return None
    index, value = unfit[0]
    described: RefusedLayout = {"value": describe_kind(value), "position": index + 1 if is_list else None}
    if not inspect.isfunction(layout):
        return {**described, "place": place_of_attribute("layout")}
    return {**described, "function": layout.__name__, "place": place_of_function(layout)}

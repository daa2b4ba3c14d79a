"""Gathers the facts about an error that only exist inside the app. src/diagnostics/facts.ts gives their types."""

from __future__ import annotations

import contextvars
import functools
import inspect
from collections.abc import Iterable
from typing import Any

from dash import ctx
from dash._callback_context import context_value
from dash.development.base_component import Component

from ....analysis.project import UNKNOWN
from ....analysis.queries.mentions import place_of_setting
from ....analysis.wrappers import user_function
from ....debug_log import suppress_and_log
from ....protocol import Declared, Investigation, PropRef, ServerFacts, Unencodable
from ....recording.faults.facts import Framework, general_facts, library_versions
from ....recording.faults.failing_code import user_steps
from ....recording.faults.shapes import parameters_of
from ....recording.faults.values import ValuePrinter
from ....recording.output.context import Call
from ..components.password_fields import note_passwords_served
from ..components.places import places_of
from ..components.prop_docs import describe_props
from ..components.served import ServedComponents
from ..components.tree import id_text
from ..declarations.callback_index import CallbackIndex
from .call import describe_call
from .declared import describe_repeated_id, describe_served_page
from .refused_layout import describe_refused_layout
from .result import describe_result, length_of, outputs_with_values, props_set
from .unencodable import find_unencodable

LIBRARIES = (
    "dash",
    "plotly",
    "pandas",
    "numpy",
    "dash_bootstrap_components",
    "dash_mantine_components",
    "dash_ag_grid",
)
_CONTEXT_PROPERTIES = (
    "triggered",
    "triggered_id",
    "triggered_prop_ids",
    "inputs",
    "states",
    "inputs_list",
    "states_list",
)


def investigate(
    error: BaseException,
    call: Call | None,
    printer: ValuePrinter,
    app: Any = None,
    served: ServedComponents | None = None,
) -> Investigation:
    """Gathers the facts about an error.

    `app` and `served` are None in a process that only runs a background job, or that failed to start. Each fact is
    gathered separately, so a change in Dash's private names loses only the facts that depend on them.
    """
    fields: Investigation = {}
    facts: ServerFacts = {"versions": library_versions(LIBRARIES)}
    framework = Framework(parameters_of=_parameters_or_props)
    with suppress_and_log():
        if call and served and not call.request_id:
            note_passwords_served(call, served.trees)
    with suppress_and_log():
        # A background job's error arrives in a polling request, in which the renderer sends no values.
        if call and call.context and type(error).__name__ != "BackgroundCallbackError":
            fields["call"], framework.arguments = describe_call(call, error, printer)
            framework.callback = user_function(call.function).code
            framework.read_attribute = functools.partial(_read_context, call)
    with suppress_and_log():
        if call and call.returned:
            facts["result"] = result = describe_result(call, printer)
            facts["unencodable"] = _first_unencodable(outputs_with_values(call), printer) or _first_unencodable(
                props_set(call), printer, is_set_props=True
            )
            result["line"] = _return_line(app, call)
    with suppress_and_log():
        facts["refusedLayout"] = describe_refused_layout(error)
    if not user_steps(error):
        with suppress_and_log():
            facts["declared"] = _declared(error, None if call else served)
        with suppress_and_log():
            if served and not call and isinstance(error, (TypeError, ValueError, RecursionError)):
                # Dash also sends the validation layout with the page.
                layouts = ((None, layout) for layout in (served.layout, app.validation_layout))
                facts["unencodable"] = _first_unencodable(layouts, printer)
    return {**fields, "facts": {**facts, **general_facts(error, printer, framework)}}


def _read_context(call: Call, owner: Any, name: str) -> Any:
    """Reads a property of `ctx` for a call that has ended. By itself, `ctx` only works during the call."""
    if owner is not ctx or name not in _CONTEXT_PROPERTIES:
        return UNKNOWN
    context = contextvars.Context()
    context.run(context_value.set, call.context)
    return context.run(getattr, owner, name)


def _parameters_or_props(called: Any) -> dict[str, str] | None:
    if not (inspect.isclass(called) and issubclass(called, Component)):
        return parameters_of(called)
    described = describe_props(called)
    texts = {name: doc.get("description") or "" for name, doc in described.items()}
    names = parameters_of(called) or described
    return {name: texts.get(name, "")[:300] for name in names}


def _return_line(app: Any, call: Call) -> int | None:
    index = CallbackIndex(app)
    position = index.position_of(call.callback_id)
    return None if position is None else index.details(position, length_of(call.result)).get("result")


def _declared(error: BaseException, served: ServedComponents | None) -> Declared:
    return {
        "page": describe_served_page(error),
        "repeatedId": describe_repeated_id(served.layout) if served else None,
        "template": place_of_setting("index_string", "interpolate_index") if served else None,
    }


def _first_unencodable(
    sent: Iterable[tuple[Any, Any]], printer: ValuePrinter, is_set_props: bool = False
) -> Unencodable | None:
    """`sent` pairs each value with its Output, or with None for a layout."""
    for output, value in sent:
        prop = output["property"].partition("@")[0] if output else None
        found = find_unencodable(value, printer, prop)
        if found:
            end: PropRef | None = {"id": id_text(output["id"]) or "", "prop": prop or ""} if output else None
            return {**found[0], "output": end, "places": places_of(found[1]), "isFromSetProps": is_set_props}
    return None

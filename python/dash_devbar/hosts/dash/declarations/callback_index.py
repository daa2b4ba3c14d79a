"""Names and places of the app's callbacks, which Dash does not send to the browser."""

from __future__ import annotations

import json
from collections import Counter
from types import CodeType
from typing import Any

from dash._callback import GLOBAL_CALLBACK_LIST, GLOBAL_CALLBACK_MAP

from ....analysis.files.places import describe_place, library_of, place_without_source
from ....analysis.queries.callbacks import ROLES, Declaration, all_declarations
from ....analysis.queries.missing_return import describe_ending
from ....analysis.queries.unregistered_callbacks import holder_of
from ....analysis.wrappers import UserFunction, user_function
from ....protocol import CallbackDetails, CallbackSummary, SyntaxTree
from ....recording.faults.syntax_tree import describe_definition
from .code_digest import code_digest
from .moments import moment_of

_SOURCE_LINES = 200


def _parse_id(text: Any) -> Any:
    return json.loads(text.replace("\\.", ".")) if isinstance(text, str) and text.startswith("{") else text


def ends_of(spec: dict[str, Any]) -> list[tuple[str, Any, str]]:
    output = "" if spec.get("no_output") else spec["output"]
    outputs = output[2:-2].split("...") if output.startswith("..") else [output] * bool(output)
    ends = [("Output", *text.rpartition(".")[::2]) for text in outputs]
    ends += [("Input", end["id"], end["property"]) for end in spec["inputs"]]
    ends += [("State", end["id"], end["property"]) for end in spec["state"]]
    return [(role, _parse_id(id_), prop.partition("@")[0]) for role, id_, prop in ends]


class CallbackIndex:
    """A snapshot for one question. Callbacks are known by their position in `_dash-dependencies`."""

    def __init__(self, app: Any) -> None:
        # One of several workers may not have served the app yet, and so not have taken `dash.callback`'s over.
        self._map = {**GLOBAL_CALLBACK_MAP, **app.callback_map}
        self.specs: list[dict[str, Any]] = [*app._callback_list, *GLOBAL_CALLBACK_LIST]
        self._counts = Counter(spec["output"] for spec in self.specs)
        self._declarations = all_declarations()
        self._by_function = {
            (found.file.path, found.function.decorator_list[0].lineno, found.call.lineno): found
            for found in self._declarations
            if found.function
        }

    def position_of(self, callback_id: str) -> int | None:
        """Of callbacks with the same outputs, the last is the one that runs."""
        return next((i for i in reversed(range(len(self.specs))) if self.specs[i]["output"] == callback_id), None)

    def names_id(self, identifier: str) -> bool:
        return any(named == identifier for spec in self.specs for _, named, _ in ends_of(spec))

    def function_of(self, position: int) -> UserFunction | None:
        callback_id = self.specs[position]["output"]
        run = self._map.get(callback_id, {}).get("callback")
        if run is None or (self._counts[callback_id] > 1 and self.position_of(callback_id) != position):
            return None
        return user_function(getattr(run, "__wrapped__", run))

    def code_of(self, position: int) -> CodeType | None:
        function = self.function_of(position)
        return function.code if function else None

    def declaration_of(self, position: int) -> Declaration | None:
        spec, code = self.specs[position], self.code_of(position)
        if code and library_of(code.co_filename):
            return None
        own = self._by_function.get((code.co_filename, code.co_firstlineno, code.co_firstlineno)) if code else None
        ends = ends_of(spec)
        if own and own.may_declare(ends):
            return own
        is_clientside = spec.get("clientside_function") is not None
        fitting = [d for d in self._declarations if d.is_clientside == is_clientside and d.may_declare(ends)]
        if code:
            fitting = [d for d in fitting if d.function is None or d.function.name == code.co_name]
        best = max((found.known_id_count for found in fitting), default=0)
        fitting = [found for found in fitting if found.known_id_count == best and (best or code)]
        if len(fitting) > 1 and len({found.file for found in fitting}) == 1:
            twins = [i for i, other in enumerate(self.specs) if other["output"] == spec["output"]]
            return fitting[twins.index(position)] if len(twins) == len(fitting) else None
        return fitting[0] if len(fitting) == 1 else None

    def summary(self, position: int) -> CallbackSummary:
        spec, function = self.specs[position], self.function_of(position)
        code = function.code if function else None
        summary: CallbackSummary = {"id": spec["output"]}
        declaration = self.declaration_of(position) if not code or "set_props" in code.co_names else None
        if function and code:
            summary["name"] = function.name
            summary["place"] = place_without_source(code.co_filename, code.co_firstlineno)
            summary["digest"] = code_digest(function.callable)
            summary["hidden"] = library_of(code.co_filename) == "dash"
        if declaration:
            summary["place"] = place_without_source(declaration.file.path, declaration.call.lineno)
            summary["sets"] = list(declaration.props_set())
            if declaration.function:
                summary["name"] = declaration.function.name
        summary["declaredDuring"] = moment_of(spec)
        if not spec.get("clientside_function") and "callback" not in self._map.get(spec["output"], {}):
            summary["lacksFunction"] = True
        return summary

    def syntax(self, position: int) -> SyntaxTree | None:
        found = self.declaration_of(position)
        return describe_definition(found.file.path, found.function or found.call) if found else None

    def details(self, position: int, returned_length: int | None = None) -> CallbackDetails:
        """The whole source, and the lines in it that an error may point to."""
        declaration, code = self.declaration_of(position), self.code_of(position)
        if declaration is None:
            known = code and not library_of(code.co_filename)
            return {"place": describe_place(code.co_filename, code.co_firstlineno)} if code and known else {}
        first, function = declaration.call.lineno, declaration.function
        last = min((function or declaration.call).end_lineno or first, first + _SOURCE_LINES)
        return {
            "place": describe_place(declaration.file.path, first, (first, last)),
            "definition": function.lineno if function else None,
            "result": declaration.return_line(returned_length),
            "holder": holder_of(declaration),
            "ending": describe_ending(declaration.file, function) if function else None,
            "sets": list(declaration.props_set()),
            "ends": {role: [end.line for end in declaration.dependencies if end.role == role] for role in ROLES},
        }

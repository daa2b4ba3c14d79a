"""Follows a part of the failing expression back to the callback's parameters, through assignments and helpers."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from types import TracebackType
from typing import NamedTuple

from ...analysis.nodes import Function, last_name, start_of
from ...analysis.project import source_file
from ...analysis.scopes import Binding
from ...protocol import AssigningCall, Relation
from .evaluation import is_get
from .failing_code import failing_nodes, function_of

RELATIONS = ("same", "part", "made")
"""A value is the parameter itself, a part of it, or something that was made with it."""
_STEPS = 300
_PASS_ITEMS_ON = ("zip", "enumerate", "reversed")
_RELATION_BY_BINDING: dict[str, Relation] = {"assignment": "same", "item": "part", "update": "made", "with": "made"}


class Origin(NamedTuple):
    access: str
    """A parameter of the callback, with any keys that are spelt out: `form['city']`."""
    relation: Relation
    trail: tuple[tuple[str, int], ...]
    """The assignments and calls on the way, by file and line, latest first."""


class _Way(NamedTuple):
    """The steps taken so far while tracing back from the failing expression."""

    keys: str = ""
    relation: Relation = "same"
    trail: tuple[tuple[str, int], ...] = ()

    def through(self, relation: Relation) -> _Way:
        if relation == "same":
            return self
        return self._replace(keys="", relation=max(self.relation, relation, key=RELATIONS.index))

    def via(self, step: TracebackType, line: int) -> _Way:
        return self._replace(trail=(*self.trail, (step.tb_frame.f_code.co_filename, line)))


def _local_bindings(step: TracebackType, use: ast.Name) -> list[Binding]:
    """Returns the bindings in functions that may have given the name its value, latest first."""
    file = source_file(step.tb_frame.f_code.co_filename)
    scope = file and file.scopes.of.get(use)
    if not (scope and scope.function):
        return []
    # After `global rows`, only the function's own assignments can come from its parameters.
    binder = scope.function if scope.function.declared.get(use.id) == "global" else scope.owner_of(use.id)
    return binder.reaching(binder.bindings.get(use.id, []), start_of(use)) if binder.function else []


def assigning_call(step: TracebackType, use: ast.Name) -> AssigningCall | None:
    """Describes the method whose result the variable holds, if only one assignment can have set it."""
    bindings = [binding for binding in _local_bindings(step, use) if binding.value]
    call = bindings[0].value if len(bindings) == 1 and bindings[0].kind == "assignment" else None
    if not isinstance(call, ast.Call) or not isinstance(call.func, ast.Attribute):
        return None
    is_in_place = any(word.arg == "inplace" and getattr(word.value, "value", None) is True for word in call.keywords)
    return {"method": call.func.attr, "isInPlace": is_in_place}


def _passed_for(name: str, function: Function, caller: TracebackType) -> ast.expr | None:
    """Returns the argument that the caller gave for one of the function's parameters."""
    file = source_file(caller.tb_frame.f_code.co_filename)
    failing = failing_nodes(caller)
    calls = [call for call in file.calls if call in failing and file.called_name(call) == function.name] if file else []
    if len(calls) != 1:
        return None
    names = [one.arg for one in (*function.args.posonlyargs, *function.args.args)]
    if names[:1] in (["self"], ["cls"]):
        names.pop(0)
    by_position = {} if any(isinstance(one, ast.Starred) for one in calls[0].args) else dict(zip(names, calls[0].args))
    return next((word.value for word in calls[0].keywords if word.arg == name), by_position.get(name))


class OriginTracer:
    def __init__(self, steps: list[TracebackType]) -> None:
        """`steps` are the user's frames, from the callback's own to the one that failed."""
        self._steps = steps
        self._functions = [function_of(step) for step in steps]
        self._steps_left = 0

    def trace(self, node: ast.AST) -> list[Origin]:
        self._steps_left = _STEPS
        closest_first = sorted(
            self._trace(node, len(self._steps) - 1, _Way()), key=lambda one: RELATIONS.index(one.relation)
        )
        return list({origin.access: origin for origin in reversed(closest_first)}.values())[::-1]

    def _trace(self, node: ast.AST, depth: int, way: _Way) -> Iterator[Origin]:
        self._steps_left -= 1
        if self._steps_left < 0:
            return
        if isinstance(node, ast.Name):
            yield from self._trace_name(node, depth, way)
        elif isinstance(node, ast.Subscript):
            yield from self._trace_pick(node.value, node.slice, depth, way)
        elif isinstance(node, ast.Call) and is_get(node) and isinstance(node.func, ast.Attribute):
            yield from self._trace_pick(node.func.value, node.args[0], depth, way)
        else:
            passes_items_on = isinstance(node, (ast.Tuple, ast.List)) or (
                isinstance(node, ast.Call) and last_name(node) in _PASS_ITEMS_ON
            )
            for part in ast.iter_child_nodes(node):
                yield from self._trace(part, depth, way.through("part" if passes_items_on else "made"))

    def _trace_pick(self, owner: ast.expr, key: ast.expr, depth: int, way: _Way) -> Iterator[Origin]:
        if isinstance(key, ast.Constant):
            yield from self._trace(owner, depth, way._replace(keys=f"[{key.value!r}]{way.keys}"))
        else:
            yield from self._trace(owner, depth, way.through("part"))
            yield from self._trace(key, depth, way.through("made"))

    def _trace_name(self, name: ast.Name, depth: int, way: _Way) -> Iterator[Origin]:
        for binding in _local_bindings(self._steps[depth], name):
            # The name may belong to an outer function, whose frame is further up the stack if it is still running.
            function = binding.scope.function
            frames = [at for at in range(depth + 1) if function and self._functions[at] is function.node]
            if binding.value:
                line = start_of(binding.statement if binding.scope.kind == "comprehension" else binding.value)[0]
                further = way.through(_RELATION_BY_BINDING[binding.kind]).via(self._steps[depth], line)
                yield from self._trace(binding.value, depth, further)
            elif binding.kind == "parameter" and frames:
                yield from self._trace_parameter(name.id, frames[-1], way)

    def _trace_parameter(self, name: str, depth: int, way: _Way) -> Iterator[Origin]:
        function = self._functions[depth]
        caller = next((at for at in reversed(range(depth)) if self._functions[at] is not function), None)
        if caller is None:
            yield Origin(name + way.keys, way.relation, way.trail)
        elif function and (passed := _passed_for(name, function, self._steps[caller])):
            yield from self._trace(passed, caller, way.via(self._steps[caller], passed.lineno))

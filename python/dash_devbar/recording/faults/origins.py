"""Follows a part of the failing expression back to the callback's parameters, through assignments and helpers."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from types import TracebackType
from typing import NamedTuple

from ...analysis.project import called_name
from ...protocol import AssigningCall, Relation
from .evaluation import is_get
from .failing_code import Function, end_of, failing_nodes, function_of, start_of

RELATIONS = ("same", "part", "made")
"""The very value; something picked out of it; something made with it."""
_STEPS = 300
_HANDS_ON = ("zip", "enumerate", "reversed")


class Origin(NamedTuple):
    access: str
    """A parameter of the callback, with any keys that are spelt out: `form['city']`."""
    relation: Relation
    trail: tuple[tuple[str, int], ...]
    """The assignments and calls on the way, by file and line, latest first."""


class _Binding(NamedTuple):
    at: ast.AST
    value: ast.expr
    relation: Relation
    is_certain: bool


class _Way(NamedTuple):
    keys: str = ""
    relation: Relation = "same"
    trail: tuple[tuple[str, int], ...] = ()

    def through(self, relation: Relation) -> _Way:
        if relation == "same":
            return self
        return self._replace(keys="", relation=max(self.relation, relation, key=RELATIONS.index))


def _assignments(node: ast.AST) -> Iterator[tuple[ast.expr, ast.expr, Relation]]:
    """Each target with its value, and how the one relates to the other."""
    if isinstance(node, ast.Assign):
        yield from ((target, node.value, "same") for target in node.targets)
    elif isinstance(node, (ast.AnnAssign, ast.NamedExpr)) and node.value:
        yield node.target, node.value, "same"
    elif isinstance(node, ast.AugAssign):
        yield node.target, node.value, "made"
    elif isinstance(node, (ast.For, ast.AsyncFor)):
        yield node.target, node.iter, "part"
    elif isinstance(node, ast.withitem) and node.optional_vars:
        yield node.optional_vars, node.context_expr, "made"


def _binds(target: ast.expr, name: str) -> bool:
    return any(
        isinstance(one, ast.Name) and one.id == name and isinstance(one.ctx, ast.Store) for one in ast.walk(target)
    )


def _bindings(function: Function, use: ast.Name) -> list[_Binding]:
    """Those that may have given the name its value, latest first, up to one that surely has."""
    found = []
    for node in ast.walk(function):
        if start_of(node) <= start_of(use) < end_of(node):
            for loop in getattr(node, "generators", ()):
                if _binds(loop.target, use.id) and use not in ast.walk(loop.iter):
                    return [_Binding(node, loop.iter, "part", True)]
        for target, value, relation in _assignments(node):
            if end_of(value) <= start_of(use) and _binds(target, use.id):
                is_around = start_of(use) < end_of(node)
                is_certain = not isinstance(node, ast.AugAssign) and (is_around or node in function.body)
                is_unpacked = relation == "same" and not isinstance(target, ast.Name)
                found.append(_Binding(value, value, "part" if is_unpacked else relation, is_certain))
    found.sort(key=lambda binding: start_of(binding.at), reverse=True)
    return found[: next((index for index, one in enumerate(found) if one.is_certain), len(found)) + 1]


def assigning_call(step: TracebackType, use: ast.Name) -> AssigningCall | None:
    """The method whose result the variable holds, if only one assignment can have set it."""
    function = function_of(step)
    bindings = _bindings(function, use) if function else []
    call = bindings[0].value if len(bindings) == 1 and bindings[0].relation == "same" else None
    if not isinstance(call, ast.Call) or not isinstance(call.func, ast.Attribute):
        return None
    is_in_place = any(word.arg == "inplace" and getattr(word.value, "value", None) is True for word in call.keywords)
    return {"method": call.func.attr, "isInPlace": is_in_place}


def _passed_for(name: str, function: Function, caller: TracebackType) -> ast.expr | None:
    calls = [
        node for node in failing_nodes(caller) if isinstance(node, ast.Call) and called_name(node) == function.name
    ]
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
            hands_on = isinstance(node, (ast.Tuple, ast.List)) or (
                isinstance(node, ast.Call) and called_name(node) in _HANDS_ON
            )
            for part in ast.iter_child_nodes(node):
                yield from self._trace(part, depth, way.through("part" if hands_on else "made"))

    def _trace_pick(self, owner: ast.expr, key: ast.expr, depth: int, way: _Way) -> Iterator[Origin]:
        if isinstance(key, ast.Constant):
            yield from self._trace(owner, depth, way._replace(keys=f"[{key.value!r}]{way.keys}"))
        else:
            yield from self._trace(owner, depth, way.through("part"))
            yield from self._trace(key, depth, way.through("made"))

    def _trace_name(self, name: ast.Name, depth: int, way: _Way) -> Iterator[Origin]:
        function, file = self._functions[depth], self._steps[depth].tb_frame.f_code.co_filename
        if function is None:
            return
        bindings = _bindings(function, name)
        for binding in bindings:
            further = way.through(binding.relation)._replace(trail=(*way.trail, (file, start_of(binding.at)[0])))
            yield from self._trace(binding.value, depth, further)
        is_parameter = any(
            isinstance(one, ast.arg) and one.arg == name.id for one in ast.iter_child_nodes(function.args)
        )
        if any(binding.is_certain for binding in bindings):
            return
        caller = next((at for at in reversed(range(depth)) if self._functions[at] is not function), None)
        if caller is None:
            if is_parameter:
                yield Origin(name.id + way.keys, way.relation, way.trail)
        elif is_parameter:
            step = self._steps[caller]
            passed = _passed_for(name.id, function, step)
            if passed:
                further = way._replace(trail=(*way.trail, (step.tb_frame.f_code.co_filename, passed.lineno)))
                yield from self._trace(passed, caller, further)
        elif self._functions[caller] and function in ast.walk(self._functions[caller]):  # type: ignore[arg-type]
            yield from self._trace(name, caller, way)

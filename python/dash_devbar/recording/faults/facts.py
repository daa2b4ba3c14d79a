"""Collects facts about any exception, whatever the framework. The page's rules draw the conclusions."""

from __future__ import annotations

import ast
import builtins
import json
import re
import sys
from collections import ChainMap
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from types import CodeType, TracebackType
from typing import Any

from ... import protocol
from ...analysis.files.places import describe_place, library_of, source_lines
from ...analysis.project import UNKNOWN
from ...debug_log import suppress_and_log
from ...masking import mask_secrets
from ...protocol import FailingExpression, Investigation, Operand, OperandUse, Relation, ServerFacts, Shape
from ..values.invocation import original_code
from .evaluation import ReadAttribute, evaluate, is_get
from .failing_code import code_of, failing_expression, failing_nodes, statement_nodes, user_steps
from .missing_module import describe_missing_module
from .origins import Origin, OriginTracer, assigning_call
from .shapes import attributes_of, describe_kind, describe_shape, is_table, open_parameters, parameters_of
from .syntax_tree import describe_statement
from .trace import message_of, traceback_steps
from .truth_tests import TruthTests
from .unset_variables import describe_unset_variable
from .values import ValuePrinter

_OPERANDS = 16
_NAMES = 2000
_TRAIL = 6
_JSON_CHARACTERS = 300
_FOLLOWED_FRAMES = 10
"""Each frame costs a walk of its file, and a runaway recursion has a thousand."""


@dataclass
class Framework:
    """What the framework adds to the description."""

    callback: CodeType | None = None
    arguments: Mapping[str, Any] = field(default_factory=dict)
    """The values that the callback got, by parameter; a member of a group reads `form['city']`."""
    read_attribute: ReadAttribute = field(default=lambda owner, name: UNKNOWN)
    parameters_of: Callable[[Any], dict[str, str] | None] = field(default=parameters_of)


def investigate_plainly(error: BaseException, _call: object, printer: ValuePrinter) -> Investigation:
    return {"facts": general_facts(error, printer, Framework())}


def general_facts(error: BaseException, printer: ValuePrinter, framework: Framework) -> ServerFacts:
    facts: ServerFacts = {}
    steps = user_steps(error)
    with suppress_and_log():
        facts["expression"] = _Expression(error, steps, printer, framework).describe() if steps else None
    with suppress_and_log():
        facts["raiser"] = _describe_raiser(error, printer, framework)
    with suppress_and_log():
        facts["owner"] = _describe_owner(error)
    with suppress_and_log():
        facts["missingModule"] = describe_missing_module(error)
    if isinstance(error, json.JSONDecodeError) and isinstance(error.doc, str):
        facts["unreadableJson"] = mask_secrets(error.doc[:_JSON_CHARACTERS])
    return facts


def library_versions(names: tuple[str, ...]) -> dict[str, str]:
    """Returns the versions of those libraries that the app has imported."""
    versions = {name: getattr(sys.modules.get(name), "__version__", None) for name in names}
    return {name: version for name, version in versions.items() if isinstance(version, str)}


def _describe_raiser(error: BaseException, printer: ValuePrinter, framework: Framework) -> Shape | None:
    """Describes the library object whose method raised the error."""
    frame = traceback_steps(error)[-1].tb_frame
    owner = frame.f_locals.get("self") if library_of(frame.f_code.co_filename) else None
    if owner is None or not isinstance(error, (TypeError, ValueError)):
        return None
    return {**describe_shape(type(owner), printer), "parameters": framework.parameters_of(type(owner))}


def _describe_owner(error: BaseException) -> Shape | None:
    """Describes the object that lacks the attribute or imported name. Before Python 3.10 only an operand reveals it."""
    if isinstance(error, AttributeError) and getattr(error, "name", None):
        owner = getattr(error, "obj", None)
    elif isinstance(error, ImportError) and error.name in sys.modules:
        owner = sys.modules[error.name]
    else:
        return None
    # The object has no name that could mark it as a secret, so its value is left out to be safe.
    return {**describe_kind(owner), "attributes": attributes_of(owner)}


class _Expression:
    def __init__(
        self, error: BaseException, steps: list[TracebackType], printer: ValuePrinter, framework: Framework
    ) -> None:
        self._error = error
        self._step = steps[-1]
        self._printer = printer
        self._framework = framework
        self._failing = failing_expression(self._step)
        self._trail_places: dict[tuple[str, int], None] = {}
        frame = self._step.tb_frame
        # Before Python 3.12 a comprehension has a frame of its own, which sees only some of its function's variables.
        outer = [steps[-2].tb_frame.f_locals] if frame.f_code.co_name.startswith("<") and steps[1:] else []
        self._variables = ChainMap(dict(frame.f_locals), *map(dict, outer), frame.f_globals, vars(builtins))
        codes = [original_code(step.tb_frame.f_code) for step in steps]
        own = steps[codes.index(framework.callback) :] if framework.callback in codes else []
        self._tracer = OriginTracer(own) if 0 < len(own) <= _FOLLOWED_FRAMES else None

    def describe(self) -> FailingExpression:
        nodes = failing_nodes(self._step)
        parents = {child: node for node in nodes for child in ast.iter_child_nodes(node)}
        operands = []
        for node in nodes:
            is_read = isinstance(node, (ast.Name, ast.Attribute, ast.Subscript)) and isinstance(node.ctx, ast.Load)
            operand = self._operand(node, parents.get(node)) if is_read or is_get(node) else None
            if operand:
                operands.append(operand)
            if len(operands) == _OPERANDS:
                break
        names = list(self._variables)[-_NAMES:] if isinstance(self._error, NameError) else None
        code = code_of(self._failing) if self._failing else None
        described: FailingExpression = {"code": code, "operands": operands, "names": names}
        with suppress_and_log():
            self._add_syntax(described, nodes)
            file = self._step.tb_frame.f_code.co_filename
            described["statement"] = describe_statement(file, self._step.tb_lineno, self._failing)
            earlier = (describe_statement(*place) for place in list(self._trail_places)[:_TRAIL])
            described["earlierStatements"] = [tree for tree in earlier if tree] or None
        return described

    def _add_syntax(self, described: FailingExpression, nodes: list[ast.AST]) -> None:
        """Adds facts from the syntax tree, for errors that depend on how the line is written."""
        if isinstance(self._error, UnboundLocalError):
            name = re.search(r"'(\w+)'", message_of(self._error))
            described["unsetVariable"] = describe_unset_variable(name[1], self._step) if name else None
        elif isinstance(self._error, (KeyError, TypeError, ValueError)):
            lines = source_lines(self._step.tb_frame.f_code.co_filename)
            tests = TruthTests(statement_nodes(self._step), lines, self._value_of)
            described["truthTest"] = tests.describe(self._failing)
            described["hasTupleKey"] = any(map(self._picks_columns_by_tuple, nodes))

    def _picks_columns_by_tuple(self, node: ast.AST) -> bool:
        """Whether the node is like `table["a", "b"]`, rather than `table.loc["a", "b"]` or a lookup in a dict."""
        if not isinstance(node, ast.Subscript) or not isinstance(node.slice, ast.Tuple):
            return False
        return is_table(self._value_of(node.value)) or isinstance(node.value, ast.Call)

    def _is_in_divisor(self, node: ast.AST) -> bool:
        for division in [self._failing] if self._failing else statement_nodes(self._step):
            if isinstance(getattr(division, "op", None), (ast.Div, ast.FloorDiv, ast.Mod)):
                divisor: Any = getattr(division, "right", None) or getattr(division, "value", None)
                if node in ast.walk(divisor):
                    return True
        return False

    def _value_of(self, node: ast.AST) -> Any:
        return evaluate(node, self._variables, self._framework.read_attribute)

    def _operand(self, node: ast.AST, parent: ast.AST | None) -> Operand | None:
        value, code = self._value_of(node), code_of(node)
        origins = list(self._origins(node, value))
        if value is UNKNOWN and (not origins or node is self._failing or not isinstance(node, ast.Name)):
            return None
        use = self._use(node, parent)
        shape = None if value is UNKNOWN else describe_shape(value, self._printer, code)
        if shape and use["kind"] == "attribute" and isinstance(self._error, AttributeError):
            shape["attributes"] = attributes_of(value)
        if shape and use["kind"] == "called" and isinstance(self._error, (TypeError, ValueError)):
            shape["parameters"] = self._framework.parameters_of(value)
            if isinstance(parent, ast.Call):
                use["openParameters"] = open_parameters(value, parent)
        if isinstance(self._error, ZeroDivisionError):
            use["isInDivisor"] = self._is_in_divisor(node)
        result_of = assigning_call(self._step, node) if value is None and isinstance(node, ast.Name) else None
        return {"code": code, "value": shape, "use": use, "origins": origins, "resultOf": result_of}

    def _use(self, node: ast.AST, parent: ast.AST | None) -> OperandUse:
        """Without positions, as before Python 3.11, any use on the line may be the one that failed."""
        is_failing = self._failing is None or parent is self._failing
        if isinstance(parent, ast.Attribute):
            return {"kind": "attribute", "name": parent.attr, "isFailing": is_failing}
        if isinstance(parent, ast.Subscript) and node is parent.value:
            key = self._value_of(parent.slice)
            shape = None if key is UNKNOWN else describe_shape(key, self._printer)
            return {"kind": "indexed", "name": code_of(parent.slice), "key": shape, "isFailing": is_failing}
        if isinstance(parent, ast.Subscript):
            return {"kind": "key", "name": code_of(parent.value), "isFailing": is_failing}
        if isinstance(parent, ast.Call):
            name = code_of(parent.func)
            return {"kind": "called" if node is parent.func else "argument", "name": name, "isFailing": is_failing}
        if isinstance(parent, ast.keyword):
            is_failing = self._failing is None or parent in getattr(self._failing, "keywords", ())
            return {"kind": "keyword", "name": parent.arg, "isFailing": is_failing}
        return {"kind": "other", "isFailing": is_failing or node is self._failing}

    def _origins(self, node: ast.AST, value: Any) -> Iterator[protocol.Origin]:
        for origin in self._tracer.trace(node) if self._tracer else ():
            for name, given in self._framework.arguments.items():
                relation = _relation(origin, name)
                if relation == "same" and value is not UNKNOWN and not _is_same(value, given):
                    relation = "made"
                if relation:
                    self._trail_places.update(dict.fromkeys(origin.trail))
                    trail = [describe_place(file, line, (line, line)) for file, line in origin.trail[:_TRAIL]]
                    yield {"argument": name, "relation": relation, "trail": trail[::-1]}


def _is_same(value: object, given: object) -> bool:
    """Compares by identity, allowing for the fact that a pattern's values are gathered into a new list."""
    if type(value) is list and type(given) is list:
        return len(value) == len(given) and all(one is other for one, other in zip(value, given))
    return value is given


def _relation(origin: Origin, argument: str) -> Relation | None:
    if origin.access == argument:
        return origin.relation
    if origin.access.startswith(f"{argument}["):
        return "part" if origin.relation == "same" else origin.relation
    # The value may be a whole group, of which this argument is a member.
    return (
        ("made" if origin.relation == "same" else origin.relation) if argument.startswith(f"{origin.access}[") else None
    )

"""Follows a callback's arguments that are None or empty down to the expression that failed."""

from __future__ import annotations

import ast
import inspect
from collections.abc import Callable
from types import CodeType, TracebackType
from typing import Any

from .failing_code import failing_expression, failing_nodes, failing_variables, file_nodes, user_steps

# Each frame costs a walk of its file, and a runaway recursion has a thousand.
_FOLLOWED_FRAMES = 10


def trace_blanks(error: BaseException, callback: CodeType | None) -> dict[str, Any] | None:
    """`used` are the blank parameters that reach the failure, themselves or through the `emptyTable` made of them."""
    steps = user_steps(error)
    codes = [step.tb_frame.f_code for step in steps]
    steps = steps[codes.index(callback) if callback in codes else 0 :]  # past its decorators
    if not 0 < len(steps) <= _FOLLOWED_FRAMES:
        return None
    callback_step, *inner = steps
    tables = [name for name, value in failing_variables(callback_step).items() if _is_empty_table(value)]
    behind_tables = _blank_parameters(callback_step, set(tables), lambda _: True)
    if behind_tables:
        return {"used": behind_tables, "emptyTable": tables[0]}
    helpers = [step for step in inner if not step.tb_frame.f_code.co_name.startswith("<")]  # not comprehensions
    used = [_blank_parameters(step, set(failing_variables(step)), _only_picks) for step in (callback_step, *helpers)]
    if not all(used) or _fails_on_a_result(steps[-1]):
        return None
    return {"used": used[0], "isSoleArgument": _has_one_argument(steps[-1])}


def _is_blank(value: object) -> bool:
    if type(value) not in (str, list, tuple) and not isinstance(value, dict):
        return value is None
    members: Any = dict.values(value) if isinstance(value, dict) else value
    return not members or (type(value) is not str and any(member is None for member in members))


def _is_empty_table(value: Any) -> bool:
    return type(value).__name__ in ("DataFrame", "Series") and len(value) == 0


def _blank_parameters(step: TracebackType, names: set[str], follows: Callable[[ast.expr], bool]) -> list[str]:
    """Of those from which `names` are made, by the earlier assignments whose value it `follows`."""
    frame = step.tb_frame
    assignments = []
    for node in file_nodes(step):
        if isinstance(node, (ast.Assign, ast.For)) and frame.f_code.co_firstlineno <= node.lineno < step.tb_lineno:
            targets, value = (node.targets, node.value) if isinstance(node, ast.Assign) else ([node.target], node.iter)
            assignments.append((node.lineno, set().union(*map(_names_in, targets)), value))
    for _, assigned, value in sorted(assignments, key=lambda assignment: -assignment[0]):
        if assigned & names and follows(value):
            names = names | _names_in(value)
    return [
        name for name in inspect.getargs(frame.f_code).args if name in names and _is_blank(frame.f_locals.get(name, 0))
    ]


def _names_in(node: ast.AST) -> set[str]:
    return {part.id for part in ast.walk(node) if isinstance(part, ast.Name)}


def _only_picks(value: ast.expr) -> bool:
    """Whether it hands values on as they are. Any other call may give a None of its own."""
    calls = (node for node in ast.walk(value) if isinstance(node, ast.Call))
    return all(getattr(call.func, "id", None) in ("zip", "enumerate") for call in calls)


def _fails_on_a_result(step: TracebackType) -> bool:
    """As in `re.match(pattern, text).group()`, where the None is what the call gave."""
    expression = failing_expression(step)
    return isinstance(expression, ast.Attribute) and isinstance(expression.value, ast.Call)


def _has_one_argument(step: TracebackType) -> bool:
    calls = [node for node in failing_nodes(step) if isinstance(node, ast.Call)]
    arguments = [argument for call in calls for argument in (*call.args, *call.keywords)]
    variable = [argument for argument in arguments if not isinstance(argument, ast.Constant)]
    is_the_failure = len(calls) == 1 and failing_expression(step) in (None, calls[0])
    return is_the_failure and len(variable) == 1 and isinstance(variable[0], ast.Name)

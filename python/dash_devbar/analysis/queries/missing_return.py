"""Where a function can run off its end, and so give None."""

from __future__ import annotations

import ast
from collections.abc import Iterator, Sequence

from ...masking import mask_code
from ...protocol import Comparison, Ending
from ..project import called_name
from .callbacks import Function, own_nodes

_CODE_CHARACTERS = 60
_MAY_GIVE_NONE = ("get", "pop", "next", "getattr", "match", "search", "update", "append", "show", "sort", "print")


def _last_statements(block: Sequence[ast.stmt]) -> Iterator[ast.stmt]:
    """Those after which a block may simply be over."""
    last = block[-1]
    if isinstance(last, (ast.Return, ast.Raise)):
        return
    if isinstance(last, ast.If):
        yield from _last_statements(last.body)
        yield from _last_statements(last.orelse) if last.orelse else [last]
    elif isinstance(last, (ast.With, ast.AsyncWith)):
        yield from _last_statements(last.body)
    elif isinstance(last, ast.Try):
        for branch in (last.orelse or last.body, *(handler.body for handler in last.handlers)):
            yield from _last_statements(branch)
    else:
        yield last


def _root_name(node: ast.AST | None) -> str | None:
    while isinstance(node, (ast.Call, ast.Attribute, ast.Subscript)):
        node = node.func if isinstance(node, ast.Call) else node.value
    return node.id if isinstance(node, ast.Name) else None


def _may_be_none(value: ast.expr | None, function: Function) -> bool:
    if isinstance(value, ast.Name) and value.id != "no_update":
        assigned = [
            node.value
            for node in own_nodes(function)
            if isinstance(node, ast.Assign) and any(getattr(target, "id", None) == value.id for target in node.targets)
        ]
        return not assigned or any(isinstance(one, ast.Name) or _may_be_none(one, function) for one in assigned)
    if isinstance(value, ast.Call):
        # A function of the user's own may give None as well.
        is_plain = isinstance(value.func, ast.Name) and value.func.id not in ("str", "dict", "list")
        return is_plain or called_name(value) in _MAY_GIVE_NONE
    if isinstance(value, ast.Attribute):
        return value.attr != "no_update"
    if isinstance(value, ast.Constant):
        return value.value is None
    return value is None or isinstance(value, (ast.Subscript, ast.IfExp, ast.BoolOp, ast.Await))


def _drops_value(statement: ast.stmt) -> bool:
    """Whether it makes something that is of no use unless it is returned."""
    value = statement.value if isinstance(statement, ast.Expr) else None
    if isinstance(value, ast.Call):
        is_built = _root_name(value) in ("px", "go", "html", "dcc", "dbc", "dmc", "dag", "dash_table")
        return (is_built and called_name(value) != "set_mapbox_access_token") or called_name(value) == "to_dict"
    return isinstance(value, (ast.JoinedStr, ast.Name, ast.List, ast.Dict, ast.BinOp))


def _comparisons(function: Function) -> Iterator[Comparison]:
    parameters = [one.arg for one in function.args.args]
    for node in own_nodes(function):
        test = node.test if isinstance(node, ast.If) else None
        if isinstance(test, ast.Compare) and isinstance(test.ops[0], ast.Eq):
            name, text = getattr(test.left, "id", None), getattr(test.comparators[0], "value", None)
            if name in parameters and isinstance(text, (str, int)):
                yield {"parameter": parameters.index(name), "text": mask_code(str(text)), "line": test.lineno}


def describe_ending(function: Function) -> Ending | None:
    """None if it cannot run off its end, or if a `return` may give None too."""
    nodes = list(own_nodes(function))
    returns = [node for node in nodes if isinstance(node, ast.Return)]
    ends = list(_last_statements(function.body))
    is_generator = any(isinstance(node, (ast.Yield, ast.YieldFrom)) for node in nodes)
    if not ends or is_generator or any(_may_be_none(node.value, function) for node in returns):
        return None
    # With another way off the end, a dropped value may not be the reason.
    ways = [end for end in ends if not (isinstance(end, ast.If) and any(map(_drops_value, ends)))]
    dropping = ways[0] if all(map(_drops_value, ways)) else None
    return {
        "line": (dropping or ends[-1]).lineno,
        "dropped": mask_code(ast.unparse(dropping))[:_CODE_CHARACTERS] if dropping else None,
        "hasReturn": bool(returns),
        "compared": list(_comparisons(function)),
    }

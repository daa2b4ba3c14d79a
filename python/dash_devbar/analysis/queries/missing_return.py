"""Finds where a function can end without a `return`, and so give None."""

from __future__ import annotations

import ast
from collections.abc import Iterator, Sequence

from ...masking import mask_code
from ...protocol import Comparison, Ending
from ..nodes import Function, own_nodes, split_attributes, start_of
from ..project import SourceFile

_CODE_CHARACTERS = 60
_MAY_GIVE_NONE = ("get", "pop", "next", "getattr", "match", "search", "update", "append", "show", "sort", "print")
# A call into one of these makes a figure or a component, and does nothing else.
_BUILDERS = (
    *("plotly.express.", "plotly.graph_obj", "dash.html.", "dash.dcc.", "dash.dash_table."),
    *("dash_bootstrap_components.", "dash_mantine_components.", "dash_ag_grid."),
)


def _last_statements(block: Sequence[ast.stmt]) -> Iterator[ast.stmt]:
    """Yields the statements after which a block may end without a `return` or a `raise`."""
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


def _builds(file: SourceFile, node: ast.AST) -> bool:
    """Tells whether a call, or the first call of a chain, makes a figure or a component."""
    while isinstance(node, (ast.Call, ast.Subscript)):
        if isinstance(node, ast.Call) and file.symbol_of(node.func).dotted.startswith(_BUILDERS):
            return file.called_name(node) != "set_mapbox_access_token"
        node, _ = split_attributes(node.func if isinstance(node, ast.Call) else node.value)
    return False


def _may_be_none(file: SourceFile, value: ast.expr | None) -> bool:
    if isinstance(value, (ast.Name, ast.Attribute)) and file.symbol_of(value).name == "no_update":
        return False
    if isinstance(value, ast.Name):
        owner = file.scopes.of[value].local_owner_of(value.id)
        bindings = owner.reaching(owner.bindings[value.id], start_of(value)) if owner else []
        assigned = [binding.assigned for binding in bindings if binding.kind != "update"]
        return not assigned or any(isinstance(one, ast.Name) or _may_be_none(file, one) for one in assigned)
    if isinstance(value, ast.Call):
        called = file.symbol_of(value.func)
        is_known = _builds(file, value) or called.dotted in ("builtins.str", "builtins.dict", "builtins.list")
        is_function = isinstance(value.func, ast.Name) or called.kind == "function"
        return (is_function and not is_known) or called.name in _MAY_GIVE_NONE
    if isinstance(value, ast.Constant):
        return value.value is None
    return value is None or isinstance(value, (ast.Attribute, ast.Subscript, ast.IfExp, ast.BoolOp, ast.Await))


def _drops_value(file: SourceFile, statement: ast.stmt) -> bool:
    """Tells whether the statement makes a value that is of no use unless it is returned."""
    value = statement.value if isinstance(statement, ast.Expr) else None
    if isinstance(value, ast.Call):
        return _builds(file, value) or file.called_name(value) == "to_dict"
    return isinstance(value, (ast.JoinedStr, ast.Name, ast.List, ast.Dict, ast.BinOp))


def _comparisons(function: Function) -> Iterator[Comparison]:
    parameters = [one.arg for one in function.args.args]
    for node in own_nodes(function):
        test = node.test if isinstance(node, ast.If) else None
        if isinstance(test, ast.Compare) and isinstance(test.ops[0], ast.Eq):
            name, text = getattr(test.left, "id", None), getattr(test.comparators[0], "value", None)
            if name in parameters and isinstance(text, (str, int)):
                yield {"parameter": parameters.index(name), "text": mask_code(str(text)), "line": test.lineno}


def describe_ending(file: SourceFile, function: Function) -> Ending | None:
    """Returns None if the function cannot end without a `return`, or if a `return` may give None too."""
    nodes = list(own_nodes(function))
    returns = [node for node in nodes if isinstance(node, ast.Return)]
    ends = list(_last_statements(function.body))
    is_generator = any(isinstance(node, (ast.Yield, ast.YieldFrom)) for node in nodes)
    if not ends or is_generator or any(_may_be_none(file, node.value) for node in returns):
        return None
    # If the function can also end in another way, a dropped value may not be the reason.
    drops = [end for end in ends if _drops_value(file, end)]
    ways = [end for end in ends if not (isinstance(end, ast.If) and drops)]
    dropping = ways[0] if ways == drops else None
    return {
        "line": (dropping or ends[-1]).lineno,
        "dropped": mask_code(ast.unparse(dropping))[:_CODE_CHARACTERS] if dropping else None,
        "hasReturn": bool(returns),
        "compared": list(_comparisons(function)),
    }

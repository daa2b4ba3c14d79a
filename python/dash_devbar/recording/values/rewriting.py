"""Rewrites statements so that they report their values to an `Invocation`.

`rows = sales[mask]` becomes `rows = R.value(2, R.value(1, R.operand(1, 0, sales)[mask]))`. Each expression still
runs once, in its own frame, in the same order and at the same position. Nested functions, lambdas, classes and
comprehensions are left as they are.
"""

from __future__ import annotations

import ast
import sys
from dataclasses import dataclass
from typing import Any, Literal, TypeVar

PLACEHOLDER = "\0dash-devbar invocation"
"""Stands for the invocation among the constants of the compiled code, so that no variable is added."""

# The arguments of these calls are needed to say what is notable about the result.
_EXPLAINED_CALLS = {
    *("merge", "join", "map", "eq", "isin", "is_in", "filter", "to_numeric", "to_datetime"),
    *("read_sql", "read_sql_query", "read_database", "execute", "sql"),
}
_COMBINED: dict[type, str] = {ast.BitAnd: "both (&)", ast.BitOr: "either (|)"}
_LABEL_CHARACTERS = 60
_Node = TypeVar("_Node", bound=ast.AST)

Role = Literal["argument", "assigned", "changed", "step", "condition", "returned", "branch", "loop"]


@dataclass(eq=False)
class Site:
    """A place in the code that reports a value."""

    role: Role
    line: int
    label: str
    operation: str = ""
    """The name of the method or function that is called, or of the comparison."""
    operands: tuple[str, ...] = ()
    """The code of the operands, where the result may have to be explained."""
    repeats_step: bool = False
    """Its value is the one that the step inside it has just reported."""
    is_discarded: bool = False
    """The call is a statement of its own, and it was not asked to change its object."""


def copy_tree(node: Any, lines: range | None = None) -> Any:
    """Much faster than `deepcopy`. Given `lines`, it leaves out the bodies of the functions that lie outside them."""
    if isinstance(node, list):
        return [copy_tree(item, lines) for item in node]
    if not isinstance(node, ast.AST):
        return node
    fields, copy = vars(node), type(node).__new__(type(node))
    is_function = isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef))
    if lines and is_function and (fields["end_lineno"] < lines.start or fields["lineno"] >= lines.stop):
        fields = {**fields, "body": [ast.copy_location(ast.Pass(), node)]}
    vars(copy).update({name: copy_tree(part, lines) for name, part in fields.items()})
    return copy


def _label(node: ast.AST) -> str:
    text = ast.unparse(node)
    return text if len(text) <= _LABEL_CHARACTERS else f"{text[: _LABEL_CHARACTERS - 1]}…"


def _at(new: _Node, old: ast.AST) -> _Node:
    return ast.fix_missing_locations(ast.copy_location(new, old))


def _report(method: str, near: ast.AST, *arguments: Any) -> ast.Call:
    given: list[Any] = [one if isinstance(one, ast.AST) else ast.Constant(one) for one in arguments]
    call = ast.Call(ast.Attribute(ast.Constant(PLACEHOLDER), method, ast.Load()), given, [])
    ast.copy_location(call, near)
    # Python gives a method call the line at which its name ends, so the name must not span the expression.
    start = {"lineno": call.lineno, "col_offset": call.col_offset}
    for part in (call.func, call.func.value, *(one for one in given if not hasattr(one, "lineno"))):  # type: ignore[attr-defined]
        vars(part).update(start, end_lineno=call.lineno, end_col_offset=call.col_offset)
    return call


def _as_comparison(call: ast.Call) -> ast.expr:
    """Before Python 3.12, a truth test has the position of the last comparison, so the call must come after one."""
    if sys.version_info >= (3, 12):
        return call
    always_true = ast.Compare(ast.Constant(None), [ast.Is()], [ast.Constant(None)])
    return _at(ast.BoolOp(ast.And(), [always_true, call]), call)


def _statement(method: str, near: ast.AST, *arguments: Any) -> ast.stmt:
    return ast.copy_location(ast.Expr(_report(method, near, *arguments)), near)


class Rewriter:
    """Changes the nodes that it is given. `sites` is indexed by the numbers that the new code passes."""

    def __init__(self) -> None:
        self.sites: list[Site] = []

    def _site(self, role: Role, line: int, label: str, **more: Any) -> int:
        self.sites.append(Site(role, line, label, **more))
        return len(self.sites) - 1

    def function(self, node: ast.FunctionDef | ast.AsyncFunctionDef) -> None:
        given = node.args
        names = [
            one.arg for one in (*given.posonlyargs, *given.args, given.vararg, *given.kwonlyargs, given.kwarg) if one
        ]
        docstring, body = _split_docstring(node.body)
        arguments = self._report_names("argument", names, node.lineno, (body or docstring)[0])
        node.body = [*docstring, *arguments, *self.block(body)]

    def module(self, tree: ast.Module) -> None:
        docstring, body = _split_docstring(tree.body)
        tree.body = [*docstring, *self.block(body)]

    def _report_names(self, role: Role, names: list[str], line: int, near: ast.AST) -> list[ast.stmt]:
        return [
            _statement("value", near, self._site(role, line, name), _at(ast.Name(name, ast.Load()), near))
            for name in names
            if name not in ("_", "self", "cls")
        ]

    def block(self, statements: list[ast.stmt]) -> list[ast.stmt]:
        return [new for statement in statements for new in self._statement(statement)]

    def _statement(self, node: ast.stmt) -> list[ast.stmt]:
        if isinstance(node, (ast.Assign, ast.AnnAssign)) and node.value:
            return self._assignment(node, node.targets[0] if isinstance(node, ast.Assign) else node.target, node.value)
        if isinstance(node, ast.AugAssign):
            node.value = self._expression(node.value)
            names = [node.target.id] if isinstance(node.target, ast.Name) else []
            return [node, *self._report_names("assigned", names, node.lineno, node)]
        if isinstance(node, ast.Expr):
            names, first_site, is_discarded = _changed_variable(node.value), len(self.sites), _is_plain_call(node.value)
            node.value = self._expression(node.value)
            if is_discarded:
                self.sites[first_site].is_discarded = True
            return [node, *self._report_names("changed", names, node.lineno, node)]
        if isinstance(node, ast.Return) and node.value:
            node.value = self._named("returned", node, _label(node.value), node.value)
        elif isinstance(node, ast.If):
            self._branch(node)
        elif isinstance(node, ast.For):
            return [self._for_loop(node)]
        elif isinstance(node, ast.While) and not node.orelse:
            return [self._while_loop(node)]
        elif isinstance(node, (ast.With, ast.AsyncWith)):
            node.body = self.block(node.body)
        elif isinstance(node, ast.Try):
            node.body, node.orelse, node.finalbody = map(self.block, (node.body, node.orelse, node.finalbody))
            for handler in node.handlers:
                handler.body = [self._taken(handler, True), *self.block(handler.body)]
        elif type(node).__name__ == "Match":
            for case in vars(node)["cases"]:
                case.body = [self._taken(case.pattern, True), *self.block(case.body)]
        return [node]

    def _assignment(self, node: ast.Assign | ast.AnnAssign, target: ast.expr, value: ast.expr) -> list[ast.stmt]:
        if isinstance(target, (ast.Tuple, ast.List)):
            node.value = self._expression(value)
            return [node, *self._report_names("assigned", _names_in(target), node.lineno, node)]
        node.value = self._named("assigned", node, _label(target), value)
        return [node]

    def _named(self, role: Role, statement: ast.stmt, label: str, value: ast.expr) -> ast.expr:
        inner = self._expression(value)
        return _report(
            "value", value, self._site(role, statement.lineno, label, repeats_step=inner is not value), inner
        )

    def _taken(self, near: ast.AST, is_taken: bool, site: int | None = None) -> ast.stmt:
        site = self._site("branch", vars(near)["lineno"], "") if site is None else site
        return _statement("branch", near, site, is_taken)

    def _branch(self, node: ast.If) -> None:
        """The branch reports itself, since testing the condition a second time might act."""
        site, test = self._site("branch", node.lineno, ""), node.test
        node.test = self._expression(test)
        node.body = [self._taken(test, True, site), *self.block(node.body)]
        node.orelse = [self._taken(test, False, site), *self.block(node.orelse)]

    def _for_loop(self, node: ast.For) -> ast.stmt:
        """The first rounds run the rewritten body. The rest run the plain one, on the same iterator, at full speed."""
        site, source = self._site("loop", node.lineno, ""), node.iter
        rest = ast.copy_location(ast.For(copy_tree(node.target), source, copy_tree(node.body), [], None), node)
        rest.iter, rest.orelse = _report("remaining_rounds", source, site), self.block(node.orelse)
        node.iter = _report("first_rounds", source, site, self._expression(source))
        targets = self._report_names("assigned", _names_in(node.target), node.lineno, node.target)
        node.body = [_statement("next_round", node.target, site), *targets, *self.block(node.body)]
        node.orelse = [rest]
        return ast.copy_location(ast.Try([node], [], [], [_statement("end_loop", node.target, site)]), node)

    def _while_loop(self, node: ast.While) -> ast.stmt:
        site, test = self._site("loop", node.lineno, ""), node.test
        rest = ast.copy_location(ast.If(_report("leaves_recording", test, site), [copy_tree(node)], []), test)
        both = [_report("has_first_rounds_left", test, site), self._expression(test)]
        node.test = ast.copy_location(ast.BoolOp(ast.And(), both), test)
        node.body, node.orelse = [_statement("next_round", test, site), *self.block(node.body)], [rest]
        return ast.copy_location(ast.Try([node], [], [], [_statement("end_loop", test, site)]), node)

    def _expression(self, node: ast.expr) -> ast.expr:
        if isinstance(node, ast.Call):
            return self._call(node)
        if isinstance(node, ast.Subscript):
            return self._subscript(node)
        if isinstance(node, ast.Compare) and len(node.ops) == 1:
            operands = (_label(node.left), _label(node.comparators[0]))
            site = self._site(
                "condition", node.lineno, _label(node), operation=type(node.ops[0]).__name__, operands=operands
            )
            node.left = self._operand(site, 0, node.left)
            node.comparators = [self._operand(site, 1, node.comparators[0])]
            return _as_comparison(_report("value", node, site, node))
        if isinstance(node, ast.BinOp) or (isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Invert)):
            site = self._site("step", node.lineno, _COMBINED.get(type(node.op)) or _label(node))
            # Constants are left for Python to fold.
            return _report("value", node, site, self._parts(node)) if _names_in(node) else node
        is_own_scope = isinstance(node, (ast.Lambda, ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp))
        return node if is_own_scope else self._parts(node)

    def _parts(self, node: ast.expr) -> ast.expr:
        for field, part in ast.iter_fields(node):
            if isinstance(part, ast.expr) and field != "target":
                vars(node)[field] = self._expression(part)
            elif isinstance(part, list):
                part[:] = [self._expression(one) if isinstance(one, ast.expr) else one for one in part]
        return node

    def _operand(self, site: int, key: int | str, node: ast.expr) -> ast.expr:
        if isinstance(node, ast.Starred):
            return self._parts(node)
        return _report("operand", node, site, key, self._expression(node))

    def _subscript(self, node: ast.Subscript) -> ast.expr:
        is_indexer = isinstance(node.value, ast.Attribute) and node.value.attr in ("loc", "iloc")
        holder: Any = node.value if is_indexer else node
        is_column = isinstance(node.slice, ast.Constant)
        label = (
            _label(node) if is_column or not isinstance(node.slice, (ast.BinOp, ast.Compare, ast.Call)) else "filter"
        )
        site = self._site("step", node.end_lineno or node.lineno, label, operation="column" if is_column else "select")
        holder.value = self._operand(site, 0, holder.value)
        node.slice = self._expression(node.slice)
        return _report("value", node, site, node)

    def _call(self, node: ast.Call) -> ast.expr:
        function = node.func
        name = function.attr if isinstance(function, ast.Attribute) else getattr(function, "id", "")
        is_explained = name in _EXPLAINED_CALLS
        receiver = function.value if isinstance(function, ast.Attribute) else function
        operands = tuple(map(_label, (receiver, *node.args))) if is_explained else ()
        line = function.end_lineno or node.lineno
        site = self._site("step", line, f"{name or _label(function)}()", operation=name, operands=operands)
        if isinstance(function, ast.Attribute):
            function.value = _report("receiver", receiver, site, self._expression(receiver))
        elif name != "super":
            node.func = _report("callee", function, self._expression(function))
        if name == "pipe" and node.args and not isinstance(node.args[0], ast.Starred):
            node.args[0] = _report("piped", node.args[0], site, node.args[0])
        for index, argument in enumerate(node.args[name == "pipe" :], name == "pipe"):
            is_wanted = is_explained or (index == 0 and isinstance(argument, ast.Name))
            node.args[index] = self._operand(site, index + 1, argument) if is_wanted else self._expression(argument)
        for keyword in node.keywords:
            is_wanted = is_explained and keyword.arg is not None
            value = keyword.value
            keyword.value = self._operand(site, str(keyword.arg), value) if is_wanted else self._expression(value)
        return _report("value", node, site, node)


def _split_docstring(body: list[ast.stmt]) -> tuple[list[ast.stmt], list[ast.stmt]]:
    first = body[0] if body else None
    has_docstring = isinstance(first, ast.Expr) and isinstance(getattr(first.value, "value", None), str)
    return body[:has_docstring], body[has_docstring:]


def _names_in(node: ast.expr) -> list[str]:
    """For a target, the names that it sets."""
    context = type(getattr(node, "ctx", ast.Load()))
    return [part.id for part in ast.walk(node) if isinstance(part, ast.Name) and isinstance(part.ctx, context)]


def _is_plain_call(node: ast.expr) -> bool:
    if not (isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute)):
        return False
    return node.func.attr not in ("pop", "pipe", "apply") and all(word.arg != "inplace" for word in node.keywords)


def _changed_variable(node: ast.expr) -> list[str]:
    """A method that is called for nothing but its effect, as in `rows.append(row)`, probably changes its object."""
    function = node.func if isinstance(node, ast.Call) else None
    return [function.value.id] if isinstance(function, ast.Attribute) and isinstance(function.value, ast.Name) else []

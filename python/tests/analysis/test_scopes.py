"""The model of scopes must agree with Python's own compiler."""

import argparse
import ast
import asyncio.base_events
import dataclasses
import functools
import inspect
import symtable
import textwrap

import pytest
from dash_devbar.analysis.nodes import start_of
from dash_devbar.analysis.scopes import Scopes
from hypothesis import assume, given, seed, settings
from hypothesis import strategies as st

NAMES = st.sampled_from("abc")


def written(template, *parts):
    return st.builds(template.format, *parts)


EXPRESSIONS = st.recursive(
    NAMES,
    lambda inner: st.one_of(
        written("({} := {})", NAMES, inner),
        written("(lambda {}={}: {})", NAMES, inner, inner),
        # Python 3.12 merges the symbols of the other comprehensions into the scope around them.
        written("({} for {} in {} if {})", inner, NAMES, inner, NAMES),
        written("({} for {}, x in {} for {} in {})", inner, NAMES, NAMES, NAMES, NAMES),
    ),
    max_leaves=3,
)
STATEMENTS = st.one_of(
    *(written(one, NAMES, EXPRESSIONS) for one in ("{} = {}", "{} += {}", "x, *{} = {}", "{}.x = {}", "{}: int = {}")),
    *(written(one, NAMES) for one in ("del {}", "{}: int", "import {}.x", "import x.y as {}", "from x import {}")),
    EXPRESSIONS,
)


def blocks_of(inner):
    body = inner.map(lambda block: textwrap.indent(block, " "))
    declaration = st.one_of(st.just("pass"), written("global {}", NAMES), written("nonlocal {}", NAMES))
    return st.one_of(
        written("{}\n{}", inner, inner),
        written("@{}\ndef {}({}={}):\n {}\n{}", NAMES, NAMES, NAMES, EXPRESSIONS, declaration, body),
        written("def f(*{}):\n {}\n{}", NAMES, declaration, body),
        written("class {}({}):\n {}\n{}", NAMES, NAMES, declaration, body),
        written("for {} in {}:\n{}", NAMES, EXPRESSIONS, body),
        written("with {} as {}:\n{}", EXPRESSIONS, NAMES, body),
        written("try:\n pass\nexcept {} as {}:\n{}", NAMES, NAMES, body),
    )


BLOCKS = st.recursive(STATEMENTS, blocks_of, max_leaves=8)
PROGRAMS = st.one_of(BLOCKS, written("def outer(a, b):\n{}", BLOCKS.map(lambda block: textwrap.indent(block, " "))))


def by_python(table, around=()):
    """Lists each name that a scope reads, with how many scopes further out its variable is."""
    found = []
    for symbol in table.get_symbols() if around else ():
        name = symbol.get_name()
        if not symbol.is_referenced() or name.startswith(("_", ".")):
            continue
        owner = len(around) if symbol.is_local() else 0
        if symbol.is_free():
            functions = [(at, one) for at, one in enumerate(around) if one.get_type() == "function"]
            owner = max(at for at, one in functions if name in one.get_locals())
        found.append((table.get_lineno(), len(around), name, owner))
    return [*found, *(one for child in table.get_children() for one in by_python(child, (*around, table)))]


def depth_of(scope):
    return depth_of(scope.parent) + 1 if scope.parent else 0


def by_model(source):
    reads = {
        (scope, node.id)
        for node, scope in Scopes(ast.parse(source)).of.items()
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load) and scope.parent and node.id[0] != "_"
    }
    return [(scope.node.lineno, depth_of(scope), name, depth_of(scope.owner_of(name))) for scope, name in reads]


@seed(22)
@settings(max_examples=400, deadline=None, database=None)
@given(PROGRAMS)
def test_each_name_belongs_to_the_scope_that_python_gives_it(source):
    try:
        compile(source, "sample.py", "exec")
    except SyntaxError:
        assume(False)
    assert sorted(by_model(source)) == sorted(by_python(symtable.symtable(source, "sample.py", "exec")))


@pytest.mark.parametrize("module", [argparse, asyncio.base_events, dataclasses, functools])
def test_the_functions_of_real_modules_have_the_variables_that_python_gives_them(module):
    def functions_in(table):
        for child in table.get_children():
            yield from [child] if child.get_type() == "function" else []
            yield from functions_in(child)

    source = inspect.getsource(module)
    tables = {(one.get_name(), one.get_lineno()): one for one in functions_in(symtable.symtable(source, "x", "exec"))}
    scopes = [scope for scope in set(Scopes(ast.parse(source)).of.values()) if isinstance(scope.node, ast.FunctionDef)]
    assert len(scopes) > 20
    for scope in scopes:
        own = {name for name in scope.bindings if scope.owner_of(name) is scope}
        in_comprehensions = {name for child in scope.children.values() for name in child.bindings} - own
        assert own == set(tables[scope.node.name, scope.node.lineno].get_locals()) - in_comprehensions


@pytest.mark.parametrize(
    ("body", "lines"),
    [
        ("use(x)", [1]),
        ("x = 1\nx = 2\nuse(x)\nx = 3", [3]),
        ("if a:\n x = 1\nuse(x)", [3, 1]),
        ("x = 1\nx += 2\nuse(x)", [3, 2]),
        ("x = use(x)", [1]),
        ("if a:\n for x in a:\n  use(x)", [3]),
        ("x = 1\n[use(x) for x in a]", [3]),
        ("x = 1\n[x for x in use(x)]", [2]),
        ("def inner():\n x = 1\nuse(x)", [1]),
        ("use(x)\ndef inner():\n nonlocal x\n x = 1", [1, 5]),
    ],
)
def test_the_bindings_that_reach_a_use(body, lines):
    scopes = Scopes(ast.parse("def run(x):\n" + textwrap.indent(body, " ")))
    [use] = [node.args[0] for node in scopes.of if isinstance(node, ast.Call)]
    owner = scopes.of[use].owner_of("x")
    assert [one.node.lineno for one in owner.reaching(owner.bindings["x"], start_of(use))] == lines


def test_a_long_chain_does_not_exceed_the_limit_on_recursion():
    chain = functools.reduce(lambda left, _: ast.BinOp(left, ast.Add(), ast.Constant(1)), range(5000), ast.Constant(0))
    assert len(Scopes(chain).of) > 10_000

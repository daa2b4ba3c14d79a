"""The queries find Dash's names however they are imported, and do not mistake the user's own names for them."""

import importlib
import linecache
import sys
import textwrap
import types

import dash
import pytest
from dash_devbar.analysis.parsing import clear_caches_after_edit, parse_file
from dash_devbar.analysis.project import source_file, user_files
from dash_devbar.analysis.queries.callbacks import declarations_in
from dash_devbar.analysis.queries.components import find_construction
from dash_devbar.analysis.queries.literals import argument_of, follow
from dash_devbar.analysis.queries.missing_return import describe_ending
from dash_devbar.analysis.queries.unregistered_callbacks import unimported_files
from dash_devbar.analysis.statements.modules import Module
from dash_devbar.analysis.versions import show_source


@pytest.fixture
def load(tmp_path, monkeypatch):
    """Writes the modules of a project, imports the one called `sample`, and returns its file."""
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(dash._callback, "GLOBAL_CALLBACK_LIST", [])
    monkeypatch.setattr(dash._callback, "GLOBAL_CALLBACK_MAP", {})

    def run(sample, **others):
        for name, text in {"sample": sample, **others}.items():
            path = tmp_path / f"{name.replace('__', '/', 1)}.py"
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(text if isinstance(text, bytes) else textwrap.dedent(text).lstrip().encode())
        importlib.invalidate_caches()
        return source_file(importlib.import_module("sample").__file__)

    yield run
    for name in [name for name in sys.modules if name.partition(".")[0] in ("sample", "common", "kit")]:
        del sys.modules[name]
    clear_caches_after_edit()


def declared(file):
    return [[(one.role, one.id) for one in found.dependencies] for found in declarations_in(file)]


def callback_with(callback="callback", output="Output", input_="Input"):
    return f"\n@{callback}({output}('out', 'title'), {input_}('in', 'value'))\ndef show(value):\n    return value\n"


FOUND = [[("Output", "out"), ("Input", "in")]]
PLAIN = "from dash import Input, Output, callback\n"
APP = "import dash\nfrom dash import Input, Output\napp = dash.Dash(__name__)\n"


@pytest.mark.parametrize(
    "source",
    [
        "from dash import callback as cb, Input as I, Output as O" + callback_with("cb", "O", "I"),
        "import dash as d" + callback_with("d.callback", "d.Output", "d.dependencies.Input"),
        "from dash import callback\nfrom dash.dependencies import *" + callback_with(),
        "from dash import callback, Input as Output, Output as Input" + callback_with("callback", "Input", "Output"),
        APP + "on, I = app.callback, 0\non = app.callback\nI = Input" + callback_with("on", "Output", "I"),
        PLAIN + callback_with().replace("show", "callback"),
        "def Input(): pass\n" + PLAIN + callback_with(),
        "try:\n from dash import *\nexcept ImportError:\n from old_dash import Input" + "\n" + callback_with(),
        "def register(app):\n from dash import Input as I, Output"
        + textwrap.indent(callback_with("app.callback", "Output", "I"), " "),
    ],
)
def test_a_callback_is_found_under_any_import(load, source):
    assert declared(load(source)) == FOUND


@pytest.mark.parametrize(
    ("imports", "prefix"),
    [
        ("from common import on, In, Out", ""),
        ("from common import *", ""),
        ("import common as c", "c."),
        ("from kit import on, In, Out", ""),
        ("import kit.names", "kit.names."),
    ],
)
def test_a_name_is_followed_through_the_users_modules(load, imports, prefix):
    file = load(
        imports + callback_with(*(prefix + name for name in ("on", "Out", "In"))),
        common="from dash import callback as on, Input as In, Output as Out",
        kit____init__="from .names import *",
        kit__names="from common import on, In, Out",
    )
    assert declared(file) == FOUND


@pytest.mark.parametrize(
    "own",
    [
        "def callback(*args):\n    return lambda function: function",
        "from common import callback",
        "class callback:\n    def __init__(self, *args): pass\n    def __call__(self, function): pass",
    ],
)
def test_the_users_own_callback_is_not_dashs(load, own):
    common = "def callback(*args):\n    return lambda function: function"
    assert declared(load(PLAIN + own + callback_with(), common=common)) == []


def test_a_parameter_or_a_method_called_callback_is_not_dashs(load):
    assert declared(load(PLAIN + "def fetch(job, callback):\n    callback(1)\n    job.callback('done')")) == []


def test_a_wrapper_that_calls_dashs_callback_stands_in_for_it(load):
    common = "import dash\ndef callback(*args):\n    return dash.callback(*args, prevent_initial_call=True)"
    assert declared(load(PLAIN + "from common import callback" + callback_with(), common=common)) == FOUND


def test_the_users_own_input_and_the_component_are_not_dependencies(load):
    source = """
        import dash
        from dash import Output, callback, dcc
        def Input(name, prop):
            return dash.Input(f"form-{name}", prop)
        @callback(Output("out", "title"), Input("in", "value"), dash.State(dcc.Input(id="x"), "value"))
        def show(*values): ...
    """
    assert [role for role, _ in declared(load(source))[0]] == ["Output", "State"]


def test_modules_that_import_a_name_from_each_other_give_no_answer(load):
    source = "def register():\n from common import cb\n cb(1)\nif 0:\n from common import *\n from common import cb"
    assert declared(load(source, common="from sample import *\nfrom sample import cb")) == []


def test_a_file_that_was_never_imported_is_resolved_without_importing_it(load, tmp_path):
    common = "from dash import callback as on, Input, Output"
    load("", common=common, kit__forgotten="from common import *" + callback_with("on"))
    assert [found for file in unimported_files(str(tmp_path)) if (found := declared(file))] == [FOUND]
    assert "common" not in sys.modules


def test_a_notebook_cell_uses_the_imports_of_earlier_cells(monkeypatch):
    monkeypatch.setitem(sys.modules, "__main__", types.ModuleType("__main__"))
    for number, text in enumerate(["from dash import callback as cb, Input, Output", callback_with("cb")]):
        name = f"<ipython-input-{number}-aliases>"
        monkeypatch.setitem(linecache.cache, name, (len(text), None, text.splitlines(keepends=True), name))
    assert declared([*user_files()][-1]) == FOUND


def test_a_component_is_found_under_an_alias_but_not_in_a_helper_of_its_name(load):
    file = load("""
        from dash.html import Button as B
        from dash import html as h
        def Label(**props):
            return h.Label(**props)
        parts = [B(id="aliased-button"), Label(id="aliased-label")]
    """)
    assert find_construction("Button", {"id": "aliased-button"}, None).call.lineno == 5
    assert [call.lineno for call in file.calls_of("Label")] == [4]


def test_a_value_is_followed_into_the_module_that_it_is_imported_from(load):
    file = load("from common import COLUMNS as C\ndict(columns=C)", common="COLUMNS = [\n{},\n{'hide': True}]")
    found = follow(argument_of(file, file.calls[0], "columns", None), [1, "hide"])
    assert (found.file.variables["__name__"], found.line) == ("common", 3)


@pytest.mark.parametrize(
    ("start", "dropped"), [("import plotly.express as charts", "charts.bar(x)"), ("charts = None", None)]
)
def test_a_dropped_figure_is_recognised_by_its_library(load, start, dropped):
    file = load(f"{start}\ndef draw(x):\n    charts.bar(x)")
    assert describe_ending(file, file.tree.body[1])["dropped"] == dropped


def test_a_constant_is_known_unless_that_very_variable_is_bound_again(load):
    source = "A = B = 'x'\ndef one(A):\n    return A\ndef two():\n    global B\n    B = 'y'\nlist((A, B))"
    file = load(source)
    assert [file.value_of(name) == "x" for name in file.calls[0].args[0].elts] == [True, False]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252"])
def test_live_edits_and_queries_share_one_tree(load, encoding):
    start = "# coding: cp1252\n" if encoding == "cp1252" else ""
    source = (start + "# Größe\n" + PLAIN + callback_with()).replace("\n", "\r\n").encode(encoding)
    file = load(source)
    module = Module("sample", file.path, "", source)
    assert module.statements(lambda _: []) and module.tree is file.tree
    assert declared(file) == FOUND
    saved = module.saved_as(source.replace(b"'in'", b"'other'"))
    show_source(file.path, saved.source)
    assert parse_file(file.path) is saved.tree
    assert declared(source_file(file.path))[0][1] == ("Input", "other")

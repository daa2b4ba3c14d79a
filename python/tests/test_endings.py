import ast
import textwrap

from dash_devbar.analysis.project import SourceFile
from dash_devbar.analysis.queries.literals import Written, follow
from dash_devbar.analysis.queries.missing_return import describe_ending
from hypothesis import given
from hypothesis import strategies as st


def indented(block):
    return textwrap.indent(block, "    ")


BLOCKS = st.recursive(
    st.sampled_from(["return 1", "raise KeyError", "pass", "f'{a}'"]),
    lambda inner: st.one_of(
        st.builds(lambda test, one: f"if {test}:\n{indented(one)}", st.sampled_from("ab"), inner),
        st.builds(lambda one, two: f"if a:\n{indented(one)}\nelse:\n{indented(two)}", inner, inner),
        st.builds(lambda one, two: f"try:\n{indented(one)}\nexcept KeyError:\n{indented(two)}", inner, inner),
        st.builds("{}\n{}".format, inner, inner),
    ),
    max_leaves=6,
)


def ending_of(body):
    tree = ast.parse(f"import plotly.express as px\ndef run(a, b):\n{indented(body)}")
    return describe_ending(SourceFile("app.py", tree, {}), tree.body[1])


@given(BLOCKS, st.booleans(), st.booleans())
def test_a_function_that_gives_none_has_an_ending(body, a, b):
    variables = {}
    exec(f"def run(a, b):\n{indented(body)}", variables)
    try:
        result = variables["run"](a, b)
    except KeyError:
        return
    assert result is not None or ending_of(body) is not None


def test_no_ending_is_blamed_where_a_return_may_give_none():
    for value in ("", "None", "a", "a.get(b)", "a[b]", "helper(a)", "a if b else 1"):
        assert ending_of(f"if a:\n    return {value}\npx.bar(a)") is None
    assert ending_of("if a:\n    return 1\npx.bar(a)")["dropped"] == "px.bar(a)"
    assert ending_of("if a:\n    return 1\nprint(a)")["dropped"] is None


def line_at(source, *path):
    tree = ast.parse(textwrap.dedent(source).strip())
    use = [node for node in ast.walk(tree) if isinstance(node, ast.Return)][-1].value
    return follow(Written(SourceFile("app.py", tree, {}), use, use.lineno), path).line


def test_a_path_is_followed_through_variables_only_where_that_is_certain():
    columns = "COLUMNS = [{'field': 'a'},\n    dict(field='b',\n    hide=True)]\n"
    assert line_at(columns + "def draw():\n    return COLUMNS", 1, "hide") == 3
    assert line_at(columns + "def draw(COLUMNS):\n    return COLUMNS", 1, "hide") == 5
    assert line_at(columns + "COLUMNS = []\ndef draw():\n    return COLUMNS", 1, "hide") == 6
    assert line_at("def draw():\n    return [*more,\n    1]", 1) == 2

"""What the syntax tree says about real errors. Each rewritten test is run, to show that following it works."""

import runpy

import pytest
from dash_devbar.recording.faults.facts import Framework, general_facts
from dash_devbar.recording.faults.values import ValuePrinter

START = """import pandas as pd
df = pd.DataFrame({"dept": ["R&D", "A|B", "x and y"], "year": [2020, 2021, 2022]})
"""


@pytest.fixture
def expression_of(tmp_path):
    def run(code):
        (tmp_path / "app.py").write_text(code)
        with pytest.raises(Exception) as raised:
            runpy.run_path(str(tmp_path / "app.py"))
        return general_facts(raised.value, ValuePrinter(), Framework())["expression"]

    return run


@pytest.mark.parametrize(
    ("test", "kind", "years"),
    [
        ('df.dept == "R&D" and df.year > 2019', "and-or", [2020]),
        ('df["dept"] == "A|B" or df["year"] > 2021  # a > b & c < d\n', "and-or", [2021, 2022]),
        ("df.year > 2020\n and df.dept.str.contains('x')", "and-or", [2022]),
        ("df.year > 2020 & df.year < 2022", "precedence", [2021]),
        ('df.dept == "x and y" | df.year > 2020 & df.year < 2022', "precedence", [2021, 2022]),
        ('df.dept == "R&D" & df.year.isin([2020])', "precedence", [2020]),
        ('df.dept in ["R&D", "x and y"]', "in", [2020, 2022]),
        ("df.year not in (2020, 2021)", "in", [2022]),
        ("2020 < df.year <= 2021", "chain", [2021]),
        ("not df.year.isin([2020])", "not", [2021, 2022]),
        ("(df.year > 2020) & (df.dept in ['A|B'])", "in", [2021]),
    ],
)
def test_a_filter_is_rewritten_so_that_it_picks_the_rows_that_were_meant(expression_of, test, kind, years):
    found = expression_of(f"{START}df[{test}]")["truthTest"]
    assert (found["kind"], found["isCondition"]) == (kind, False)
    variables = {}
    exec(f"{START}rows = df[{found['rowByRow']}]", variables)
    assert list(variables["rows"].year) == years


@pytest.mark.parametrize(
    ("line", "subject", "row_by_row"),
    [
        ("if df:\n    pass", "df", None),
        ("if not df:\n    pass", "df", None),
        ("if df == None:\n    pass", "df", None),
        ("if len(df) and df.year:\n    pass", "df.year", None),
        ("if df.year > 1 and df.year < 5:\n    pass", "df.year > 1", "(df.year > 1) & (df.year < 5)"),
        ("'in' if df.dept == 'R&D' else 'out'", "df.dept == 'R&D'", "df.dept == 'R&D'"),
    ],
)
def test_a_condition_names_what_it_tested(expression_of, line, subject, row_by_row):
    found = expression_of(START + line)["truthTest"]
    assert (found["isCondition"], found["subject"], found["rowByRow"]) == (True, subject, row_by_row)


def test_a_part_that_is_no_test_is_not_rewritten(expression_of):
    assert expression_of(f"{START}df[df.dept == 'R&D' or 'A|B']")["truthTest"]["rowByRow"] is None


@pytest.mark.parametrize("line", ["max(df.year, 0) if 'a and b' else 0", "flags = None\nx = flags & 4 == 4"])
def test_nothing_is_said_where_the_line_holds_no_such_slip(expression_of, line):
    assert expression_of(START + line)["truthTest"] is None


@pytest.mark.parametrize(
    ("body", "setters"),
    [
        ("print(x)\n x = 1", [(3, "later", None)]),
        ("x = x + 1", [(2, "same", None)]),
        ("if 0:\n  x = 1\n print(x)", [(3, "earlier", "if")]),
        ("for x in []:\n  pass\n print(x)", [(2, "earlier", "for")]),
        ("try:\n  x = int('')\n except ValueError:\n  print(x)", [(3, "earlier", "try")]),
        ("[x for x in 'a']\n print(x)\n x = 1", [(4, "later", None)]),
    ],
)
def test_the_lines_that_set_an_unset_variable(expression_of, body, setters):
    found = expression_of(f"def f():\n {body}\nf()")["unsetVariable"]["setters"]
    assert [(one["line"], one["order"], one["block"] and one["block"]["keyword"]) for one in found] == setters


def test_only_parameters_without_a_value_are_open(expression_of):
    code = "class A:\n def load(self, a, b, c, d=1): pass\none = A()\none.load(1, c=2, e=3)"
    [called] = [one for one in expression_of(code)["operands"] if one["use"]["kind"] == "called"]
    assert called["use"]["openParameters"] == [{"name": "b", "isRequired": True}, {"name": "d", "isRequired": False}]

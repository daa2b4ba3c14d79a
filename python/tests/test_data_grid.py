import datetime
import decimal
import gc
import json
import sys
import types
import weakref

import numpy as np
import pandas as pd
import polars as pl
import pytest
from dash_devbar.masking import MASK
from dash_devbar.server.access.access import Access
from dash_devbar.server.console.command import Command
from dash_devbar.server.console.modules import ModuleVariables
from dash_devbar.server.data import grid
from dash_devbar.server.data.routes import data_routes
from dash_devbar.server.http.messages import BadRequest, Request
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

BOTH = pytest.mark.parametrize("frame", [pd.DataFrame, pl.DataFrame], ids=["pandas", "polars"])


def ask(route, **body):
    headers = {"host": "localhost", "content-type": "application/json"}
    request = Request("POST", "http", "/", "", headers, body=json.dumps(body).encode(), peer="127.0.0.1")
    return json.loads(json.dumps(data_routes(Access("app", lambda: "/"))[route](request), allow_nan=False))


class App:
    def __init__(self, folder, monkeypatch):
        self.folder, self.monkeypatch = folder, monkeypatch
        self.variables = vars(self.load("shop", ""))

    def load(self, name, source):
        module, path = types.ModuleType(name), self.folder / f"{name}.py"
        path.write_text(source)
        module.__file__ = str(path)
        self.monkeypatch.setitem(sys.modules, name, module)
        exec(source, vars(module))
        return module

    def tables(self):
        return [one for one in ask("GET data/tables") if one["places"][0]["path"].startswith(str(self.folder))]

    def show(self, table, name="sales"):
        self.variables[name] = table
        self.id = next(one["id"] for one in self.tables() if one["name"] == name)
        return self

    def page(self, *filters, sort=None, down=False, start=0, first_column=0):
        return ask(
            "POST data/rows",
            table=self.id,
            firstRow=start,
            firstColumn=first_column,
            filters=[dict(zip(("column", "operator", "value", "name"), one)) for one in filters],
            sorting=None if sort is None else {"column": sort, "isDescending": down},
        )

    def positions(self, *filters, **options):
        return [row["position"] for row in self.page(*filters, **options)["rows"]]

    def cells(self):
        return [row["cells"] for row in self.page()["rows"]]

    def profiles(self):
        return ask("POST data/profiles", table=self.id, firstColumn=0)

    def use_every_column(self):
        self.profiles()
        for column in range(self.page()["columnCount"]):
            self.page(sort=column)
            self.page((column, "present", ""), (column, "!=", "2020"), sort=column, down=True)


@pytest.fixture
def app(tmp_path, monkeypatch):
    return App(tmp_path, monkeypatch)


def test_a_table_is_listed_once_with_its_size_and_the_line_that_made_it(app):
    source = """import numpy as np, pandas as pd, polars as pl
sales = pd.DataFrame({"cups": [1, 2, 3]})
sales = sales[sales.cups > 1]
parts = {"north": np.zeros((4, 2, 3)), "count": 1}
lazy = pl.LazyFrame({"a": [1]}).map_batches(lambda _: 1 / 0)
if sales.empty:
    prices = pl.Series([1])
else:
    prices = pl.Series([1, 2])
"""
    app.load("loading", source)
    app.load("page", "from loading import sales")
    found = [
        (one["name"], one["type"], one.get("rowCount"), one.get("columnCount"), [at["line"] for at in one["places"]])
        for one in app.tables()
    ]
    assert found == [
        ("sales", "pandas DataFrame", 2, 1, [3]),
        ("parts['north']", "NumPy ndarray", 4, 6, [4]),
        ("lazy", "Polars LazyFrame", None, None, [5]),
        ("prices", "Polars Series", 2, 1, [7, 9]),
    ]


@BOTH
@settings(max_examples=25, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    cells=st.lists(st.none() | st.integers(0, 4), min_size=1)
    | st.lists(st.none() | st.text("ab", max_size=2), min_size=1),
    down=st.booleans(),
)
def test_the_pages_are_a_stable_sort_with_missing_values_last(app, monkeypatch, frame, cells, down):
    monkeypatch.setattr(grid, "PAGE_ROWS", 3)
    app.show(frame({"a": cells}))
    present = sorted((row for row, cell in enumerate(cells) if cell is not None), key=cells.__getitem__, reverse=down)
    pages = [row for start in range(0, len(cells), 3) for row in app.positions(sort=0, down=down, start=start)]
    assert pages == present + [row for row, cell in enumerate(cells) if cell is None]


@BOTH
def test_filters_compare_text_numbers_and_dates(app, frame):
    days = [datetime.datetime(2024, 1, 31, 23), datetime.datetime(2024, 2, 1, 8), None]
    ids = [2**60, 2**60 + 1, 3]
    app.show(frame({"shop": ["Quay", "a.*", None], "cups": [1.5, float("nan"), 3], "day": days, "id": ids}))
    expected = {
        (0, "matches", "qu"): [0],
        (0, "matches", ".*"): [1],
        (0, "=", "quay"): [],
        (0, "!=", "Quay"): [1],
        (0, "missing", ""): [2],
        (1, "matches", "1.5"): [0],
        (1, ">", "1.5"): [2],
        (1, "present", ""): [0, 2],
        (2, "matches", "2024-02-01"): [1],
        (2, "<=", "2024-01"): [0],
        (2, ">", "2024-01-31 22"): [0, 1],
        (2, "!=", "2023"): [0, 1],
        (3, "=", str(2**60 + 1)): [1],
        (3, "<", "3.5"): [2],
        (3, "<", "1e30"): [0, 1, 2],
    }
    assert {wanted: app.positions(wanted) for wanted in expected} == expected
    assert app.positions((3, ">", "0"), (1, ">", "0"), sort=1, down=True, start=500) == [2, 0]
    assert app.page()["rows"][2] == {"position": 2, "cells": ["", "3.0", "", "3"], "missing": [0, 2]}
    for wrong in [
        (1, "=", "cups + 1"),
        (2, "=", "2024-13"),
        (0, "eval", "1"),
        (9, "=", "1"),
        (-1, "=", "1"),
        (0, "=", 1),
    ]:
        with pytest.raises(BadRequest):
            app.page(wrong)


@BOTH
def test_a_profile_counts_missing_values_and_shows_the_distribution(app, frame):
    app.show(
        frame(
            {"n": [1, 1, 3, 3], "x": [0, 1, float("inf"), float("nan")], "shop": ["b", "a", "b", None]},
            **({"strict": False} if frame is pl.DataFrame else {}),
        )
    )
    whole, fraction, text = app.profiles()
    assert (whole["low"], whole["high"], whole["histogram"]) == ("1", "3", [2, 0, 2])
    assert (fraction["missing"], fraction["histogram"]) == (1, [1, *[0] * 14, 1])
    assert (text["missing"], text["distinct"], text["common"][0]) == (1, 2, {"value": "b", "count": 2})


@BOTH
def test_a_large_table_has_exact_bounds_and_a_sample_that_no_cycle_misleads(app, monkeypatch, frame):
    monkeypatch.setattr(grid, "SAMPLE_ROWS", 1000)
    text, numbers = app.show(frame({"side": ["a", "b"] * 5000, "n": range(10_000)})).profiles()
    assert (text["sampleSize"], numbers["low"], numbers["high"]) == (1000, "0", "9999")
    assert 450 <= text["common"][0]["count"] <= 550


@BOTH
def test_a_column_with_a_secret_name_can_be_neither_read_nor_searched(app, frame):
    app.show(frame({"password": ["hunter2"], "card_pin": [1234], "token": [7]}))
    assert app.cells() == [[MASK, MASK, "7"]]
    assert app.profiles()[:2] == [{"missing": 0}] * 2
    for attempt in (lambda: app.page((0, "matches", "h")), lambda: app.page(sort=1)):
        with pytest.raises(BadRequest, match="secrets"):
            attempt()
    app.variables["secrets"] = app.variables["sales"]
    assert app.cells() == [[MASK] * 3]


@pytest.mark.parametrize(
    "table_of",
    [
        pd.Series,
        lambda cells: pd.Series(cells, dtype=object),
        lambda cells: pd.Series(pd.Categorical(cells, ordered=True)),
        lambda cells: pd.Series(0, index=cells),
        lambda cells: pd.Series([[cell] for cell in cells]),
        np.array,
        pl.Series,
        lambda cells: pl.Series(cells, dtype=pl.Enum(sorted(cells))),
    ],
)
def test_no_answer_depends_on_a_secret_inside_a_text(app, table_of):
    def answers(first, second):
        app.show(table_of([f"postgres://ann:{first}@db", f"postgres://ann:{second}@db", "plain"]))
        searches = [("matches", "ann:a"), ("<", "postgres://ann:m"), ("=", "postgres://ann:apple@db")]
        return app.page(sort=0), app.profiles(), [app.page((0, *search)) for search in searches]

    assert answers("apple", "zebra") == answers("zebra", "melon")
    assert app.positions((0, "matches", "@db")) == [0, 1]


def test_no_code_of_the_app_runs(app):
    calls = []

    def note(*_):
        calls.append(sys._getframe(1).f_code.co_name)

    hooks = ("__repr__", "__str__", "__eq__", "__lt__", "__hash__", "__len__", "__iter__", "__getitem__", "__float__")
    members = {**dict.fromkeys(hooks, note), "shape": property(note), "iloc": property(note)}
    thing = type("Thing", (), {**members, "__class__": property(note)})()
    cells = np.array([1, None, 1], object)
    cells[2] = app.variables["thing"] = thing
    tables = [
        pd.DataFrame({"a": cells}),
        type("Frame", (pd.DataFrame,), members)({"a": [1]}),
        type("Frame", (pl.DataFrame,), members)({"a": [1]}),
        np.arange(3).view(type("Array", (np.ndarray,), members)),
    ]
    calls.clear()
    for table in tables:
        app.show(table).use_every_column()
    assert calls == []


def test_a_table_is_neither_changed_nor_kept_alive(app):
    numbers = np.array([3.0, np.nan, 1.0])
    table = pd.DataFrame({"n": numbers, "shop": ["b", None, "a"]}, copy=False)
    before, references = table.copy(), [weakref.ref(table), weakref.ref(numbers)]
    gc.disable()
    try:
        app.show(table).use_every_column()
        console = ModuleVariables("module-main")
        assert not Command("[len(sales) for _ in 'a'] and None", console).progress(30)["failed"]
        assert table.equals(before)
        del table, numbers, app.variables["sales"]
        assert [reference() for reference in references] == [None, None]
    finally:
        gc.enable()
    with pytest.raises(BadRequest, match="no longer"):
        app.page()


DAY = datetime.date(2024, 1, 2)
LOCAL = pd.to_datetime(["2024-01-02 03:00", None]).tz_localize("Asia/Tokyo")


@pytest.mark.parametrize(
    ("table", "first_row", "search"),
    [
        (pd.Series([1, None], dtype="Int64"), ["1"], "1"),
        (pd.Series([True, None], dtype="boolean"), ["True"], "true"),
        (pd.Series([0.1, None], dtype="float32"), ["0.1"], "0.1"),
        (pd.Series([decimal.Decimal("1.50"), None]), ["1.50"], "1.5"),
        (pd.Series([DAY, None]), ["2024-01-02"], "2024"),
        (pd.Series(LOCAL), ["2024-01-02 03:00:00+09:00"], "2024-01-02 03"),
        (pd.Series(pd.to_timedelta(["1min", None])), ["0 days 00:01:00"], "60"),
        (pd.Series(pd.PeriodIndex(["2024-01", None], freq="M")), ["2024-01"], "2024"),
        (pd.Series(pd.cut([1, 9], [0, 2])), ["(0.0, 2.0]"], "(0"),
        (pd.Series([5, None], dtype="category"), ["5"], "5"),
        (pd.Series([1, None], dtype="Sparse[float]"), ["1.0"], "1"),
        (pd.Series([{"password": "x"}, None]), [f"{{'password': {MASK}}}"], "password"),
        (
            pd.DataFrame([[1, 2], [3, 4]], pd.MultiIndex.from_tuples([("a", 1), ("b", 2)]), ["n", "n"]),
            ["a", "1", "1", "2"],
            "a",
        ),
        (pd.DataFrame({"n": range(9)}).iloc[4::4], ["4", "4"], "4"),
        (np.ma.masked_equal([1, 2], 2), ["1"], "1"),
        (np.array([(1, "a", [1, 2]), (2, "b", [3, 4])], "i1,U1,2i1"), ["1", "a", "[1, 2]"], "1"),
        (np.array(["2024-01-02", "NaT"], "datetime64[D]"), ["2024-01-02"], "2024"),
        (np.array([1j, 2]), ["1j"], "1j"),
        (pl.Series([0.1, None], dtype=pl.Float32), ["0.1"], "0.1"),
        (pl.Series([1, None], dtype=pl.UInt8), ["1"], "1"),
        (pl.Series([True, None]), ["True"], "true"),
        (pl.Series([decimal.Decimal("1.50"), None]), ["1.50"], "1.5"),
        (pl.Series([DAY, None]), ["2024-01-02"], "2024"),
        (
            pl.Series([datetime.datetime(2024, 1, 2, 3), None]).dt.replace_time_zone("Asia/Tokyo"),
            ["2024-01-02 03:00:00+09:00"],
            "2024-01-02 03",
        ),
        (pl.Series([datetime.timedelta(minutes=1), None]), ["0:01:00"], "60"),
        (pl.Series(["a", None], dtype=pl.Categorical), ["a"], "a"),
        (pl.Series([{"password": "x"}, None]), [f"{{'password': {MASK}}}"], "password"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_each_type_of_column_is_shown_filtered_sorted_and_counted(app, table, first_row, search):
    assert app.show(table).cells()[0] == first_row
    assert app.positions((0, "matches", search)) == [0]
    app.use_every_column()
    app.show(table[:0]).use_every_column()


def test_a_filter_follows_a_column_that_a_save_has_moved(app):
    app.show(pd.DataFrame({"month": ["May", "June"], "shop": ["Quay", "Mill"]}))
    assert app.positions((0, "matches", "Mill", "shop")) == [1]


def test_a_wide_table_comes_in_pages_of_columns(app):
    page = app.show(np.zeros((1, 1_000_000), "i1")).page(first_column=999_990)
    assert [column["name"] for column in page["columns"]] == [str(number) for number in range(999_990, 1_000_000)]


def test_the_console_reads_the_current_variables_of_the_chosen_module_first(app):
    app.load("north", "import numpy as np\nsales = np.zeros(1)\nonly_here = 5")
    south = app.load("south", "import numpy as np\nsales = np.zeros(2)")
    console = ModuleVariables(app.tables()[-1]["scope"])
    assert Command("size, only_here = len(sales), only_here + 1", console).progress(30)["failed"] is False
    south.sales = np.zeros(3)
    Command("later = (lambda: len(sales))()", console).progress(30)
    assert (console["size"], console["later"], console["only_here"], sys.modules["north"].only_here) == (2, 3, 6, 5)

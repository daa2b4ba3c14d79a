"""Recording shows what each line produced, and changes nothing that the code does."""
# ruff: noqa: E501 (each body is easier to read on one line)

import asyncio
import gc
import importlib.util
import sys
import textwrap
import traceback
import warnings
import weakref

import pandas as pd
import pytest
from dash_devbar.recording.values import imports
from dash_devbar.recording.values.origins import describe_origins
from dash_devbar.recording.values.report import describe_frames
from dash_devbar.recording.values.runs import KEPT_RUNS, recorded_run, start_run


@pytest.fixture
def load(tmp_path, monkeypatch):
    monkeypatch.setattr(imports, "_seconds_spent", 0.0)

    def load_module(source, name="recorded_app", is_recorded=False):
        path = tmp_path / f"{name}.py"
        path.write_text(textwrap.dedent(source).lstrip("\n"))
        module = importlib.util.module_from_spec(importlib.util.spec_from_file_location(name, path))
        monkeypatch.setitem(sys.modules, name, module)
        code = compile(path.read_bytes(), str(path), "exec")
        exec(imports.recording_module(code, path.read_bytes()) if is_recorded else code, vars(module))
        return module

    return load_module


def record(function, *arguments):
    copy, run = start_run(function, "out.children", "page-1")
    assert copy is not function
    try:
        return copy(*arguments), run
    finally:
        run.end(sys.exc_info()[1])


def values_of(run, frame=0):
    return {line["line"]: line["values"] for line in list(describe_frames(run.invocation))[frame]["lines"]}


def only(values, role):
    return [value for value in values if value["role"] == role]


PRELUDE = """
log = []
def note(value):
    log.append(value)
    return value
class Loud:
    def __bool__(self): return note(True)
    def __eq__(self, other): return note("eq") and self
    def __repr__(self): return note("repr")
    def __len__(self): return note(1)
    @property
    def size(self): return note(2)
    def twice(self, value): return value * 2
class Numbers:
    def __init__(self, count): self.left = count
    def __iter__(self): return note("iter") and Rest(self.left)
class Rest:
    def __init__(self, left): self.left = left
    def __next__(self):
        self.left -= 1
        if note(self.left) < 0: raise StopIteration
        return self.left
def closing():
    try: yield from range(9)
    finally: note("closed")
"""
BODIES = [
    "loud = Loud()\nif loud == 1 and loud or note(0): note(loud.size)\nreturn loud.twice(3)",
    "return note(1) + note(2) * note([3])[note(0)], {note(4): note(5), **note({})}, f'{note(6)!r:>{note(3)}}'",
    *(f"for n in Numbers({count}): note(n)\nelse: note('else')\nreturn locals().keys() - {{'n'}}" for count in (0, 1, 3, 29, 30, 31, 40)),
    *(f"for n in closing():\n  if n == {n}: break\n  if n % 2: continue\n  note(n)\nelse: note('else')\nnote('after')" for n in (1, 2, 3, 7)),
    "for a in range(5):\n  for b in range(a):\n    note((a, b))\n  else:\n    if a == 4: break\n    continue\n  note('never')\nreturn a, b",
    *(f"n = 0\nwhile note(n) < {count}:\n  n += 1\n  if n == 5: break\nreturn n" for count in (0, 3, 4, 9)),
    *(f"n = 0\nwhile note(n) < {count}: n += 1\nreturn n" for count in (29, 30, 31)),
    "for a in range(40):\n  for b in Numbers(a): note((a, b))\n  if a == 35: break\nelse: note('never')",
    "items = [1]\nfor n in items:\n  if n < 6: items.append(n + 1)\nreturn items",
    "a, (b, *c) = 1, (2, 3)\nd = e = (f := 4)\nreturn sorted(locals()), eval('a + d')",
    "adders = []\nfor n in range(5): adders.append(lambda: n)\nreturn [add() for add in adders]",
    "class Base:\n  def name(self): return 'base'\nclass Own(Base):\n  def name(self):\n    self.__kept = 1\n    return super().name(), vars(self)\nreturn Own().name()",
    "def count(n): return n and count(n - 1) + 1\nreturn count(30)",
    "return (\n  'text'\n  .upper()\n  .index('no')\n)",
    "for n in None: pass",
    "for n in map(int, ['1', '2', '3', '4', 'x']): note(n)",
    "return Loud().twice(\n  None\n)",
    "return note(1, 2)",
    *(f"import numpy\npair = numpy.ones(2)\n{test}" for test in ("if (\n  pair == 1\n): pass", "return 1 if pair > 0 else 2", "while note(1) and pair < 2: pass", "if not pair == 1: pass", "if 1 < 2 and pair: pass", "return pair == 1 or 3", "if pair: pass")),
    "if note(0): missing = 1\nreturn [1][0] + missing",
    "try: 1 / note(0)\nexcept ZeroDivisionError as error: raise KeyError('k') from error\nfinally: note('finally')",
    "import warnings\nwarnings.warn('old', stacklevel=1)\nassert note(1) > 2, 'no'",
]  # fmt: skip


@pytest.mark.parametrize("body", BODIES)
def test_results_order_and_tracebacks_are_the_same(load, body):
    module = load(f"{PRELUDE}def callback():\n{textwrap.indent(body, '    ')}\n")

    def outcome(call):
        module.log.clear()
        with warnings.catch_warnings(record=True) as warned:
            warnings.simplefilter("always")
            try:
                result = call()
            except Exception as error:
                frames = traceback.extract_tb(error.__traceback__)
                own = frames[[frame.name for frame in frames].index("callback") :]
                result = repr(error), [(one.filename, one.name, one.lineno, getattr(one, "colno", 0)) for one in own]
        return result, list(module.log), [(one.filename, one.lineno) for one in warned]

    assert outcome(lambda: record(module.callback)[0]) == outcome(module.callback)


def test_steps_conditions_and_notes(load):
    module = load("""
        import pandas as pd
        sales = pd.DataFrame({"year": [2022, 2023] * 3, "shop": ["Quay", "Mill", "Dock"] * 2})
        makers = pd.DataFrame({"shop": ["Quay", "Quay"], "maker": ["A", "B"]})
        def callback(year):
            rows = sales[(sales["shop"] == "quay") | (sales["year"] == year)]
            joined = (sales
                .merge(makers, on="shop", how="left")
                .dropna())
            return sales["shop"].map({"Quay": 1})
    """)
    values = values_of(record(module.callback, "2023")[1])
    assert values[4][0]["value"]["text"] == "'2023'"
    by_case, by_type = (one["neverMatches"] for one in only(values[5], "condition"))
    assert (by_case["similar"], by_type["valueKind"], by_type["expression"]) == ("'Quay'", "text", "year")
    (rows,) = only(values[5], "assigned")
    assert (rows["label"], rows["rowsBefore"], rows["value"]["rows"]) == ("rows", 6, 0)
    assert values[7][0]["repeatedKey"] == {"keys": ["shop"], "table": "makers"}
    assert [(one["rowsBefore"], one["value"]["rows"]) for one in values[7] + values[8]] == [(6, 8), (8, 4)]
    assert [(one["name"], one["missing"]) for one in values[6][0]["value"]["columns"]] == [
        ("year", 0),
        ("shop", 0),
        ("maker", 0),
    ]
    assert values[9][-1]["newlyMissing"] == 4


def test_branches_loops_helpers_and_the_failing_line(load):
    module = load("""
        def helper(number):
            return 10 // (number - 6)
        def callback(drink):
            if drink == "Hot":
                pass
            for number in range(5):
                total = helper(number)
            for pair in zip("abcdefg", "abcdefg"):
                pass
            return helper(6)
    """)
    with pytest.raises(ZeroDivisionError):
        record(module.callback, "hot")
    run = recorded_run("page-1")
    values = values_of(run)
    assert (values[4][0]["operands"], values[4][1]["isTaken"]) == (["'hot'", "'Hot'"], False)
    assert (values[6][0]["rounds"], values[8][0]["rounds"]) == (5, 7)
    assert [(one["round"], one["value"]["text"]) for one in values[7]] == [([1], "-2"), ([2], "-2"), ([3], "-3")]
    frames = list(describe_frames(run.invocation))
    assert [(one["function"], one.get("callLine")) for one in frames] == [
        ("callback", None),
        *[("helper", 7)] * 3,
        ("helper", 10),
    ]
    assert [one.get("failedLine") for one in frames] == [10, None, None, None, 2]


def test_a_branch_that_first_runs_in_a_later_round_is_seen(load):
    module = load("""
        def callback():
            for number in range(100):
                if number == 4:
                    found = number
    """)
    values = values_of(record(module.callback)[1])
    assert (values[2][0]["rounds"], values[2][0]["watchedRounds"]) == (100, 30)
    assert [only(values[3], "branch")[0][field] for field in ("timesTaken", "rounds")] == [1, 30]
    assert [(one["round"], one["value"]["text"]) for one in values[4]] == [([5], "4")]


@pytest.mark.parametrize(
    ("library", "call", "unmatched"),
    [
        ("pandas", "merge(makers, on='shop')", (False, 2, 0)),
        ("pandas", "merge(makers, how='left')", (True, 2, 0)),
        ("pandas", "merge(makers, on=['shop'], how='outer')", (True, 2, 1)),
        ("pandas", "merge(makers, on='shop', how='right')", None),
        ("polars", "join(makers, on='shop')", (False, 2, 0)),
        ("polars", "join(makers, on='shop', how='left')", (True, 2, 0)),
    ],
)
def test_a_merge_tells_of_rows_without_a_match(load, library, call, unmatched):
    module = load(f"""
        from {library} import DataFrame
        sales, makers = DataFrame({{"shop": list("abcd")}}), DataFrame({{"shop": list("aaaabz"), "maker": list("uvwxyz")}})
        def callback():
            return sales.{call}
    """)
    (merged,) = values_of(record(module.callback)[1])[4]
    found = merged.get("unmatchedRows")
    assert (found and (found["areKept"], found["left"], found["right"])) == unmatched
    assert merged["repeatedKey"] == {"keys": ["shop"], "table": "makers"}


def test_polars_numpy_and_sql(load):
    module = load("""
        import sqlite3, numpy, pandas, polars
        sales = polars.DataFrame({"shop": ["Quay", "Mill", None]})
        def callback(shop):
            none = sales.filter(polars.col("shop") == shop)
            lazy = sales.lazy().select(polars.col("missing"))
            large = numpy.arange(10) > 6
            rows = pandas.read_sql("SELECT 1  UNION SELECT 2", sqlite3.connect(":memory:"))
    """)
    values = values_of(record(module.callback, "quay")[1])
    (none,) = only(values[4], "assigned")
    assert (none["rowsBefore"], none["value"]["rows"], none["neverMatches"]["reason"]) == (3, 0, "case")
    assert values[5][-1]["value"]["text"] == "<LazyFrame>"
    assert (values[6][-1]["value"]["matches"], values[6][-1]["value"]["rows"]) == (3, 10)
    assert (values[7][-1]["sql"], values[7][-1]["value"]["rows"]) == ("SELECT 1 UNION SELECT 2", 2)


def test_one_row_of_a_table_is_not_taken_for_a_filter(load):
    module = load("""
        def callback(table):
            row = table.iloc[-1]
            column = table.loc[table["a"] > 1, "b"]
    """)
    values = values_of(record(module.callback, pd.DataFrame({"a": [1, 2, 3], "b": 0}))[1])
    assert [values[line][-1].get("rowsBefore") for line in (2, 3)] == [None, 3]


def test_unused_results_absent_values_and_dates(load):
    module = load("""
        import pandas as pd
        def callback():
            trees = pd.DataFrame({"spare": 0, "kind": ["red", "white"], "day": pd.to_datetime(["2024-01-31", "2024-02-01"])})
            trees.sample(1)
            trees.pop("spare")
            oaks = trees["kind"] == "oak"
            months = trees["day"].dt.to_period("M"), trees["day"].max()
            return "kind" in trees.columns
    """)
    values = values_of(record(module.callback)[1])
    assert [any(one.get("isDiscarded") for one in values[line]) for line in (4, 5)] == [True, False]
    assert values[6][-1]["columnValues"] == "'red', 'white'"
    assert [one["value"]["text"] for one in values[7][:2]] == ["[2024-01, 2024-02]", "2024-02-01"]
    assert (values[8][0]["operands"], values[8][0]["operator"]) == (["'kind'", "['kind', 'day']"], "in")


def test_the_functions_that_change_a_module_level_value_are_named(load):
    source = """
        CACHE = {}
        def refresh(pair):
            CACHE[pair] = 1
            CACHE.keys()
        def other(CACHE):
            CACHE.clear()
        def callback():
            return len(CACHE)
    """
    (origin,) = describe_origins(record(load(source, name="changes_cache").callback)[1].invocation)
    assert [(one["label"], one["place"]["line"]) for one in origin["writers"]] == [("CACHE", 3)]


def test_a_record_holds_nothing_of_the_apps_and_leaves_the_function_alone(load):
    module = load("""
        async def callback(table, lazy):
            kept = table[table["a"] == 1]
            def inner(): return 1
            try:
                table == 1 / 0
            except ZeroDivisionError:
                return inner
    """)
    code, table, lazy = module.callback.__code__, pd.DataFrame({"a": [1, 2]}), iter([1])
    copy, run = start_run(module.callback, "out.children", "page-2")
    inner = asyncio.run(copy(table, lazy))
    run.end(None)
    alive = weakref.ref(table)
    del table
    gc.collect()
    assert alive() is None and next(lazy) == 1
    assert module.callback.__code__ is code and any(inner.__code__ is one for one in code.co_consts)


def test_a_function_that_a_run_defines_has_its_usual_code(load):
    module = load("""
        try:
            import time
        except ImportError:
            pass
        def callback():
            return lambda: time.time()
    """)
    assert record(module.callback)[0].__code__ is module.callback().__code__


def test_secrets_are_masked(load):
    module = load("""
        import pandas as pd
        def callback(api_key):
            users = pd.DataFrame({"name": ["ann"], "password": [api_key[::-1]]})
            address = f"postgresql://ann:{api_key[:5]}@db/shop"
            settings = {"token": api_key[1:]}
            return api_key == "other" or len(api_key.strip())
    """)
    described = str(list(describe_frames(record(module.callback, "heron4471")[1].invocation)))
    assert "ann" in described and "eron" not in described and "1744" not in described


def test_runs_are_bounded_and_say_when_they_are_cut(load):
    module = load("def callback():\n" + "    value = 1\n" * 700)
    assert record(module.callback)[1].invocation.budget.is_cut
    start_run(module.callback, "rare.children", "rare")
    for number in range(KEPT_RUNS + 10):
        start_run(module.callback, "timer.children", f"timer-{number}")
    assert recorded_run("rare") and not recorded_run("timer-0")


def test_code_whose_file_has_changed_is_not_recorded(load, tmp_path):
    module = load("def callback():\n    return 'old'", name="changed_app")
    (tmp_path / "changed_app.py").write_text("def callback():\n    return 'new'")
    assert start_run(module.callback, "out.children", "page-3") == (module.callback, None)


@pytest.mark.parametrize("is_recorded", [True, False])
def test_the_lines_that_made_a_module_level_value(load, is_recorded):
    data = """
        import pandas as pd
        def clean(table):
            return table.dropna()
        raw = pd.DataFrame({"cups": [1, None, 3]})
        other = 5
        sales = clean(raw)
        sales["double"] = sales["cups"] * 2
    """
    load(data, name=f"data_{is_recorded}", is_recorded=is_recorded)
    module = load(
        f"from data_{is_recorded} import sales\ndef callback():\n    return len(sales)", name=f"uses_{is_recorded}"
    )
    (origin,) = describe_origins(record(module.callback)[1].invocation)
    assert (origin["variables"], origin["isRecorded"]) == (["sales"], is_recorded)
    lines = {
        line["line"]: [one["value"]["rows"] for one in only(line["values"], "assigned")]
        for line in origin["frames"][0]["lines"]
    }
    assert lines == ({4: [3], 6: [2], 7: [2]} if is_recorded else {4: [], 6: [], 7: []})
    assert [frame.get("function") for frame in origin["frames"]] == [None, "clean"][: 1 + is_recorded]

"""Old code and its results must not survive a save, wherever they are kept."""

import textwrap

import pytest
from cases import START, case, outcome_of
from harness import check_saves, versions


def calling(body, code=""):
    """The callback calls a function with this body."""
    return case(f"{code}\ndef run():\n{textwrap.indent(body, '    ')}", "run()")


POOL = """
import multiprocessing
from concurrent.futures import ProcessPoolExecutor
pool = ProcessPoolExecutor(1, multiprocessing.get_context('fork'))
"""
REPORTS = "class Report: pass\nclass Sales(Report):\n    name = {}\n    def total(): return {}\n"
MEMORY = "import sqlite3\ndb = sqlite3.connect({}, check_same_thread=False)"
MAKE_TABLE = "{0}.execute('create {1} table if not exists t as select «1¦2»')\n"
MAKE_TABLE += "return {0}.execute('select * from t').fetchall()"
SHARED_MEMORY = "'file:one?mode=memory&cache=shared', uri=True"
ARRAY = "import numpy as np\na = np.array([3.0, np.nan, 1.0, 2.0])\n"
WRITES_INTO_ARRAY = [
    "a.partition(1)",
    "np.nan_to_num(a, copy=False)",
    "np.nan_to_num(a, False)",
    "np.median(a, overwrite_input=True)",
    "np.add(a, 1, a)",
    "np.cumsum(a, 0, None, a)",
    "a.clip(0, 1, a)",
    "np.ndarray.sort(a)",
    "b = np.array(a, copy=False); b[0] = 9",
    "b = a.astype(float, copy=False); b[0] = 9",
]

CASES = {
    "a function in a worker": calling("return pool.submit(score).result()", POOL + "def score(): return «1¦2»"),
    "a constant in a worker": calling("return pool.submit(f).result()", POOL + "K = «1¦2»\ndef f(): return K"),
    "a generator that has begun": calling(
        "return next(app.numbers)", "def count():\n    while True: yield «1¦2»\napp.numbers = count()"
    ),
    "a coroutine that has begun": calling(
        "if not hasattr(os, 'job'): vars(os).update(job=tick())\nreturn os.job.send(None)",
        "import types\n@types.coroutine\ndef say(n): yield n\nasync def tick():\n    while True: await say(«1¦2»)",
    ),
    "a subclass's attribute": case(REPORTS.format("«1¦2»", 1), "[one.name for one in Report.__subclasses__()]"),
    "a subclass's method": case(REPORTS.format(1, "«1¦2»"), "[one.total() for one in Report.__subclasses__()]"),
    "a removed subclass": case("class A: pass\n«class B(A): pass¦»", "len(A.__subclasses__())"),
    "a new subclass": case("class A: pass\n«¦class B(A): pass»\nn = len(A.__subclasses__())", "n"),
    "a memo in the config": calling("return app.server.config.setdefault('n', «1¦2»)"),
    "a constant in such a memo": calling("return app.server.config.setdefault('n', K)", "K = «1¦2»"),
    "a helper of such a memo": calling("return app.server.config.setdefault('n', f())", "def f(): return «1¦2»"),
    "a helper that keeps such a memo": calling(
        "return keep(«1¦2»)", "def keep(n): return app.server.config.setdefault('n', n)"
    ),
    "the config under a global name": calling("return C.setdefault('n', «1¦2»)", "C = app.server.config"),
    "the config from a function": calling("return c().setdefault('n', «1¦2»)", "def c(): return app.server.config"),
    "the config as an argument": calling(
        "return keep(app.server.config)", "def keep(store): return store.setdefault('n', «1¦2»)"
    ),
    "the current app's config": calling("import flask\nreturn flask.current_app.config.setdefault('n', «1¦2»)"),
    "a memo on the app": calling("if not hasattr(app, 'n'): app.n = «1¦2»\nreturn app.n"),
    "a memo through get_app": calling("one = dash.get_app()\none.n = getattr(one, 'n', «1¦2»)\nreturn one.n"),
    "a memo through setattr": calling("setattr(app, 'n', getattr(app, 'n', «1¦2»))\nreturn app.n"),
    "a memo through vars": calling("return vars(app).setdefault('n', «1¦2»)"),
    "a memo through a bound method": calling("keep = MEMO.setdefault\nreturn keep(1, «1¦2»)", "MEMO = {}"),
    "a session's headers": calling(
        "return s.headers.setdefault('n', '«1¦2»')", "import requests\ns = requests.Session()"
    ),
    "a library's object under a local name": calling("d = px.defaults\n«d.width = 300¦»\nreturn d.width"),
    "a library's list under a global name": calling(
        "«C.append(1)¦pass»\nreturn len(C)", "C = px.colors.qualitative.D3"
    ),
    "a library's object in a loop": calling("for d in [px.defaults]: «d.width = 300¦pass»\nreturn px.defaults.width"),
    "a library's object in a pair": calling("d, n = px.defaults, 300\n«d.width = n¦»\nreturn d.width"),
    "a template": calling(
        "import plotly.io as pio\nlayout = pio.templates['plotly'].layout\n«layout.width = 300¦»\nreturn layout.width"
    ),
    "a library's option": calling("«pd.set_option('display.width', 9)¦»\nreturn pd.get_option('display.width')"),
    "a library's object that a later line changes": case(
        "fig = px.bar(y=[«1¦2»])\nd = px.defaults\nd.width = 300", drawn="dcc.Graph(figure=fig)"
    ),
    "the config in an attribute": calling(
        "return store.keep(«1¦2»)",
        "class Store:\n    def __init__(self): self.c = app.server.config\n"
        "    def keep(self, n): return self.c.setdefault('n', n)\nstore = Store()",
    ),
    "the config in a dict": calling("return ALL['c'].setdefault('n', «1¦2»)", "ALL = {'c': app.server.config}"),
    "the config in a lambda": calling("return keep(«1¦2»)", "keep = lambda n: app.server.config.setdefault('n', n)"),
    "the config of an app that is passed in": case(
        after="def register(app):\n    @app.callback(Output('other', 'title'), Input('a', 'value'))\n"
        "    def nested(_): return app.server.config.setdefault('n', «1¦2»)\nregister(app)"
    ),
    "the config through its own method": calling(
        "if 'N' not in app.server.config: app.server.config.from_mapping(N=«1¦2»)\nreturn app.server.config['N']"
    ),
    "a library's object as a method's argument": calling(
        "return T().widen(px.defaults)",
        "class T:\n    def widen(self, d):\n        «d.width = 300¦»\n        return d.width",
    ),
    "a logger's level": calling("«log.setLevel(5)¦»\nreturn log.level", "import logging\nlog = logging.getLogger('a')"),
    "a memo on a function": calling("run.n = getattr(run, 'n', «1¦2»)\nreturn run.n"),
    "a memo on a cached function": calling(
        "f.n = getattr(f, 'n', «1¦2»)\nreturn f.n", "@functools.cache\ndef f(): pass"
    ),
    "a memo in globals()": calling("return globals().setdefault('n', «1¦2»)"),
    "a memo in a future": calling(
        "return JOBS.setdefault(1, threads.submit(lambda: «1¦2»)).result()",
        "from concurrent.futures import ThreadPoolExecutor\nthreads = ThreadPoolExecutor()\nJOBS = {}",
    ),
    "a cached method of an object": case(
        "class T:\n    def __init__(self): self.f = functools.cache(self.g)\n    def g(self): return «1¦2»\nt = T()",
        "t.f()",
    ),
    "a database in memory": calling(MAKE_TABLE.format("db", ""), MEMORY.format("':memory:'")),
    "a shared database in memory": calling(
        f"own = sqlite3.connect({SHARED_MEMORY})\n" + MAKE_TABLE.format("own", ""), MEMORY.format(SHARED_MEMORY)
    ),
    "a temporary table": calling(MAKE_TABLE.format("db", "temp"), MEMORY.format("'shop.db'")),
    "lru_cache under an alias": case("from functools import lru_cache as memo\n@memo\ndef f(): return «1¦2»", "f()"),
    "lru_cache in a variable": case("memo = functools.lru_cache(None)\n@memo\ndef f(): return «1¦2»", "f()"),
    "lru_cache as a call": case("def g(): return «1¦2»\nf = functools.lru_cache(g)", "f()"),
    "a cached lambda whose caller writes": calling(
        "table()['«a¦b»'] = 1\nreturn table()", "table = functools.cache(lambda: {})"
    ),
    "vars() at import": case("K = «1¦2»\ntext = '{K}'.format(**vars())", "text"),
    "vars() that is kept": case("K = «1¦2»\nnames = vars()", "names['K']"),
    "dir() at import": case("«¦K = 1»\nnames = [one for one in dir() if one == 'K']", "names"),
    "a frame's globals": case("import sys\nK = «1¦2»", "sys._getframe().f_globals['K']"),
    "a function's globals": case("K = «1¦2»\ndef f(): pass", "f.__globals__['K']"),
    **{f"{code} at import": case(f"{ARRAY}«{code}¦»", "a") for code in WRITES_INTO_ARRAY},
    **{f"{code} in a callback": calling(f"«{code}¦»\nreturn a", ARRAY) for code in WRITES_INTO_ARRAY},
}

DATES = """
open('rows.csv', 'w').write('day,shop,n\\n2024-01-01,a,1\\n2024-01-02,b,2')
rows = pd.read_csv('rows.csv', parse_dates=['day'])
rows = rows.assign(month=rows.day.dt.to_period('M'), age=rows.day - rows.day[0], utc=rows.day.dt.tz_localize('UTC'))
rows = rows.assign(kind=rows.shop.astype('category'), band=pd.cut(rows.n, 2), some=rows.n.astype('Int64'))
"""
READS = "[(rows[rows.n > 1], rows.groupby(one).n.sum(), rows.sort_values(one), rows[one].max) for one in rows][0][0]"

IN_PLACE = {
    "a layout over dates that a callback has read": case(DATES, READS, "html.B(len(rows) + «1¦2»)"),
    "a layout over an index of dates": case(
        DATES + "rows = rows.set_index('day')", "rows.loc['2024-01'].n.resample('D').sum()", "html.B(len(rows) + «1¦2»)"
    ),
    "a layout beside a worker": case(POOL + "def f(): return 1", "pool.submit(f).result()", "html.B('«a¦b»')"),
    "a callback that uses a worker": case(POOL + "def f(): return 1", "pool.submit(f).result() + «1¦2»"),
    "a helper that styles the figure it is given": calling(
        "return style(px.bar(y=[1], color_discrete_sequence=px.colors.qualitative.D3)).layout.width",
        "def style(fig): return fig.update_layout(width=«300¦400»)",
    ),
    "a copy of a library's list": calling("c = list(px.colors.qualitative.D3)\nc.append(«1¦2»)\nreturn c"),
    "a value for one request": calling("import flask\nflask.g.n = «1¦2»\nreturn flask.g.n"),
    "a sum that starts from a library's number": calling("import math\nn = math.pi\nn += «1¦2»\nreturn n"),
    "a text's partition": case("first = 'a «b¦c»'.partition(' ')", "first"),
    "a docstring": case("def f():\n    '«a¦b»'", "f.__doc__"),
    "a new docstring": case("def f():\n    «¦'b'»\n    return 'text'", "f.__doc__"),
    "a removed docstring": case("def f():\n    «'a'¦»\n    return 'text'", "f.__doc__"),
    "a first text that is no docstring": case("def f(): return '«a¦b»'", "(f(), f.__doc__)"),
    "a cached function's docstring": case("@functools.cache\ndef f():\n    '«a¦b»'", "f.__doc__"),
}


@pytest.mark.parametrize("name", CASES)
def test_is_never_stale(name):
    before, after = versions(CASES[name])
    ((outcome, words),) = check_saves(before, [after], must_show=True)
    assert outcome != "broken", words


@pytest.mark.parametrize("name", IN_PLACE)
def test_what_only_looks_like_it_is_applied_in_place(name):
    before, after = versions(IN_PLACE[name])
    ((outcome, words),) = check_saves(before, [after], must_show=True)
    assert outcome == "in place", words


def test_a_persistent_callback_restarts_the_app():
    callback = "@callback(Output('other', 'title'), Input('a', 'value'), persistent=True)\ndef feed(_): return f()"
    assert outcome_of(case("def f(): return «1¦2»", after=callback))[0] == "restart"


def test_an_app_with_dashs_mcp_server_restarts():
    app = case(shown="«1¦2»")["app.py"].replace(START, START.replace("__name__", "__name__, enable_mcp=True"))
    assert outcome_of({"app.py": app}) == ("restart", "Dash's MCP server keeps its own list of the callbacks")

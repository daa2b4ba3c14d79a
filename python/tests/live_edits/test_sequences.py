"""Random sequences of saves over an app with many kinds of state. None may leave it stale."""

from harness import check_saves
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

# Each slot has several forms, which a save chooses among. Some break the app, or need a restart.
RATES = [
    ["RATE = 1", "RATE = 2", "# none\nRATE = 3"],
    ["SIZES = [RATE]", "SIZES = [RATE, 5]", "SIZES = [0]\nSIZES.append(RATE)"],
    ["def net(n): return n * RATE", "def net(n): return n + len(SIZES)", "def net(n, by=RATE): return n - by"],
    ["", "RATE += 10", "SIZES += [7]"],
]
APP = [
    ["import functools, rates\nfrom dash import *\napp = Dash(__name__)"],
    ["from rates import RATE, SIZES, net", "from rates import *", "from rates import SIZES, net\nRATE = 50"],
    [
        "TITLE = f'at {RATE}'",
        "TITLE = str(net(1))",
        "TITLE = str(rates.SIZES)",
        "TITLE = later()",
        "TITLE = 1 / (RATE - 2)",
    ],
    ["def later(): return 'a'", "def later(): return TITLE", "def later(): return str(SIZES)"],
    ["@functools.cache\ndef slow(n): return net(n)", "@functools.cache\ndef slow(n): return later()", "slow = net"],
    ["MEMO = {}", "MEMO = {9: RATE}"],
    ["def memo(n): return MEMO.setdefault(n, slow(n))", "def memo(n): return MEMO.setdefault(n, TITLE)"],
    [
        "class Tank:\n    def __init__(self): self.k = RATE\n    def get(self): return self.k",
        "class Tank:\n    def __init__(self): self.k = RATE\n    def get(self): return later()",
        "class Tank:\n    k = 4\n    def get(self): return self.k * net(2)",
    ],
    ["tank = Tank()", "tank = Tank()\ntank.k = 8"],
    ["", "", "alias = SIZES\nalias.append(1)", "SIZES = SIZES + [2]"],
    [
        "app.layout = html.Div([TITLE, html.P(id='a'), html.P(id='b')])",
        "app.layout = html.Div([str(SIZES), html.P(tank.get(), id='a'), html.P(id='b')])",
        "def build(): return html.Div([later(), html.P(id='a'), html.P(id='b')])\napp.layout = build",
    ],
    ["", "TITLE = 'late'"],
    [
        "@callback(Output('a', 'children'), Input('a', 'title'))\ndef show(n): return [memo(n), tank.get(), str(MEMO)]",
        "@callback(Output('a', 'children'), Input('a', 'title'))\ndef show(n): return [slow(n), TITLE, str(SIZES)]",
        "@app.callback(Output('a', 'lang'), Input('b', 'title'))\ndef other(n): return str(memo(n))",
    ],
    ["", "@callback(Output('b', 'children'), Input('a', 'title'))\ndef second(n): return rates.net(n)"],
]
SLOTS = [*RATES, *APP]


def files_of(forms):
    lines = [slot[form % len(slot)] for slot, form in zip(SLOTS, forms)]
    return {"rates.py": "\n".join(lines[: len(RATES)]), "app.py": "\n".join(lines[len(RATES) :])}


changes = st.dictionaries(st.integers(0, len(SLOTS) - 1), st.integers(0, 4), min_size=1, max_size=3)


@settings(max_examples=20, suppress_health_check=list(HealthCheck))
@given(st.lists(changes, min_size=3, max_size=6))
def test_no_sequence_of_saves_is_stale(saves):
    states = [[0] * len(SLOTS)]
    for save in saves:
        states.append([save.get(slot, form) for slot, form in enumerate(states[-1])])
    assert check_saves(files_of(states[0]), [files_of(state) for state in states[1:]])

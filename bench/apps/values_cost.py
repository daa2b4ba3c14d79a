"""Calls one callback for each line on stdin and prints its processor time, so that two processes can take turns."""

import itertools
import resource
import sys
import time

import numpy as np
import pandas as pd
from dash import Dash, Input, Output, html

random = np.random.default_rng(1)
ROWS = 1_000_000
sales = pd.DataFrame({name: random.integers(0, size, ROWS) for name, size in (("year", 5), ("shop", 50), ("cups", 9))})
shops = pd.DataFrame({"shop": range(50), "region": [number % 4 for number in range(50)]})

app = Dash(__name__)
app.layout = html.Div([html.Div(id=name) for name in ("go", "chain", "by_row", "loop", "small")])


@app.callback(Output("chain", "children"), Input("go", "n_clicks"))
def chain(year: int) -> int:
    rows = sales[(sales["year"] >= year) & (sales["cups"] > 0)]
    totals = rows.merge(shops, on="shop").assign(euros=lambda table: table["cups"] * 3).groupby("region")["euros"].sum()
    return int(totals.max())


def price(row: pd.Series) -> int:
    return row["cups"] * 3 if row["year"] else 0


@app.callback(Output("by_row", "children"), Input("go", "n_clicks"))
def by_row(_: int) -> int:
    return int(sales.head(10_000).apply(price, axis=1).sum())


@app.callback(Output("loop", "children"), Input("go", "n_clicks"))
def loop(step: int) -> int:
    total = 0
    for number in range(1_000_000):
        total += number % 7 * step
    return total


@app.callback(Output("small", "children"), Input("go", "n_clicks"))
def small(year: int) -> int:
    rows = sales.head(1000)
    rows = rows[rows["year"] == year].merge(shops, on="shop")
    return len(rows)


app.enable_dev_tools(dev_tools_hot_reload=False)
client, numbers = app.server.test_client(), itertools.count()


def call(name: str) -> None:
    request = {
        "output": f"{name}.children",
        "outputs": {"id": name, "property": "children"},
        "inputs": [{"id": "go", "property": "n_clicks", "value": 1}],
        "changedPropIds": ["go.n_clicks"],
    }
    headers = {"X-Devbar-Request": f"bench-{next(numbers)}"}  # Without this header, nothing is recorded.
    assert client.post("/_dash-update-component", json=request, headers=headers).status_code == 200


def peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1000


for line in map(str.strip, sys.stdin):
    if line == "memory":
        for _ in range(1000):
            call("small")
        print(peak_megabytes(), flush=True)
    else:
        started = time.process_time()
        call(line)
        print((time.process_time() - started) * 1000, flush=True)

"""The time of the Data panel's routes on ten million rows, and that of the same operation in pandas, in ms."""

from __future__ import annotations

import json
import time
from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd
from dash_devbar.server.access.access import Access
from dash_devbar.server.data.routes import data_routes
from dash_devbar.server.http.messages import Request

ROWS = 10_000_000
random = np.random.default_rng(0)
sales = pd.DataFrame(
    {
        "price": np.where(random.random(ROWS) < 0.01, np.nan, random.random(ROWS) * 100),
        "cups": random.integers(0, 50, ROWS),
        "shop": np.array([f"Shop {number}" for number in range(200)], object)[random.integers(0, 200, ROWS)],
        "day": np.datetime64("2020-01-01", "s") + random.integers(0, 10**8, ROWS),
    }
)
routes = data_routes(Access("bench", lambda: "/"))


def ask(route: str, **body: object) -> Any:
    headers = {"host": "localhost", "content-type": "application/json"}
    return routes[route](Request("POST", "http", "/", "", headers, body=json.dumps(body).encode(), peer="127.0.0.1"))


grid = {"table": ask("GET data/tables")[0]["id"], "firstColumn": 0}


def page(*filters: tuple[int, str, str], sort: int | None = None, first_row: int = 0) -> Any:
    sorting = None if sort is None else {"column": sort, "isDescending": False}
    wanted = [dict(zip(("column", "operator", "value"), one)) for one in filters]
    return ask("POST data/rows", **grid, firstRow=first_row, filters=wanted, sorting=sorting)


def milliseconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return (time.process_time() - start) * 1000


OPERATIONS = {
    "sort by a number, first page": (lambda: page(sort=0), lambda: sales.nsmallest(50, "price")),
    "sort by a number, middle page": (
        lambda: page(sort=0, first_row=ROWS // 2),
        lambda: sales.iloc[sales["price"].sort_values().index[ROWS // 2 :][:50]],
    ),
    "sort by a text": (lambda: page(sort=2), lambda: sales.iloc[sales["shop"].sort_values().index[:50]]),
    "filter by a number": (lambda: page((0, ">", "90")), lambda: sales[sales["price"] > 90].head(50)),
    "filter by a text": (
        lambda: page((2, "matches", "shop 17")),
        lambda: sales[sales["shop"].str.contains("shop 17", case=False, regex=False)].head(50),
    ),
    "describe the columns": (
        lambda: ask("POST data/profiles", **grid),
        lambda: (sales.isna().sum(), sales.describe(), sales["shop"].value_counts()),
    ),
}

page()
times = [[name, milliseconds(ours), milliseconds(theirs)] for name, (ours, theirs) in OPERATIONS.items()]
print(json.dumps({"firstPage": milliseconds(page), "times": times}))

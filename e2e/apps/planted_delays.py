"""Each button sets off a callback with a delay in a known place. `TRUE_MS` says how long each really was."""

import asyncio
import json
import time
from concurrent.futures import ThreadPoolExecutor

import flask
from dash import Dash, Input, Output, State, dcc, html

TRUE_MS = {}
KEPT = []


class Delay:
    def __init__(self, name):
        self.name = name

    def __enter__(self):
        self.began = time.perf_counter()

    def __exit__(self, *_):
        TRUE_MS[self.name] = (time.perf_counter() - self.began) * 1000


with Delay("start"):
    time.sleep(1.2)  # start


class SlowToEncode:
    def to_plotly_json(self):
        with Delay("encode"):
            time.sleep(0.7)
        return "encoded"


class SlowToDecode(flask.json.provider.DefaultJSONProvider):
    def loads(self, text, **options):
        if b"slow to decode" in text:
            with Delay("decode"):
                time.sleep(0.7)
        return json.loads(text, **options)


NAMES = ["lines", "beside", "waits", "pool", "coded", "drawn", "grows", "quick"]
app = Dash(__name__)
app.server.json = SlowToDecode(app.server)
app.server.add_url_rule("/true", view_func=lambda: TRUE_MS)
app.layout = html.Div(
    [
        *(html.P([html.Button(name, id=name), html.Span(id=f"{name}-out")]) for name in NAMES),
        dcc.Store(id="marked", data="slow to decode"),
        html.P(id="after"),
    ]
)


def on(name, *more):
    return app.callback(Output(f"{name}-out", "children"), Input(name, "n_clicks"), *more, prevent_initial_call=True)


def spin(seconds):
    end = time.perf_counter() + seconds
    return sum(1 for _ in iter(lambda: time.perf_counter() < end, False))  # spin


@on("lines")
def two_lines(_):
    with Delay("first"):
        time.sleep(0.6)  # first
    with Delay("second"):
        spin(0.9)  # second
    return "done"


@on("beside")
def beside(_):
    with Delay("beside"):
        time.sleep(0.8)  # beside
    return "done"


@on("waits")
async def waits(_):
    with Delay("waits"):
        await asyncio.sleep(0.8)  # waits
    return "done"


@on("pool")
def pool(_):
    with ThreadPoolExecutor() as threads, Delay("pool"):
        threads.submit(time.sleep, 0.8).result()  # pool
    return "done"


@on("coded", State("marked", "data"))
def coded(*_):
    return SlowToEncode()


@on("drawn")
def drawn(_):
    return [html.B("first"), {"namespace": "homemade", "type": "Slow", "props": {"id": "snail"}}, html.I("last")]


@on("grows")
def grows(_):
    KEPT.append(b"x" * 80_000_000)
    return "done"


@on("quick")
def quick(_):
    return "done"


@app.callback(Output("after", "children"), Input("beside", "n_clicks"), Input("beside-out", "children"))
def after(clicks, text):
    return f"{clicks} {text}"


if __name__ == "__main__":
    app.run(debug=True)

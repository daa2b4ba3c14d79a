"""Each button is named after its callback, which makes one mistake on the server."""

import re
import time

import pandas as pd
from dash import ALL, Dash, Input, Output, State, callback, dcc, html

app = Dash(__name__)
rows = [html.Div(id={"row": number}) for number in range(3)]
app.layout = html.Div([*rows, dcc.Input(id="amount"), dcc.Input(id="password", value="hunter2")])


def on_click(name, *ends, **options):
    app.layout.children += [html.Button(name, id=name), html.Div(id=f"{name}-out")]
    outputs = [end for end in ends if isinstance(end, Output)] or [Output(f"{name}-out", "children")]
    states = [end for end in ends if isinstance(end, State)]
    return callback(*outputs, Input(name, "n_clicks"), *states, prevent_initial_call=True, **options)


@on_click("empty", State("amount", "value"))
def empty(clicks, amount):
    return float(amount)


@on_click("other_none", State("amount", "value"))
def other_none(clicks, amount):
    return re.match("a", "b").group()


@on_click("extra_parameter")
def extra_parameter(clicks, region):
    return region


@on_click("wildcard", Output({"row": ALL}, "children"))
def wildcard(clicks):
    return ["a", "b"]


@app.callback(Output("amount", "min"), Output("amount", "max"), Input("password", "n_blur"), prevent_initial_call=True)
def limits(blurs):
    if blurs > 5:
        return 1, 2
    return 1, 2, 3


@on_click("nested")
def nested(clicks):
    graph = dcc.Graph(id="sales", figure={"data": [{"y": {"a": 1}.values()}]})
    return html.Div([html.H1("Sales"), "text", graph], id="top-div")


@on_click("top_level")
def top_level(clicks):
    return {1, 2}


@on_click("column")
def column(clicks):
    sales = pd.DataFrame({"revenue": range(1000), "region": "north"})
    return sales["revenu"].sum()


@on_click("keyword")
def keyword(clicks):
    return dcc.Dropdown(placeholdr="Choose")


@on_click("required")
def required(clicks):
    return dcc.Link("Home")


class Slow:
    def __repr__(self):
        time.sleep(60)


class Broken:
    def __repr__(self):
        raise RuntimeError


@on_click("chained", State("password", "value"))
def chained(clicks, typed):
    slow, broken, settings, copy = Slow(), Broken(), {"api_key": "sk-123", "size": 3}, typed
    try:
        int("x")
    except ValueError as error:
        raise LookupError([slow, broken, settings, copy] and "no luck") from error


@on_click("awaited")
async def awaited(clicks):
    raise TimeoutError("too late")


@on_click("handled", on_error=lambda error: "sorry")
def handled(clicks):
    raise OverflowError("too much")


on_click("no_function")

if __name__ == "__main__":
    app.run(debug=True)

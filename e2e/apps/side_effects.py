"""Callbacks that write to done.txt, each reached in another way."""

from pathlib import Path

from dash import MATCH, Dash, Input, Output, State, dcc, html, set_props
from dash.exceptions import PreventUpdate

app = Dash(__name__, title="Orders")
OUTPUTS = ("ordered", "stamped", "passed-on", "voted", "rated", "echo", "crates", "size", "form")
app.layout = html.Div(
    [
        html.Button("Order", id="order"),
        dcc.Store(id="basket"),
        dcc.Store(id="relay"),
        dcc.RadioItems(["good", "bad"], id="vote"),
        dcc.Upload(html.Button("Upload"), id="upload"),
        *(html.P(id=name) for name in OUTPUTS),
        *(html.Button(f"Like {row}", id={"like": row}) for row in range(2)),
        *(html.I(id={"liked": 1, "like": row}) for row in range(2)),
    ]
)


DONE = Path(__file__).with_name("done.txt").open("a", buffering=1)
ANSWER = "saved"


def record(what):
    DONE.write(what + "\n")
    return ANSWER


# The bar cannot tell that this one writes.
def keep(what):
    print(what, file=DONE)
    return ANSWER


@app.callback(
    Output("basket", "data"), Output("form", "children"), Input("order", "n_clicks"), prevent_initial_call=True
)
def fill_basket(clicks):
    set_props("relay", {"data": clicks})
    return {"crates": clicks}, [dcc.Store(id="receipt", data=clicks), html.B(id="printed")]


@app.callback(Output("ordered", "children"), Input("basket", "data"))
def place_order(basket):
    if not basket:
        raise PreventUpdate
    return keep("through a Store")


@app.callback(Output("stamped", "children"), Input("basket", "modified_timestamp"), State("basket", "data"))
def stamp(_, basket):
    return basket and keep("through a timestamp")


@app.callback(Output("passed-on", "children"), Input("relay", "data"))
def pass_on(data):
    return data and keep("through set_props")


@app.callback(Output("printed", "children"), Input("receipt", "data"))
def print_receipt(_):
    return keep("in what a press built")


@app.callback(Output("voted", "children"), Input("vote", "value"), prevent_initial_call=True)
def vote(_):
    return keep("a vote")


@app.callback(Input("vote", "value"), prevent_initial_call=True)
def audit(_):
    record("no Output")


@app.callback(Output("rated", "children"), Input("vote", "value"))
def rate(value):
    return value and record("a choice")


@app.callback(
    Output({"liked": 1, "like": MATCH}, "children"), Input({"like": MATCH}, "n_clicks"), prevent_initial_call=True
)
def like(_):
    return record("a like")


@app.callback(Output("echo", "children"), Input("vote", "value"), prevent_initial_call=True)
def echo(value):
    return f"first {value}"


@app.callback(Output("crates", "children"), Input("basket", "data"), prevent_initial_call=True)
def count(basket):
    return f"first {basket['crates']}"


@app.callback(Output("size", "children"), Input("upload", "contents"), prevent_initial_call=True)
def measure(contents):
    return f"first {len(contents)}"


app.config.suppress_callback_exceptions = True
if __name__ == "__main__":
    app.run(debug=True, dev_tools_hot_reload_interval=0.3)

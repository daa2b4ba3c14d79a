"""One callback of each kind that the graph and the timeline must show."""

import threading

from dash import ALL, ALLSMALLER, MATCH, Dash, Input, Output, Patch, State, ctx, dcc, html, no_update, set_props
from dash.exceptions import PreventUpdate

ODD_ID = '<img src=x onerror="alert(1)"> & ünï'
BUTTONS = ["order", "skip", "fail", "slow", "release", "note", "reset", "extend"]
LATER = {"prevent_initial_call": True}

app = Dash(__name__, suppress_callback_exceptions=True)
app.layout = html.Div(
    [
        *(html.Button(name, id=name) for name in BUTTONS),
        *(html.Div(id=name) for name in ["total", "receipt", "waited", "stamp", "sum", "echo", ODD_ID]),
        *(html.Div(id={"type": kind, "row": row}) for kind in ("cell", "double", "before") for row in (1, 2)),
        dcc.Store(id="basket", data=["rye"]),
    ]
)
released = threading.Event()
orders = []


@app.callback(
    Output("total", "children"), [Input(name, "n_clicks") for name in BUTTONS[:3]], State("basket", "data"), **LATER
)
def add_up(order, skip, fail, basket):
    if ctx.triggered_id == "skip":
        raise PreventUpdate
    if ctx.triggered_id == "fail":
        raise ValueError("till is shut")
    orders.append(basket)
    print("adding up")
    ctx.record_timing("prices", 0.012)
    return f"order {len(orders)}"


@app.callback(Output("receipt", "children"), Output(ODD_ID, "title"), Input("total", "children"), **LATER)
def write_receipt(total):
    return f"paid {total}", no_update


@app.callback(Output("receipt", "children", allow_duplicate=True), Input("reset", "n_clicks"), **LATER)
def clear_receipt(_):
    return ""


@app.callback(Output("basket", "data"), Input("extend", "n_clicks"), **LATER)
def extend_basket(_):
    patch = Patch()
    patch.append("spelt")
    return patch


@app.callback(Output("waited", "children"), Input("slow", "n_clicks"), **LATER)
def wait(clicks):
    released.wait(60)
    return clicks


@app.callback(Input("release", "n_clicks"), **LATER)
def release(_):
    released.set()


@app.callback(Input("note", "n_clicks"), **LATER)
def stamp(_):
    set_props("stamp", {"children": "stamped"})


@app.callback(Output({"type": "double", "row": MATCH}, "title"), Input({"type": "cell", "row": MATCH}, "id"))
def double(cell):
    return str(cell["row"] * 2)


@app.callback(Output({"type": "before", "row": MATCH}, "title"), Input({"type": "cell", "row": ALLSMALLER}, "id"))
def count_before(cells):
    return str(len(cells))


@app.callback(Output("sum", "children"), Input({"type": "double", "row": ALL}, "title"))
def sum_rows(titles):
    return "+".join(map(str, titles))


@app.callback(Output("elsewhere", "children"), Input("other-page", "n_clicks"))
def on_other_page(clicks):
    return clicks


@app.callback(Output("echo", "title"), Input("echo", "id"), hidden=True)
def tucked_away(name):
    return name


app.clientside_callback("text => text", Output("echo", "children"), Input("receipt", "children"), **LATER)

if __name__ == "__main__":
    app.run(debug=True)

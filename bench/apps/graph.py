"""A Dash app with the callbacks of `graph.json`, and a timer that is off until the page starts it."""

import json
from pathlib import Path

from dash import Dash, Input, Output, State, dcc, html, no_update

app = Dash(__name__)
ids: dict[str, None] = {}


def end(kind: type, component_id: str, prop: str) -> object:
    """Every component is a Div, so each prop becomes a data-* attribute."""
    ids[component_id] = None
    return kind(component_id, "data-" + prop.lower())


for spec in json.loads(Path("graph.json").read_text()):
    outputs = [end(Output, *text.rsplit(".", 1)) for text in spec["output"].strip(".").split("...")]
    inputs = [end(Input, item["id"], item["property"]) for item in spec["inputs"]]
    states = [end(State, item["id"], item["property"]) for item in spec["state"]]
    app.callback(outputs, inputs, states, prevent_initial_call=True)(lambda *_: no_update)

app.callback(Output("ticks", "children"), Input("timer", "n_intervals"), prevent_initial_call=True)(lambda ticks: ticks)
timer = dcc.Interval(id="timer", disabled=True)
app.layout = html.Div([html.Div("alive", id="alive"), timer, html.Div(id="ticks"), *(html.Div(id=key) for key in ids)])

if __name__ == "__main__":
    # On a page this large each hot-reload poll is a long task of Dash's own, which would be counted as the bar's.
    app.run(debug=True, use_reloader=False, dev_tools_hot_reload=False)

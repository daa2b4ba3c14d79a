import time

import plotly.graph_objects as go
from dash import ALL, MATCH, Dash, Input, Output, State, callback, dcc, html

UNIT = "kg"
TITLE = "Weights in " + UNIT


def load_rows():
    time.sleep(0)
    return [3, 1, 2]


rows = load_rows()


def card(text):
    return html.B(f"card {text}", id="card")


app = Dash(__name__)
app.layout = html.Div(
    [
        html.H1(TITLE),
        card("one"),
        dcc.Input(id="name", value=""),
        dcc.Input(id="place", value="Oslo"),
        html.P(id="greeting"),
        html.P("spare", id="spare"),
        html.Button("Send", id="send"),
        html.P(id="sent"),
        dcc.Store(id="memory"),
        dcc.Tabs([dcc.Tab("first pane", label="First"), dcc.Tab("second pane", label="Second")]),
        dcc.Graph(id="plot", style={"height": 250}),
        html.Div([dcc.Input(id={"row": row}, value="") for row in range(2)]),
        html.Div([html.I(id={"echo": 1, "row": row}) for row in range(2)]),
        html.P(id="joined"),
        html.Div(style={"height": 2000}),
    ]
)


@callback(Output("greeting", "children"), Input("name", "value"))
def describe(name):
    return f"Hello {name}, {len(rows)} {UNIT}"


@callback(Output("sent", "children"), Output("memory", "data"), Input("send", "n_clicks"), State("name", "value"))
def send(clicks, name):
    if clicks:
        with open("sent.log", "a") as log:
            log.write(".")
    return f"sent {clicks}", name


@callback(Output("plot", "figure"), Input("place", "value"))
def draw(place):
    return go.Figure(go.Scatter(y=rows))


@callback(Output({"echo": 1, "row": MATCH}, "children"), Input({"row": MATCH}, "value"))
def echo(text):
    return f"[{text}]"


@callback(Output("joined", "children"), Input({"row": ALL}, "value"))
def join(texts):
    return "+".join(texts)


# end
if __name__ == "__main__":
    app.run(debug=True, dev_tools_hot_reload_interval=0.3)

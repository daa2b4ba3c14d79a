# The callback reverses the trip on purpose. The error does not involve either parameter.
from dash import Dash, Input, Output, dcc, html

FARES = []
app = Dash(__name__)
app.layout = html.Div([dcc.Input("Oslo", id="start"), dcc.Input("Bergen", id="end"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("start", "value"), Input("end", "value"))
def way_back(end, start):
    fare = sum(FARES) / len(FARES)
    return f"{start} to {end}: {fare}"


if __name__ == "__main__":
    app.run(debug=True)

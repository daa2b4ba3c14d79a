# says: `to_feet` and `to_metres` trigger each other in a loop
# says: metres.value → to_feet → feet.value
# says: into a State
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input(id="metres", value=1), dcc.Input(id="feet", value=3), html.Button(id="back")])


@app.callback(Output("feet", "value"), Input("metres", "value"))  # <- here
def to_feet(metres):
    return metres * 3


@app.callback(Output("metres", "value"), Input("back", "n_clicks"), Input("feet", "value"))  # <- related
def to_metres(clicks, feet):
    return feet / 3


if __name__ == "__main__":
    app.run(debug=True)

import math

import pandas as pd
from dash import Dash, Input, Output, dcc, html

harvest = pd.DataFrame({"orchard": ["Hill", "Brook"], "picked": [0.0, 120.0], "bruised": [0.0, 9.0]})

app = Dash(__name__)
app.layout = html.Div([dcc.Input(id="least", type="number", value=500), html.Div(id="card")])


def average(rows):
    return rows["bruised"].mean()


@app.callback(Output("card", "children"), Input("least", "value"))
def show_card(least):
    bruised = average(harvest[harvest["picked"] > least])
    if math.isnan(bruised):
        return "No data"
    return html.Div([html.H3("Average"), html.B(f"{bruised:.0f}")])


if __name__ == "__main__":
    app.run(debug=True)

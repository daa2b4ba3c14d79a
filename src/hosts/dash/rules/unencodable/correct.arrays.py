# The json module cannot encode arrays and dates, but Dash can.
import datetime

import numpy as np
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id="name"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("name", "value"))
def remember(name):
    return dcc.Store(id="kept", data={name: np.arange(3), "day": datetime.date(2024, 5, 1)})


if __name__ == "__main__":
    app.run(debug=True)

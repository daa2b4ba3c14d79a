# click: #go
import tempfile
from pathlib import Path

import pandas as pd
from dash import Dash, Input, Output, callback, html

PATH = Path(tempfile.mkdtemp(), "hives.csv")
pd.DataFrame({"hive": range(600_000), "honey": "a full jar"}).to_csv(PATH)
hives = pd.read_csv(PATH)
app = Dash(__name__)
app.layout = html.Div([html.Button("Go", id="go", n_clicks=0), html.P(id="count")])


@callback(Output("count", "children"), Input("go", "n_clicks"))
def count_hives(clicks):
    return len(hives) + clicks


if __name__ == "__main__":
    app.run(debug=True)

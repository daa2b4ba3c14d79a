# The argument really is the name of a file, which does not exist.
import pandas as pd
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Store(id="file", data="sales.json"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("file", "data"))
def count_rows(file):
    return len(pd.read_json(file))


if __name__ == "__main__":
    app.run(debug=True)

# The label that is missing belongs to a row, and not to a column.
import pandas as pd
from dash import Dash, Input, Output, dcc, html

SALES = pd.DataFrame({"city": ["Oslo"], "year": [2024], "day": ["2024-05-01"], "net": [5]})
app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id="name"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("name", "value"))
def net_of(name):
    return str(SALES.loc[name])


if __name__ == "__main__":
    app.run(debug=True)

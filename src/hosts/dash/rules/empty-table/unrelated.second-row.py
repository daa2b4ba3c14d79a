# One row matches the filter. The code asks for a second one.
import pandas as pd
from dash import Dash, Input, Output, dcc, html

SALES = pd.DataFrame({"city": ["Oslo"], "year": [2024], "day": ["2024-05-01"], "net": [5]})
app = Dash(__name__)
app.layout = html.Div([dcc.Input(2024, id="year", type="number"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("year", "value"))
def net_of(year):
    return int(SALES[SALES["year"] == year].iloc[1]["net"])


if __name__ == "__main__":
    app.run(debug=True)

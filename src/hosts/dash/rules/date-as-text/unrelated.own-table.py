# The dates are text in the app's own table. The Store only selects the rows.
import pandas as pd
from dash import Dash, Input, Output, dcc, html

SALES = pd.DataFrame({"city": ["Oslo"], "year": [2024], "day": ["2024-05-01"], "net": [5]})
app = Dash(__name__)
app.layout = html.Div([dcc.Store(id="cities", data=["Oslo"]), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("cities", "data"))
def first_year(cities):
    rows = SALES[SALES["city"].isin(cities)]
    return int(rows["day"].dt.year.min())


if __name__ == "__main__":
    app.run(debug=True)

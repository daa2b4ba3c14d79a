# says: Replace `and` with `&`
import pandas as pd
from dash import Dash, Input, Output, html

SALES = pd.DataFrame({"net": [5, 6]})
app = Dash(__name__)
app.layout = html.Div([html.Button(id="go"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("go", "n_clicks"))
def count(_):
    return len(SALES[SALES["net"] > 1 and SALES["net"] < 9])  # <- here


if __name__ == "__main__":
    app.run(debug=True)

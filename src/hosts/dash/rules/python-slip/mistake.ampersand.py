# says: `and` and `or` need one
# says: `(STAFF.dept == 'R&D') & (STAFF.year > 2020)`
import pandas as pd
from dash import Dash, Input, Output, html

STAFF = pd.DataFrame({"dept": ["R&D"], "year": [2021]})
app = Dash(__name__)
app.layout = html.Div([html.Button(id="go"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("go", "n_clicks"))
def count(clicks):
    return len(STAFF[STAFF.dept == "R&D" and STAFF.year > 2020])  # <- here


if __name__ == "__main__":
    app.run(debug=True)

# says: `share` is NaN
# says: Bruised: nan %
# says: math.isnan(share)
import pandas as pd
from dash import Dash, Input, Output, dcc, html

harvest = pd.DataFrame({"orchard": ["Hill", "Brook"], "picked": [0.0, 120.0], "bruised": [0.0, 9.0]})

app = Dash(__name__)
app.layout = html.Div([dcc.RadioItems(["Hill", "Brook"], "Hill", id="orchard"), html.P(id="share")])


@app.callback(Output("share", "children"), Input("orchard", "value"))
def bruised_share(orchard):
    rows = harvest[harvest["orchard"] == orchard]
    share = rows["bruised"].sum() / rows["picked"].sum() * 100  # <- here
    return f"Bruised: {share:.1f} %"


if __name__ == "__main__":
    app.run(debug=True)

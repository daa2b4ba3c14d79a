# says: `r` has 2 values and `theta` has 3
import pandas as pd
import plotly.graph_objects as go
from dash import Dash, Input, Output, dcc, html

teas = pd.DataFrame({"sweet": [3, 4], "bitter": [6, 5], "smoky": [1, 1]})

app = Dash(__name__)
app.layout = html.Div([dcc.RadioItems([0, 1], 0, id="tea"), dcc.Graph(id="taste")])


@app.callback(Output("taste", "figure"), Input("tea", "value"))
def profile(tea):
    scores = teas.loc[tea, ["sweet", "smoky"]]
    figure = go.Figure(layout={"template": "none"})
    figure.add_trace(go.Scatterpolar(r=scores, theta=list(teas.columns)))  # <- here
    return figure


if __name__ == "__main__":
    app.run(debug=True)

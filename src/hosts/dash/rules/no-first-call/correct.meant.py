# This callback turns its initial call off itself, so that is intended.
import plotly.graph_objects as go
from dash import Dash, Input, Output, dcc, html

WAIT_FOR_USER = {"prevent_initial_call": True}
app = Dash(__name__, prevent_initial_callbacks=True)
app.layout = html.Div([dcc.Input(3, id="top", type="number"), dcc.Graph(id="chart")])


@app.callback(Output("chart", "figure"), Input("top", "value"), **WAIT_FOR_USER)
def draw(top):
    return go.Figure(go.Bar(y=[top]))


if __name__ == "__main__":
    app.run(debug=True)

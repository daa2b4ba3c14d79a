# says: 25,000 markers
# click: #go
import plotly.graph_objects as go
from dash import Dash, Input, Output, callback, dcc, html

WEIGHTS = [number % 977 for number in range(25_000)]
app = Dash(__name__)
app.layout = html.Div([html.Button("Go", id="go", n_clicks=0), dcc.Graph(id="plot")])


@callback(Output("plot", "figure"), Input("go", "n_clicks"))  # <- here
def draw(clicks):
    return go.Figure(go.Scatter(y=WEIGHTS[clicks:] + WEIGHTS[:clicks], mode="markers"))


if __name__ == "__main__":
    app.run(debug=True)

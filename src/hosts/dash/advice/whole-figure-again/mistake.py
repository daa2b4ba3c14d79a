# says: dash.Patch()
# click: #go
import plotly.graph_objects as go
from dash import Dash, Input, Output, callback, dcc, html

GRID = [[(row * column) % 97 / 7 for column in range(500)] for row in range(500)]
app = Dash(__name__)
app.layout = html.Div([html.Button("Go", id="go", n_clicks=0), dcc.Graph(id="map")])


@callback(Output("map", "figure"), Input("go", "n_clicks"))  # <- here
def draw(clicks):
    return go.Figure(go.Heatmap(z=GRID), {"title": {"text": f"Day {clicks}"}})


if __name__ == "__main__":
    app.run(debug=True)

# The ValueError comes from `int`, before Plotly sees the value.
import plotly.graph_objects as go
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id="name"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("name", "value"))
def draw(name):
    return dcc.Graph(figure=go.Figure(go.Bar(y=[int(name)])))


if __name__ == "__main__":
    app.run(debug=True)

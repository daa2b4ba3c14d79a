# These keys really have an underscore in plotly.js.
from dash import Dash, dcc

app = Dash(__name__)
bars = {"type": "bar", "y": [1, 2], "error_y": {"type": "percent", "value": 5}}
app.layout = dcc.Graph(figure={"data": [bars], "layout": {"paper_bgcolor": "white"}})

if __name__ == "__main__":
    app.run(debug=True)

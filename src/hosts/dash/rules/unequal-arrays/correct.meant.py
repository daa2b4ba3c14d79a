# These traces have arrays of different lengths, a single array or a gap, all on purpose.
from dash import Dash, dcc, html

TRACES = [
    {"type": "heatmap", "x": [1, 2, 3], "y": [1, 2], "z": [[1, 2, 3], [4, 5, 6]]},
    {"type": "contour", "x": [1, 2, 3], "y": [1, 2], "z": [[1, 2, 3], [4, 5, 6]]},
    {"type": "histogram", "x": [1, 2, 2]},
    {"type": "box", "y": [1, 2, 5]},
    {"type": "box", "x": ["a"], "y": [[1, 2, 5]], "q1": [1], "median": [2], "q3": [5]},
    {"type": "scatter", "x": [1, 2, 3], "y": [1, None, 3], "text": ["start"]},
    {"type": "scatter", "x": [0, 1, 2], "y": [4, 5], "line": {"shape": "hv"}},
    {"type": "bar", "x": [["a", "a", "b"], ["x", "y", "x"]], "y": [1, 2, 3]},
    {"type": "bar", "x": ["a", "b"], "y": [1, 2], "marker": {"color": ["red", "blue", "green"]}},
]

app = Dash(__name__)
app.layout = html.Div([dcc.Graph(figure={"data": [trace]}) for trace in TRACES])


if __name__ == "__main__":
    app.run(debug=True)

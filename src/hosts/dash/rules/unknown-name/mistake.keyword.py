# says: Remove `session` from this call. Other arguments that it takes: `newest_first`.
from dash import Dash, Input, Output, html


def load(source, newest_first=False):
    return source


app = Dash(__name__)
app.layout = html.Div([html.Button(id="go"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("go", "n_clicks"))
def count(clicks):
    return load(source="well", session=None)  # <- here


if __name__ == "__main__":
    app.run(debug=True)

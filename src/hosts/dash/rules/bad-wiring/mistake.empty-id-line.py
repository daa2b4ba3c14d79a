# says: with an empty id
from dash import Dash, Input, Output, html

app = Dash(__name__)
app.layout = html.Div([html.Button(id="go"), html.Div(id="out")])


@app.callback(
    Output("out", "children"),
    Input("", "n_clicks"),  # <- here
)
def count(clicks):
    return clicks


if __name__ == "__main__":
    app.run(debug=True)

# A similar id is on the page, but a callback adds the components that match.
from dash import ALL, Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div(
    [html.Button(id="add"), html.Div(id={"type": "names", "row": 0}), html.Div(id="form"), html.Div(id="out")]
)


@app.callback(Output("form", "children"), Input("add", "n_clicks"), prevent_initial_call=True)
def add_field(clicks):
    return dcc.Input(id={"type": "name", "row": clicks})


@app.callback(Output("out", "children"), Input({"type": "name", "row": ALL}, "value"))
def count(names):
    return len(names)


if __name__ == "__main__":
    app.run(debug=True)

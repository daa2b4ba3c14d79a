# The second callback has `allow_duplicate=True` and another Input.
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id="name"), html.Button(id="clear"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("name", "value"))
def greet(name):
    return name


@app.callback(Output("out", "children", allow_duplicate=True), Input("clear", "n_clicks"), prevent_initial_call=True)
def clear(_):
    return ""


if __name__ == "__main__":
    app.run(debug=True)

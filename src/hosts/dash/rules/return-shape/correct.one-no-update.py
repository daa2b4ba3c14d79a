# A single `no_update` is valid for several Outputs.
from dash import Dash, Input, Output, dcc, html, no_update

app = Dash(__name__)
app.layout = html.Div([dcc.Input(id="name"), html.Div(id="out")])


@app.callback(Output("out", "children"), Output("out", "title"), Input("name", "value"))
def greet(name):
    return (name, name) if name else no_update


if __name__ == "__main__":
    app.run(debug=True)

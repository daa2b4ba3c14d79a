# says: `greet` and `clear` write the same Output, `out.children`
# says: allow_duplicate=True
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input(id="name", value="Ada"), html.Div(id="out"), html.Button("Clear", id="clear")])


@app.callback(Output("out", "children"), Input("name", "value"))  # <- related
def greet(name):
    return name


@app.callback(Output("out", "children"), Input("clear", "n_clicks"))  # <- here
def clear(clicks):
    return ""


if __name__ == "__main__":
    app.run(debug=True)

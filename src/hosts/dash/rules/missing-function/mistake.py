# says: it has no function
# says: Put an `@` before it
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input(id="name", value="Ada"), html.Div(id="out")])
app.callback(Output("out", "children"), Input("name", "value"))  # <- here


def greet(name):
    return name


if __name__ == "__main__":
    app.run(debug=True)

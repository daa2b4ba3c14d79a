# The call of a helper lacks an argument. The callback itself has the right parameters.
from dash import Dash, Input, Output, dcc, html


def join(first, last):
    return first + last


app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id="name"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("name", "value"))
def greet(name):
    return join(name)


if __name__ == "__main__":
    app.run(debug=True)

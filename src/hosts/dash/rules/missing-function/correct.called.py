# The decorator is called with the function, so it needs no `@`.
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id="name"), html.Div(id="out")])


def greet(name):
    return name


app.callback(Output("out", "children"), Input("name", "value"))(greet)

if __name__ == "__main__":
    app.run(debug=True)

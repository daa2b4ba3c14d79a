# `sort` is spelt correctly. The value is a tuple and not a list.
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id="name"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("name", "value"))
def greet(name):
    names = (name, "Bo")
    names.sort()
    return names


if __name__ == "__main__":
    app.run(debug=True)

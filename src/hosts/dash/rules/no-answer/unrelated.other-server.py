# The callback answers with an error about another server.
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id="name"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("name", "value"))
def greet(name):
    raise ConnectionError("the server did not respond")


if __name__ == "__main__":
    app.run(debug=True)

# says: An `Input` and a `P` both have the id `name`
# says: `greet` added one of them
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input(id="name", value="Ada"), html.Div(id="out")])  # <- related


@app.callback(Output("out", "children"), Input("name", "value"))
def greet(name):
    return html.P(name, id="name")  # <- here


if __name__ == "__main__":
    app.run(debug=True)

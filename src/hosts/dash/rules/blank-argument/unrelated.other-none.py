# The argument is None, but the None that fails is the result of `re.match`.
import re

from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input(id="name"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("name", "value"))
def greet(name):
    return re.match("[0-9]+", name or "nobody").group()


if __name__ == "__main__":
    app.run(debug=True)

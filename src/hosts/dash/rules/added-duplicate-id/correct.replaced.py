# The new component replaces the one that had the id.
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id="name"), html.Div(html.P(id="note"), id="out")])


@app.callback(Output("out", "children"), Input("name", "value"))
def greet(name):
    return html.P(name, id="note")


if __name__ == "__main__":
    app.run(debug=True)

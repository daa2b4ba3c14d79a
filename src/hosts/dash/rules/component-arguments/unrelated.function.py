# The unknown keyword is passed to a plain function, inside the call of a component.
from dash import Dash, Input, Output, dcc, html


def shout(text):
    return text.upper()


app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id="name"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("name", "value"))
def greet(name):
    return html.P(shout(name, times=2))


if __name__ == "__main__":
    app.run(debug=True)

# One callback may have the same prop as its Input and its Output.
from dash import Dash, Input, Output, dcc

app = Dash(__name__)
app.layout = dcc.Input("Ada", id="name")


@app.callback(Output("name", "value"), Input("name", "value"))
def shout(name):
    return name.upper()


if __name__ == "__main__":
    app.run(debug=True)

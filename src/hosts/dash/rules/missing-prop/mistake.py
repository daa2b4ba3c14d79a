# says: `greet` uses `name.valeu`, but an `Input` has no prop `valeu`
# says: Did you mean `value`
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input(id="name", value="Ada"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("name", "valeu"))  # <- here
def greet(name):
    return name


if __name__ == "__main__":
    app.run(debug=True)

# never says: allow_optional
# says: a callback of its own
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__, suppress_callback_exceptions=True)
app.layout = html.Div([dcc.Input(id="name", value="Ada"), html.Div(id="out")])


@app.callback(Output("out", "children"), Output("note", "children"), Input("name", "value"))  # <- here
def greet(name):
    return name, name


def notes_tab():
    return html.Div(id="note")


if __name__ == "__main__":
    app.run(debug=True)

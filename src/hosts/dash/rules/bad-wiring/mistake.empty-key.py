# says: a dict id with an empty key
# says: empty key
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__, suppress_callback_exceptions=True)
app.layout = html.Div([dcc.Input(id="name", value="Ada"), html.Div(id="out"), html.P(id={"row": 1})])


@app.callback(Output({"": 1}, "children"), Input("name", "value"))  # <- here
def greet(name):
    return name


if __name__ == "__main__":
    app.run(debug=True)

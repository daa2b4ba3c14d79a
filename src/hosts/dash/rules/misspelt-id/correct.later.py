# A similar id is on the page, but a callback adds the component with this id.
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__, suppress_callback_exceptions=True)
app.layout = html.Div([html.Button(id="add"), html.Div(id="form"), html.Div(id="names"), html.Div(id="out")])


@app.callback(Output("form", "children"), Input("add", "n_clicks"), prevent_initial_call=True)
def add_field(_):
    return dcc.Input(id="name")


@app.callback(Output("out", "children"), Input("name", "value"))
def greet(name):
    return name


if __name__ == "__main__":
    app.run(debug=True)

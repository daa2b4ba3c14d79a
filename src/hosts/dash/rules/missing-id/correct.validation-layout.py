# The component is not on the page yet, but the validation layout has it.
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([html.Button(id="add"), html.Div(id="form")])
app.validation_layout = html.Div([app.layout, dcc.Input(id="name"), html.Div(id="out")])


@app.callback(Output("form", "children"), Input("add", "n_clicks"), prevent_initial_call=True)
def add_field(_):
    return [dcc.Input(id="name"), html.Div(id="out")]


@app.callback(Output("out", "children"), Input("name", "value"))
def greet(name):
    return name


if __name__ == "__main__":
    app.run(debug=True)

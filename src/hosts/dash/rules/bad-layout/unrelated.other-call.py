# Another None is called, on a line that also uses the app.
from dash import Dash, Input, Output, dcc, html

FORMAT = None
app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id="name"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("name", "value"))
def greet(name):
    return FORMAT(app.title, name)


if __name__ == "__main__":
    app.run(debug=True)

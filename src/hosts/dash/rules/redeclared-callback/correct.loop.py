# One line declares two callbacks, but they have different Outputs.
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id="name"), html.Div(id="top"), html.Div(id="bottom")])
for place in ("top", "bottom"):

    @app.callback(Output(place, "children"), Input("name", "value"))
    def greet(name):
        return name


if __name__ == "__main__":
    app.run(debug=True)

# The app handles the failed import.
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id="name"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("name", "value"))
def greet(name):
    try:
        import fancy_names
    except ImportError:
        return name
    return fancy_names.decorate(name)


if __name__ == "__main__":
    app.run(debug=True)

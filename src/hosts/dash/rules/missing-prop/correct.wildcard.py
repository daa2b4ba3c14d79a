# An HTML component accepts every prop that starts with `data-`.
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id="name"), html.Div(id="out")])


@app.callback(Output("out", "data-name"), Input("name", "value"))
def remember(name):
    return name


if __name__ == "__main__":
    app.run(debug=True)

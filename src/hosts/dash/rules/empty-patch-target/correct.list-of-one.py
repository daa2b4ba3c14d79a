# There is only one child, but it is in a list.
from dash import Dash, Input, Output, Patch, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id="name"), html.Ul([html.Li("Bo")], id="out")])


@app.callback(Output("out", "children"), Input("name", "value"))
def add(name):
    items = Patch()
    items.append(html.Li(name))
    return items


if __name__ == "__main__":
    app.run(debug=True)

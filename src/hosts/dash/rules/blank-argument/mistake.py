# says: if name is None: return dash.no_update
# says: the file needs `import dash`
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input(id="name"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("name", "value"))
def shout(name):
    return name.upper()  # <- here


if __name__ == "__main__":
    app.run(debug=True)

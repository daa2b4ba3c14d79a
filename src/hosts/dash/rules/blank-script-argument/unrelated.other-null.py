# The empty argument is tested first. The null that fails is an element that does not exist.
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input(id="name"), html.Div(id="out")])
app.clientside_callback(
    "(name) => name ? name.length : document.getElementById('list').length",
    Output("out", "children"),
    Input("name", "value"),
)

if __name__ == "__main__":
    app.run(debug=True)

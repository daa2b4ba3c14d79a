# The function is valid. It throws a SyntaxError because its argument is not JSON.
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id="name"), html.Div(id="out")])
app.clientside_callback("(name) => JSON.parse(name)", Output("out", "children"), Input("name", "value"))

if __name__ == "__main__":
    app.run(debug=True)

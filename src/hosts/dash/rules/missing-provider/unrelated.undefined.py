# The script reads from an undefined value, which has nothing to do with a provider.
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id="name"), html.Div(id="out")])
app.clientside_callback(
    "(name) => window.appSettings.greeting + name", Output("out", "children"), Input("name", "value")
)

if __name__ == "__main__":
    app.run(debug=True)

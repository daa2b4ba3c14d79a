# A component may be written as a dict.
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id="name"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("name", "value"))
def greet(name):
    return {"namespace": "dash_html_components", "type": "Div", "props": {"children": name}}


if __name__ == "__main__":
    app.run(debug=True)

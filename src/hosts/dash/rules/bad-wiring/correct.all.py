# An Input may use ALL on a key that the Output does not have.
from dash import ALL, Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id={"type": "name", "row": 1}), html.Div(id="out")])


@app.callback(Output("out", "children"), inputs=[Input({"type": "name", "row": ALL}, "value")])
def greet(names):
    return ", ".join(names)


if __name__ == "__main__":
    app.run(debug=True)

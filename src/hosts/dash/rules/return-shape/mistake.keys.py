# says: Replace `txet` with `text`
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input(id="name", value="Ada"), html.Div(id="out")])


@app.callback(output={"text": Output("out", "children")}, inputs=[Input("name", "value")])
def greet(name):
    return {"txet": name}  # <- here


if __name__ == "__main__":
    app.run(debug=True)

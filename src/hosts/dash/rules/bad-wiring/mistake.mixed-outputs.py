# says: `label` has Outputs with `MATCH` on different keys
# says: split the callback
from dash import MATCH, Dash, Input, Output, html

app = Dash(__name__)
app.layout = html.Div([html.P(id={"row": 1}), html.P(id={"cell": 1})])


@app.callback(Output({"row": MATCH}, "title"), Output({"cell": MATCH}, "title"), Input({"row": MATCH}, "id"))  # <- here
def label(name):
    return "a", "b"


if __name__ == "__main__":
    app.run(debug=True)

# The dict has a key `data`, but it is not a figure.
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Store(id="answer", data={"data": [1, 2], "count": 2}), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("answer", "data"))
def total(answer):
    return sum(answer.data)


if __name__ == "__main__":
    app.run(debug=True)

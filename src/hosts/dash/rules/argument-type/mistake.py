# says: `age` is the text `'41'` and not a number
# says: `type="number"`
# says: int(age)
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input(id="age", value="41"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("age", "value"))
def next_year(age):
    return age + 1  # <- here


if __name__ == "__main__":
    app.run(debug=True)

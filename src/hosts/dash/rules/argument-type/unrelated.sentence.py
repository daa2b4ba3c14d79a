# The year is meant to be text here. The mistake is the number at the end.
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input("2024", id="year"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("year", "value"))
def describe(year):
    total = 5
    return "Sales in " + year + ": " + total


if __name__ == "__main__":
    app.run(debug=True)

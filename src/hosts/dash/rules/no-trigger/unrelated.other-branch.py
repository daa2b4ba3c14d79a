# The function reads the trigger, but the branch that did not run tests something else.
from dash import Dash, Input, Output, ctx, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input(2024, id="year", type="number"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("year", "value"))
def describe(year):
    source = ctx.triggered_id or "the page"
    if year < 2000:
        century = "20th"
    return f"{century} century, from {source}"


if __name__ == "__main__":
    app.run(debug=True)

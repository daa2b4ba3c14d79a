# says: Replace `"Costs"` with `"costs"`
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.RadioItems(["sales", "costs"], "costs", id="view"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("view", "value"))
def draw(view):
    if view == "sales":
        return html.H1("Our sales")
    if view == "Costs":  # <- here
        return html.H1("Our costs")


if __name__ == "__main__":
    app.run(debug=True)

# says: has no prop `value`
from dash import Dash, Input, Output, State, html

app = Dash(__name__)
app.layout = html.Div(id="box")


@app.callback(
    Output("box", "children"),
    Input("box", "id"),
    State("box", "value"),  # <- here
)
def update(name, value):
    return name


if __name__ == "__main__":
    app.run(debug=True)

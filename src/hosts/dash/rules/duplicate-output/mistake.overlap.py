# says: which overlap
# never says: twice
# says: Keep only the Output that matches more components
from dash import ALL, Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input(id="name", value="Ada"), html.Div(id="out"), html.P(id={"row": 0})])


@app.callback(Output({"row": 0}, "children"), Output({"row": ALL}, "children"), Input("name", "value"))  # <- here
def greet(name):
    return name, [name]


if __name__ == "__main__":
    app.run(debug=True)

# says: `words` has no clientside function `shuot`
# says: Did you mean `shout`
from dash import ClientsideFunction, Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Input(id="name", value="Ada"), html.Div(id="out")])
app.clientside_callback(  # <- here
    ClientsideFunction("words", "shuot"),
    Output("out", "children"),
    Input("name", "value"),
)

if __name__ == "__main__":
    app.run(debug=True)

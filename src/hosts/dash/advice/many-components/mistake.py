# says: AgGrid
from dash import Dash, Input, Output, callback, html

app = Dash(__name__)
app.layout = html.Div([html.Button("Go", id="go", n_clicks=0), html.Table(id="hives")])


@callback(Output("hives", "children"), Input("go", "n_clicks"))  # <- here
def list_hives(clicks):
    return html.Tbody([html.Tr([html.Td(number), html.Td("full")]) for number in range(1000)])


if __name__ == "__main__":
    app.run(debug=True)

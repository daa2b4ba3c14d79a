# The callback changes only the query, so the page should stay.
# click: #go
import dash
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__, use_pages=True, pages_folder="")
dash.register_page("home", path="/", layout=html.H1("Home"))
app.layout = html.Div([dcc.Location(id="address", refresh=False), html.Button(id="go"), dash.page_container])


@app.callback(Output("address", "search"), Input("go", "n_clicks"), prevent_initial_call=True)
def remember(clicks):
    return f"?clicks={clicks}"


if __name__ == "__main__":
    app.run(debug=True)

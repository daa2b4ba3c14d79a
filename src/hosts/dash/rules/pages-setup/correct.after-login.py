# A callback adds the page container later.
import dash
from dash import Dash, Input, Output, html

app = Dash(__name__, use_pages=True, pages_folder="", suppress_callback_exceptions=True)
dash.register_page("home", path="/", layout=html.H1("Home"))
app.layout = html.Div([html.Button("Log in", id="login"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("login", "n_clicks"), prevent_initial_call=True)
def log_in(_):
    return dash.page_container


if __name__ == "__main__":
    app.run(debug=True)

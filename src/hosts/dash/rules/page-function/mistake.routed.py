# says: routing_callback_inputs
import dash
from dash import Dash, Input, dcc, html

app = Dash(__name__, use_pages=True, pages_folder="", routing_callback_inputs={"language": Input("language", "value")})


def home():  # <- here
    return html.H1("Home")


dash.register_page("home", path="/", layout=home)
app.layout = html.Div([dcc.RadioItems(["en", "fr"], "en", id="language"), dash.page_container])

if __name__ == "__main__":
    app.run(debug=True)

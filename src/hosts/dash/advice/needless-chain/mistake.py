# says: give it `go.n_clicks` as its Input
import time

from dash import Dash, Input, Output, callback, html

app = Dash(__name__)
app.layout = html.Div([html.Button("Go", id="go", n_clicks=0), html.P(id="weather"), html.P(id="prices")])


@callback(Output("weather", "children"), Input("go", "n_clicks"))
def fetch_weather(clicks):
    time.sleep(0.3)
    return f"Sunny on day {clicks}"


@callback(Output("prices", "children"), Input("weather", "children"))  # <- here
def fetch_prices(_):
    time.sleep(0.3)
    return "4.20 a jar"


if __name__ == "__main__":
    app.run(debug=True)

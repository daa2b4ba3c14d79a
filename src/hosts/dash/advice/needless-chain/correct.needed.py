# The second callback uses the result of the first.
import time

from dash import Dash, Input, Output, html

app = Dash(__name__)
app.layout = html.Div([html.Button("Go", id="go", n_clicks=0), html.P(id="weather"), html.P(id="prices")])


@app.callback(Output("weather", "children"), Input("go", "n_clicks"))
def fetch_weather(clicks):
    time.sleep(0.3)
    return f"Sunny on day {clicks}"


@app.callback(Output("prices", "children"), Input("weather", "children"))
def fetch_prices(weather):
    time.sleep(0.3)
    return f"4.20 a jar when it is {weather}"


if __name__ == "__main__":
    app.run(debug=True)

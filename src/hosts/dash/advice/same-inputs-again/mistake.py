# says: @functools.lru_cache
# click: #go
import time

from dash import Dash, Input, Output, callback, dcc, html

app = Dash(__name__)
app.layout = html.Div([html.Button("Go", id="go", n_clicks=0), dcc.Store(id="year"), html.P(id="harvest")])


app.clientside_callback("clicks => clicks % 2", Output("year", "data"), Input("go", "n_clicks"))


@callback(Output("harvest", "children"), Input("year", "data"))  # <- here
def forecast(year):
    time.sleep(0.25)
    return f"Year {year}"


if __name__ == "__main__":
    app.run(debug=True)

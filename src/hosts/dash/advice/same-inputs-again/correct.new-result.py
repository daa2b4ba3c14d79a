# The inputs repeat, but the result changes, so it must not be cached.
# click: #go
import time

from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([html.Button("Go", id="go", n_clicks=0), dcc.Store(id="year"), html.P(id="harvest")])
app.clientside_callback("clicks => clicks % 2", Output("year", "data"), Input("go", "n_clicks"))


@app.callback(Output("harvest", "children"), Input("year", "data"))
def forecast(year):
    time.sleep(0.25)
    return f"Year {year}, at {time.time()}"


if __name__ == "__main__":
    app.run(debug=True)

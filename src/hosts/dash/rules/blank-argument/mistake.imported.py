# says: return dash.no_update
# never says: the file needs
import dash
from dash import Input, Output, dcc

app = dash.Dash(__name__)
app.layout = dcc.Input(id="name")


@app.callback(Output("name", "placeholder"), Input("name", "value"))
def shout(name):
    return name.upper()  # <- here


if __name__ == "__main__":
    app.run(debug=True)

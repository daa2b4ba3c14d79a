# says: No script defines the clientside namespace `charts`
from dash import ClientsideFunction, Dash, Input, Output, html

app = Dash(__name__)
app.layout = html.Div(id="out")
app.clientside_callback(ClientsideFunction("charts", "draw"), Output("out", "title"), Input("out", "id"))  # <- here


if __name__ == "__main__":
    app.run(debug=True)

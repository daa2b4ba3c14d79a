from dash import ClientsideFunction, Dash, Input, Output, html

app = Dash(__name__)
app.layout = html.Div(id="out")
app.clientside_callback(ClientsideFunction("words", "shout"), Output("out", "title"), Input("out", "id"))


if __name__ == "__main__":
    app.run(debug=True)

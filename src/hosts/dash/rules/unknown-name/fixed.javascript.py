from dash import Dash, Input, Output, html

app = Dash(__name__)
app.layout = html.Div([html.Button(id="go"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("go", "n_clicks"))
def confirm(_):
    return html.Button("Größe 📏", disabled=True)


if __name__ == "__main__":
    app.run(debug=True)

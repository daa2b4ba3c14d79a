# The name is used to save the file. The folder for it does not exist.
from dash import Dash, Input, Output, dcc, html

app = Dash(__name__)
app.layout = html.Div([dcc.Upload(id="file", filename="sales.csv"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("file", "filename"))
def save(filename):
    with open(f"uploads/{filename}", "wb") as file:
        return file.write(b"")


if __name__ == "__main__":
    app.run(debug=True)

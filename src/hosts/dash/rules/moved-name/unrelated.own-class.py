# pandas has removed `append`, but this object is of the app's own class.
from dash import Dash, Input, Output, dcc, html


class Guests:
    pass


app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id="name"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("name", "value"))
def greet(name):
    guests = Guests()
    return guests.append(name)


if __name__ == "__main__":
    app.run(debug=True)

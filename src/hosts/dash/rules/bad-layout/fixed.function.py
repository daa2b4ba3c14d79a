from dash import Dash, html

app = Dash(__name__, suppress_callback_exceptions=True)


def build():
    return html.H1("Sales")


app.layout = build

if __name__ == "__main__":
    app.run(debug=True)

from dash import Dash, html

app = Dash(__name__)
app.layout = [
    html.H1("Sales", id="title"),
    html.H2("By month", id="subtitle"),
]

if __name__ == "__main__":
    app.run(debug=True)

from dash import Dash, html

app = Dash(__name__)
app.layout = [
    html.H1("Sales", id="title"),
    html.H2("By month", id="title"),  # <- here
    None,  # Dash refuses this too, but has not got that far
]

if __name__ == "__main__":
    app.run(debug=True)

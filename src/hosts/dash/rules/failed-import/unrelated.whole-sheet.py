# The stylesheet itself is missing, and not a file that it imports.
from dash import Dash, html

app = Dash(__name__, external_stylesheets=["/assets/theme.css"])
app.layout = html.H1("Sales")

if __name__ == "__main__":
    app.run(debug=True)

# says: Replace `Layout` with `layout`
from dash import Dash, html

app = Dash(__name__)
app.Layout = html.H1("Sales")  # <- here

if __name__ == "__main__":
    app.run(debug=True)

# says: new, empty app
from dash import Dash, html

app = Dash(__name__)
app.layout = html.H1("Sales")
app = Dash(__name__, title="Sales")  # <- here

if __name__ == "__main__":
    app.run(debug=True)

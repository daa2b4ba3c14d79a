# says: very end
from dash import Dash, html

app = Dash(__name__)

if __name__ == "__main__":
    app.run(debug=True)

app.layout = html.H1("Sales")  # <- here

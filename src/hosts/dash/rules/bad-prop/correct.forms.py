# A Dropdown accepts its options as a dict, and None for its style.
from dash import Dash, dcc

app = Dash(__name__)
app.layout = dcc.Dropdown({"osl": "Oslo"}, "osl", style=None)

if __name__ == "__main__":
    app.run(debug=True)

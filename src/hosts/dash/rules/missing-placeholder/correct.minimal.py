# The template leaves out only placeholders that are optional.
from dash import Dash, html

app = Dash(__name__)
app.index_string = "<html><body>{%app_entry%}{%config%}{%scripts%}{%renderer%}</body></html>"
app.layout = html.H1("Sales")

if __name__ == "__main__":
    app.run(debug=True)

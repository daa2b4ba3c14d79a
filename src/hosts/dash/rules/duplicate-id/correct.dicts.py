# The ids have the same type, but different rows.
from dash import Dash, html

app = Dash(__name__)
app.layout = html.Div([html.P(id={"type": "note", "row": row}) for row in range(2)])

if __name__ == "__main__":
    app.run(debug=True)

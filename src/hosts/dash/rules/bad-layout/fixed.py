from dash import Dash, html

app = Dash(__name__)
layout = html.H1("Sales")
app.layout = layout

if __name__ == "__main__":
    app.run(debug=True)

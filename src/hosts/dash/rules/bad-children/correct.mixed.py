# A tuple of components, text, numbers and None is valid as children.
from dash import Dash, html

app = Dash(__name__)
app.layout = html.Div((html.B("Sales"), " rose by ", 5, None, html.Ul([html.Li("Oslo")])))

if __name__ == "__main__":
    app.run(debug=True)

from dash import Dash, html

app = Dash(__name__, title="Sales")
app.layout = html.H1("Sales")

if __name__ == "__main__":
    app.run(debug=True)

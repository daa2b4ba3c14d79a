from dash import Dash, dcc

shares = {"type": "pie", "labels": ["Quay", "Mill", "Park"], "values": [4, 7, 2]}
app = Dash(__name__)
app.layout = dcc.Graph(id="shares", figure={"data": [shares]})


if __name__ == "__main__":
    app.run(debug=True)

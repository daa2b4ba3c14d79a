import plotly.graph_objects as go
from dash import Dash, dcc, html

app = Dash(__name__)
figure = go.Figure(go.Bar(y=[3, 1]))
app.layout = [html.H1("Sales"), dcc.Graph(figure=figure)]

if __name__ == "__main__":
    app.run(debug=True)

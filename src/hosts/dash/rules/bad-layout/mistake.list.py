# says: Item 2
import plotly.graph_objects as go
from dash import Dash, html

app = Dash(__name__)
figure = go.Figure(go.Bar(y=[3, 1]))
app.layout = [html.H1("Sales"), figure]  # <- here

if __name__ == "__main__":
    app.run(debug=True)

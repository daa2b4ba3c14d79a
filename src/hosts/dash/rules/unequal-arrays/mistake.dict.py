# says: `y` has 2 values and `x` has 3
import pandas as pd
from dash import Dash, Input, Output, dcc, html

sales = pd.DataFrame({"shop": ["Quay", "Mill", "Park"], "cups": [0, 4, 7]})

app = Dash(__name__)
app.layout = html.Div([dcc.RadioItems([0, 5], 0, id="least"), html.Div(id="chart")])


def bars(rows):
    return {"data": [{"type": "bar", "x": sales["shop"], "y": rows["cups"]}]}  # <- here


@app.callback(Output("chart", "children"), Input("least", "value"))
def draw(least):
    return dcc.Graph(figure=bars(sales[sales["cups"] > least]))


if __name__ == "__main__":
    app.run(debug=True)

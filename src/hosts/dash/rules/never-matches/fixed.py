import pandas as pd
from dash import Dash, Input, Output, dcc, html

sales = pd.DataFrame({"year": [2023, 2024] * 3, "shop": ["Quay", "Mill", "Park"] * 2, "cups": range(6)})

app = Dash(__name__)
app.layout = html.Div([dcc.RadioItems(["2023", "2024"], "2023", id="year"), dcc.Graph(id="cups")])


@app.callback(Output("cups", "figure"), Input("year", "value"))
def draw(year):
    rows = sales[(sales["year"] == int(year)) & ~sales["shop"].isin(["Park"])]
    return {"data": [{"type": "bar", "x": rows["shop"], "y": rows["cups"]}]}


if __name__ == "__main__":
    app.run(debug=True)

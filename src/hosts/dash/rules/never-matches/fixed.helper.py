import pandas as pd
from dash import Dash, Input, Output, dcc, html

sales = pd.DataFrame({"year": [2023, 2024] * 3, "shop": ["Quay", "Mill", "Park"] * 2, "cups": range(6)})

app = Dash(__name__)
app.layout = html.Div([dcc.Checklist(["Quay", "Mill"], ["Quay"], id="shops"), html.Div(id="list")])


def in_shops(table, names):
    return table["shop"].isin(names)


@app.callback(Output("list", "children"), Input("shops", "value"))
def list_sales(shops):
    rows = sales.loc[in_shops(sales, shops), "cups"]
    return html.Ul([html.Li(cups) for cups in rows])


if __name__ == "__main__":
    app.run(debug=True)

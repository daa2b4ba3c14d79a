import polars as pl
from dash import Dash, Input, Output, dash_table, dcc, html

sales = pl.DataFrame({"year": [2023, 2024] * 3, "shop": ["Quay", "Mill", "Park"] * 2, "cups": range(6)})

app = Dash(__name__)
app.layout = html.Div([dcc.RadioItems(["Quay", "Mill"], "Quay", id="shop"), dash_table.DataTable(id="table")])


@app.callback(Output("table", "data"), Input("shop", "value"))
def fill(shop):
    return sales.filter((pl.col("shop") == shop) & (pl.col("cups") < 5)).to_dicts()


if __name__ == "__main__":
    app.run(debug=True)

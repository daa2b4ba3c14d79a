# The page has the letters "nan", and the run has a NaN, but that NaN is not shown.
import numpy as np
import pandas as pd
from dash import Dash, Input, Output, dcc, html

prices = pd.Series([None, None], dtype=float)

app = Dash(__name__)
app.layout = html.Div([dcc.Input(id="dish", value="curry"), html.P(id="fruit"), html.P(id="bread")])


@app.callback(Output("fruit", "children"), Input("dish", "value"))
def fruit(dish):
    return f"{dish} with banana, financed with {np.nan_to_num(prices.mean())}"


@app.callback(Output("bread", "children"), Input("dish", "value"))
def bread(dish):
    price = prices.mean()
    if pd.isna(price):
        return f"{dish} with nan bread has no price"
    return f"{dish} with nan bread costs {price}"


if __name__ == "__main__":
    app.run(debug=True)

# says: Compare with `str(year)`
import pandas as pd
from dash import Dash, Input, Output, dcc, html

sales = pd.DataFrame({"year": ["2023", "2024"] * 3, "shop": ["Quay", "Mill", "Park"] * 2, "cups": range(6)})

app = Dash(__name__)
app.layout = html.Div([dcc.RadioItems([2023, 2024], 2023, id="year"), html.P(id="total")])


@app.callback(Output("total", "children"), Input("year", "value"))
def add_up(year):
    rows = sales[sales["year"] == year]  # <- here
    return f"{rows['cups'].sum()} cups, {rows['cups'].mean()} a day"


if __name__ == "__main__":
    app.run(debug=True)

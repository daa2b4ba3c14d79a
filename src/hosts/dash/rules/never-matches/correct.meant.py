# Each output is empty: after a search, on purpose, or because of another condition.
import pandas as pd
from dash import Dash, Input, Output, dcc, html

sales = pd.DataFrame({"year": [2023, 2024] * 3, "shop": ["Quay", "Mill", "Park"] * 2, "cups": range(6)})

app = Dash(__name__)
app.layout = html.Div(
    [
        dcc.Input(id="search", value="quay"),
        dcc.RadioItems(["All", 2023], "All", id="year"),
        *[html.Ul(id=name) for name in ("found", "handled", "inline", "either", "absent")],
    ]
)


def items(rows):
    return [html.Li(cups) for cups in rows["cups"]]


@app.callback(Output("found", "children"), Input("search", "value"))
def search(text):
    return items(sales[sales["shop"] == text.upper()])


@app.callback(Output("handled", "children"), Input("year", "value"))
def handled(year):
    rows = sales[sales["year"] == year]
    if rows.empty:
        return []
    return items(rows)


@app.callback(Output("inline", "children"), Input("year", "value"))
def inline(year):
    count = len(sales[sales["year"] == year])
    return [html.Li(count)] if count else []


@app.callback(Output("either", "children"), Input("year", "value"))
def either(year):
    return items(sales[((sales["year"] == year) | (year == "All")) & (sales["cups"] > 100)])


@app.callback(Output("absent", "children"), Input("year", "value"))
def absent(year):
    return items(sales[sales["shop"] == "Harbour"])


if __name__ == "__main__":
    app.run(debug=True)

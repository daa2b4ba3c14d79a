"""As the page loads, each callback gives something that its Output cannot take."""

import numpy as np
import pandas as pd
import plotly.express as px
from dash import ALL, Dash, Input, Output, Patch, callback, dash_table, dcc, html, set_props

sales = pd.DataFrame({"city": ["Oslo", "Rome"], "revenue": [1.5, 2.5]})
app = Dash(__name__)
app.layout = html.Div(
    [
        *[html.Div([], id=f"div-{number}") for number in range(8)],
        *[dcc.Graph(id=f"graph-{number}") for number in range(4)],
        *[dash_table.DataTable(id=f"table-{number}") for number in range(2)],
        html.Div(id={"row": 1}),
        dcc.Store(id="store"),
    ]
)
LOAD = Input("store", "id")


@callback(Output("div-0", "children"), LOAD)
def table_as_text(_):
    return sales


@callback(Output("div-1", "style"), LOAD)
def comma_for_colon(_):
    return {"color", "red"}


@callback(Output("store", "data"), LOAD)
def numpy_key(_):
    return {np.int64(1): 2}


@callback(Output("div-2", "children"), LOAD)
def side_update(_):
    set_props("div-3", {"title": {1}})
    return "fine"


@callback(Output({"row": ALL}, "children"), LOAD)
def dict_for_all(_):
    return {"a": 1}


@callback(output={"total": Output("div-4", "children"), "count": Output("div-5", "children")}, inputs=[LOAD])
def misspelt_key(_):
    return {"totl": 1, "count": 2}


@callback(Output("div-6", "style"), LOAD)
def nothing_to_patch(_):
    patch = Patch()
    patch["color"] = "red"
    return patch


@callback(Output("div-7", "children"), LOAD)
def patched_in(_):
    patch = Patch()
    patch.append(html.P(style="color: red", id="added"))
    return patch


@callback(Output("graph-0", "figure"), LOAD)
def whole_graph(_):
    return dcc.Graph(figure=px.bar(sales, x="city"))


@callback(Output("graph-1", "figure"), LOAD)
def trailing_comma(_):
    return (px.bar(sales, x="city"),)


@callback(Output("graph-2", "figure"), Output("graph-2", "className"), LOAD)
def wrong_order(_):
    return "wide", None


@callback(Output("graph-3", "figure"), LOAD)
def figure_key(_):
    return {"data": [], "layuot": {}}


@callback(Output("table-0", "data"), LOAD)
def not_records(_):
    return sales.to_dict()


@callback(Output("table-1", "columns"), LOAD)
def bare_columns(_):
    return list(sales.columns)


if __name__ == "__main__":
    app.run(debug=True)

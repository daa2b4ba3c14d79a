"""Errors whose line invites a wrong cause. With FIXED=1, each callback does what its fix says."""

import json
import os

import dash
import pandas as pd
from dash import ALL, Dash, Input, Output, dcc, html

FIXED = bool(os.environ.get("FIXED"))
staff = pd.DataFrame({"dept": ["R&D", "Sales"], "year": [2020, 2021]})
app = Dash(__name__)
app.layout = html.Div([dcc.Store(id="order", data={"price": 3, "amount": None, "rest": 3})])


def case(fixed):
    def declare(function):
        app.layout.children.append(html.P(id=function.__name__))
        chosen = fixed if FIXED else function
        app.callback(Output(function.__name__, "children"), Input("order", "data"))(chosen)

    return declare


def load(source, newest_first=False):
    return source


@case(lambda order: 0)
def second_operand(order):
    return order["price"] * order["amount"]


@case(lambda order: 0)
def divisor(order):
    return order["price"] / (order["rest"] - 3)


@case(lambda order: load(source="well"))
def renamed_keyword(order):
    return load(place="well")


@case(lambda order: load("well"))
def keyword_like_a_given_one(order):
    return load("well", sources="pond")


@case(lambda order: "yes" if (staff.dept == "R&D").any() else "no")
def column_as_condition(order):
    return "yes" if staff.dept == "R&D" else "no"


@case(lambda order: "yes" if len(staff) > 0 else "no")
def table_as_condition(order):
    return "yes" if staff else "a > 1 & b < 2"


@case(lambda order: "yes" if (order["price"] > 1.5) & (order["rest"] < 4) else "no")
def plain_values(order):
    return "yes" if order["price"] > 1.5 & order["rest"] < 4 else "no"


def summed_from_zero(order):
    total = 0
    for value in (1, 2):
        total += value
    return total


@case(summed_from_zero)
def never_started(order):
    for value in (1, 2):
        total += value  # noqa: F821
    return total


def filtered_under_another_name(order):
    staff_shown = staff
    staff_shown = staff_shown[staff_shown.year > 2020]
    return len(staff_shown)


@case(filtered_under_another_name)
def shadowed(order):
    staff = staff[staff.year > 2020]  # noqa: F823
    return len(staff)


@case(lambda order: str(dash.ctx.triggered_id))
def early_with_trigger(order):
    print(button)  # noqa: F821
    button = dash.ctx.triggered_id
    return button


@case(lambda order: len(staff.dropna().index))
def in_place(order):
    rows = staff.copy().dropna(
        inplace=True,
    )
    return len(rows.index)


@case(lambda order: len(staff[["dept", "year"]]))
def single_brackets(order):
    return len(staff["dept", "year"])


@case(lambda order: dash.no_update)
def raised_value(order):
    raise dash.no_update


@case(lambda order: 0)
def pair_as_key(order):
    return order["price", "amount"]


app.layout.children += [html.Button(id={"file": "a.csv"}), html.P(id="picked")]


@app.callback(Output("picked", "children"), Input({"file": ALL}, "n_clicks"), prevent_initial_call=True)
def cut_trigger(_):
    return (dash.ctx.triggered_id if FIXED else json.loads(dash.ctx.triggered[0]["prop_id"].split(".")[0]))["file"]


if __name__ == "__main__":
    app.run(debug=True)

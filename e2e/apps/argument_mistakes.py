"""As the page loads, each callback fails over what it is given."""

import datetime
import functools

import pandas as pd
import plotly.express as px
from dash import ALL, Dash, Input, Output, callback, dcc, html

sales = pd.DataFrame({"city": ["Oslo", "Rome"], "year": [2020, 2021], "revenue": [1.5, 2.5]})
app = Dash(__name__)
app.layout = html.Div(
    [
        dcc.Dropdown(["Oslo"], id="unset"),
        dcc.Dropdown(["Oslo"], "Oslo", id="city-dropdown"),
        dcc.Dropdown(["a", "b", "c"], ["a", "b", "c"], multi=True, id="several"),
        dcc.Dropdown(["2020"], "2020", id="year-dropdown"),
        dcc.Input(id="note", value=""),
        dcc.Checklist(["a"], [], id="ticks"),
        dcc.Store(id="rows", data=sales.to_dict("records")),
        dcc.Input(id={"part": 1}),
        *[html.Div(id=f"out-{number}") for number in range(14)],
    ]
)
UNSET, CITY, YEAR = Input("unset", "value"), Input("city-dropdown", "value"), Input("year-dropdown", "value")


def timed(function):
    @functools.wraps(function)
    def wrapper(*args, **kwargs):
        return function(*args, **kwargs)

    return wrapper


@callback(Output("out-0", "title"), UNSET)
def no_rows(city):
    chosen = sales[sales.city == city]
    print(chosen.iloc[0])


@callback(Output("out-1", "title"), Input("unset", "search_value"))
def refused(day):
    datetime.date.fromisoformat(day)


@callback(Output("out-2", "title"), Input("note", "value"))
def no_text(note):
    float(note)


@callback(Output("out-3", "title"), Input("ticks", "value"))
def no_ticks(ticks):
    print(ticks[0])


@callback(Output("out-4", "title"), Input({"part": ALL}, "value"))
def one_of_all(parts):
    sum(parts)


@callback(output=Output("out-5", "title"), inputs={"form": {"first": Input({"part": 1}, "value"), "city": UNSET}})
def grouped(form):
    form["city"].upper()


@callback(Output("out-6", "title"), CITY, YEAR)
def swapped(selected_year, selected_city):
    int(selected_year)


@callback(Output("out-7", "title"), CITY)
def not_a_list(cities):
    sales.city.isin(cities)


@callback(Output("out-8", "title"), Input("several", "value"))
def not_one_value(city):
    print(sales.city == city)


@callback(Output("out-9", "title"), YEAR)
def compared(year):
    print(sales.year > year)


@callback(Output("out-10", "title"), Input("rows", "data"))
def not_a_table(rows):
    rows["revenue"].sum()


@callback(Output("out-11", "title"), CITY, UNSET)
@timed
def decorated(city):
    pass


@callback(Output("out-12", "title"), CITY, Input("ticks", "value"))
def plotted(city, ticks):
    px.bar(sales, x="city", y="revenu")


@callback(Output("out-13", "title"), CITY, Input("note", "value"))
def no_such_method(city, note):
    sales.append(sales)


if __name__ == "__main__":
    app.run(debug=True)

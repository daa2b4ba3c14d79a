from __future__ import annotations

from collections import Counter
from typing import Any

from dash import Input, Output, callback, dcc, html, register_page

from figures import figure
from rides import STATIONS, select

register_page(__name__, path="/", title="City Bikes")

FILTERS = (Input("district", "value"), Input("period", "value"))
PERIODS = [{"label": f"Last {days} days", "value": days} for days in (14, 30, 90)]


def headline(label: str, name: str) -> html.Div:
    return html.Div([html.Span(label), html.Strong(id=name)], className="card headline")


def chart(title: str, name: str) -> html.Div:
    graph = dcc.Graph(id=name, config={"displayModeBar": False}, style={"height": 260})
    return html.Div([html.H2(title), dcc.Loading(graph, delay_show=300)], className="card")


layout = html.Div(
    [
        html.Div(
            [
                dcc.Dropdown(list(STATIONS), id="district", placeholder="All districts", persistence=True),
                dcc.Dropdown(PERIODS, 30, id="period", clearable=False),
            ],
            className="filters",
        ),
        html.Div(
            [
                headline("Rides", "total-rides"),
                headline("Average ride", "average-ride"),
                headline("Busiest station", "busiest"),
            ],
            className="grid",
        ),
        html.Div([chart("Rides a day", "daily"), chart("Rides by station", "ranking")], className="grid"),
    ],
    className="page",
)


def rides_by_station(district: str | None, days: int) -> Counter[str]:
    rides: Counter[str] = Counter()
    for row in select(district, days):
        rides[row.station] += row.rides
    return rides


@callback(
    Output("total-rides", "children"),
    Output("average-ride", "children"),
    Output("busiest", "children"),
    *FILTERS,
)
def summarise(district: str | None, days: int) -> tuple[str, str, str]:
    rows = select(district, days)
    print(f"Summarising {len(rows)} rows for {district or 'all districts'}")
    rides = sum(row.rides for row in rows)
    minutes = sum(row.rides * row.minutes for row in rows) / rides
    return f"{rides:,}", f"{minutes:.1f} min", rides_by_station(district, days).most_common(1)[0][0]


@callback(Output("daily", "figure"), *FILTERS)
def draw_daily(district: str | None, days: int) -> dict[str, Any]:
    lines = []
    for name in [district] if district else STATIONS:
        rides: Counter[str] = Counter()
        for row in select(name, days):
            rides[row.day.isoformat()] += row.rides
        lines.append({"name": name, "x": list(rides), "y": list(rides.values()), "mode": "lines"})
    return figure(*lines)


@callback(Output("ranking", "figure"), *FILTERS)
def draw_ranking(district: str | None, days: int) -> dict[str, Any]:
    stations, rides = zip(*reversed(rides_by_station(district, days).most_common()))
    return figure({"type": "bar", "orientation": "h", "x": rides, "y": stations}, left_margin=120)

from __future__ import annotations

from typing import Any

from dash import Input, Output, State, callback, dash_table, dcc, html, register_page

from figures import figure
from rides import STATIONS, select

register_page(__name__, title="City Bikes: stations")

COLUMNS = [{"id": name.lower(), "name": name} for name in ("Day", "Rides", "Minutes")]

layout = html.Div(
    [
        html.Div(
            [
                dcc.Dropdown(list(STATIONS), "Harbour", id="area", clearable=False),
                dcc.Dropdown(id="station", clearable=False),
            ],
            className="filters",
        ),
        html.Div(
            [
                html.Div(
                    dash_table.DataTable(
                        id="days",
                        columns=COLUMNS,
                        page_size=8,
                        sort_action="native",
                        style_as_list_view=True,
                        style_cell={"fontFamily": "inherit", "padding": 6},
                    ),
                    className="card",
                ),
                html.Div(dcc.Graph(id="history", style={"height": 300}), className="card"),
            ],
            className="grid",
        ),
    ],
    className="page",
)


@callback(Output("station", "options"), Output("station", "value"), Input("area", "value"))
def list_stations(area: str) -> tuple[list[str], str]:
    return STATIONS[area], STATIONS[area][0]


@callback(Output("days", "data"), Input("station", "value"), State("area", "value"))
def load_days(station: str, area: str) -> list[dict[str, Any]]:
    rows = [row for row in select(area, 30) if row.station == station]
    return [{"day": str(row.day), "rides": row.rides, "minutes": round(row.minutes, 1)} for row in rows]


@callback(Output("history", "figure"), Input("days", "data"))
def draw_history(days: list[dict[str, Any]]) -> dict[str, Any]:
    return figure({"type": "bar", "x": [day["day"] for day in days], "y": [day["rides"] for day in days]})

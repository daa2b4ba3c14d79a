"""Each button causes one kind of fault. The mistakes below are made on purpose."""

from __future__ import annotations

import logging
from typing import Any

from dash import ClientsideFunction, Dash, Input, Output, callback, clientside_callback, dcc, html

from rides import STATIONS, select

log = logging.getLogger("docks")
FARES = {"single": 2.5, "day_pass": 9.0}
NOTICE = "All 9 stations are in service."

BUTTONS = {
    "break-number": "Wrong number",
    "break-python": "Python error",
    "break-none": "None as input",
    "break-json": "Value is not JSON",
    "break-component": "Crash a component",
    "break-prop": "Wrong prop type",
    "break-clientside": "Clientside error",
    "break-route": "Failing route",
    "write-logs": "Write logs",
}

strip = html.Section(
    [
        html.Div(
            [
                html.Strong("Break something"),
                *(html.Button(label, id=name) for name, label in BUTTONS.items()),
                html.Button("Mend", id="mend", className="primary"),
            ],
            className="buttons",
        ),
        html.Div(NOTICE, id="notice", className="notice"),
        html.Div(id="harbour-rides"),
        html.Div(id="fare"),
        html.Div(id="discount"),
        dcc.Store(id="fare-names"),
        dcc.Store(id="voucher"),
    ],
    className="card faults",
)


@callback(Output("harbour-rides", "children"), Input("break-number", "n_clicks"), prevent_initial_call=True)
def count_harbour_rides(clicks: int) -> str:
    districts = list(STATIONS)
    district = districts[0].lower()
    rows = select(district, days=30)
    rides = sum(row.rides for row in rows)
    return f"Harbour had {rides} rides this month. That is wrong, and the Inspect panel shows why."


def fare_for(ticket: str) -> float:
    return FARES[ticket]


@callback(Output("fare", "children"), Input("break-python", "n_clicks"), prevent_initial_call=True)
def show_fare(clicks: int) -> str:
    ticket = "daypass"
    return f"€{fare_for(ticket):.2f}"


@callback(
    Output("discount", "children"),
    Input("break-none", "n_clicks"),
    Input("voucher", "data"),
    prevent_initial_call=True,
)
def apply_voucher(clicks: int, percent: int) -> str:
    return f"You save €{FARES['single'] * percent / 100:.2f}"


@callback(Output("fare-names", "data"), Input("break-json", "n_clicks"), prevent_initial_call=True)
def save_fares(clicks: int) -> dict[str, Any]:
    return {"currency": "EUR", "names": FARES.keys()}


@callback(
    Output("notice", "children", allow_duplicate=True),
    Input("break-component", "n_clicks"),
    prevent_initial_call=True,
)
def list_closures(clicks: int) -> dict[str, str]:
    return {"station": "North Gate", "until": "Friday"}


@callback(
    Output("notice", "style", allow_duplicate=True),
    Input("break-prop", "n_clicks"),
    prevent_initial_call=True,
)
def highlight_notice(clicks: int) -> str:
    return "color: orange"


@callback(
    Output("notice", "children"),
    Output("notice", "style"),
    Input("mend", "n_clicks"),
    prevent_initial_call=True,
)
def mend_notice(clicks: int) -> tuple[str, dict[str, str]]:
    return NOTICE, {}


@callback(Input("write-logs", "n_clicks"), prevent_initial_call=True)
def check_docks(clicks: int) -> None:
    print("Checking docks … \033[32m8 fine\033[0m, \033[33m1 nearly full\033[0m")
    log.info("Fish Market has 14 bikes and 6 free docks")
    log.warning("North Gate has 1 free dock")


clientside_callback(
    ClientsideFunction("bikes", "readVoucher"),
    Output("voucher", "data"),
    Input("break-clientside", "n_clicks"),
    prevent_initial_call=True,
)
clientside_callback("() => { fetch('api/weather'); }", Input("break-route", "n_clicks"), prevent_initial_call=True)


def add_broken_route(app: Dash) -> None:
    def weather() -> dict[str, float]:
        readings: list[float] = []
        return {"mean_temperature": sum(readings) / len(readings)}

    app.server.add_url_rule("/api/weather", view_func=weather)

"""The look that the example's charts share."""

from __future__ import annotations

from typing import Any

COLOURS = ["#0f766e", "#6366f1", "#d97706"]


def figure(*traces: dict[str, Any], left_margin: int = 40) -> dict[str, Any]:
    layout = {
        "colorway": COLOURS,
        "font": {"family": "system-ui, sans-serif", "color": "#475569"},
        "legend": {"orientation": "h", "y": 1.15},
        "margin": {"l": left_margin, "r": 8, "t": 8, "b": 32},
        "xaxis": {"showgrid": False},
        "yaxis": {"gridcolor": "#eef2f6", "rangemode": "tozero"},
    }
    return {"data": list(traces), "layout": layout}

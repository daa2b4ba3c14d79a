"""A season of bike-share rides, generated from a fixed seed."""

from __future__ import annotations

import math
import random
from dataclasses import dataclass
from datetime import date, timedelta

STATIONS = {
    "Harbour": ["Ferry Terminal", "Fish Market", "Lighthouse Pier"],
    "Old Town": ["Clock Tower", "Weavers' Square", "North Gate"],
    "University": ["Main Library", "Botanic Garden", "Science Park"],
}
LAST_DAY = date(2026, 9, 30)
DAYS = 90


@dataclass(frozen=True)
class StationDay:
    day: date
    district: str
    station: str
    rides: int
    minutes: float


def _generate() -> list[StationDay]:
    chance = random.Random(7)
    weather = [0.85 + 0.3 * chance.random() for _ in range(DAYS)]
    rows = []
    for district, stations in STATIONS.items():
        for station in stations:
            usual_rides, usual_minutes = chance.randint(70, 190), chance.uniform(11, 24)
            for offset in range(DAYS):
                day = LAST_DAY - timedelta(days=offset)
                weekend = (0.65 if district == "University" else 1.25) if day.weekday() >= 5 else 1
                season = 1 + 0.15 * math.sin(offset / DAYS * math.pi)
                rides = round(usual_rides * weekend * season * weather[offset])
                rows.append(StationDay(day, district, station, rides, usual_minutes + chance.uniform(-2, 2)))
    return rows


ROWS = _generate()


def select(district: str | None, days: int) -> list[StationDay]:
    return [row for row in ROWS if district in (None, row.district) and (LAST_DAY - row.day).days < days]

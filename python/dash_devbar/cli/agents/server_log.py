"""Answers from the server's log while no page is open. It gives no causes, since the rules run in the page."""

from __future__ import annotations

import json
import os
import time
from typing import Any

from ...analysis.files.paths import path_within
from ...masking import mask_secrets
from ...protocol import Frame
from ...recording.journal.running_apps import RunningApp
from .app_client import request

LEVELS = ("debug", "info", "warning", "error")
_ERRORS = 10
_LINES = 500
_CHARACTERS = 400


def _events(app: RunningApp) -> list[dict[str, Any]]:
    return [json.loads(line) for line in request(app, "log").splitlines() if line]


def _text(value: object) -> str:
    return mask_secrets(str(value))[:_CHARACTERS]


def logged_lines(app: RunningApp, level: str, contains: str, limit: int) -> list[dict[str, Any]]:
    levels = LEVELS[LEVELS.index(level) :]
    lines = [
        {
            "time": time.strftime("%H:%M:%S", time.localtime(event["time"] / 1000)),
            **{name: event[name] for name in ("level", "source", "callback") if name in event},
            "text": _text(event["text"]),
        }
        for event in _events(app)
        if event["type"] == "log" and event["level"] in levels and contains.lower() in _text(event["text"]).lower()
    ]
    return lines[-max(1, min(limit, _LINES)) :]


def _place(frame: Frame, folder: str) -> str:
    """Formats a frame's file and line in the same way as `namingFrom` does in the page."""
    path = frame.get("path") or frame["file"]
    file = (path_within(folder, path) or path).replace(os.sep, "/")
    return f"{file}:{frame.get('line')}"


def logged_errors(app: RunningApp) -> list[dict[str, str]]:
    """Returns the errors since the last save."""
    errors: dict[tuple[str, str], None] = {}
    for event in _events(app):
        if event["type"] == "reload" and (event["state"] != "started" or "updated" in event):
            errors.clear()
        elif event["type"] == "error":
            trace = event["fault"]["trace"]
            own = (_place(frame, app.folder) for frame in trace["frames"] if not frame.get("library"))
            errors[_text(f"{trace['type']}: {trace['message']}"), next(own, "")] = None
    return [{"title": title, "place": place} for title, place in errors][-_ERRORS:]

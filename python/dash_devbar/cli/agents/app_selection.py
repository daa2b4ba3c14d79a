"""Chooses which of the user's running apps a tool call is about."""

from __future__ import annotations

import os

from ...analysis.files.paths import path_within
from ...recording.journal.running_apps import RunningApp, listed_apps
from .app_client import Unreachable, request

NO_APP = (
    "No app with the dev bar is running for this user on this machine. Start it in debug mode, for example with "
    "app.run(debug=True), and open its page. The check tool needs no running app."
)


def _is_reachable(app: RunningApp) -> bool:
    try:
        request(app, "answers", {"id": "0"})
    except Unreachable:
        return False
    return True


def running_apps() -> list[RunningApp]:
    return list(filter(_is_reachable, listed_apps()))


def choose_app(wanted: str) -> RunningApp:
    """Finds the app that `wanted` names. If several match, it prefers one in the agent's working folder."""
    apps = listed_apps()
    named = [app for app in apps if wanted in app.url or wanted.rstrip("/") in (app.name, app.folder)]
    named = [app for app in named if app.url.rstrip("/") == wanted.rstrip("/")] or named
    own = [app for app in named if path_within(os.getcwd(), os.path.join(app.folder, app.name))]
    found = list(filter(_is_reachable, own)) or list(filter(_is_reachable, named))
    if len(found) == 1:
        return found[0]
    running = found or running_apps()
    if not running:
        raise Unreachable(NO_APP)
    raise Unreachable(f"Set `app` to one of these addresses: {', '.join(app.url for app in running)}")

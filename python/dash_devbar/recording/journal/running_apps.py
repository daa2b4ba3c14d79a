"""Keeps the list in which `dash-devbar mcp` finds this user's running apps. The Node endpoint also writes it."""

from __future__ import annotations

import atexit
import json
import os
import secrets
import sys
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path

from .folder import user_folder
from .processes import has_ended

CHECK_VARIABLE = "_DASH_DEVBAR_CHECK"
"""This variable is set for an app that the check has started. Such an app is not listed."""


@dataclass(frozen=True)
class RunningApp:
    url: str
    """The address of the app's home page. The bar's routes are under `_devbar/` there."""
    token: str
    name: str
    folder: str


def _folder() -> Path:
    # TMPDIR is ignored, because a coding agent does not pass it on to the MCP servers that it starts.
    folder = user_folder(None if sys.platform == "win32" else "/tmp") / "apps"
    folder.mkdir(mode=0o700, exist_ok=True)
    return folder


def _entries(folder: Path) -> list[Path]:
    """Returns the files of the list, after removing those of processes that were killed."""
    entries = []
    for file in sorted(folder.glob("[0-9]*-*.json")):
        with suppress(OSError, ValueError):
            if has_ended(int(file.name.partition("-")[0])):
                file.unlink()
            else:
                entries.append(file)
    return entries


def list_app(app: RunningApp) -> None:
    if os.environ.get(CHECK_VARIABLE):
        return
    with suppress(OSError):
        folder = _folder()
        _entries(folder)
        file, process = folder / f"{os.getpid()}-{secrets.token_hex(4)}.json", os.getpid()
        file.write_text(json.dumps(asdict(app)))
        atexit.register(_unlist, file, process)


def _unlist(file: Path, owner: int) -> None:
    with suppress(OSError):
        if os.getpid() == owner:  # A forked child inherits exit handlers.
            file.unlink()


def listed_apps() -> list[RunningApp]:
    """Returns each app once, although a reloader and its child both list it."""
    apps = {}
    for file in _entries(_folder()):
        with suppress(OSError, ValueError, TypeError, KeyError):
            entry = json.loads(file.read_bytes())
            app = RunningApp(*(str(entry[name]) for name in ("url", "token", "name", "folder")))
            apps[app.token, app.url.rpartition(":")[2]] = app
    return list(apps.values())

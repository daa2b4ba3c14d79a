"""Creates the journal of this process."""

from __future__ import annotations

import os
import sys
from functools import cache

from ...settings import current_settings
from .folder import session_folder
from .journal import Journal
from .releasing import ReleasingStorage
from .sqlite import SqliteStorage
from .storage import Storage

TOKEN_VARIABLE = "_DASH_DEVBAR_TOKEN"
"""A reloader passes its token to the processes that it starts in this variable."""


@cache
def process_journal() -> Journal:
    warnings: list[str] = []
    journal = Journal(_redis_storage(warnings) or _sqlite_storage(warnings), os.environ.pop(TOKEN_VARIABLE, None))
    for text in warnings:
        journal.write({"type": "log", "level": "warning", "source": "devbar", "text": text})
    return journal


def _redis_storage(warnings: list[str]) -> Storage | None:
    url = current_settings().redis_url
    if url is None:
        return None
    # The reloader's child opens the journal before the app's own `configure()` has run.
    os.environ["DASH_DEVBAR_REDIS_URL"] = url
    try:
        from .redis_streams import RedisStorage

        return RedisStorage(url)
    except (ImportError, ValueError) as error:
        advice = "Check redis_url, and that the redis package is installed."
        warnings.append(f"dash-devbar cannot use Redis, so this log covers only this machine: {error}. {advice}")
        return None


def _sqlite_storage(warnings: list[str]) -> Storage:
    try:
        path = session_folder() / "journal.sqlite"
        return ReleasingStorage(path) if sys.platform == "win32" else SqliteStorage(path)
    except OSError as error:
        warnings.append(f"dash-devbar keeps this log in memory, so a restart clears it: {error}")
        return SqliteStorage(":memory:")

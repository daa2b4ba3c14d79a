"""Lets a restart pick up a changed `.env` file.

The reloader's parent ran the app's file too, so it has loaded the old values, and each child inherits them. Loaders
such as `load_dotenv()` leave a variable alone if it is set. So the first child notes which variables have the value
that a file gives them, and later children set those from the file as it is then. All other variables stay inherited.
"""

from __future__ import annotations

import importlib
import importlib.util
import json
import os
from contextlib import suppress
from pathlib import Path

from ...recording.journal.folder import session_folder
from ..reads.record import RECORD

_LARGEST_FILE_BYTES = 100_000
_LOADED_BY_FLASK = (".env", ".flaskenv")


def _note_path() -> Path:
    return session_folder() / "env-files.json"


def note_env_files() -> None:
    """Notes which variables came from a file, once the import has ended. Values may be secret, so none is stored."""
    with suppress(OSError):
        if _note_path().exists():
            return
        files = {}
        for path in RECORD.files_read_at_import():
            if not os.environ.keys().isdisjoint(_assignments_in(path)):
                files[path] = {name: os.environ.get(name) == value for name, value in _values_in(path).items()}
        _note_path().write_text(json.dumps(files))


def reload_env_files() -> None:
    """Sets those variables from their files again. Call it before the app's first line runs."""
    with suppress(OSError, ValueError):
        for path, is_from_file in json.loads(_note_path().read_text()).items():
            for name in filter(is_from_file.get, is_from_file):
                os.environ.pop(name, None)
            # Flask loads its files only in `app.run`, so the app's import gets new names only from here.
            takes_new_names = os.path.basename(path) in _LOADED_BY_FLASK
            for name, value in _values_in(path).items():
                if is_from_file.get(name, takes_new_names):
                    os.environ.setdefault(name, value)


def _values_in(path: str) -> dict[str, str]:
    """Reads a `.env` file. Without python-dotenv, it assumes that the app reads simple `NAME=value` lines."""
    if importlib.util.find_spec("dotenv") is None:
        return _assignments_in(path)
    with suppress(OSError, ValueError):
        values = importlib.import_module("dotenv").dotenv_values(path)
        return {name: value for name, value in values.items() if value is not None}
    return {}


def _assignments_in(path: str) -> dict[str, str]:
    try:
        is_small_file = os.path.isfile(path) and os.path.getsize(path) <= _LARGEST_FILE_BYTES
        lines = Path(path).read_text("utf-8-sig").splitlines() if is_small_file else []
    except (OSError, ValueError):
        return {}
    parts = (line.removeprefix("export ").partition("=") for line in lines)
    return {
        name.strip(): value.strip().strip("\"'") for name, sign, value in parts if sign and name.strip().isidentifier()
    }

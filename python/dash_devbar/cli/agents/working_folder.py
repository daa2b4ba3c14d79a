"""Chooses the folder in which the `check` tool starts an app, because the app's relative paths depend on it."""

from __future__ import annotations

import ast
import os
from contextlib import suppress
from pathlib import Path

from ...analysis.parsing import parse_source
from ...recording.journal.running_apps import RunningApp

_LONGEST_PATH = 260


def locate(target: str, running: list[RunningApp]) -> tuple[str, str]:
    """Returns the target to pass to the command, and the app's working folder."""
    here = Path.cwd()
    where, sign, name = target.rpartition(":") if ".py:" in target else (target, "", "")
    found = (_file_of(folder / where) for folder in (here, *(Path(app.folder) for app in running)))
    file = next(filter(None, found), None)
    if file is None:  # The target is a module, which is imported from the current folder.
        return target, str(here)
    # The folder in which the user runs this very app is known to be right.
    observed = (app.folder for app in running if _is_served_from(file, app))
    return f"{file}{sign}{name}", next(observed, None) or str(_likely_folder(file, here))


def _file_of(path: Path) -> Path | None:
    file = path / "app.py" if os.path.isdir(path) else path
    return Path(os.path.abspath(file)) if os.path.isfile(file) else None


def _is_served_from(file: Path, app: RunningApp) -> bool:
    """An app's name is its file's path from the script's folder or from its working folder."""
    return file.is_relative_to(app.folder) and f"/{file.as_posix()}".endswith(f"/{Path(app.name).as_posix()}")


def _likely_folder(file: Path, here: Path) -> Path:
    """Returns the app's own folder, unless more of the paths in its code exist relative to a parent folder."""
    sources = [*file.parent.glob("*.py"), *file.parent.glob("pages/*.py")]
    paths = {path for source in sources for path in _spelt_out_paths(source)}
    folders = [file.parent, *(folder for folder in file.parent.parents if folder.is_relative_to(here))]
    return max(folders, key=lambda folder: sum(os.path.exists(folder / path) for path in paths))


def _spelt_out_paths(source: Path) -> list[str]:
    """Absolute paths are left out, as merely touching a network path would send the user's credentials."""
    with suppress(OSError, SyntaxError, ValueError):
        nodes = ast.walk(parse_source(str(source), source.read_bytes()))
        texts = (node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str))
        return [text for text in texts if len(text) < _LONGEST_PATH and text[:1].isalnum() and ":" not in text]
    return []

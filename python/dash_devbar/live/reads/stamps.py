"""A stamp is a cheap summary of a file or a folder. It changes when reading that path would give something else."""

from __future__ import annotations

import glob
import os
from collections.abc import Iterator
from itertools import islice
from typing import Literal

Aspect = Literal["content", "database", "names", "existence", "files"]
"""What the app depends on. `files` are all those that a folder holds or a pattern matches, with their contents."""

_MOST_FILES = 5000
_NO_DATA = (".py", ".pyc", ".log", ".tmp", ".ipynb", "-shm", "-journal")


def stamp(aspect: Aspect, path: str) -> dict[str, object]:
    """The result has an entry for each file concerned, so that the one which has changed can be named."""
    if aspect == "existence":
        return {path: os.access(path, os.F_OK)}
    if aspect == "names":
        return dict.fromkeys((os.path.join(path, name) for name in _names_in(path)), True)
    if aspect == "database":
        # SQLite may keep the newest rows in a second file, which it also makes, empty, if it only reads.
        log = _status(f"{path}-wal")
        return {path: (_status(path), log if log and log[0] else None)}
    paths = islice(_files_of(path), _MOST_FILES) if aspect == "files" else [path]
    return {one: _status(one) for one in paths}


def _status(path: str) -> tuple[int, ...] | None:
    """Links are followed. The inode and `ctime` reveal a file that was replaced by an older one."""
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    return status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino


def _is_tool_file(name: str) -> bool:
    """Editors, Excel, Git and Python put such files beside the user's files."""
    return name.startswith((".", "~$", "#")) or name.endswith("~") or name in ("__pycache__", "node_modules")


def _names_in(folder: str) -> list[str]:
    try:
        return [name for name in os.listdir(folder) if not _is_tool_file(name)]
    except (OSError, ValueError):
        return []


def _files_of(path: str) -> Iterator[str]:
    for match in [path] if os.access(path, os.F_OK) else glob.iglob(path, recursive=True):
        if not (os.path.isdir(match) or match.endswith(_NO_DATA)):
            yield match
        for root, folders, names in islice(os.walk(match, followlinks=True), _MOST_FILES):
            if "pyvenv.cfg" in names or "conda-meta" in folders:
                folders.clear()
                continue
            folders[:] = sorted(name for name in folders if not _is_tool_file(name) and name != "assets")
            data = (name for name in sorted(names) if not (_is_tool_file(name) or name.endswith(_NO_DATA)))
            yield from (os.path.join(root, name) for name in data)
